/** A rational coefficient, as its text `-39/128` comes apart. */
export interface Coefficient {
  negative: boolean;
  numerator: string;
  denominator?: string;
}

export function readCoefficient(text: string): Coefficient {
  const [numerator = '', denominator] = text.replace('-', '').split('/');
  return { negative: text.startsWith('-'), numerator, denominator };
}

/** The width of a coefficient, in digits. */
export function widthOf({ numerator, denominator = '' }: Coefficient): number {
  return Math.max(numerator.length, denominator.length);
}

/** One term of a sum, with its sign. `name` stands in for the size of the coefficient. */
export function termLatex({ negative, numerator, denominator }: Coefficient, monomial: string, name?: string): string {
  const size = name ?? (denominator ? `\\frac{${numerator}}{${denominator}}` : numerator);
  const factors = [size, monomial].filter((factor) => factor !== '1');
  // Side by side, 3 and 2^n would read as 32^n, and 3 and a fraction as a mixed number.
  const between = /^(\d|\\frac)/.test(monomial) ? '\\cdot ' : '\\,\\allowbreak ';
  return `${negative ? '-' : '+'}${factors.join(between) || '1'}`;
}

export function sumLatex(terms: string[]): string {
  return terms.join('').replace(/^\+/, '') || '0';
}

/** Shortens each long run of digits to its ends. */
export function elideDigits(latex: string): string {
  return latex.replace(/(\d{18})\d{6,}(\d{6})/g, '$1{\\ldots}$2');
}

/** What is not confirmed has a question mark over its sign. */
export const equalsSign = (confirmed: boolean): string => (confirmed ? '=' : '\\stackrel{?}{=}');
