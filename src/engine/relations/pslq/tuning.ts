import { LIMITS } from '../../support/limits.js';

export interface Carrying {
  windowSize: number;
  /** As in a `Sweep`. */
  depth: number;
  /** The rows of a block, and how often its windows sweep it. With no sweeps there are windows alone, of as many rows. */
  rows: number;
  sweeps: number;
  /** Feeding goes on until the profile rises by this many bits within so many rows. */
  rise: number;
}

export const WIDEST_WINDOW = 64;

export interface Tuning {
  /** Rows in a window. Wider ones make each swap dearer, but carry more digits along the diagonal in each sweep. */
  windowSize: number;
  /** For many numbers: how the digits of several feeds are carried along the diagonal together. */
  carrying?: Carrying;
  /**
   * A swap must shrink the square of a diagonal entry of H by this factor. A lax one saves swaps; a strict one
   * leaves a flatter profile, which saves digits, and the precision that many numbers need.
   */
  delta: number;
  /**
   * While the whole profile rises by no more than this, rounding errors amount to a slight change of the norm, and stay
   * harmless. Beyond it they grow as swaps mix rows from far apart, so H is rebuilt after each sweep.
   */
  levelBits: number;
  /** Most bits fed in before a sweep. A window's transform has 32-bit entries. */
  feedBits: number;
  /** The bits that doubles have, for the condition of the basis and the bits fed in together. */
  precisionBits: number;
}

/** For the last digits of a search, where a better basis is worth its cost. */
export const STRICT_DELTA = 0.99;

function carryingFor(size: number): Carrying | undefined {
  if (size <= 110) return undefined;
  if (size <= 340)
    return {
      windowSize: WIDEST_WINDOW,
      depth: 2,
      rows: WIDEST_WINDOW,
      sweeps: 0,
      rise: size <= 170 ? 11 : size <= 260 ? 9 : 8,
    };
  // Here the time goes into matrix products, so shallow block reduction is nearly free, and its flatter profile saves a fifth of the digits.
  return { windowSize: WIDEST_WINDOW, depth: 24, rows: 128, sweeps: 2, rise: 13 };
}

/** The times are flat around these choices: they come from the problems of bench/suites/relations*.ts. */
export function tuningFor(size: number): Tuning {
  const windowSize = size <= 24 ? 4 * Math.ceil(size / 4) : size <= 80 ? 16 : size <= 120 ? 24 : 32;
  const delta = size <= 170 ? 0.75 : size <= 260 ? 0.9 : STRICT_DELTA;
  const carrying = carryingFor(size);
  // A block's transform is some 8 bits longer than a window's, and so are the errors that it leaves.
  return { windowSize, carrying, delta, levelBits: carrying?.sweeps ? 24 : 32, feedBits: 26, precisionBits: 52 };
}

/** A limb takes 8 bytes for 21 bits. Each matrix of limbs has about three working copies, and they regrow by half. */
const BYTES_PER_BIT: number = (8 / 21) * 4 * 3;
/** Thirteen matrices of doubles, and the spare limbs of B. */
const BYTES_PER_ENTRY = 400;

/** For `size` numbers of `bits` bits, when the entries of B have up to `entryBits`. */
export const estimatedBytes = (size: number, bits: number, entryBits: number): number =>
  size * (BYTES_PER_BIT * (bits + size * entryBits) + size * BYTES_PER_ENTRY);

/** The most bits that fit in memory, if they spread evenly over B. */
export function mostBitsFor(size: number): number {
  const fixed = estimatedBytes(size, 0, 0);
  return Math.floor((LIMITS.memoryBytes - fixed) / (estimatedBytes(size, 1, 1 / size) - fixed));
}
