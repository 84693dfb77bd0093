import type { Ball } from '../arithmetic/ball.js';
import { Control } from '../support/control.js';
import { LatticeSearch } from './pslq/lattice-search.js';

/** All that is needed to carry a reduction on to more bits. */
export interface LatticeState {
  /**
   * Rows b_j with entries near 2^(bits/n), whose b_j·x is near 2^(bits/n - bits) times the largest number. They span
   * the same lattice as the rows that the reduction started from: by default the identity, but any independent rows
   * will do at 0 bits, the longest first.
   */
  basis: bigint[][];
  bits: number;
}

/**
 * Runs PSLQ on numbers x that are taken to be independent, until it has used `bits` bits of them. It sees them only to
 * within 2^(m - bits), where m is the largest `magnitude()`; finer digits stay unseen. The balls should be that fine.
 */
export function reduceLattice(
  balls: readonly Ball[],
  bits: number,
  control: Control = Control.none,
  resumeFrom?: LatticeState,
): LatticeState {
  const search = new LatticeSearch(balls.length, control);
  try {
    search.setNumbers(balls, bits, resumeFrom && { basis: resumeFrom.basis, weight: resumeFrom.bits });
    search.settle(bits);
    return { basis: search.basis(), bits };
  } finally {
    search.release();
  }
}
