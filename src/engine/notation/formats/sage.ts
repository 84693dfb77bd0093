// Sage's Multizeta lists indices innermost first, and lives in an algebra over the rationals that mixes with no
// symbolic constant. So a formula is written in it wholly or not at all.
import { FORMAL_IN } from '../../constants/kinds/nested-sum.js';

const reversed = (index: string): string => index.split(',').reverse().join();
const FORMAL_SUM = /function\('mzv'\)\(([\d,]+)\)/g;
const ZETA = /\bzeta\((\d+)\)/g;

/** The formula in Multizeta, if it is a polynomial in zetas and multiple zetas, with one of the latter. */
export function inMultizetas(formula: string): string {
  const shape = formula.replace(FORMAL_SUM, 'M').replace(ZETA, 'Z');
  if (!shape.includes('M') || /[^-+*/^()\d MZ]|[/^]\D/.test(shape)) return formula;
  return formula.replace(ZETA, 'Multizeta($1)').replace(FORMAL_SUM, (_, index) => `Multizeta(${reversed(index)})`);
}

/** The reverse, for a formula that is to stand beside other constants. */
export const withoutMultizetas = (formula: string): string =>
  formula.replace(
    /Multizeta\(([\d,]+)\)/g,
    (_, index: string) => `${index.includes(',') ? FORMAL_IN.sage('mzv') : 'zeta'}(${reversed(index)})`,
  );
