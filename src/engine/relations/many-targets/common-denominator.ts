import { abs } from '../../arithmetic/integer.js';
import { SmallLattice } from '../small-lattice.js';

export interface CommonDenominator {
  /** A q that makes the length below small; 0 if nothing beats the trivial vectors. */
  denominator: bigint;
  /** For all integers q and z, not all zero: (q·cost)² + Σ (q·fractions[j] - z[j]·2^bits)² is at least this. */
  leastSquare: bigint;
}

/** Simultaneous approximation: seeks a small q that takes every fractions[j] / 2^bits near an integer. */
export function findCommonDenominator(fractions: readonly bigint[], bits: number, cost: bigint): CommonDenominator {
  const units = fractions.map((_, j) => [0n, ...fractions.map((_, i) => (i === j ? 1n << BigInt(bits) : 0n))]);
  const lattice = new SmallLattice([[cost, ...fractions], ...units]);
  return { denominator: abs(lattice.rows[0]![0]!) / cost, leastSquare: lattice.leastSquare() };
}
