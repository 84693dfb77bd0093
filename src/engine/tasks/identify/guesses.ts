import type { Ball } from '../../arithmetic/ball.js';
import { abs, log2Of } from '../../arithmetic/integer.js';
import type { Rational } from '../../arithmetic/rational.js';
import type { Expression } from '../../notation/expression.js';
import { costAt, missCost } from './chance.js';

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
  /** The most that a formula may cost, with its miss. It falls as good ones come in. */
  budget: number;
  private readonly kept: { score: number; make(): Guess | undefined }[] = [];

  /** `mostMiss` is in radii of x. A random decimal is expected to leave `expected` formulas. */
  constructor(
    readonly x: Ball,
    readonly mostMiss: number,
    expected: number,
  ) {
    this.budget = costAt(Math.log10(expected), log10Radius(x));
  }

  offer(cost: number, miss: number, make: () => Guess | undefined): void {
    const score = cost + missCost(miss);
    if (!(miss <= this.mostMiss && score <= this.budget)) return;
    this.kept.push({ score, make });
    this.budget = Math.min(this.budget, score + RIVAL_DIGITS);
  }

  /** Whether one is so far beyond chance that formulas of more terms could only be coincidences. */
  isSettled(): boolean {
    return this.kept.some(({ score }) => score <= costAt(-SETTLED_DIGITS, log10Radius(this.x)));
  }

  best(): Guess[] {
    const within = this.kept.filter(({ score }) => score <= this.budget).sort((a, b) => a.score - b.score);
    return within.slice(0, MOST_GUESSES).flatMap(({ make }) => make() ?? []);
  }
}
