import type { Ball } from '../../arithmetic/ball.js';
import { bitLength } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import type { Control } from '../../support/control.js';
import { residualOf } from '../check-relation.js';
import type { NumberSource } from '../find-relation.js';
import { Decoder, fractionsOver, type Numerators } from './decoder.js';
import { largestBitLength } from './fixed-point.js';
import type { SharedSearch } from './growing-search.js';
import { type Matrix, PackedMatrix } from './packed-matrix.js';

/** Combinations are taken this much finer than they are asked for, so that rounding them is repeatable. */
const GUARD_BITS = 64;

/** A search on the numbers y[j] = Σ generators[j][i] · x[i] / denominators[i]. Plain JSON. */
export interface LatticeOfTargets {
  generators: string[][];
  denominators: string[];
  search: SharedSearch;
}

/** The y[j], each good to the bits that are asked for, counted from the binary point. */
export function combinationsOf(
  source: NumberSource,
  generators: Matrix,
  denominators: readonly bigint[],
): NumberSource {
  const lostBits = largestBitLength(generators.flat()) + bitLength(BigInt(source.size)) + GUARD_BITS;
  function ballsAt(wanted: number): Ball[] {
    const bits = wanted + lostBits;
    const scaled = source.ballsAt(bits).map((x, i) => x.scale(Rational.of(1, denominators[i]!), bits).withExp(-bits));
    return generators.map((generator) => residualOf(generator, scaled));
  }
  return { size: generators.length, ballsAt };
}

/**
 * Finds and checks a target's coordinates in the y[j]. Its coefficients in the x[i] follow exactly, so they are right
 * whatever the generators are.
 */
export class LatticeDecoder extends Decoder {
  private readonly generators: PackedMatrix;
  private readonly denominatorsOfX: bigint[];

  constructor(lattice: LatticeOfTargets, source: NumberSource, control: Control) {
    const generators = lattice.generators.map((row) => row.map(BigInt));
    const denominators = lattice.denominators.map(BigInt);
    super(lattice.search, combinationsOf(source, generators, denominators), control);
    this.denominatorsOfX = denominators;
    const sumBits = bitLength(BigInt(generators.length));
    this.generators = new PackedMatrix(generators, largestBitLength(generators.flat()) + this.rowBits + sumBits);
  }

  /** A coordinate beyond the size of the search's rows, which the packed generators have no room for, is refused. */
  override numeratorsOf(target: Ball, multiplier = 1n): Numerators | undefined {
    const found = super.numeratorsOf(target, multiplier);
    return found && largestBitLength(found.numerators) <= this.rowBits ? found : undefined;
  }

  override coefficientsOf({ numerators, multiplier }: Numerators): Rational[] {
    return fractionsOver(this.generators.combine(numerators), this.denominatorsOfX, multiplier);
  }
}
