import type { Ball } from '../../arithmetic/ball.js';
import { bitLength, bitsToDigits } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import type { Control } from '../../support/control.js';
import { checkRelation, residualOf } from '../check-relation.js';
import type { NumberSource } from '../find-relation.js';
import { findCommonDenominator } from './common-denominator.js';
import { Coordinates } from './coordinates.js';
import { bySize, largestBitLength, onGrid } from './fixed-point.js';
import { bitsToEvaluate, checkExp, type SharedSearch, scaledNumbers } from './growing-search.js';
import { columnsOf } from './packed-matrix.js';
import { Rounding } from './rounding.js';
import { RowSolver } from './row-solver.js';

/** Coordinates in which a missing denominator is sought. With m of them, it takes 1 + 1/m times its bits of room. */
const PROBES = 7;
/** Bits of noise kept in a probe, so that cutting off the rest adds none. */
const NOISE_BITS = 4;
/** A prime factor may not show in the probes, and is then found at the next try. */
const DENOMINATOR_TRIES = 2;
/** Learned denominators most often lack a factor of 2 or 3, for which a search's margin leaves most targets room. */
const SMALL_MULTIPLIERS = [1n, 2n, 3n] as const;

/** A target as a combination of the numbers, which has held on unseen digits. */
export interface Combination {
  coefficients: Rational[];
  checkedDigits: number;
}

/** The same in integers: `Decoder.coefficientsOf` gives the coefficients. */
export interface Numerators {
  numerators: bigint[];
  multiplier: bigint;
  checkedDigits: number;
}

export const fractionsOver = (
  numerators: readonly bigint[],
  denominators: readonly bigint[],
  multiplier: bigint,
): Rational[] =>
  numerators.map((entry, i) => (entry === 0n ? Rational.ZERO : Rational.of(entry, multiplier * denominators[i]!)));

/**
 * Writes targets in the numbers x of a shared search, by Babai's rounding. The rows b[j] are nearly orthogonal to x, so
 * if t = c·x for a small integer vector c, then the coordinates of c in those rows are nearly those of (t / x[k])·e[k],
 * for any k. Call these t·a[j]. Rounding them gives c = (t / x[k])·e[k] - Σ frac(t·a[j])·b[j].
 * For a larger c some of those roundings are off, and `NearestPlane` tells by how much.
 */
export class Decoder {
  /** Digits that the search saw. */
  readonly digits: number;
  /** The accuracy that targets need. */
  readonly targetBits: number;
  /** The size of the largest entry of the rows. */
  readonly rowBits: number;
  /** x as the search saw it. */
  readonly seen: Ball[];
  /** For targets in units of the search's grid. */
  readonly coordinates: Coordinates;

  private readonly numbers: Ball[];
  private readonly seenExp: number;
  private readonly denominators: bigint[];
  /** The k above. The number with the largest terms disturbs the rounding least. */
  private readonly pivot: number;
  private readonly fractionBits: number;
  private readonly rounding: Rounding;

  constructor(search: SharedSearch, source: NumberSource, control: Control) {
    const rows = search.rows.map((row) => row.map(BigInt));
    const sumBits = bitLength(BigInt(rows.length));
    this.seenExp = search.seenExp;
    this.digits = bitsToDigits(-search.seenExp);
    this.targetBits = bitsToEvaluate(search.seenExp, source.size);
    this.denominators = search.denominators.map(BigInt);
    this.numbers = scaledNumbers(source, this.denominators, search.seenExp);
    this.seen = this.numbers.map((ball) => onGrid(ball, search.seenExp));

    const columnBits = columnsOf(rows).map(largestBitLength);
    const termBits = columnBits.map((bits, i) => bits + bitLength(this.seen[i]!.mid));
    this.pivot = termBits.indexOf(Math.max(...termBits));
    this.rowBits = Math.max(...columnBits);
    // Errors of a few units in the fractions then move no coefficient by as much as 1/2.
    this.fractionBits = this.rowBits + sumBits + 4;
    const mids = this.seen.map(({ mid }) => mid);
    this.rounding = new Rounding(rows, mids, this.pivot, this.fractionBits, control);
    // A larger target has coefficients beyond the rows' size, which no rounding finds.
    const largestTargetBits = termBits[this.pivot]! + sumBits;
    const inverse = new RowSolver(rows, control).solve(rows.map((_, i) => BigInt(i === this.pivot)));
    if (inverse === undefined) throw new Error('The matrix is not unimodular');
    this.coordinates = new Coordinates(inverse, this.seen[this.pivot]!.mid, largestTargetBits, this.fractionBits);
  }

  /** The target as the search sees it, in units of its grid. */
  see(target: Ball): Ball {
    return onGrid(target, this.seenExp);
  }

  /** The integers that come nearest to giving `multiplier` times the target. Nothing is checked. */
  nearest(target: Ball, multiplier = 1n): bigint[] {
    const seen = multiplier * this.see(target).mid;
    const alongPivot = (seen << BigInt(this.fractionBits)) / this.seen[this.pivot]!.mid;
    return this.rounding.nearest(alongPivot, this.coordinates.fractionsOf(seen));
  }

  /** The target's numerators, if `multiplier` clears what the search's own denominators leave. */
  numeratorsOf(target: Ball, multiplier = 1n): Numerators | undefined {
    const numerators = this.nearest(target, multiplier);
    const balls = [onGrid(target, checkExp(this.seenExp, numerators.length)), ...this.numbers];
    const verdict = checkRelation([-multiplier, ...numerators], balls, this.seenExp);
    return verdict.status === 'holds' ? { numerators, multiplier, checkedDigits: verdict.checkedDigits } : undefined;
  }

  /** The same, for the least of a few small multipliers that serves. */
  findNumerators(target: Ball): Numerators | undefined {
    for (const multiplier of SMALL_MULTIPLIERS) {
      const found = this.numeratorsOf(target, multiplier);
      if (found) return found;
    }
    return undefined;
  }

  coefficientsOf({ numerators, multiplier }: Numerators): Rational[] {
    return fractionsOver(numerators, this.denominators, multiplier);
  }

  /** `numeratorsOf`, as fractions. */
  decode(target: Ball, multiplier = 1n): Combination | undefined {
    const found = this.numeratorsOf(target, multiplier);
    return found && { coefficients: this.coefficientsOf(found), checkedDigits: found.checkedDigits };
  }

  /** Like `decode`, but finds any factor that `multiplier` lacks, from the fractions that it leaves. */
  decodeAnyDenominator(target: Ball, multiplier = 1n, tries: number = DENOMINATOR_TRIES): Combination | undefined {
    const combination = this.decode(target, multiplier);
    if (combination !== undefined || tries === 0) return combination;
    const fractions = this.coordinates.fractionsOf(multiplier * this.see(target).mid);
    // With coefficients about as large as the multiplier, the lower bits of a fraction are noise.
    const bits = this.rowBits - bitLength(multiplier) + NOISE_BITS;
    if (bits <= NOISE_BITS) return undefined;
    const largest = fractions.sort(bySize).slice(-PROBES);
    const probes = largest.map((fraction) => fraction >> BigInt(this.fractionBits - bits));
    const { denominator } = findCommonDenominator(probes, bits, 1n << BigInt(NOISE_BITS));
    return denominator > 1n ? this.decodeAnyDenominator(target, multiplier * denominator, tries - 1) : undefined;
  }

  /** By how many bits a target with these coefficients stays clear of a wrong rounding. About 0 when it does not. */
  clearance(coefficients: readonly Rational[], multiplier = 1n): number {
    const numerators = coefficients.map((c, i) => c.numerator * ((multiplier * this.denominators[i]!) / c.denominator));
    const fractions = this.coordinates.fractionsOf(residualOf(numerators, this.seen).mid);
    return this.fractionBits - 1 - largestBitLength(fractions);
  }
}
