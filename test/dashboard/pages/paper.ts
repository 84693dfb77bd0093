import { expect, test } from 'vitest';
import { type Dashboard, expectUsable, MARKUP, setField, verdictOf } from '../browser.js';

export function testPaper({ open }: Dashboard) {
  test('it is typeset, an equation is found, an instance holds and is proved, a misprint is refuted, and a census agrees', async () => {
    const page = await open('paper/18');
    const family = page.locator('#paper-18');
    await family.getByText('Try an instance').click();
    expect(await page.locator('.display-number').count()).toBeGreaterThan(60);
    expect(await page.locator('.tex:not(:has(.katex))').allTextContents()).toEqual([]);

    await setField(family, 'm', MARKUP);
    await family.getByRole('alert').filter({ hasText: MARKUP }).waitFor();
    await setField(family, 'm', '2');
    await setField(family, 'Digits', '60');
    await page.keyboard.press('Enter');
    expect(await verdictOf(family)).toMatch(/^Holds\. Equation \(18\) holds to 60 digits/);

    await page.getByText('those of the preprint').waitFor();
    const goTo = async (equation: string) => {
      await page.locator('.finder input').fill(equation);
      await page.keyboard.press('Enter');
    };
    await goTo('4');
    expect(await page.locator('.finder .fault').innerText()).toMatch(/no equation 4\. Nearest: \(3\) \(5\)/);

    await goTo('(75)');
    const proved = page.locator('#paper-75:focus');
    await proved.waitFor();
    const [finder, entry] = [await page.locator('.finder').boundingBox(), await proved.boundingBox()];
    expect(entry!.y - finder!.height, 'it stands just below the finder').toSatisfy((gap) => Math.abs(gap) < 5);
    await proved.getByText('Try an instance').click();
    await page.locator('#paper-75').getByText('Prove it').click();
    expect(await verdictOf(page.locator('#paper-75'))).toMatch(/^Proved\. Equation \(75\) is proved\.$/);

    const misprint = page.locator('#paper-97');
    await misprint.getByText('Try an instance').click();
    await misprint.getByRole('button', { name: 'Check' }).click();
    expect(await verdictOf(misprint)).toMatch(/^False as printed/);

    await page.locator('[aria-label="Run the census self-dual-12"]').click();
    await page.locator('table[aria-label="Hits"]').waitFor();
    expect(await verdictOf(page)).toMatch(/^Agrees with the paper\..* 3 hits among 32 sums/);
    expect(await page.locator('.result-form textarea').first().inputValue()).toBe('');
    await expectUsable(page);
  });
}
