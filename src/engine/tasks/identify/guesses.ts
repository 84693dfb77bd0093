import type { Ball } from '../../arithmetic/ball.js';
import { abs, log2Of } from '../../arithmetic/integer.js';
import type { Rational } from '../../arithmetic/rational.js';
import type { Expression } from '../../notation/expression.js';
import { costAt, log10ForMiss, log10Formulas } from './chance.js';

export interface Summand {
  readonly coefficient: Rational;
  readonly term: Expression;
}

/** A formula that a search proposes. Nothing has checked it. */
export interface Guess {
  /** One summand, unless the formula is a sum. */
  readonly summands: readonly Summand[];
  readonly cost: number;
  /** For an algebraic number, lowest power first. */
  readonly polynomial?: readonly bigint[];
  /** The digits that its search needs, where they are more than its cost tells. */
  readonly digitsToFind?: number;
}

export const log10Of = (n: bigint): number => log2Of(abs(n)) * Math.log10(2);

/** Of the radius over the midpoint. */
export const log10Radius = (ball: Ball): number => log10Of(ball.rad) - log10Of(ball.mid);

/** A formula whose chance is 10,000 times that of the best is not worth a line. */
export const RIVAL_DIGITS = 4;
const SETTLED_DIGITS = 5;
const MOST_GUESSES = 24;

/** Keeps the best formulas that the searches offer for one number, and tells them what is no longer worth trying. */
export class Guesses {
  /** The most that a formula may cost. It falls as good ones come in. */
  budget: number;
  private readonly log10Radius: number;
  /** `log10Count` is of the formulas that a random decimal is expected to fit as well. */
  private readonly kept: { log10Count: number; make(): Guess | undefined }[] = [];
  private mostLog10Count: number;

  /** `mostMiss` is in radii of x. A random decimal is expected to leave `expected` formulas. */
  constructor(
    readonly x: Ball,
    readonly mostMiss: number,
    expected: number,
  ) {
    this.log10Radius = log10Radius(x);
    this.mostLog10Count = Math.log10(expected);
    this.budget = this.budgetAfter(0);
  }

  /** For a formula that misses by this many radii. */
  budgetAfter(miss: number): number {
    return costAt(this.mostLog10Count - this.log10Radius - log10ForMiss(miss));
  }

  offer(cost: number, miss: number, make: () => Guess | undefined): void {
    if (!(miss <= this.mostMiss && cost <= this.budgetAfter(miss))) return;
    const log10Count = log10Formulas(cost) + log10ForMiss(miss) + this.log10Radius;
    this.kept.push({ log10Count, make });
    this.mostLog10Count = Math.min(this.mostLog10Count, log10Count + RIVAL_DIGITS);
    this.budget = this.budgetAfter(0);
  }

  /** Whether one is so far beyond chance that formulas of more terms could only be coincidences. */
  isSettled(): boolean {
    return this.kept.some(({ log10Count }) => log10Count <= -SETTLED_DIGITS);
  }

  best(): Guess[] {
    const within = this.kept.filter(({ log10Count }) => log10Count <= this.mostLog10Count);
    within.sort((a, b) => a.log10Count - b.log10Count);
    return within.slice(0, MOST_GUESSES).flatMap(({ make }) => make() ?? []);
  }
}
