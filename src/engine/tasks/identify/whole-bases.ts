// Formulas of many terms, or with long coefficients: the searches of `reduce`, over every weight that the digits allow.
import type { Ball } from '../../arithmetic/ball.js';
import { NO_HEIGHT } from '../../arithmetic/height.js';
import { bitLength, bitsToDigits, lcm } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import { LEVEL_BASES } from '../../bases/basis.js';
import { Formula } from '../../constants/formula.js';
import { monomialExpression } from '../../notation/expression.js';
import { Control } from '../../support/control.js';
import { memoise } from '../../support/memoise.js';
import { range } from '../../support/range.js';
import { type Attempt, attemptsForWeights } from '../reduce/attempts.js';
import { climb } from '../reduce/climb.js';
import { levelAttemptsForWeights } from '../reduce/level-attempts.js';
import { candidateOf, type Numbers, ranOutOf } from '../search-numbers.js';
import { coefficientsCost, costOfShare } from './chance.js';
import type { Guesses } from './guesses.js';

const SHARE = 0.04;
const MOST_WEIGHT = 12;
/** Mixtures of weights are tried up to here. */
const MOST_MIXED_WEIGHT = 5;
/** Larger bases would take seconds each. */
const MOST_TERMS = 34;
/** A candidate of `reduce` has this many digits to spare, and each of its coefficients takes about two. */
const SPARE_DIGITS = 8;
const DIGITS_PER_TERM = 2;
/** With fewer digits, the sets of few terms reach whatever a basis could. */
const LEAST_DIGITS = 22;

const attemptsOfSize = memoise(String, (size: number): Attempt[] => {
  const ladders = [
    ...range(0, MOST_WEIGHT).map((weight) => [weight]),
    ...range(2, MOST_MIXED_WEIGHT).map((weight) => range(0, weight)),
  ];
  const all = ladders.flatMap((weights) => [
    ...attemptsForWeights('auto', weights, [], size),
    ...levelAttemptsForWeights(LEVEL_BASES, weights, [], size),
  ]);
  const distinct = new Map(all.map((attempt) => [JSON.stringify(attempt.plans), attempt]));
  return [...distinct.values()].filter((attempt) => attempt.size <= size).sort((a, b) => a.size - b.size);
});

const asNumbers = (x: Ball): Numbers => ({
  size: 1,
  ballsAt: () => [x],
  heightAt: () => ({ ...NO_HEIGHT, typed: bitLength(x.mid) }),
});

/**
 * What is certain where nothing is found: how long a fraction that equals the number would have to be.
 * It takes milliseconds, and is owed after a time-out too, so nothing stops it.
 */
export function boundOnFractions(x: Ball): bigint {
  const { outcome } = climb(asNumbers(x), attemptsForWeights('auto', [0], [], 1).slice(0, 1), {}, Control.none);
  return outcome.status === 'found' ? 1n : outcome.bound;
}

export function offerWholeBases(guesses: Guesses, control: Control): void {
  const digits = bitsToDigits(guesses.x.accuracy());
  if (digits < LEAST_DIGITS) return;
  const attempts = attemptsOfSize(Math.min(Math.floor((digits - SPARE_DIGITS) / DIGITS_PER_TERM), MOST_TERMS));
  const { formula = Formula.ZERO, outcome } = climb(asNumbers(guesses.x), attempts, {}, control);
  if (ranOutOf(outcome, 'timeout')) control.check();
  if (formula.isZero()) return;
  const { terms } = formula;
  const common = terms.reduce((all, { coefficient }) => lcm(all, coefficient.denominator), 1n);
  const numerators = terms.map(({ coefficient }) => Number(coefficient.mul(Rational.of(common)).numerator));
  // A term takes about a digit to pick from its basis.
  const cost = costOfShare(SHARE / attempts.length) + terms.length + coefficientsCost(Number(common), numerators);
  const summands = terms.map(({ coefficient, monomial }) => ({ coefficient, term: monomialExpression(monomial) }));
  const digitsToFind = candidateOf(outcome) ? digits : outcome.digits + SPARE_DIGITS;
  guesses.offer(cost, 0, () => ({ summands, cost, digitsToFind }));
}
