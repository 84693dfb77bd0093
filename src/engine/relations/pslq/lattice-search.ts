import type { Ball } from '../../arithmetic/ball.js';
import { bitsToDigits } from '../../arithmetic/integer.js';
import { LatticeKernel } from '../../kernels/lattice.js';
import type { Control } from '../../support/control.js';
import { enforceLimit } from '../../support/limits.js';
import { largestMagnitude, powerOfTwo } from '../sizes.js';
import { FastRound } from './fast-round.js';
import { exactLengths, GRAM_BITS, gramMatrix } from './gram.js';
import { PreciseRound } from './precise-round.js';
import type { Goal, SearchState } from './round.js';
import { type LatticeShape, rebuildH, rise } from './shape.js';
import { estimatedBytes, type Tuning, tuningFor } from './tuning.js';

/** Each failed round in a row halves the bits fed in at once. After this many, doubles are given up. */
const MOST_FAILURES = 5;
/** Doubles take over again when they have this many bits to spare. */
const COMFORTABLE_BITS = 16;
/** Covers the rounding of a few logarithms below 10^7, each good to 10^-8 or better. */
const LOG2_SLACK = 1e-6;

/** A search between two rounds. B, the weight and the bits seen are all that its results rest on. */
export interface SearchSnapshot {
  basis: bigint[][];
  weight: number;
  bits: number;
  /** JSON that steers the next round. Another release may have saved it, so each field may be absent. */
  steering: { failures?: number; preciseLengths?: readonly number[] };
}

/**
 * The search on the numbers x, cut to integers. It follows Bailey and Broadhurst's PSLQ in its matrices, its multipair
 * swaps and its levels of precision. It departs from it in two ways: digits are fed in gradually, by a rising weight,
 * and between windows H is reduced by Seysen's method, not Hermite's. Only the unimodular B and y = B·x are exact; H merely
 * steers, and is rebuilt from them after each round. So no rounding error can lose a relation or spoil a bound.
 */
export class LatticeSearch implements SearchState {
  readonly kernel: LatticeKernel;
  readonly tuning: Tuning;
  bits = 0;
  weight = 0;
  /** The search knows each number only to within 2^seenMagnitude. */
  seenMagnitude = 0;
  private numbers: bigint[] = [];
  /** The Euclidean distance of the true numbers from `numbers`, at most, in their units. */
  private error = 0;
  private shape: LatticeShape = { lengths: [], scales: [], growth: 0 };
  private failures = 0;
  private isPrecise = false;

  constructor(
    readonly size: number,
    readonly control: Control,
  ) {
    enforceLimit('relationSize', size, 'This search');
    this.tuning = tuningFor(size);
    this.kernel = new LatticeKernel(size, this.tuning.windowSize);
  }

  release(): void {
    this.kernel.release();
  }

  /** Cuts the numbers `bits` bits below the largest, and carries on with them from the current B and weight. */
  setNumbers(balls: readonly Ball[], bits: number): void {
    this.checkMemory(bits, bits / this.size);
    this.bits = bits;
    this.seenMagnitude = largestMagnitude(balls) - bits;
    const cut = balls.map((ball) => ball.withExp(this.seenMagnitude));
    this.numbers = cut.map(({ mid }) => mid);
    this.error = Math.hypot(...cut.map(({ rad }) => Number(rad)));
    this.kernel.setNumbers(this.numbers);
    this.rebuild();
  }

  /** The rows must be reduced, more or less, for this weight. */
  setBasis(basis: readonly (readonly bigint[])[], weight: number): void {
    this.kernel.setBasis(basis);
    this.weight = weight;
    this.rebuild();
  }

  basis(): bigint[][] {
    return this.numbers.map((_, row) => this.kernel.basisRow(row));
  }

  snapshot(): SearchSnapshot {
    const { weight, bits, failures } = this;
    const steering = { failures, preciseLengths: this.isPrecise ? this.shape.lengths : undefined };
    return { basis: this.basis(), weight, bits, steering };
  }

  /** The rounds that follow are those that followed the snapshot. */
  restore(balls: readonly Ball[], { basis, weight, bits, steering }: SearchSnapshot): void {
    this.setNumbers(balls, bits);
    this.setBasis(basis, weight);
    this.failures = steering.failures ?? 0;
    this.isPrecise = steering.preciseLengths !== undefined;
    // JSON holds a length that doubles have lost as null.
    if (steering.preciseLengths)
      this.shape = { ...this.shape, lengths: steering.preciseLengths.map((length) => length ?? Number.NaN) };
  }

  /** The rows whose y could be due to the cut alone, which moves each number by less than 4 units. */
  suspects(): bigint[][] {
    const { kernel } = this;
    return this.numbers.flatMap((_, row) => (kernel.calls.log2Noise(row) <= 2 ? [kernel.basisRow(row)] : []));
  }

  /** Works towards the goal for a while. True once it is reached. */
  round(goal: Goal): boolean {
    this.checkMemory(this.bits, Math.max(...this.shape.lengths.filter(Number.isFinite)));
    return this.isPrecise ? this.preciseRound(goal) : this.fastRound(goal);
  }

  /** Runs to the given weight, and leaves the best basis that swaps can give. */
  settle(weight: number): void {
    while (!this.round({ weight, strict: true, log2Bound: Number.POSITIVE_INFINITY }));
  }

  private fastRound(goal: Goal): boolean {
    const startWeight = this.weight;
    try {
      const end = new FastRound(this, this.shape, Math.ceil(this.tuning.feedBits / 2 ** this.failures)).run(goal);
      if (this.weight > startWeight) this.failures = end === 'overflow' ? 1 : 0;
      else if (end === 'overflow' || this.spareBits < 0) this.failures++;
      this.isPrecise = end === 'exhausted' || this.failures > MOST_FAILURES;
      return end === 'reached';
    } finally {
      // After a time-out too, so that the bound can count all the work done.
      this.kernel.calls.commit();
      this.rebuild();
    }
  }

  private preciseRound(goal: Goal): boolean {
    const { reached, basis, weight, lengths } = new PreciseRound(this, this.basis(), this.numbers).run(goal);
    this.setBasis(basis, weight);
    this.failures = 0;
    this.isPrecise = !(this.spareBits > COMFORTABLE_BITS);
    if (this.isPrecise) this.shape = { ...this.shape, lengths };
    return reached;
  }

  private get spareBits(): number {
    return this.tuning.precisionBits - this.shape.growth - rise(this.shape.lengths);
  }

  private rebuild(): void {
    this.shape = rebuildH(this.kernel, this.weight - this.bits);
  }

  private checkMemory(bits: number, entryBits: number): void {
    const subject = `A search among ${this.size} numbers at ${bitsToDigits(bits)} digits`;
    enforceLimit('memoryBytes', estimatedBytes(this.size, bits, Math.max(entryBits, 0)), subject);
  }

  report(log2Residual: number, log2Bound: number, found = false): void {
    this.control.report({
      stage: 'searching',
      size: this.size,
      digits: bitsToDigits(this.bits),
      iterations: this.kernel.calls.iterationCount(),
      log10Residual: log2Residual * Math.log10(2),
      log10Bound: log2Bound * Math.log10(2),
      ...(found && { found }),
    });
  }

  /** The running bound, PSLQ's 1 / max |H_jj|. It is not certified. */
  get log2Bound(): number {
    return Math.min(...this.shape.lengths);
  }

  /**
   * No relation among any numbers within the balls has a smaller norm. B is unimodular, so a relation m gives the
   * lattice vector (m, 2^(weight - bits) · m·numbers). That is no shorter than the least Gram–Schmidt length, and no
   * longer than |m|·√(1 + d²), where d = 2^(weight - bits) · error.
   *
   * If doubles cannot prove the lengths, they are computed exactly, which is slow, unless `quick`.
   */
  certifiedBound(quick: boolean): bigint {
    const shift = this.weight - this.bits;
    const { calls } = this.kernel;
    const factor = calls.leastSingularValue();
    let least = Math.min(...this.numbers.map((_, row) => calls.log2Length(row))) + Math.log2(factor);
    let distance = 2 ** shift * this.error;
    if (!(factor > 0.5) && !quick) {
      const gram = gramMatrix(this.basis().reverse(), this.numbers, shift, this.control);
      least = Math.min(...exactLengths(gram, this.control));
      distance += Math.sqrt(this.size) * 2 ** -GRAM_BITS;
    }
    const log2Bound = least - Math.log2(Math.hypot(1, distance)) - LOG2_SLACK;
    return log2Bound > 0 && Number.isFinite(log2Bound) ? powerOfTwo(log2Bound) : 1n;
  }
}
