// What the kinds of constant with an index have in common.
import { type SumIndex, weightOf } from '../../words/signed-index.js';

/** By depth, then weight, then with larger entries first. */
export function compareIndices({ index: a }: { index: SumIndex }, { index: b }: { index: SumIndex }): number {
  const bySize = a.length - b.length || weightOf(a) - weightOf(b);
  const differing = bySize === 0 ? a.findIndex((entry, place) => entry !== b[place]) : -1;
  return differing < 0 ? bySize : b[differing]! - a[differing]!;
}

export const latexEntries = (index: SumIndex): string =>
  index.map((entry) => (entry < 0 ? `\\overline{${-entry}}` : entry)).join(',');

/** A function that SymPy or Sage lacks, as one of their undefined functions. It needs no declaration. */
export const FORMAL_IN = {
  sympy: (name: string): string => `Function('${name}')`,
  sage: (name: string): string => `function('${name}')`,
};

const inPython =
  (system: keyof typeof FORMAL_IN) =>
  (orders: readonly number[], points: readonly string[]): string =>
    `${orders.length > 1 ? FORMAL_IN[system]('polylogmult') : 'polylog'}(${orders},${points})`;

/**
 * Σ Π points[j]^nj / nj^orders[j] over n1 > … > nk > 0, as other systems write it. Each of them, like us, lists
 * indices outermost first. Mathematica has the multiple sums from version 15, and Maple from 2018.
 */
export const POLYLOG_IN: Readonly<
  Record<
    'gp' | 'maple' | 'mathematica' | 'sympy' | 'sage',
    (orders: readonly number[], points: readonly string[]) => string
  >
> = {
  gp: (orders, points) => (orders.length > 1 ? `polylogmult([${orders}],[${points}])` : `polylog(${orders},${points})`),
  maple: (orders, points) =>
    orders.length > 1 ? `MultiPolylog([${orders}],[${points}])` : `polylog(${orders},${points})`,
  mathematica: (orders, points) =>
    orders.length > 1 ? `MultiplePolyLog[{${orders}},{${points}}]` : `PolyLog[${orders},${points}]`,
  sympy: inPython('sympy'),
  sage: inPython('sage'),
};

/** Deeper sums are shown with an ellipsis in the middle. */
const MOST_SHOWN = 8;

/** In LaTeX, the nested series of an index. `relation` stands between its variables. */
export function seriesOf(index: SumIndex, relation: string, halved: boolean): string {
  const places = index.map((_, place) => place);
  const variable = (place: number): string => (index.length === 1 ? 'n' : `n_{${place + 1}}`);
  const join = (chosen: readonly number[], separator: string, print: (place: number) => string): string => {
    const items = chosen.map(print);
    return (items.length > MOST_SHOWN ? [...items.slice(0, 3), '\\cdots', ...items.slice(-2)] : items).join(separator);
  };
  const barred = places.filter((place) => index[place]! < 0);
  const powerOf = (place: number): string => (Math.abs(index[place]!) === 1 ? '' : `^{${Math.abs(index[place]!)}}`);
  const numerator = barred.length === 0 ? '1' : `(-1)^{${join(barred, ' + ', variable)}}`;
  const denominator = join(places, '\\,', (place) => variable(place) + powerOf(place));
  const weight = halved ? `2^{${variable(0)}}\\,` : '';
  return `\\sum_{${join(places, relation, variable)} > 0} \\frac{${numerator}}{${weight}${denominator}}`;
}
