import { expect, test } from 'vitest';
import { type Dashboard, expectUsable, mathIn, moveOn, setField, termsOn } from '../browser.js';

export function testLevels({ open, service }: Dashboard) {
  test('are built, mapped, filtered and shown', async () => {
    const page = await open('builds');
    await setField(page, 'Weight up to', '3');
    await setField(page, 'Proofs', 'true');
    await page.getByText('This selects 17 sums').waitFor();
    await page.getByRole('button', { name: 'Start the build' }).click();
    await page.getByText('Done: 17 of 17 sums').waitFor();
    await setField(page, 'Family', 'level4');
    await page.getByText('Proofs cover levels 1 and 2').waitFor();
    await setField(page, 'Proofs', '');
    await page.getByText('This selects 198 sums').waitFor();
    await page.getByRole('button', { name: 'Start the build' }).click();
    await page.getByText('Done: 198 of 198 sums').waitFor();

    await page.getByRole('link', { name: 'Browse' }).first().click();
    await page.getByRole('link', { name: '96 sums of weight 3 and depth 3' }).click();
    await page.getByText('96 sums found').waitFor();
    await expectUsable(page);

    await page.getByRole('link', { name: 'Euler sums (17)' }).click();
    await page.getByText('17 sums found').waitFor();
    expect(await page.getByRole('table', { name: 'Stored sums', exact: true }).getByText('proved').count()).toBe(17);

    await page.getByRole('link', { name: 'Show all' }).click();
    await page.getByText('215 sums found').waitFor();
    await setField(page, 'Index or decimal', 'Li(2,-i)');
    await page.keyboard.press('Enter');
    await page.getByText('2 sums found').waitFor();
    await page.getByRole('link', { name: 'Im(polylogmult([2],[-i]))' }).click();
    await page.locator('.particulars').getByText('−0.91596').waitFor();

    // A stored exclusion has its terms and its next basis too. This sum is (−ln2)^4/4!.
    await service().runBuild({ inputs: ['z(-1,1,1,1)'], basis: 'zeta' });
    await page.evaluate(() => location.assign('#/database/-1,1,1,1'));
    expect(await mathIn(page.locator('.tried'))).toEqual(['ζ(4)']);
    await moveOn(page, () => page.getByRole('button', { name: 'Try the next basis, polylog' }).click());
    expect(await termsOn(page)).toEqual(['1/24ln42']);
  });
}
