import { bitsToDigits, digitsToBits, log2Of } from '../arithmetic/integer.js';
import { Control } from '../support/control.js';
import { TimeoutError } from '../support/errors.js';
import type { Candidate } from './candidate.js';
import { reservedBits, residualOf } from './check-relation.js';
import { Judge } from './judge.js';
import { type NumberSource, NumberSupply } from './number-supply.js';
import { LatticeSearch } from './pslq/lattice-search.js';
import { mostBitsFor } from './pslq/tuning.js';
import { largestMagnitude } from './sizes.js';

export type { Candidate, NumberSource };

export interface RelationOptions {
  /** Digits to evaluate at first. Any relation is checked on all of them. */
  startDigits?: number;
  /** Most digits that the search may see. The check goes beyond them. It sees fewer if they would not fit in memory. */
  maxDigits: number;
  /** Stop once no relation can have a Euclidean norm this small. */
  maxNorm?: bigint;
  control?: Control;
  /** With this, the search goes on past each relation, and its outcome speaks of those that are independent of them. */
  collector?: Collector;
}

export interface Collector {
  /** Takes the relations among the search's suspects. */
  collect(search: LatticeSearch, judge: Judge): void;
  /** These stand in for the search's own, once there is a relation. */
  readonly beyond?: Pick<LatticeSearch, 'log2Bound' | 'certifiedBound'>;
}

type Cause = 'max-digits' | 'typed-digits' | 'timeout' | 'depth';

/**
 * `digits` is what the search saw. `relation` is primitive, its first non-zero entry positive. No relation has a
 * Euclidean norm below `bound`, which for `excluded` exceeds `maxNorm`.
 */
export type RelationOutcome =
  | { status: 'found'; relation: bigint[]; digits: number; checkedDigits: number; sawMore?: true }
  | { status: 'excluded'; bound: bigint; digits: number }
  | { status: 'inconclusive'; cause: Cause; bound: bigint; digits: number; candidate?: Candidate };

/** Evaluation costs about bits², and this ratio of steps wastes the least on repeats and overshoot together. */
const GROWTH = 1.6;
/** While more digits can be had, the search leaves this many bits of y, so that few rows look like relations. */
const SPARE_BITS = 32;

/** Seeks integers m, not all zero, with m·x = 0. A time-out gives an outcome; cancelling throws. */
export function findRelation(source: NumberSource, options: RelationOptions): RelationOutcome {
  const search = new LatticeSearch(source.size, options.control ?? Control.none);
  try {
    return new RelationFinder(new NumberSupply(source), search, options).run();
  } finally {
    search.release();
  }
}

/** Decides how many digits the search gets, and when it is over. */
class RelationFinder {
  private readonly judge: Judge;
  /** Bits that are evaluated, but kept from the search. */
  private readonly reserve: number;
  private readonly log2MaxNorm: number;
  private bound = 1n;

  constructor(
    private readonly supply: NumberSupply,
    private readonly search: LatticeSearch,
    private readonly options: RelationOptions,
  ) {
    this.judge = new Judge(supply);
    this.reserve = reservedBits(search.size);
    this.log2MaxNorm = options.maxNorm === undefined ? Number.POSITIVE_INFINITY : log2Of(options.maxNorm + 1n);
  }

  run(): RelationOutcome {
    try {
      return this.raisePrecision();
    } catch (error) {
      if (!(error instanceof TimeoutError)) throw error;
      return this.stop('timeout');
    }
  }

  private get bounds(): NonNullable<Collector['beyond']> {
    return this.options.collector?.beyond ?? this.search;
  }

  /** Ends early, with the bound that the work so far gives. */
  private stop(cause: Cause): RelationOutcome {
    return (this.search.bits > 0 && this.tryToExclude(true)) || this.inconclusive(cause);
  }

  private raisePrecision(): RelationOutcome {
    const { size } = this.search;
    const { startDigits = Math.max(10 * size, 50), maxDigits } = this.options;
    const maxBits = Math.min(digitsToBits(maxDigits), mostBitsFor(size));
    for (let bits = Math.min(digitsToBits(startDigits), maxBits); ; bits = Math.min(this.nextBits(), maxBits)) {
      const balls = this.supply.raiseTo(bits + this.reserve);
      const known = largestMagnitude(balls) - Math.max(...balls.map((ball) => ball.radiusMagnitude()));
      if (known - this.reserve < bits) return this.useUpTypedDigits(known, maxBits);
      const outcome = this.searchTo(bits, bits === maxBits);
      if (outcome) return outcome;
      if (bits === maxBits) return this.inconclusive('max-digits');
    }
  }

  /** The bound grows by about a bit for every `size` bits fed in, which tells how many an exclusion will take. */
  private nextBits(): number {
    const { bits, size } = this.search;
    const toExclude = bits + size * (this.log2MaxNorm - this.bounds.log2Bound + 2) + SPARE_BITS;
    return Math.ceil(toExclude < GROWTH * bits ? Math.max(toExclude, 1.1 * bits) : GROWTH * bits);
  }

  /** First with digits kept back for the check; then with all, for a candidate, or else a better bound. */
  private useUpTypedDigits(known: number, maxBits: number): RelationOutcome {
    for (const bits of [known - this.reserve, Math.min(known, maxBits)]) {
      const outcome = this.searchTo(Math.max(bits, this.search.bits, 1), true);
      if (outcome) return outcome;
    }
    return this.inconclusive('typed-digits');
  }

  private searchTo(bits: number, isLast: boolean): RelationOutcome | undefined {
    const { search } = this;
    search.setNumbers(this.supply.balls, bits);
    // The last digits go in as far as the errors of the cut, √size units or so, stay small beside the rows.
    const weight = bits - (isLast ? Math.ceil(Math.log2(search.size) / 2) + 2 : SPARE_BITS);
    const goal = { weight, strict: isLast, log2Bound: this.log2MaxNorm + 0.01 };
    for (let reached = false; ; reached = search.round(goal)) {
      this.options.collector?.collect(search, this.judge);
      const found = !this.options.collector && this.tryToFind();
      if (found) return found;
      if (this.judge.isOutOfDepth) return this.stop('depth');
      if (this.bounds.log2Bound > goal.log2Bound || (reached && isLast)) {
        const excluded = this.tryToExclude(false);
        if (excluded) return excluded;
        goal.log2Bound += 1;
      }
      if (reached) return undefined;
    }
  }

  private tryToFind(): RelationOutcome | undefined {
    const { search, judge, supply } = this;
    const suspects = search.suspects();
    let checked = judge.shortestRelation(suspects, search.seenMagnitude);
    if (checked === undefined) return undefined;
    if (suspects.length > 1) {
      // There may be several relations, and a shorter one among their combinations.
      search.settle(search.weight);
      checked = judge.shortestRelation([checked.relation, ...search.suspects()], search.seenMagnitude) ?? checked;
    }
    const log2Residual = residualOf(checked.relation, supply.balls).magnitude() - largestMagnitude(supply.balls);
    search.report(Number.isFinite(log2Residual) ? log2Residual : -supply.bits, search.log2Bound, true);
    const sawMore = judge.seesSeveral(search.suspects(), search.seenMagnitude);
    return { status: 'found', ...checked, digits: bitsToDigits(search.bits), ...(sawMore && { sawMore }) };
  }

  private tryToExclude(quick: boolean): RelationOutcome | undefined {
    const bound = this.bounds.certifiedBound(quick);
    if (bound > this.bound) this.bound = bound;
    const { maxNorm } = this.options;
    if (maxNorm === undefined || this.bound <= maxNorm || this.judge.candidate) return undefined;
    return { status: 'excluded', bound: this.bound, digits: bitsToDigits(this.search.bits) };
  }

  private inconclusive(cause: Cause): RelationOutcome {
    const { candidate } = this.judge;
    const digits = bitsToDigits(this.search.bits);
    return { status: 'inconclusive', cause, bound: this.bound, digits, ...(candidate && { candidate }) };
  }
}
