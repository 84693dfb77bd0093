import { Ball } from '../../arithmetic/ball.js';
import { abs, bitLength } from '../../arithmetic/integer.js';
import type { Control } from '../../support/control.js';
import type { NumberSource } from '../find-relation.js';
import { squaredNorm } from '../sizes.js';
import { findCommonDenominator } from './common-denominator.js';
import { Decoder } from './decoder.js';
import { bySize, floorSqrt, roundedShift } from './fixed-point.js';
import { GrowingSearch, type SharedSearch } from './growing-search.js';
import { RowSolver } from './row-solver.js';

/** With m coordinates, a bound takes 1 + 1/m times its bits of room, and a lattice of m + 1 rows for each target. */
const PROBES = 3;
/** A bound varies by chance. It falls this many bits short of the usual one for about one target in a million. */
const LUCK_BITS = 7;

/**
 * Certifies that a target has no small relation with the numbers x of a search without denominators.
 *
 * Take any real a[j], and let r[j][i] be the integer nearest a[j]·x[i]. If q·t = c·x, and (q, c) has norm N, then
 * z[j] = c·r[j] is an integer, and |q·t·a[j] - z[j]| ≤ N·ε by Cauchy-Schwarz, where ε bounds the norm of all the errors
 * in a row r[j], those from the radii included. So the vector of q·ε and m such differences is at most N·ε·√(m + 1)
 * long, and it lies in a lattice whose shortest vector can be bounded. If it is zero, then q = 0 and c ≠ 0; as r is
 * invertible, some z[j] is not zero, and N·ε ≥ 1, which is more still.
 */
export class Excluder {
  private readonly duals: readonly bigint[];
  /** Bits kept of each t·a[j], below the binary point. */
  private readonly bits: number;
  /** ε · 2^bits, for a target with a radius of one unit. */
  private readonly tolerance: bigint;

  constructor(
    private readonly decoder: Decoder,
    control: Control,
  ) {
    this.duals = decoder.coordinates.duals;
    this.bits = decoder.rowBits + 32;
    const products = this.duals.map((dual) => {
      control.check();
      return decoder.seen.map((number) => this.times(number, dual));
    });
    const nearest = products.map((row) => row.map(({ mid }) => roundedShift(mid, this.bits)));
    if (new RowSolver(nearest, control).rank < nearest.length)
      throw new Error('The shared search is too coarse to give a bound');
    const squares = products.map((row, j) => {
      const errors = row.map(({ mid, rad }) => abs(BigInt.asIntN(this.bits, mid)) + rad);
      const ofTarget = this.times(new Ball(0n, 1n, 0), this.duals[j]!).rad;
      return squaredNorm([ofTarget, ...errors]);
    });
    this.tolerance = floorSqrt(squares.sort(bySize).at(-1)!) + 1n;
  }

  /** The bits of the bound that a target outside the span can expect: 1/ε to the power m / (m + 1). */
  get usualBits(): number {
    const probes = Math.min(PROBES, this.duals.length);
    return ((this.bits - bitLength(this.tolerance)) * probes) / (probes + 1);
  }

  /** No relation among the target and the numbers has a norm below this. */
  bound(target: Ball): bigint {
    const seen = this.decoder.see(target);
    const probes = this.duals.slice(0, PROBES).map((dual) => BigInt.asIntN(this.bits, this.times(seen, dual).mid));
    const tolerance = this.tolerance * (seen.rad > 1n ? seen.rad : 1n);
    const { leastSquare } = findCommonDenominator(probes, this.bits, tolerance);
    return floorSqrt(leastSquare / (tolerance ** 2n * BigInt(probes.length + 1)));
  }

  /** A number on the search's grid times a[j], in units of 2^-bits. The radius always allows for the rounding. */
  private times({ mid, rad }: Ball, dual: bigint): Ball {
    const shift = BigInt(this.decoder.coordinates.dualBits - this.bits);
    return new Ball((mid * dual) >> shift, ((rad * abs(dual)) >> shift) + 2n, -this.bits);
  }
}

/** A search wide enough to find any relation up to `maxNorm` with a target, or else to exclude it. */
export function searchToExclude(source: NumberSource, maxNorm: bigint, control: Control): SharedSearch {
  const rooms = Array.from({ length: source.size }, () => ({ denominator: 1n, bits: 0 }));
  const growing = new GrowingSearch(source, rooms, control);
  const wanted = bitLength(maxNorm) + LUCK_BITS;
  for (let margin = Math.ceil(wanted * (1 + 1 / PROBES)) + 8; ; ) {
    const search = growing.withMargin(margin);
    const missing = wanted - new Excluder(new Decoder(search, source, control), control).usualBits;
    if (missing <= 0) return search;
    margin += Math.ceil(2 * missing);
  }
}
