// Trees in the shapes that people write: 7*z(3)/4, 4*catalan/pi, 2^(1/3)*e.
import { abs } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import {
  addition,
  call,
  type Expression,
  factorsOf,
  fraction,
  integer,
  negation,
  power,
  quotient,
  times,
} from '../../notation/expression.js';
import type { Summand } from './guesses.js';

export const ONE: Expression = integer(1);

const isOne = (node: Expression): boolean => node.kind === 'integer' && node.value === 1n;

/** The product as one fraction. */
export function productOf(factors: readonly Expression[], divisors: readonly Expression[] = []): Expression {
  const parts = [
    ...factors.flatMap(factorsOf),
    ...divisors.flatMap(factorsOf).map(({ value, inverse }) => ({ value, inverse: !inverse })),
  ];
  const side = (inverse: boolean): Expression[] =>
    parts
      .filter((part) => part.inverse === inverse)
      .flatMap(({ value }) => factorsOf(value).map((part) => part.value))
      .filter((value) => !isOne(value));
  return side(true).length === 0 ? times(...side(false)) : quotient(times(...side(false)), times(...side(true)));
}

export function raised(base: Expression, exponent: Rational): Expression {
  if (exponent.sign < 0) return quotient(ONE, raised(base, exponent.neg()));
  if (exponent.equals(Rational.ONE)) return base;
  return exponent.equals(Rational.of(1, 2)) ? call('sqrt', base) : power(base, fraction(exponent));
}

export function sumOf(summands: readonly Summand[]): Expression {
  const parts = summands.map(({ coefficient: { numerator, denominator }, term }) => ({
    value: productOf([integer(abs(numerator)), quotient(ONE, integer(denominator)), term]),
    inverse: numerator < 0n,
  }));
  return addition(parts);
}

/** A formula that is no sum. */
export const alone = (term: Expression, sign = 1): Summand[] => [{ coefficient: Rational.of(sign), term }];

/** A sum reads best when it opens without a minus. */
export function positiveFirst(summands: readonly Summand[]): Summand[] {
  const first = summands.find(({ coefficient }) => coefficient.sign > 0);
  return first ? [first, ...summands.filter((summand) => summand !== first)] : [...summands];
}

export const signed = (value: Expression, sign: number): Expression => (sign < 0 ? negation(value) : value);
