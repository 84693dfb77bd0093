import axe from 'axe-core';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findTool } from '../support/external-tools.js';
import { startService } from '../support/service.js';

export const chromiumPath = findTool('chromium', 'chromium-browser', 'google-chrome');

/** It would run as a script if it were taken for HTML, and make a link if it were taken for TeX. */
export const MARKUP = '<img src=x onerror=alert(1)>\\href{http://127.0.0.1/}{x}';

/** A sum of weight 12, whose search among 234 numbers outlasts any test. */
export const LONG_SEARCH = 'z(-2,2,-1,1,-3,1,-1,1)';

const VIEWPORT = { width: 1280, height: 720 };

/** Gives the tests of one suite a real server with an empty database, and a browser. */
export function useDashboard(serviceOptions: Parameters<typeof startService>[0] = {}) {
  let service: Awaited<ReturnType<typeof startService>>;
  let browser: Browser;

  beforeAll(async () => {
    [service, browser] = await Promise.all([
      startService(serviceOptions),
      chromium.launch({ executablePath: chromiumPath }),
    ]);
  });
  afterAll(() => Promise.all([browser?.close(), service?.close()]));

  async function newTab() {
    const context = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      viewport: VIEWPORT,
    });
    context.setDefaultTimeout(60_000);
    return await context.newPage();
  }

  /** A new window costs Chromium about a second, so a test that passed hands its own on, with nothing remembered. */
  let spare: Page | undefined;

  /**
   * Opens the page at `#/place`. The test fails if the page logs an error or a warning, breaks its content security
   * policy (which Chromium logs), opens a dialog, or asks another origin for anything. `own` keeps the window from later
   * tests, for one that changes its clock or its network.
   */
  async function open(place = '', { tolerated, own }: { tolerated?: RegExp; own?: boolean } = {}) {
    const page = spare ?? (await newTab());
    spare = undefined;
    const faults: string[] = [];
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(`A dialog says ${dialog.message()}`) && dialog.dismiss());
    page.on('request', (request) => request.url().startsWith(`${service.url}/`) || faults.push(request.url()));
    onTestFinished(async ({ task }) => {
      if (own || spare || task.result?.state === 'fail') await page.context().close();
      else {
        await page.evaluate(() => localStorage.clear());
        for (const event of ['console', 'pageerror', 'dialog', 'request']) page.removeAllListeners(event);
        await page.goto('about:blank');
        spare = page;
      }
      expect(faults.filter((fault) => !tolerated?.test(fault))).toEqual([]);
    });
    await page.goto(`${service.url}/#/${place}`);
    return page;
  }

  return { open, service: () => service };
}

export type Dashboard = ReturnType<typeof useDashboard>;

/** Types into Discover's box and presses Enter. */
export async function submit(page: Page, task: string, input: string, options: Record<string, string> = {}) {
  await page.getByRole('link', { name: 'Discover' }).click();
  // A result's page has the same form.
  await page.locator('.examples').waitFor();
  await page.getByRole('radio', { name: task }).check();
  if (Object.keys(options).length > 0 && !(await page.locator('details[open]').count()))
    await page.getByText('Options').click();
  for (const [label, value] of Object.entries(options)) await setField(page, label, value);
  await page.getByLabel('Input', { exact: true }).fill(input);
  await page.keyboard.press('Enter');
}

/** Does what submits a job from a result's page, and waits until the old result has gone. */
export async function moveOn(page: Page, action: () => Promise<unknown>) {
  const verdict = await page.locator('.verdict').elementHandle();
  await action();
  await verdict!.waitForElementState('hidden');
}

export async function setField(page: Page | Locator, label: string, value: string) {
  const field = page.getByLabel(label, { exact: true });
  const isMenu = await field.evaluate((element) => element.tagName === 'SELECT');
  await (isMenu ? field.selectOption(value) : field.fill(value));
}

export async function verdictOf(page: Page | Locator) {
  return await page.locator('.verdict').innerText();
}

/** Each piece of mathematics, as KaTeX's MathML gives it to a screen reader: `−193/64ζ(2)ζ(5)`. */
export async function mathIn(part: Locator) {
  const pieces = part.locator('semantics > mrow');
  await pieces.first().waitFor({ state: 'attached' });
  return await pieces.evaluateAll((rows) =>
    rows.map((row) => {
      const copy = row.cloneNode(true) as Element;
      for (const fraction of copy.querySelectorAll('mfrac')) fraction.firstElementChild!.after('/');
      return copy.textContent!.replace(/[\s\u2061]/g, '');
    }),
  );
}

/** The terms of the displayed equation's right side, or of its left if the right is 0. */
export async function termsOn(page: Page) {
  const texts = await mathIn(page.locator('.verdict ~ .display .term'));
  return /^=\??0$/.test(texts.at(-1)!) ? texts.slice(0, -1) : texts.slice(1).map((text) => text.replace(/^=\??/, ''));
}

export async function copied(page: Page, button: string, part: Page | Locator = page) {
  await part.getByRole('button', { name: button }).click();
  await page.getByText(`Copied: ${button.replace(/^Copy \w+ /, '')}.`).waitFor();
  return await page.evaluate(() => navigator.clipboard.readText());
}

/**
 * The page passes axe-core wide and light, and narrow and dark, and fits a phone's width. By default axe-core skips
 * the many nodes inside formulas, which take it most of its time; the slow tests leave out nothing.
 */
export async function expectUsable(page: Page, exclude = ['.katex']) {
  await page.evaluate(axe.source);
  expect(await violations(page, exclude)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => page.evaluate(overhang), { timeout: 30_000 }).toBe(0);
  expect(await violations(page, exclude)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(VIEWPORT);
}

/** Waits for two frames first, in which the page answers a change of size. */
async function overhang() {
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  return Math.max(0, document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

function violations(page: Page, exclude: string[]) {
  return page.evaluate(async (exclude) => {
    const results = await window.axe.run({ exclude }, { resultTypes: ['violations'] });
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }, exclude);
}
