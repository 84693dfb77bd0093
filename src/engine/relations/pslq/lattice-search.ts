import type { Ball } from '../../arithmetic/ball.js';
import { bitsToDigits } from '../../arithmetic/integer.js';
import { LatticeKernel } from '../../kernels/lattice.js';
import type { Control } from '../../support/control.js';
import { enforceLimit } from '../../support/limits.js';
import { range } from '../../support/range.js';
import { largestMagnitude, powerOfTwo } from '../sizes.js';
import { type Goal, Round, type SearchState } from './round.js';
import { factorise, type LatticeShape, rebuildH } from './shape.js';
import { estimatedBytes, type Tuning, tuningFor } from './tuning.js';

/** A round that fails is tried more gently each time. After so many in a row, the search gives up. */
const MOST_FAILURES = 24;
/** With this loss, the proof of a bound gives away under a thousandth of it, even among 1,000 numbers. */
const PROVING_LOSS_BITS = 30;
/** Covers the rounding of a few logarithms below 10^7, each good to 10^-8 or better. */
const LOG2_SLACK = 1e-6;

/** A basis from elsewhere can be too steep to reduce. In a search from the start, this shows a fault of ours. */
export class PrecisionLostError extends Error {}

/** A search between two rounds. B, the weight and the bits seen are all that its results rest on. */
export interface SearchSnapshot {
  basis: bigint[][];
  weight: number;
  bits: number;
  /** JSON that steers the next round. Another release may have saved it, so each field may be absent. */
  steering: { failures?: number };
}

/**
 * The search on the numbers x, cut to integers. It follows Bailey and Broadhurst's PSLQ in its matrices, its multipair
 * swaps and its levels of precision. It departs from it in feeding digits in gradually, by a rising weight; in Lovász's
 * test for a swap; in Seysen's reduction between windows; and in block reduction. Only the unimodular B and y = B·x are
 * exact. H merely steers, and is rebuilt from them after each round, so no rounding error can lose a relation or spoil a
 * bound.
 */
export class LatticeSearch implements SearchState {
  readonly kernel: LatticeKernel;
  readonly tuning: Tuning;
  bits = 0;
  weight = 0;
  knownRows = 0;
  /** The search knows each number only to within 2^seenMagnitude. */
  seenMagnitude = 0;
  private numbers: bigint[] = [];
  /** The Euclidean distance of the true numbers from `numbers`, at most, in their units. */
  private error = 0;
  private shape: LatticeShape = { lengths: [], scales: [], growth: 0 };
  private failures = 0;

  constructor(
    readonly size: number,
    readonly control: Control,
  ) {
    enforceLimit('relationSize', size, 'This search');
    this.tuning = tuningFor(size);
    this.kernel = new LatticeKernel(size, this.tuning.carrying);
  }

  release(): void {
    this.kernel.release();
  }

  /**
   * Cuts the numbers `bits` bits below the largest, and carries on with them from the current B and weight, or from
   * `start`. That is slow unless its rows are reduced, more or less, for its weight.
   */
  setNumbers(balls: readonly Ball[], bits: number, start?: Pick<SearchSnapshot, 'basis' | 'weight'>): void {
    this.checkMemory(bits, bits / this.size);
    this.bits = bits;
    this.seenMagnitude = largestMagnitude(balls) - bits;
    const cut = balls.map((ball) => ball.withExp(this.seenMagnitude));
    this.numbers = cut.map(({ mid }) => mid);
    this.error = Math.hypot(...cut.map(({ rad }) => Number(rad)));
    this.kernel.setNumbers(this.numbers);
    if (start) {
      this.kernel.setBasis(start.basis);
      this.weight = start.weight;
    }
    this.rebuild();
  }

  /** As `setNumbers`, but from B = I and no weight, so that nothing is left of any digits seen before. */
  startAfresh(balls: readonly Ball[], bits: number): void {
    this.kernel.clear();
    this.weight = 0;
    this.failures = 0;
    this.setNumbers(balls, bits);
  }

  basis(): bigint[][] {
    return this.numbers.map((_, row) => this.kernel.basisRow(row));
  }

  snapshot(): SearchSnapshot {
    const { weight, bits, failures } = this;
    return { basis: this.basis(), weight, bits, steering: { failures } };
  }

  /** The rounds that follow are those that followed the snapshot. */
  restore(balls: readonly Ball[], snapshot: SearchSnapshot): void {
    this.setNumbers(balls, snapshot.bits, snapshot);
    this.failures = snapshot.steering.failures ?? 0;
  }

  /** The rows whose y could be due to the cut alone, which moves each number by less than 4 units. */
  suspects(): bigint[][] {
    const { kernel } = this;
    return this.numbers.flatMap((_, row) => (kernel.calls.log2Noise(row) <= 2 ? [kernel.basisRow(row)] : []));
  }

  /** Works towards the goal for a while. True once it is reached. */
  round(goal: Goal): boolean {
    this.checkMemory(this.bits, Math.max(...this.shape.lengths.filter(Number.isFinite)));
    const startWeight = this.weight;
    return this.change(() => {
      const end = new Round(this, this.shape, this.failures).run(goal);
      const failures = this.weight > startWeight ? 0 : this.failures;
      this.failures = Math.max(end === 'overflow' ? failures + 1 : failures - 1, 0);
      if (this.failures > MOST_FAILURES)
        throw new PrecisionLostError('The search has lost the precision that it needs');
      return end === 'reached';
    });
  }

  /** Improves a settled basis by some sweeps of block reduction. False if the last of them found nothing to do. */
  deepen(depth: number, sweeps: number): boolean {
    return this.change(() => new Round(this, this.shape, 0).deepen(depth, sweeps));
  }

  /** Runs to the given weight, and leaves the best basis that swaps can give. */
  settle(weight: number): void {
    while (!this.round({ weight, strict: true, log2Bound: Number.POSITIVE_INFINITY }));
  }

  /** B and y take over what the work has done, after a time-out too, so that the bound can count all of it. */
  private change(work: () => boolean): boolean {
    try {
      return work();
    } finally {
      this.kernel.calls.commit();
      this.rebuild();
    }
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

  /** The running bound, PSLQ's 1 / max |H_jj|. It is not certified. `ignored` is as for `certifiedBound`. */
  log2Bound(ignored = 0): number {
    return Math.min(...this.shape.lengths.slice(0, this.size - ignored));
  }

  /**
   * No relation among any numbers within the balls has a smaller norm. B is unimodular, so a relation m gives the
   * lattice vector (m, 2^(weight - bits) · m·numbers). That is no shorter than the least Gram–Schmidt length, and no
   * longer than |m|·√(1 + d²), where d = 2^(weight - bits) · error.
   *
   * The last `ignored` rows may be left out. The bound then holds for each relation that is no combination of them.
   */
  certifiedBound(ignored = 0): bigint {
    const shift = this.weight - this.bits;
    const { calls } = this.kernel;
    factorise(this.kernel, shift, PROVING_LOSS_BITS);
    const factor = calls.leastSingularValue();
    const least =
      Math.min(...range(0, this.size - ignored - 1).map((row) => calls.log2Length(row))) + Math.log2(factor);
    const distance = 2 ** shift * this.error;
    const log2Bound = least - Math.log2(Math.hypot(1, distance)) - LOG2_SLACK;
    return log2Bound > 0 && Number.isFinite(log2Bound) ? powerOfTwo(log2Bound) : 1n;
  }
}
