import type { Ball } from '../arithmetic/ball.js';
import type { Height } from '../arithmetic/height.js';

export interface NumberSource {
  size: number;
  /**
   * The numbers, each with `accuracy()` ≥ bits if it can be had. A typed decimal comes back coarser, which is how the
   * search learns that digits have run out.
   */
  ballsAt(bits: number): Ball[];
  /** What the form of a number lets it hide, as 1 + 10^-2000 hides its difference from 1. A check goes beyond that. */
  heightAt?(place: number): Height;
  /** Where a relation can split, as a polynomial does: the relations of which one must hold if it does. */
  factorsOf?(relation: bigint[]): bigint[][];
  /** Where the numbers stand for complex ones: the real and the imaginary parts, in which a relation must hold too. */
  partsAt?(bits: number): Ball[][];
}

/** Keeps the finest balls that a source has given, so that it is asked as seldom as can be. */
export class NumberSupply {
  balls: readonly Ball[] = [];
  /** The most that the source was asked for. */
  bits = 0;

  constructor(readonly source: NumberSource) {}

  raiseTo(bits: number): readonly Ball[] {
    if (bits > this.bits) {
      this.balls = this.source.ballsAt(bits);
      this.bits = bits;
    }
    return this.balls;
  }
}
