// When typed digits have run out, block reduction (BKZ) gets more from them than swaps can. This is its schedule.
import { log2Of } from '../arithmetic/integer.js';
import { squaredNorm } from './sizes.js';

/** How far it has come: the rows that a combination may take in, and the sweeps made at that depth. */
export interface Effort {
  depth: number;
  sweeps: number;
}

/** Each depth prepares the next, and from 26 on costs about three times the one before. */
const DEPTHS = [12, 20, 26, 32, 37, 41];
/** The digits to be won fall with the square of the size, so a depth beyond this share of it is not worth its time. */
const MOST_SHARE = 0.42;
/** It is worth about this many bits times the square of the size, and is not tried for less than this part of the digits. */
const GAINED_BITS = 0.012;
const LEAST_GAIN = 0.005;
/** The rows are looked at after this many sweeps. */
export const SWEEPS_PER_STEP = 2;

/** About what flattens the profile to the slope of a depth. Change diffuses along it, hence the square. */
const sweepsFor = (size: number): number => 10 + Math.min(size ** 2 / 2000, size / 12);

/**
 * The step after `last`, if there is one. A depth is left early once a sweep finds nothing. A search that `insists`
 * stays eight times as long at the greatest depth, since each sweep there is a new chance.
 */
export function nextEffort(
  { size, bits }: { size: number; bits: number },
  last: (Effort & { hasFound: boolean }) | undefined,
  insists: boolean,
): Effort | undefined {
  if (GAINED_BITS * size ** 2 < LEAST_GAIN * bits) return undefined;
  const deeper = DEPTHS.find((depth) => depth > (last?.depth ?? 0) && depth <= MOST_SHARE * size);
  if (last?.hasFound && last.sweeps < sweepsFor(size) * (insists && !deeper ? 8 : 1)) {
    return { depth: last.depth, sweeps: last.sweeps + SWEEPS_PER_STEP };
  }
  return deeper === undefined ? undefined : { depth: deeper, sweeps: SWEEPS_PER_STEP };
}

/**
 * Whether block reduction could find the relation from so many bits. At the greatest depth, the least Gram–Schmidt
 * length is 0.018 bits a row below their mean, and planted relations appear when it is about twice a typical coefficient.
 */
export function isWithinReach(relation: readonly bigint[], bits: number): boolean {
  const size = relation.length;
  const log2Coefficient = (log2Of(squaredNorm(relation)) - Math.log2(size)) / 2;
  return (
    nextEffort({ size, bits }, undefined, true) !== undefined && bits / size - 0.018 * size > log2Coefficient + 0.7
  );
}
