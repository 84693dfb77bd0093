import { describe, expect, test } from 'vitest';
import { chromiumPath, expectUsable, useDashboard, verdictOf } from './browser.js';

describe.skipIf(!chromiumPath)('the large pages, with nothing hidden from axe-core', () => {
  const { open } = useDashboard();

  test('every example is settled', async () => {
    const page = await open();
    const examples = page.locator('.examples button');
    await examples.first().waitFor();
    await expectUsable(page, []);
    for (const example of await examples.all()) {
      const caption = await example.innerText();
      const verdict = /not a polynomial/.test(caption)
        ? /^Excluded/
        : /short decimal/.test(caption)
          ? /^Unconfirmed/
          : /^(Found|Holds)/;
      await example.click();
      await page.keyboard.press('Enter');
      expect(await verdictOf(page)).toMatch(verdict);
      await page.locator('.display, .definitions').first().waitFor();
      await expectUsable(page, []);
      await page.goBack();
    }
  });

  test('the whole compendium is usable, and passes its check', async () => {
    const page = await open('paper/21');
    await page.locator('#paper-21').getByText('Try an instance').click();
    await expectUsable(page, []);
    await page.getByText(/^Check all/).click();
    await page.locator('.verdict').waitFor({ timeout: 0 });
    expect(await verdictOf(page)).toMatch(/^Holds/);
    await expectUsable(page, []);
  });
});
