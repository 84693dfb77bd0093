import { abs, gcd } from '../integer.js';

/** Coefficients, lowest power first, with no zero at the top. The zero polynomial is empty. */
export type Polynomial = readonly bigint[];

export const trimmed = (coefficients: readonly bigint[]): bigint[] =>
  coefficients.slice(0, coefficients.findLastIndex((coefficient) => coefficient !== 0n) + 1);

export const derivative = (f: Polynomial): Polynomial => f.slice(1).map((entry, at) => entry * BigInt(at + 1));

export const valueAt = (f: Polynomial, x: bigint): bigint => f.reduceRight((total, entry) => total * x + entry, 0n);

export const oneNorm = (f: Polynomial): bigint => f.reduce((total, entry) => total + abs(entry), 0n);

export function primitivePart(f: Polynomial): Polynomial {
  const content = f.reduce(gcd, 0n);
  return f.map((entry) => entry / content);
}

/** f + factor·g */
export const addMultiple = (f: Polynomial, factor: bigint, g: Polynomial): Polynomial =>
  trimmed(Array.from({ length: Math.max(f.length, g.length) }, (_, at) => (f[at] ?? 0n) + factor * (g[at] ?? 0n)));

export function times(f: Polynomial, g: Polynomial): Polynomial {
  const product = new Array<bigint>(f.length + g.length).fill(0n);
  for (const [i, a] of f.entries()) for (let j = 0; j < g.length; j++) product[i + j]! += a * g[j]!;
  return trimmed(product);
}

/** Long division. `digitOf` gives the multiple of g that clears the leading coefficient of what is left. */
export function divide(
  f: Polynomial,
  g: Polynomial,
  digitOf: (leading: bigint) => bigint,
): { quotient: Polynomial; rest: Polynomial } {
  const rest = [...f];
  const quotient: bigint[] = [];
  for (let shift = f.length - g.length; shift >= 0; shift--) {
    const digit = digitOf(rest[shift + g.length - 1]!);
    quotient.push(digit);
    if (digit !== 0n) for (let j = 0; j < g.length; j++) rest[shift + j]! -= digit * g[j]!;
  }
  return { quotient: quotient.reverse(), rest: trimmed(rest) };
}

/** f/g, if g divides f over the integers. */
export function exactQuotient(f: Polynomial, g: Polynomial): Polynomial | undefined {
  const { quotient, rest } = divide(f, g, (leading) => leading / g.at(-1)!);
  return rest.length === 0 ? quotient : undefined;
}

/** The residue of least size. */
export function balanced(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return 2n * abs(rest) <= modulus ? rest : rest - (rest < 0n ? -modulus : modulus);
}

/**
 * The primitive greatest common divisor, read off the digits of an integer gcd (the method GCDHEU of Char, Geddes and
 * Gonnet). In a base above 2·|f| + 2, a common divisor that is found in this way is the greatest.
 */
export function commonDivisor(f: Polynomial, g: Polynomial): Polynomial {
  for (let base = 2n * oneNorm(f) + 3n; ; base *= base + 2n) {
    const digits: bigint[] = [];
    for (let rest = gcd(valueAt(f, base), valueAt(g, base)); rest !== 0n; rest = (rest - digits.at(-1)!) / base) {
      digits.push(balanced(rest, base));
    }
    const divisor = primitivePart(digits);
    if (exactQuotient(f, divisor) && exactQuotient(g, divisor)) return divisor;
  }
}

/** Highest power first, with a positive leading coefficient: x^4 - 10*x^2 + 1. */
export function polynomialText(coefficients: readonly bigint[]): string {
  const sign = coefficients.findLast((coefficient) => coefficient !== 0n)! < 0n ? -1n : 1n;
  const terms = coefficients.map((coefficient, power) => {
    if (coefficient === 0n) return '';
    const factors = [abs(coefficient) === 1n && power > 0 ? '' : abs(coefficient), ['', 'x'][power] ?? `x^${power}`];
    return ` ${coefficient * sign < 0n ? '-' : '+'} ${factors.filter(Boolean).join('*')}`;
  });
  return terms.reverse().join('').slice(' + '.length);
}
