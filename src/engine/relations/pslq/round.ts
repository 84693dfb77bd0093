import type { LatticeKernel, Sweep, SweepOutcome } from '../../kernels/lattice.js';
import type { Control } from '../../support/control.js';
import { currentProfile, fall, GAP_BITS, type LatticeShape, type LengthProfile, localRise, rise } from './shape.js';
import { STRICT_DELTA, type Tuning, WIDEST_WINDOW } from './tuning.js';

/**
 * What a round works on. With x cut to integers of `bits` bits, the search reduces the lattice of the rows
 * (b_j, 2^(weight - bits) · y_j). Raising `weight` feeds digits in, and PSLQ proper is the limit of a large weight.
 */
export interface SearchState {
  readonly kernel: LatticeKernel;
  readonly tuning: Tuning;
  readonly control: Control;
  readonly bits: number;
  weight: number;
  /** So many last rows are known relations. Reports leave them out, to show the search for a further one. */
  readonly knownRows: number;
  /** Tells the listener of the smallest |y_j| / |x| and of the running bound, both as log2. */
  report(log2Residual: number, log2Bound: number): void;
}

/** A round stops when it has reached `weight` and no swap is left to make, or sooner when it needs the exact B and y. */
export interface Goal {
  weight: number;
  /** Swap by `STRICT_DELTA` once the weight is reached. */
  strict: boolean;
  /** Stop, too, when the running bound passes this. */
  log2Bound: number;
}

/** `overflow`: the last step was too large for exact arithmetic, and was undone. */
export type RoundEnd = 'reached' | 'paused' | 'overflow';

/** T may have entries of this many bits before B and y take it over. That leaves room for one more sweep. */
const TRANSFORM_BITS = 36;
/** Rounding errors in H add up slowly; a fresh H after this many steps costs little. */
const MOST_STEPS = 256;
/** Steps times the cube of the size: a few seconds. A search can be saved only between rounds. */
const MOST_WORK = 2.4e10;
/** After a failure, a few gentle steps will do. */
const GENTLE_STEPS = 16;
/** A feed leaves alone the lengths of the rows that are this many bits shorter than the last: see feed.ts. */
const TRUSTED_BITS = { level: 24, steep: 12 };
/** A rise of this many bits within a few rows would overflow wide windows and blocks. */
const SPIKE_BITS = 10;
const SPIKE_ROWS = 8;
/** Fewer bits than this are not worth a feed of their own. */
const LEAST_FEED_BITS = 4;
/** From this many failures on, the basis itself is taken to be too steep for a window. */
const FAILURES_TO_FLATTEN = 4;
/** Bits of y to preview below the shortest length: those fed in, and more to tell a relation from chance. */
const PREVIEW_BITS = 44;
/** A y_j this many bits below its row's length may be zero. */
const TINY_BITS = 24;

/**
 * Feeds digits in and sweeps H in doubles, for as long as that can go on without touching B and y. It leaves a
 * transform pending in the kernel.
 *
 * Among few numbers, a sweep follows each feed. Among many, the last window alone takes up several feeds, and a sweep
 * by wide windows or blocks then carries them along the diagonal together.
 */
export class Round {
  private settled = false;
  /**
   * Whether the last window may take up another feed. A sweep magnifies the errors that feeds leave, so it comes first,
   * while H is fresh. And if that window had nothing to swap, the digits went into earlier rows, which need a sweep.
   */
  private mayFeedEnd = false;
  private tinyRows = Number.POSITIVE_INFINITY;

  /** @param failures Each round in a row that has overflowed halves the bits that are fed in at once. */
  constructor(
    private readonly state: SearchState,
    private readonly shape: LatticeShape,
    private readonly failures: number,
  ) {}

  run(goal: Goal): RoundEnd {
    const { state } = this;
    const { kernel, tuning } = state;
    if (this.failures > 0 && this.sweep('sizes', tuning.delta) === 'overflow') return 'overflow';
    if (this.failures >= FAILURES_TO_FLATTEN) {
      kernel.calls.flatten(2 ** (FAILURES_TO_FLATTEN - 1 - this.failures));
      return this.sweep('windows', tuning.delta) === 'overflow' ? 'overflow' : 'paused';
    }
    let hasChanged = false;
    const steps = Math.min(this.failures > 0 ? GENTLE_STEPS : MOST_STEPS, MOST_WORK / kernel.size ** 3);
    for (let step = 0; step < steps; step++) {
      const profile = currentProfile(kernel);
      if (hasChanged && this.needsExactState(profile, goal.log2Bound)) return 'paused';
      const { reach, bits } = this.plan(profile, goal);
      if (hasChanged && reach !== 'end' && !this.isLevel(profile)) return 'paused';
      if (bits === 0) state.control.check();
      else if (!this.feed(bits, profile)) return 'paused';

      const atGoal = state.weight >= goal.weight;
      // Block reduction would hardly ever settle.
      const depth = reach === 'blocks' && !atGoal ? tuning.carrying!.depth : 2;
      const outcome = this.sweep(reach, atGoal && goal.strict ? STRICT_DELTA : tuning.delta, depth);
      if (outcome === 'overflow') {
        state.weight -= bits;
        return 'overflow';
      }
      this.settled = outcome === 'settled' && reach !== 'end';
      if (atGoal && this.settled) return 'reached';
      hasChanged ||= bits > 0 || !this.settled;
    }
    return 'paused';
  }

  /** Up to `sweeps` sweeps of block reduction. False if the last of them found nothing, or could not be made. */
  deepen(depth: number, sweeps: number): boolean {
    const { kernel, control } = this.state;
    const sweep: Sweep = { reach: 'blocks', windowSize: WIDEST_WINDOW, delta: STRICT_DELTA, depth };
    for (let count = 0; count < sweeps; count++) {
      control.check();
      if (kernel.sweep(sweep) !== 'swapped') return false;
      const profile = currentProfile(kernel);
      if (this.needsExactState(profile, Number.POSITIVE_INFINITY) || !this.isLevel(profile)) break;
    }
    return true;
  }

  /** The bits to feed in next, and the sweep to follow them. */
  private plan(profile: LengthProfile, goal: Goal): { reach: Sweep['reach']; bits: number } {
    const { tuning, weight } = this.state;
    const { carrying } = tuning;
    const bits = Math.max(Math.min(this.mostToFeed(profile), goal.weight - weight), 0);
    if (!carrying || this.failures > 0 || this.isWide || localRise(profile, SPIKE_ROWS) > SPIKE_BITS) {
      return { reach: 'windows', bits };
    }
    const hasRoom = this.mayFeedEnd && bits >= LEAST_FEED_BITS && localRise(profile, carrying.rows) <= carrying.rise;
    return bits > 0 && (hasRoom || this.settled) ? { reach: 'end', bits } : { reach: 'blocks', bits: 0 };
  }

  private sweep(reach: Sweep['reach'], delta: number, depth = 2): SweepOutcome {
    const { kernel, tuning } = this.state;
    const { windowSize } = reach === 'blocks' ? tuning.carrying! : tuning;
    const outcome = kernel.sweep({ reach, windowSize, delta, depth });
    this.mayFeedEnd = reach !== 'end' || outcome === 'swapped';
    return outcome;
  }

  /**
   * Multipliers grow with the bits fed in and with the fall of the profile. Bits fed in behind a change of scale wait
   * there for the next round, and add to its fall.
   */
  private mostToFeed(profile: LengthProfile): number {
    const { kernel, tuning, weight } = this.state;
    const feedBits = tuning.feedBits / 2 ** (this.failures + Number(this.isWide));
    const usedBits = this.shape.growth + (this.isLevel(profile) ? rise(profile) : localRise(profile, WIDEST_WINDOW));
    // Short steps at first give a small search a plot worth looking at.
    const early = Math.max(0.7 * kernel.size, weight / 16);
    const most = Math.min(
      Math.ceil(Math.min(feedBits - fall(profile), early)),
      Math.floor(tuning.precisionBits - usedBits),
    );
    return Math.max(most, Number(this.settled));
  }

  private isLevel(profile: LengthProfile): boolean {
    return rise(profile) <= this.state.tuning.levelBits;
  }

  private get isWide(): boolean {
    return this.shape.scales[0] !== this.shape.scales.at(-1);
  }

  /** Scales go stale with every step, since they forbid swaps; and a new gap in the profile calls for new ones. */
  private needsExactState(profile: LengthProfile, log2Bound: number): boolean {
    return (
      this.isWide ||
      fall(profile) > GAP_BITS + 3 ||
      this.state.kernel.calls.largestTransformEntry() > 2 ** TRANSFORM_BITS ||
      this.shortest(profile) > log2Bound
    );
  }

  /** The least of some log2 sizes of the scaled rows, unscaled. */
  private shortest(sizes: readonly number[]): number {
    return Math.min(...sizes.map((size, row) => size + this.shape.scales[row]!));
  }

  /** Raises the weight by `bits`, unless one more y_j has just vanished, which is for the exact y to judge. */
  private feed(bits: number, profile: LengthProfile): boolean {
    const { state } = this;
    const { kernel } = state;
    const noise = kernel.calls.largestTransformEntry();
    const fractionBits = Math.ceil(Math.log2(noise) + PREVIEW_BITS - Math.min(...profile));
    const wholeBits = Math.max(...profile) + this.shape.growth + 16;
    const y = kernel.previewY(state.weight - state.bits + fractionBits, fractionBits + wholeBits);
    const sizes = profile.map((_, row) => Math.log2(Math.abs(y[row]!) + noise) - fractionBits);
    const open = Math.max(kernel.size - state.knownRows, 1);
    state.report(this.shortest(sizes.slice(0, open)) - state.weight, this.shortest(profile.slice(0, open)));

    const tinyRows = sizes.filter((size, row) => size < profile[row]! - TINY_BITS).length;
    if (tinyRows > this.tinyRows) return false;
    this.tinyRows = tinyRows;
    // The squares of the old weight and of the added coordinate's sum to the square of the new weight.
    const trustedBits = this.isLevel(profile) ? TRUSTED_BITS.level : TRUSTED_BITS.steep;
    kernel.calls.feedY(Math.sqrt(4 ** bits - 1) * 2 ** -fractionBits, 2 ** (fractionBits + trustedBits));
    state.weight += bits;
    return true;
  }
}
