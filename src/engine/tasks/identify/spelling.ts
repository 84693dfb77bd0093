// Trees in the shapes that people write: 7*z(3)/4, 4*catalan/pi, 2^(1/3)*e.
import { abs } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import {
  addition,
  call,
  type Expression,
  fraction,
  integer,
  type Part,
  power,
  quotient,
  times,
} from '../../notation/expression.js';
import type { Summand } from './guesses.js';

export const ONE: Expression = integer(1);

const isOne = (node: Expression): boolean => node.kind === 'integer' && node.value === 1n;

/** The factors and divisors, however deeply products are nested. */
function flattened(value: Expression, inverse: boolean): Part[] {
  if (value.kind !== 'product') return isOne(value) ? [] : [{ value, inverse }];
  return value.parts.flatMap((part) => flattened(part.value, part.inverse !== inverse));
}

/** The product as one fraction. */
export function productOf(factors: readonly Expression[], divisors: readonly Expression[] = []): Expression {
  const parts = [
    ...factors.flatMap((each) => flattened(each, false)),
    ...divisors.flatMap((each) => flattened(each, true)),
  ];
  const side = (inverse: boolean): Expression =>
    times(...parts.flatMap((part) => (part.inverse === inverse ? [part.value] : [])));
  return parts.some(({ inverse }) => inverse) ? quotient(side(false), side(true)) : side(false);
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
