import type { Ball } from '../arithmetic/ball.js';
import { bitsToDigits, digitsToBits, log2Of } from '../arithmetic/integer.js';
import { Control } from '../support/control.js';
import { CancelledError, TimeoutError } from '../support/errors.js';
import type { Candidate } from './candidate.js';
import { reservedBits, residualOf } from './check-relation.js';
import { isWithinReach, nextEffort, SWEEPS_PER_STEP } from './deepening.js';
import { Judge } from './judge.js';
import { type NumberSource, NumberSupply } from './number-supply.js';
import type { Cause, CheckedFind, Find, RelationOutcome } from './outcome.js';
import { LatticeSearch } from './pslq/lattice-search.js';
import type { Goal } from './pslq/round.js';
import { mostBitsFor } from './pslq/tuning.js';
import { checkAgain, SearchSlot, type Standing } from './saved-search.js';
import { largestMagnitude } from './sizes.js';
import { type Pass, resumedStage, type Stage } from './stages.js';

export type { Candidate, NumberSource, RelationOutcome };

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
  /** May hand the search a unimodular basis that is reduced for nearly `weight`, and has seen no finer digits. */
  headStart?(search: LatticeSearch, balls: readonly Ball[], weight: number): void;
}

export interface Collector {
  /** Takes the relations among the search's suspects. */
  collect(search: LatticeSearch, judge: Judge): void;
  /** How many of the search's last rows are combinations of those relations. */
  spannedRows(search: LatticeSearch): number;
  /** So many relations leave room for no other. */
  readonly isFull: boolean;
  /** What it has taken, in order, for a checkpoint. */
  readonly finds: readonly Find[];
  restore(finds: readonly CheckedFind[], supply: NumberSupply): void;
}

/** Evaluation costs about bits², and this ratio of steps wastes the least on repeats and overshoot together. */
const GROWTH = 1.6;
/** While more digits can be had, the search leaves this many bits of y, so that few rows look like relations. */
const SPARE_BITS = 32;
/** A search can be saved only between rounds. One that is told to stop has this long to get there. */
const ROUND_MILLISECONDS = 10_000;

/**
 * Seeks integers m, not all zero, with m·x = 0. A time-out gives an outcome; cancelling throws. If the control has a
 * journal, the search is saved there as it goes, and resumed from it.
 */
export function findRelation(source: NumberSource, options: RelationOptions): RelationOutcome {
  const { control = Control.none } = options;
  const inRounds = control.journal?.outlivesTask ? control.lenient(ROUND_MILLISECONDS) : control;
  const search = new LatticeSearch(source.size, inRounds);
  try {
    return new RelationFinder(new NumberSupply(source), search, options, control).run();
  } finally {
    search.release();
  }
}

/**
 * Decides how many digits the search gets, and when it is over. It is a loop of steps, and all that one step leaves to
 * the next is in `snapshot`, so a resumed search takes the very steps that it would have taken.
 */
class RelationFinder {
  private readonly judge: Judge;
  /** Bits that are evaluated, but kept from the search. */
  private readonly reserve: number;
  private readonly maxBits: number;
  private readonly log2MaxNorm: number;
  /** What an ending depends on, beside the numbers. */
  private readonly limits: string;
  private stage: Stage;
  private bound = 1n;
  private slot: SearchSlot<Stage> | undefined;
  /** A step has been taken since the last save, and B has not changed since that step. */
  private isWorthSaving = false;

  constructor(
    private readonly supply: NumberSupply,
    private readonly search: LatticeSearch,
    private readonly options: RelationOptions,
    private readonly control: Control,
  ) {
    const { size } = search;
    const { startDigits = Math.max(10 * size, 50), maxDigits, maxNorm } = options;
    this.judge = new Judge(supply);
    this.reserve = reservedBits(size);
    this.maxBits = Math.min(digitsToBits(maxDigits), mostBitsFor(size));
    this.log2MaxNorm = maxNorm === undefined ? Number.POSITIVE_INFINITY : log2Of(maxNorm + 1n);
    this.limits = `${maxDigits} ${maxNorm?.toString(16) ?? 'any'}`;
    this.stage = { name: 'evaluate', bits: Math.min(digitsToBits(startDigits), this.maxBits) };
  }

  run(): RelationOutcome {
    try {
      return this.resume() ?? this.takeSteps();
    } catch (error) {
      const isStop = error instanceof TimeoutError || error instanceof CancelledError;
      if (isStop && this.isWorthSaving && this.control.journal?.outlivesTask) this.save();
      if (!(error instanceof TimeoutError)) throw error;
      return this.stop('timeout');
    }
  }

  private takeSteps(): RelationOutcome {
    for (;;) {
      const next = this.step(this.stage);
      if ('status' in next) return this.saveEnding(next);
      this.stage = next;
      this.isWorthSaving = true;
      if (this.slot?.isDue()) this.save();
    }
  }

  /** A step that can be stopped after it has changed B must clear `isWorthSaving` first. */
  private step(stage: Stage): Stage | RelationOutcome {
    switch (stage.name) {
      case 'evaluate':
        return this.evaluate(stage.bits);
      case 'examine':
        return this.examine(stage.pass, stage.reached);
      case 'feed':
        this.control.check();
        this.isWorthSaving = false;
        this.search.knownRows = this.options.collector?.spannedRows(this.search) ?? 0;
        return { name: 'examine', pass: stage.pass, reached: this.search.round(this.goalOf(stage.pass)) };
      case 'deepen': {
        this.control.check();
        this.isWorthSaving = false;
        const deepened = { ...stage.effort, hasFound: this.search.deepen(stage.effort.depth, SWEEPS_PER_STEP) };
        return { name: 'examine', pass: { ...stage.pass, deepened }, reached: true };
      }
    }
  }

  private evaluate(bits: number): Stage {
    const { reserve } = this;
    const balls = this.supply.raiseTo(bits + reserve);
    const known = largestMagnitude(balls) - Math.max(...balls.map((ball) => ball.radiusMagnitude()));
    return known - reserve < bits
      ? this.begin(known - reserve, { digits: 'typed', known, isLast: true, misses: 0 })
      : this.begin(bits, { digits: 'computed', isLast: bits >= this.maxBits, misses: 0 });
  }

  /** The bits never go down, or the check would count digits as unseen that B has been fitted to. */
  private begin(bits: number, pass: Pass): Stage {
    this.search.setNumbers(this.supply.balls, Math.max(bits, this.search.bits, 1));
    this.options.headStart?.(this.search, this.supply.balls, this.goalOf(pass).weight);
    return { name: 'examine', pass, reached: false };
  }

  private goalOf({ isLast, misses }: Pass): Goal {
    const { bits, size } = this.search;
    // The last digits go in as far as the errors of the cut, √size units or so, stay small beside the rows.
    const weight = bits - (isLast ? Math.ceil(Math.log2(size) / 2) + 2 : SPARE_BITS);
    return { weight, strict: isLast, log2Bound: this.log2MaxNorm + 0.01 + misses };
  }

  private examine(pass: Pass, reached: boolean): Stage | RelationOutcome {
    const { collector } = this.options;
    collector?.collect(this.search, this.judge);
    const found = !collector && this.tryToFind();
    if (found) return found;
    if (this.judge.isOutOfDepth) return this.stop('depth');
    // Block reduction proves its bound once, when it is over.
    const mayExclude = this.log2Bound > this.goalOf(pass).log2Bound || (reached && pass.isLast && !pass.deepened);
    const excluded = mayExclude ? this.tryToExclude() : undefined;
    if (excluded) return excluded;
    return reached ? this.after(pass) : { name: 'feed', pass: { ...pass, misses: pass.misses + Number(mayExclude) } };
  }

  /** What follows a pass that has settled nothing. */
  private after(pass: Pass): Stage | RelationOutcome {
    const { maxBits } = this;
    switch (pass.digits) {
      case 'computed':
        if (this.search.bits >= maxBits) return this.inconclusive('max-digits');
        return { name: 'evaluate', bits: Math.min(this.nextBits(), maxBits) };
      case 'typed':
        return this.begin(Math.min(pass.known, maxBits), { digits: 'reserve', isLast: true, misses: 0 });
      case 'reserve':
        return this.judge.candidate ? this.tryAgain(this.judge.candidate) : this.deepen(pass);
      case 'again':
        return this.deepen(pass);
    }
  }

  private deepen(pass: Pass): Stage | RelationOutcome {
    const effort = nextEffort(this.search, pass.deepened, pass.digits === 'again');
    if (effort) return { name: 'deepen', pass, effort };
    return pass.deepened ? this.stop('typed-digits') : this.inconclusive('typed-digits');
  }

  /** The candidate decides only whether this is tried. B starts afresh, so the reserve is as unseen as it ever was. */
  private tryAgain({ relation }: Candidate): Stage | RelationOutcome {
    const { search, supply } = this;
    const bits = search.bits - this.reserve;
    if (!isWithinReach(relation, bits)) return this.inconclusive('typed-digits');
    search.startAfresh(supply.balls, bits);
    return { name: 'feed', pass: { digits: 'again', isLast: true, misses: 0 } };
  }

  private get log2Bound(): number {
    const { collector } = this.options;
    return collector?.isFull ? Number.POSITIVE_INFINITY : this.search.log2Bound(collector?.spannedRows(this.search));
  }

  /** Ends early, with the bound that the work so far gives. */
  private stop(cause: Cause): RelationOutcome {
    return (this.search.bits > 0 && this.tryToExclude()) || this.inconclusive(cause);
  }

  /** The bound grows by about a bit for every `size` bits fed in, which tells how many an exclusion will take. */
  private nextBits(): number {
    const { bits, size } = this.search;
    const toExclude = bits + size * (this.log2MaxNorm - this.log2Bound + 2) + SPARE_BITS;
    return Math.ceil(toExclude < GROWTH * bits ? Math.max(toExclude, 1.1 * bits) : GROWTH * bits);
  }

  private tryToFind(): RelationOutcome | undefined {
    const { search, judge, supply } = this;
    const suspects = search.suspects();
    let checked = judge.shortestRelation(suspects, search.seenMagnitude);
    if (checked === undefined) return undefined;
    if (suspects.length > 1) {
      // There may be several relations, and a shorter one among their combinations.
      this.isWorthSaving = false;
      search.settle(search.weight);
      checked = judge.shortestRelation([checked.relation, ...search.suspects()], search.seenMagnitude) ?? checked;
    }
    const log2Residual = residualOf(checked.relation, supply.balls).magnitude() - largestMagnitude(supply.balls);
    search.report(Number.isFinite(log2Residual) ? log2Residual : -supply.bits, search.log2Bound(), true);
    const sawMore = judge.seesSeveral(search.suspects(), search.seenMagnitude);
    return { status: 'found', ...checked, digits: bitsToDigits(search.bits), ...(sawMore && { sawMore }) };
  }

  private tryToExclude(): RelationOutcome | undefined {
    const { maxNorm, collector } = this.options;
    const bound = collector?.isFull
      ? (maxNorm ?? 0n) + 1n
      : this.search.certifiedBound(collector?.spannedRows(this.search));
    if (bound > this.bound) this.bound = bound;
    if (maxNorm === undefined || this.bound <= maxNorm || this.judge.candidate) return undefined;
    return { status: 'excluded', bound: this.bound, digits: bitsToDigits(this.search.bits) };
  }

  /** A search that has started afresh saw the reserve before that. */
  private get mostBitsSeen(): number {
    const { stage } = this;
    return this.search.bits + ('pass' in stage && stage.pass.digits === 'again' ? this.reserve : 0);
  }

  private inconclusive(cause: Cause, bits: number = this.mostBitsSeen): RelationOutcome {
    const { candidate } = this.judge;
    return {
      status: 'inconclusive',
      cause,
      bound: this.bound,
      digits: bitsToDigits(bits),
      ...(candidate && { candidate }),
    };
  }

  private get standing(): Standing {
    const { search, supply, bound, judge } = this;
    const finds = this.options.collector?.finds ?? [];
    return { bits: search.bits, evaluatedBits: supply.bits, bound, candidate: judge.candidate, finds };
  }

  private save(): void {
    this.slot?.keep(() => ({ state: 'running', ...this.standing, stage: this.stage, ...this.search.snapshot() }));
    this.isWorthSaving = false;
  }

  /** B is dropped, since a task may make thousands of searches. */
  private saveEnding(outcome: RelationOutcome): RelationOutcome {
    this.slot?.keep(() => {
      const { standing, limits } = this;
      if (outcome.status !== 'found') {
        const cause = 'cause' in outcome ? outcome.cause : undefined;
        return { state: 'ended', ...standing, bits: this.mostBitsSeen, cause, limits };
      }
      const find = { relation: outcome.relation, bits: standing.bits, evaluatedBits: standing.evaluatedBits };
      return { state: 'found', ...standing, finds: [find], sawMore: outcome.sawMore };
    });
    return outcome;
  }

  /** Takes up what was saved, if it still stands. It gives the outcome of a search that had ended. */
  private resume(): RelationOutcome | undefined {
    const { supply, search, judge } = this;
    const { collector } = this.options;
    const { journal } = this.control;
    this.slot = journal && new SearchSlot(journal, collector ? 'search for all' : 'search', supply);
    const saved = this.slot?.load();
    if (saved === undefined || (saved.state === 'ended' && saved.limits !== this.limits)) return undefined;
    const finds = checkAgain(saved.finds, judge);
    if (finds === undefined) return undefined;
    const digits = bitsToDigits(saved.bits);
    if (saved.state === 'found') {
      const [{ relation, checkedDigits }] = finds as [CheckedFind];
      return { status: 'found', relation, checkedDigits, digits, ...(saved.sawMore && { sawMore: true }) };
    }
    // The bound speaks only of relations beyond the finds, so they go in first.
    collector?.restore(finds, supply);
    this.bound = saved.bound;
    judge.candidate = saved.candidate;
    if (saved.state === 'running' || collector) supply.raiseTo(saved.evaluatedBits);
    if (saved.state === 'ended') {
      const { cause, bound } = saved;
      return cause ? this.inconclusive(cause, saved.bits) : { status: 'excluded', bound, digits };
    }
    search.restore(supply.balls, saved);
    this.stage = resumedStage(saved.stage, saved.bits);
    return undefined;
  }
}
