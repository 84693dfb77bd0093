import { expect, test } from 'vitest';
import { type Dashboard, LONG_SEARCH, submit, termsOn, verdictOf } from '../browser.js';

/** Chromium itself logs each request that fails, which no page can prevent. */
const FAILED_REQUEST = /^Failed to load resource: (net::ERR_|the server responded with a status of 503)/;

export function testOutages({ open, service }: Dashboard) {
  test('the page waits out a restart of the server, and loses nothing', async () => {
    const page = await open('', { tolerated: FAILED_REQUEST });
    await submit(page, 'Reduce', 'z(2,1)');
    expect(await termsOn(page)).toEqual(['ζ(3)']);
    await page.getByRole('link', { name: 'Discover' }).click();
    const watcher = await open('', { tolerated: FAILED_REQUEST });
    await submit(watcher, 'Reduce', LONG_SEARCH);
    await watcher.getByText(/^(Searching|Evaluating)/).waitFor();

    await service().stop();
    await submit(page, 'Reduce', 'z(3,1)');
    await page.getByRole('alert').getByText('The server cannot be reached').waitFor();
    const notice = page.getByText('The page will catch up by itself');
    await notice.waitFor();

    await service().restart();
    await watcher.getByRole('button', { name: 'Cancel' }).click();
    expect(await verdictOf(watcher)).toMatch(/^Cancelled/);
    await page.getByText('weight 4, depth 2').waitFor();
    await notice.waitFor({ state: 'detached' });
    await page.keyboard.press('Enter');
    expect(await termsOn(page)).toEqual(['1/4ζ(4)']);
    await page.getByRole('link', { name: 'Jobs' }).click();
    await page.getByRole('link', { name: 'z(2,1)', exact: true }).click();
    expect(await termsOn(page)).toEqual(['ζ(3)']);
  });

  test('polling backs off while the device is offline, and resumes as soon as it is not', async () => {
    const page = await open('', { tolerated: FAILED_REQUEST, own: true });
    await page.getByLabel('Input', { exact: true }).waitFor();
    await page.clock.install();
    await page.context().setOffline(true);
    await page.keyboard.type('z(5)');
    await page.getByText('This device is offline').waitFor();

    let attempts = 0;
    page.on('requestfailed', () => attempts++);
    for (let second = 0; second < 40; second++) await page.clock.runFor(1000);
    expect(attempts).toBeGreaterThan(1);
    expect(attempts).toBeLessThan(10);

    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1000);
    await page.context().setOffline(false);
    await page.getByText('weight 5, depth 1').waitFor();
  });
}
