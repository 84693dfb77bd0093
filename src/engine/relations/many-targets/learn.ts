import type { Ball } from '../../arithmetic/ball.js';
import { bitLength, bitsToDigits, lcm } from '../../arithmetic/integer.js';
import type { Rational } from '../../arithmetic/rational.js';
import type { Control } from '../../support/control.js';
import { enforceLimit } from '../../support/limits.js';
import type { NumberSource } from '../find-relation.js';
import { squaredNorm } from '../sizes.js';
import { Decoder } from './decoder.js';
import { largestBitLength } from './fixed-point.js';
import { GrowingSearch, type Room, type SharedSearch } from './growing-search.js';
import { combinationsOf, type LatticeOfTargets } from './lattice-decoder.js';
import { columnsOf, type Matrix } from './packed-matrix.js';
import { latticeBasisOf } from './target-lattice.js';

/** A typical target, evaluated to any accuracy. It must lie in the span of the numbers. */
export type Sample = (bits: number) => Ball;

/** The room that the wide search starts with, and how it grows while a sample does not fit. */
const FIRST_BITS = 24;
const GROWTH = 1.15;
/** Fewer than this for all numbers together would save no time. */
const LEAST_TOTAL_BITS = 200;
/** Room beyond what the samples need: in the wide search for a new factor in the denominator, else for chance. */
const WIDE_CLEARANCE = 10;
const NARROW_CLEARANCE = 2;

export interface WideSearch {
  search: SharedSearch;
  /** The least common denominator of the samples' coefficients. */
  denominator: bigint;
  /** The coefficients of each sample. */
  solved: Rational[][];
}

const commonDenominator = (fractions: readonly Rational[]): bigint =>
  fractions.reduce((common, { denominator }) => (common % denominator === 0n ? common : lcm(common, denominator)), 1n);

/** The same numbers, evaluated half as finely again as asked, so that one evaluation serves several steps. */
function evaluatedAhead(source: NumberSource): NumberSource {
  let known = { bits: 0, balls: [] as Ball[] };
  function ballsAt(bits: number): Ball[] {
    if (bits > known.bits) known = { bits: Math.ceil(1.5 * bits), balls: source.ballsAt(Math.ceil(1.5 * bits)) };
    return known.balls;
  }
  return { size: source.size, ballsAt };
}

/** A search that knows nothing of the coefficients. It raises its precision until every sample is settled. */
export function searchWide(numbers: NumberSource, samples: readonly Sample[], control: Control): WideSearch {
  const source = evaluatedAhead(numbers);
  const rooms = Array.from({ length: source.size }, () => ({ denominator: 1n, bits: 0 }));
  const growing = new GrowingSearch(source, rooms, control);
  const solved: Rational[][] = [];
  let denominator = 1n;
  for (let margin = Math.max(FIRST_BITS, Math.ceil(LEAST_TOTAL_BITS / source.size)); ; ) {
    enforceLimit('digits', bitsToDigits(margin * source.size), 'The search for this table');
    const search = growing.withMargin(margin);
    const decoder = new Decoder(search, source, control);
    for (const sample of samples.slice(solved.length)) {
      control.report({ stage: 'checking', size: source.size, digits: decoder.digits });
      const combination = decoder.decodeAnyDenominator(sample(decoder.targetBits), denominator);
      if (combination === undefined) break;
      denominator = lcm(denominator, commonDenominator(combination.coefficients));
      solved.push(combination.coefficients);
    }
    if (solved.length < samples.length) {
      margin = Math.ceil(margin * GROWTH);
      continue;
    }
    const clearance = Math.min(...solved.map((coefficients) => decoder.clearance(coefficients, denominator)));
    if (clearance >= WIDE_CLEARANCE) return { search, denominator, solved };
    margin += WIDE_CLEARANCE + 1 - clearance;
  }
}

function roomFor(coefficients: readonly Rational[]): Room {
  const common = commonDenominator(coefficients);
  const numerators = coefficients.map(({ numerator, denominator }) => numerator * (common / denominator));
  return { denominator: common, bits: largestBitLength(numerators) };
}

/**
 * A search that gives each number just the denominator and the room that it had in the samples. The large primes of
 * the common denominator belong to a few numbers only, so this takes a fraction of the wide search's precision.
 */
export function searchNarrow(source: NumberSource, { solved }: WideSearch, control: Control): SharedSearch {
  const rooms = Array.from({ length: source.size }, (_, i) => roomFor(solved.map((coefficients) => coefficients[i]!)));
  const growing = new GrowingSearch(source, rooms, control);
  for (let margin = bitLength(BigInt(source.size)); ; margin++) {
    const search = growing.withMargin(margin);
    const decoder = new Decoder(search, source, control);
    if (solved.every((coefficients) => decoder.clearance(coefficients) >= NARROW_CLEARANCE)) return search;
  }
}

/** Samples are summed in threes. The reduction pays for each vector, and so a few more than the rank span the lattice. */
const FOLD = 3;
const SETTLED_SHARE = 0.99;
/** Beyond the margin that settles that share. A bit makes all targets 2% dearer; one that is left costs as much as 20. */
const SPARE_BITS = 2;
/** 144 numbers need a margin of 13 bits, and it grows by about one for each 20 more. */
const mostMargin = (size: number): number => 16 + size / 10;

/** With this many, the lattice holds about 99% of the sums of the tables from 65 to 144 terms. */
export const samplesForLattice = (size: number): number => FOLD * (Math.ceil(1.15 * size) + 12);

function fold(vectors: Matrix): bigint[][] {
  const count = Math.ceil(vectors.length / FOLD);
  return Array.from({ length: count }, (_, first) => {
    const parts = vectors.filter((_, at) => at % count === first);
    // The signs keep what all samples have in common from being tripled.
    return columnsOf(parts).map((column) => column.reduce((total, entry) => entry - total));
  });
}

/**
 * A search on a reduced basis of the lattice that the samples span, which takes about half the narrow search's precision.
 * Undefined if there is none that settles nearly all of them.
 */
export function searchInLattice(
  source: NumberSource,
  narrow: SharedSearch,
  samples: readonly Sample[],
  control: Control,
): LatticeOfTargets | undefined {
  const known = new Decoder(narrow, source, control);
  const solved = samples
    .flatMap((sample) => known.findNumerators(sample(known.targetBits)) ?? [])
    .map((found) => known.coefficientsOf(found));
  if (solved.length < FOLD * source.size) return undefined;
  const denominators = solved[0]!.map((_, i) => commonDenominator(solved.map((coefficients) => coefficients[i]!)));
  const vectors = solved.map((row) => row.map((c, i) => c.numerator * (denominators[i]! / c.denominator)));
  const basis = latticeBasisOf(fold(vectors), control);
  if (basis === undefined) return undefined;

  const numbers = combinationsOf(source, basis.generators, denominators);
  const targets = combinationsOf(source, vectors, denominators);
  const typicalBits = (column: bigint[]): number => bitLength(squaredNorm(column) / BigInt(vectors.length)) >> 1;
  const rooms = columnsOf(basis.coordinates).map((column) => ({ denominator: 1n, bits: typicalBits(column) }));
  const growing = new GrowingSearch(numbers, rooms, control);
  for (let margin = bitLength(BigInt(source.size)); margin <= mostMargin(source.size); margin++) {
    const decoder = new Decoder(growing.withMargin(margin), numbers, control);
    const settled = targets.ballsAt(decoder.targetBits).filter((target) => decoder.numeratorsOf(target));
    if (settled.length < SETTLED_SHARE * vectors.length) continue;
    const generators = basis.generators.map((row) => row.map(String));
    return { generators, denominators: denominators.map(String), search: growing.withMargin(margin + SPARE_BITS) };
  }
  return undefined;
}
