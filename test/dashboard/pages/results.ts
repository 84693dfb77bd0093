import { expect, test } from 'vitest';
import {
  copied,
  type Dashboard,
  expectUsable,
  LONG_SEARCH,
  MARKUP,
  mathIn,
  moveOn,
  setField,
  submit,
  termsOn,
  verdictOf,
} from '../browser.js';

/** Equation 69 of the paper. */
const EQUATION_69 = ['+39/128ζ(3)ζ(4)', '+593/128ζ(7)', '−193/64ζ(2)ζ(5)'];

/** From PARI/GP. */
const LN_2 = '0.6931471805599453094172321214581765680755001343602552541206800094933936';

/** Sorted, with every sign written out and the zetas of each term in rising order. */
function normalised(terms: string[]) {
  const sortZetas = (zetas: string) =>
    zetas
      .match(/ζ\(\d\)/g)!
      .sort()
      .join('');
  return terms.map((term) => term.replace(/^(?=\d)/, '+').replace(/(ζ\(\d\))+/, sortZetas)).sort();
}

export function testResults({ open, service }: Dashboard) {
  test('a sum is read as it is typed, reduced with the keyboard alone, and found again by its link', async () => {
    const page = await open();
    await page.getByLabel('Input', { exact: true }).waitFor();
    await page.keyboard.type('z(2,1,-2,-2)');
    await page.getByText('weight 7, depth 4').waitFor();
    expect(await page.locator('.reading math').last().textContent()).toContain('∑n1>n2>n3>n4>0(−1)n3+n4');
    await expectUsable(page);

    await page.keyboard.press('Enter');
    expect(normalised(await termsOn(page))).toEqual(EQUATION_69);
    const [, unseen] = /^Found\..* held on (\d+) more.*not a proof/.exec(await verdictOf(page))!;
    expect(Number(unseen)).toBeGreaterThanOrEqual(30);
    await page.getByRole('link', { name: 'equation 69' }).waitFor();
    await page.getByText('relation found').waitFor();
    await expectUsable(page);

    expect(await copied(page, 'Copy as text')).toMatch(/^z\(2,1,-2,-2\) = .*593\/128\*z\(7\)/);
    expect(await copied(page, 'Copy as LaTeX')).toContain('\\frac{593}{128}');
    expect(await copied(page, 'Copy as PARI/GP')).toContain('593/128*zeta(7)');
    expect(await copied(page, 'Copy as Mathematica')).toContain('Zeta[7]');
    expect(await copied(page, 'Copy as Maple')).toContain('Zeta(7)');
    expect(await copied(page, 'Copy as FORM')).toContain('593/128');
    // In Python, 593/128 would be a float.
    expect(await copied(page, 'Copy as SymPy')).toMatch(/Rational\(593, ?128\)\*zeta\(7\)/);
    expect(await copied(page, 'Copy as Sage')).toMatch(/593.*zeta\(7\)/);

    const link = await copied(page, 'Copy the permanent link');
    await page.reload();
    expect(normalised(await termsOn(page))).toEqual(EQUATION_69);
    expect(normalised(await termsOn(await open(link.split('#/')[1])))).toEqual(EQUATION_69);
  });

  test('a mistake is marked at its place, and what was typed stays', async () => {
    const page = await open();
    await submit(page, 'Reduce', 'z(2,1) + @3');
    expect(await page.locator('.reading mark').innerText()).toBe('@');
    await submit(page, 'Reduce', 'z(1,2)');
    await page.getByText(/diverges.*set “Index order” to ascending/).waitFor();
    await page.getByLabel('Index order').waitFor();
    await submit(page, 'Reduce', 'z(3)', { Weight: '3', 'Weight up to': '4' });
    await page.getByText('Give the field “Weight” or the field “Weight up to”, not both.').waitFor();
    await submit(page, 'Evaluate', 'z(3)', { Digits: '1000000' });
    await page
      .getByRole('alert')
      .getByText(/field “Digits” exceeds .*100,000/)
      .waitFor();
    expect(await page.getByLabel('Input', { exact: true }).inputValue()).toBe('z(3)');
  });

  test('a search that finds nothing gives its bound, its terms and the next basis, and outlives a reload', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'not a polynomial in zetas' }).click();
    await page.keyboard.press('Enter');
    expect(await verdictOf(page)).toMatch(/^Excluded\..*norm below/s);
    expect(await mathIn(page.locator('.tried'))).toEqual(['ζ(2)ζ(3)2,', 'ζ(3)ζ(5),', 'ζ(8)']);

    await page.getByLabel('Colours').selectOption('dark');
    await page.reload();
    await page.getByText('Options (1 set)').click();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
    expect(await page.getByLabel('Basis', { exact: true }).inputValue()).toBe('zeta');
    await moveOn(page, () => page.getByRole('button', { name: 'Try the next basis, mzv' }).click());
    expect(await termsOn(page)).toEqual(['ζ(5,3)']);

    // The box on a result's page holds the question, and takes another.
    const box = page.getByLabel('Input', { exact: true });
    expect(await box.inputValue()).toBe('z(5,3)');
    await box.fill('z({-3,1}_2)');
    await page.getByText('weight 8, depth 4').waitFor();
    await page.getByText('Options (1 set)').click();
    await setField(page, 'Basis', '');
    await moveOn(page, () => box.press('Enter'));
    // Equation 73 of the paper has Li4(1/2) in four terms, and squared in one.
    const terms = await termsOn(page);
    expect(terms).toHaveLength(16);
    expect(terms.filter((term) => /Li/.test(term))).toEqual(['−7Li5(1/2)ζ(3)', '+Li4(1/2)[1/2ln42', '+6Li4(1/2)2']);
    const isBroken = (term: Element) => {
      const boxes = [...term.querySelectorAll('.katex-base')].map((part) => part.getBoundingClientRect());
      return boxes.some((box, place) => place > 0 && box.left < boxes[place - 1]!.right - 1);
    };
    for (const term of await page.locator('.verdict ~ .display .term').all())
      expect(await term.evaluate(isBroken), 'a term stays on one line').toBe(false);
    expect(terms.slice(2, 5)).toEqual(['−3ζ(2)ln22', '+7/2ζ(3)ln2', '−19/4ζ(4)]']);
  });

  test('a decimal is identified, and a candidate is not shown as found', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'a long decimal' }).click();
    await page.getByRole('button', { name: 'Identify', exact: true }).click();
    expect(await termsOn(page)).toEqual(['17ζ(4)/4']);
    expect(await verdictOf(page)).toMatch(/^Found/);

    // Li2(1/2), which Euler gave as π²/12 − ln²2/2, with an error in its last place.
    await submit(page, 'Reduce', '0.5822405264650 ± 1e-13');
    expect(await verdictOf(page)).toMatch(/^Unconfirmed/);
    const best = page.locator('.candidates li').first();
    expect((await mathIn(best.locator('.display'))).join('')).toBe('x=?π2/12−ln22/2');
    expect(await best.locator('p').innerText()).toMatch(/with a chance of.*It takes \d+ correct digits to confirm/s);
    expect(await page.locator('.display-number').count()).toBe(0);
    expect(await copied(page, 'Copy as PARI/GP', best)).toContain('log(2)^2');
    await expectUsable(page);

    // A weight makes it a reduction again.
    await submit(page, 'Reduce', '4.59987374327233731394301571030', { 'Weight up to': '3' });
    await moveOn(page, () => page.getByRole('button', { name: 'Try weights up to 4' }).click());
    expect(await termsOn(page)).toEqual(['17/4ζ(4)']);
    expect(await verdictOf(page)).toMatch(/^Inconclusive.*unconfirmed/s);

    // Terms go a line each, and may have names. A sum of terms keeps its brackets.
    await submit(page, 'Reduce', 'log(8*exp(2*pi + 2))', {
      'Weight up to': '',
      'Terms, in place of a basis': `L_2 = ${LN_2}\n\npi + 1`,
    });
    expect(await termsOn(page)).toEqual(['3L_2', '+2(π+1)']);
    expect(await copied(page, 'Copy as PARI/GP')).toBe('3*L_2 + 2*(Pi + 1)');
    expect(await page.getByRole('button', { name: 'Prove it' }).count()).toBe(0);
  });

  test('it evaluates, verifies, and finds relations and polynomials', async () => {
    const page = await open();
    await submit(page, 'Evaluate', 'z(-1,1,-1)', { Digits: '22' });
    expect(await page.locator('.display .digits').textContent()).toBe('0.09475300423012770572183');

    await submit(page, 'Verify', 'z({3,1}_3) = 2*pi^12/14!');
    expect(await verdictOf(page)).toMatch(/^Holds\..* 22 significant digits/);
    await submit(page, 'Verify', 'z({2}_60) = 0');
    expect(await verdictOf(page)).toMatch(/^Fails/);

    await submit(page, 'Find a relation', 'z(-1,2); log(2)*Pi^2\nz(3)');
    expect(await termsOn(page)).toEqual(['12ζ(1‾,2)', '−π2ln2', '+3ζ(3)']);
    expect(await copied(page, 'Copy as LaTeX')).toBe(
      '12\\,\\zeta(\\overline{1},2) - \\pi^{2}\\,\\ln 2 + 3\\,\\zeta(3) = 0',
    );
    expect(await copied(page, 'Copy as PARI/GP')).toContain('3*zeta(3)');

    // Two relations, which are the factorings of 6 and 12. A decimal goes by a name.
    await submit(page, 'Find a relation', `${LN_2}; log(3); log(6); log(12)`);
    await page.getByText('the field “All relations” lists them').waitFor();
    await moveOn(page, () => page.getByRole('button', { name: 'Find all the relations' }).click());
    expect(await verdictOf(page)).toMatch(/^Found.*each of these 2 independent relations/);
    expect((await termsOn(page)).join('')).toMatch(/^x1.*=0.*x1/);
    const relations = JSON.parse(await copied(page, 'Copy the coefficients'));
    expect(relations.map(([two, three, six, twelve]) => [two + six + 2 * twelve, three + six + twelve])).toEqual([
      [0, 0],
      [0, 0],
    ]);
    expect((await copied(page, 'Copy as LaTeX')).match(/= 0/g)).toHaveLength(2);
    await page.getByText(/No relation independent of these has a norm below/).waitFor();

    await submit(page, 'Find a polynomial', 'sqrt(2)+sqrt(3)');
    expect(await termsOn(page)).toEqual(['x4', '−10x2', '+1']);
    expect(await copied(page, 'Copy the LaTeX')).toBe('x^{4}-10x^{2}+1=0');
    await submit(page, 'Find a polynomial', '2^(1/3)');
    expect(await termsOn(page)).toEqual(['x3', '−2']);

    // The first search, against a lone power of π, has no drop.
    await submit(page, 'Reduce', 'z(7,3)');
    await page.getByText('relation found').waitFor();
    await page.getByRole('group', { name: 'Searches' }).getByRole('radio').first().check();
    await page.getByText('relation found').waitFor({ state: 'detached' });
  });

  test('coefficients too long for a line are named, and written out in full', async () => {
    const page = await open();
    await submit(page, 'Reduce', '3^150/2^200*z(2,1)');
    expect(await termsOn(page)).toEqual(['c1ζ(3)']);
    expect(await page.locator('.coefficients dd').textContent()).toBe(`${3n ** 150n}/${2n ** 200n}`);
    await expectUsable(page);

    // As on plain HTTP from another host, where there is no clipboard.
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await page.getByRole('button', { name: 'Copy as Maple' }).click();
    expect(await page.getByRole('textbox', { name: 'Maple' }).inputValue()).toContain(`${3n ** 150n}`);
  });

  test('a running search is plotted live, and can be cancelled and retried', async () => {
    const page = await open();
    await submit(page, 'Reduce', LONG_SEARCH, { Basis: 'alternating' });
    const plot = page.getByRole('img', { name: /smallest residual/ });
    const first = await plot.getAttribute('aria-label');
    await expect.poll(() => plot.getAttribute('aria-label'), { timeout: 60_000 }).not.toBe(first);
    const tops = await page
      .locator('.term .katex-base')
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().top));
    expect(Math.max(...tops) - Math.min(...tops), 'a lone sum takes one line').toBeLessThan(15);
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect(await verdictOf(page)).toMatch(/^Cancelled/);

    await page.getByRole('link', { name: 'Jobs' }).click();
    const row = page.getByRole('row', { name: LONG_SEARCH });
    await row.getByRole('button', { name: 'Retry' }).click();
    await row.getByRole('progressbar').waitFor();
    await row.getByRole('button', { name: 'Cancel' }).click();
    await row.getByText('cancelled').waitFor();
    await expectUsable(page);
  });

  test('markup and TeX stay text, under a content security policy', async () => {
    const page = await open();
    const shown = (text: string) => page.getByRole('alert').filter({ hasText: text }).first().waitFor();
    await submit(page, 'Reduce', MARKUP, { Weight: MARKUP });
    await shown(MARKUP);
    expect(await page.locator('.reading pre').innerText()).toContain(MARKUP.slice(0, 30));
    await submit(page, 'Reduce', '\\href{http://127.0.0.1/}{z(3)}');
    await shown('\\href{');
    await setField(page, 'Weight', '');
    await setField(page, 'Norm up to', MARKUP);
    await submit(page, 'Reduce', 'z(3)');
    await page.getByRole('alert').filter({ hasText: /norm/i }).waitFor();
    expect(await page.locator('main img, main a[href^="http"]').count()).toBe(0);

    const policy = (await fetch(service().url)).headers.get('content-security-policy');
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/unsafe|data:|\*/);
  });
}
