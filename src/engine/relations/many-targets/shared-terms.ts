import type { Ball } from '../../arithmetic/ball.js';
import { bitsToDigits, digitsToBits, lcm, log2Of } from '../../arithmetic/integer.js';
import type { Control } from '../../support/control.js';
import { reservedBits } from '../check-relation.js';
import { findRelation, type RelationOptions, type RelationOutcome } from '../find-relation.js';
import { Judge } from '../judge.js';
import { type NumberSource, NumberSupply } from '../number-supply.js';
import { type LatticeSearch, PrecisionLostError } from '../pslq/lattice-search.js';
import { reduceLattice } from '../reduce-lattice.js';
import { largestMagnitude, squaredNorm } from '../sizes.js';
import { Decoder } from './decoder.js';
import { largestBitLength } from './fixed-point.js';

/** The terms alone, reduced as far as `bits` below the largest. */
interface Level {
  bits: number;
  basis: bigint[][];
  /** For numbers in units of the largest term. */
  decoder: Decoder;
}

/** Levels are this many bits for each term apart at the least, so that targets of nearly one length share one. */
const LEVEL_STEP = 1;
/** The bits for each term at the first level, as a search starts with 10 digits, and the ratio of later ones. */
const FIRST_BITS = 34;
const GROWTH = 1.6;
/** All the levels together keep about this many entries of bases, some 100 MB. */
const KEPT_ENTRIES = 1_000_000;
/** A head start costs about what feeding in this many bits for each number does. */
const WORTHWHILE_BITS = 4;
/** A target's row may be this many bits shorter than the others, for the kernel to level them in one go. */
const LEVELLING_BITS = 20;

/**
 * Terms of very different sizes leave some rows far longer than others. A target's row above them would then be more
 * bits too short than the kernel can level.
 */
function isEven(basis: readonly bigint[][]): boolean {
  const lengths = basis.map(largestBitLength);
  return Math.max(...lengths) - Math.min(...lengths) <= LEVELLING_BITS / 2 + basis.length / 16;
}

/**
 * Searches for relations among a target and fixed, independent terms, which are reduced only once for all targets.
 * Most targets are then settled by rounding. The rest get a search of their own, which starts from the reduced terms.
 * Either way a relation passes the usual check, and a bound comes from that search.
 */
export class SharedTerms {
  private readonly levels: Level[] = [];
  /** The bits at which rounding last worked, where the next target starts. */
  private startBits: number;

  /** `areIndependent` says whether the terms are free of relations that these digits would show. */
  constructor(
    private readonly size: number,
    private readonly areIndependent: (digits: number, control: Control) => boolean,
  ) {
    this.startBits = FIRST_BITS * size;
  }

  /** As `findRelation`, for a source whose first number is the target and whose others are the terms. */
  find(source: NumberSource, options: RelationOptions & { control: Control }): RelationOutcome {
    const terms = { size: this.size, ballsAt: (bits: number) => source.ballsAt(bits).slice(1) };
    const levelAt = (bits: number): Level | undefined => this.levelAt(bits, terms, options.control);
    const outcome = this.round(source, levelAt, options) ?? this.searchFromLevels(source, levelAt, options);
    // Where digits are short, the verdict can hang on the path that the search took. So it takes the usual one.
    const isSettled = outcome && !(outcome.status === 'inconclusive' && outcome.candidate);
    return isSettled ? outcome : findRelation(source, options);
  }

  /** Undefined if the head start was too steep. */
  private searchFromLevels(
    source: NumberSource,
    levelAt: (bits: number) => Level | undefined,
    options: RelationOptions,
  ): RelationOutcome | undefined {
    try {
      return findRelation(source, { ...options, headStart: (...state) => this.giveHeadStart(levelAt, ...state) });
    } catch (error) {
      if (error instanceof PrecisionLostError) return undefined;
      throw error;
    }
  }

  /** The level of at most these bits. It has seen no digit of the terms beyond them. */
  private levelAt(most: number, terms: NumberSource, control: Control): Level | undefined {
    const { levels, size } = this;
    const bits = most - (most % (LEVEL_STEP * size));
    const below = levels.filter((level) => level.bits <= bits).sort((a, b) => b.bits - a.bits)[0];
    if (below?.bits === bits) return below;
    if (bits <= 0 || !this.areIndependent(bitsToDigits(bits), control)) return undefined;
    const inUnits = (balls: Ball[]): Ball[] => balls.map((ball) => ball.shift(-largestMagnitude(balls)));
    const scaled = { size, ballsAt: (wanted: number) => inUnits(terms.ballsAt(wanted)) };
    const { basis } = reduceLattice(scaled.ballsAt(bits + reservedBits(size)), bits, control, below);
    const search = { denominators: basis.map(() => '1'), seenExp: -bits, rows: basis.map((row) => row.map(String)) };
    if ((levels.length - 2) * size * size > KEPT_ENTRIES) levels.shift();
    levels.push({ bits, basis, decoder: new Decoder(search, scaled, control) });
    return levels.at(-1);
  }

  /** Tries rising levels, as far as the digits and the limits let a search of its own go. */
  private round(
    source: NumberSource,
    levelAt: (bits: number) => Level | undefined,
    { maxDigits, maxNorm }: RelationOptions,
  ): RelationOutcome | undefined {
    const supply = new NumberSupply(source);
    const reserve = reservedBits(source.size) + 8;
    const mostBits = maxNorm === undefined ? Number.POSITIVE_INFINITY : source.size * log2Of(maxNorm);
    for (let wanted = this.startBits; ; wanted = Math.ceil(GROWTH * wanted)) {
      const balls = supply.raiseTo(wanted + reserve + source.size);
      const [unit, largest] = [largestMagnitude(balls.slice(1)), largestMagnitude(balls)];
      const known = unit - Math.max(...balls.map((ball) => ball.radiusMagnitude()));
      const most = Math.floor(Math.min(known - reserve, digitsToBits(maxDigits) + unit - largest, mostBits));
      const level = levelAt(Math.min(wanted, most));
      if (!level) return undefined;
      const found = level.decoder.decodeAnyDenominator(balls[0]!.shift(-unit));
      if (found) {
        const common = found.coefficients.reduce((all, { denominator }) => lcm(all, denominator), 1n);
        const row = [common, ...found.coefficients.map((c) => -c.numerator * (common / c.denominator))];
        if (maxNorm !== undefined && squaredNorm(row) > maxNorm ** 2n) return undefined;
        const checked = new Judge(supply).shortestRelation([row], unit - level.bits);
        if (checked) {
          this.startBits = wanted;
          return { status: 'found', ...checked, digits: bitsToDigits(level.bits + largest - unit) };
        }
      }
      if (wanted >= most) return undefined;
    }
  }

  /** The rows of the terms, under one for the target less its nearest combination, are unimodular. */
  private giveHeadStart(
    levelAt: (bits: number) => Level | undefined,
    search: LatticeSearch,
    balls: readonly Ball[],
    goal: number,
  ): void {
    const unit = largestMagnitude(balls.slice(1));
    const excess = largestMagnitude(balls) - unit;
    if (goal - search.weight < WORTHWHILE_BITS * search.size) return;
    const level = levelAt(goal - excess);
    const rowBits = Math.floor((level?.bits ?? 0) / this.size);
    // Rounding cannot reach a target that is larger than the rows are long.
    if (!level || excess >= rowBits || !isEven(level.basis)) return;
    const own = [1n, ...level.decoder.nearest(balls[0]!.shift(-unit)).map((entry) => -entry)];
    let basis = [own, ...level.basis.map((row) => [0n, ...row])];
    // The target's coefficient first counts 2^shift times over, which keeps its row about as long as the others.
    const { bits } = search;
    try {
      for (let shift = rowBits - LEVELLING_BITS; shift > 0; shift -= LEVELLING_BITS) {
        const scaled = balls.with(0, balls[0]!.shift(-shift));
        const lost = excess + unit - largestMagnitude(scaled);
        search.setNumbers(scaled, bits - lost, {
          basis: basis.map((row) => row.with(0, row[0]! << BigInt(shift))),
          weight: level.bits + excess - lost,
        });
        search.settle(search.weight);
        basis = search.basis().map((row) => row.with(0, row[0]! >> BigInt(shift)));
      }
    } finally {
      // After a time-out too, since a bound is then taken from the search as it stands.
      search.setNumbers(balls, bits, { basis, weight: level.bits + excess });
    }
  }
}
