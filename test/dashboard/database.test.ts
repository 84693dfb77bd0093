import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { chromiumPath, expectUsable, MARKUP, mathIn, setField, termsOn, useDashboard } from './browser.js';

const TOKEN = 'a-token-for-the-dashboard-tests';

async function search(page: Page, text: string) {
  await setField(page, 'Index or decimal', text);
  await page.keyboard.press('Enter');
}

async function exported(page: Page, format: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: `Export all as ${format}` }).click();
  return await readFile(await (await download).path(), 'utf8');
}

// The tests share one database, which the second fills. The server has a token, so that every feature is tried with one.
describe.skipIf(!chromiumPath)('builds and the database', () => {
  const { open } = useDashboard({ token: TOKEN });

  async function enter(place: string) {
    const page = await open(place);
    await setField(page, 'Token', TOKEN);
    await page.keyboard.press('Enter');
    return page;
  }

  test('the token is asked for, kept over a reload, and forgotten on request', async () => {
    const page = await open('jobs');
    for (const wrong of ['ζ', MARKUP]) {
      await setField(page, 'Token', wrong);
      await page.keyboard.press('Enter');
      await page.getByText('That is not this server’s token').waitFor();
    }
    await expectUsable(page);
    await setField(page, 'Token', TOKEN);
    await page.keyboard.press('Enter');
    await page.getByText('There are no jobs').waitFor();
    await page.reload();
    await page.getByText(/for 1 worker/).waitFor();
    await page.getByRole('button', { name: 'Forget the token' }).click();
    await page.getByLabel('Token', { exact: true }).waitFor();
  });

  test('an empty database offers a build, which runs to its end, and a row of it is found', async () => {
    const page = await enter('database');
    await page.getByRole('button', { name: 'Build the 1,457 sums' }).click();
    await page.getByText('Done: 1,457 of 1,457 sums').waitFor();
    await expectUsable(page);

    await page.getByRole('link', { name: 'Browse' }).click();
    await page.getByText('1,457 sums found').waitFor();
    await expectUsable(page);
    await search(page, '-1,-2,-1,-3');
    await page.getByText('1 sum found').waitFor();
    // The row is cut short, yet has each irreducible of the formula.
    const row = (await mathIn(page.locator('td.lead'))).join('');
    expect(row).toContain('⋯');
    for (const irreducible of ['ζ(5‾,1,1)', 'ζ(3‾,3,1)', 'ζ(5‾,1)', 'Li4(1/2)']) expect(row).toContain(irreducible);
    await search(page, '-2,-2,1,2');
    await page.getByText('1 sum found').waitFor();
    await page.getByRole('link', { name: 'z(-2,-2,1,2)' }).click();
    // Equation 70 of the paper.
    const coefficients = (await termsOn(page)).map((term) => /−?\d+\/\d+/.exec(term)![0]);
    expect(coefficients.sort()).toEqual(['447/128', '9/128', '−1537/256']);
  });

  test('the map, the pages and the search by decimal lead to rows, which can be exported', async () => {
    const page = await enter('database');
    // Section 4 of the paper: 11 of the 64 unit sums of depth 7 reduce to polylogarithms.
    const cell = page.getByRole('link', { name: '64 sums of weight 7 and depth 7' });
    const [, zetas, polylogs] = /(\d+) in zetas, (\d+) in polylog/.exec((await cell.getAttribute('aria-label'))!)!;
    expect(Number(zetas) + Number(polylogs)).toBe(11);
    await cell.click();
    await page.getByText('64 sums found').waitFor();
    expect(await cell.evaluate((link) => getComputedStyle(link).outlineStyle)).toBe('solid');

    const rows = page.getByRole('table', { name: 'Stored sums', exact: true }).getByRole('link');
    const seen = new Set();
    for (const size of [25, 50, 64]) {
      const collect = async () => {
        for (const name of await rows.locator('.unseen').allTextContents()) seen.add(name);
        return seen.size;
      };
      await expect.poll(collect, { timeout: 60_000 }).toBe(size);
      if (size < 64) await page.getByRole('button', { name: 'Next' }).click();
    }
    const lines = (await exported(page, 'JSON lines')).trim().split('\n');
    expect(new Set(lines.map((line) => JSON.parse(line).input))).toEqual(seen);

    await page.getByRole('link', { name: 'Show all' }).click();
    await page.getByText('1,457 sums found').waitFor();
    await search(page, '1.20205 69031 59594');
    await page.getByText('2 sums found').waitFor();
    expect(await exported(page, 'text')).toContain('z(2,1) = z(3)');

    await search(page, MARKUP);
    await page.getByRole('alert').filter({ hasText: MARKUP }).waitFor();
    expect(await page.locator('main img, main a[href^="http"]').count()).toBe(0);
  });

  test('a selection is counted before it is built, and its build can be cancelled', async () => {
    const page = await enter('builds');
    await setField(page, 'Weight', '40');
    await page
      .getByRole('alert')
      .getByText(/5,?000,?000/)
      .waitFor();
    await setField(page, 'Weight', '');
    await setField(page, 'Weight up to', '10');
    await page.getByText('This selects 39,365 sums').waitFor();
    await page.getByRole('button', { name: 'Start the build' }).click();

    const build = page.getByRole('article').filter({ hasText: 'weight ≤ 10' });
    await build.getByText(/Running: .* of 39,365 sums/).waitFor();
    await build.getByRole('button', { name: 'Cancel' }).click();
    await build.getByText('Cancelled').waitFor();
    await build.getByRole('button', { name: 'Retry' }).waitFor();
  });

  test('a list saved as UTF-16 is built, and its bad line is named', async () => {
    const page = await enter('builds');
    const list = '\uFEFFMy sums\r\n# of weight 12\r\nz(10,2)\r\n\r\nz(1,11)\r\n"z(11,1)"\r\n';
    await page.getByRole('radio', { name: 'From a list' }).check();
    await page
      .getByLabel('List of sums')
      .setInputFiles({ name: 'sums.txt', mimeType: 'text/plain', buffer: Buffer.from(list, 'utf16le') });
    await page.getByText('This selects 2 sums').waitFor();
    await page.getByText(/Line 5: .*diverges/).waitFor();
    await page.getByRole('button', { name: 'Start the build' }).click();
    await page.getByText('Done: 2 of 2 sums').waitFor();
  });
});
