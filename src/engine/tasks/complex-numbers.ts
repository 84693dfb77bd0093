import { Ball } from '../arithmetic/ball.js';
import type { ComplexBall } from '../arithmetic/complex-ball.js';
import { sqrt } from '../arithmetic/elementary.js';
import { evaluateComplex } from '../evaluation/evaluate-expression.js';
import type { Expression } from '../notation/expression.js';
import type { Control } from '../support/control.js';
import { numbersOfExpressions } from './numbers.js';
import type { Numbers } from './search-numbers.js';

/** Numbers that need not be real. */
export interface ComplexNumbers extends Omit<Numbers, 'ballsAt' | 'partsAt'> {
  valuesAt(bits: number, control: Control): ComplexBall[];
}

export const complexNumbersOf = (expressions: readonly Expression[]): ComplexNumbers => ({
  ...numbersOfExpressions(expressions),
  valuesAt: (bits, control) => expressions.map((expression) => evaluateComplex(expression, bits, control)),
});

/** The square of θ, near 0.56: a prime with no other meaning, over 2^64. */
const THETA_SQUARED = new Ball(5817092344186263607n, 0n, -64);
/** For what Re + θ·Im cancels by chance. */
const GUARD_BITS = 16;

/**
 * The real numbers Re + θ·Im, for a fixed irrational θ. A relation among the complex numbers is one among these, so a
 * bound for these is a bound for them. The converse fails only for numbers made from θ, so each part is checked too.
 */
export function byBothParts(numbers: ComplexNumbers): Numbers {
  let values: ComplexBall[] = [];
  let known = 0;
  const isReal = (value: ComplexBall): boolean => value.isReal();
  function valuesAt(bits: number, control: Control): ComplexBall[] {
    if (bits <= known) return values;
    if (values.every(isReal)) values = numbers.valuesAt(bits, control);
    if (!values.every(isReal)) values = numbers.valuesAt(bits + GUARD_BITS, control);
    known = bits;
    return values;
  }
  return {
    ...numbers,
    ballsAt(bits, control) {
      if (valuesAt(bits, control).every(isReal)) return values.map(({ re }) => re);
      const working = bits + 2 * GUARD_BITS;
      const theta = sqrt(THETA_SQUARED, working);
      return values.map(({ re, im }) => re.add(im.mul(theta, working), working));
    },
    partsAt: (bits, control) =>
      valuesAt(bits, control).every(isReal) ? [] : [values.map(({ re }) => re), values.map(({ im }) => im)],
  };
}
