import type { LatticeKernel } from '../../kernels/lattice.js';

/**
 * The profile of a basis lists log2 of its Gram–Schmidt lengths, which are 1 / |H_jj|. They are taken from the last
 * row to the first, so the last row is the shortest vector, give or take, and is where a relation appears.
 */
export type LengthProfile = readonly number[];

/** Gaps in the profile are scaled away once they add up to this many bits. */
export const GAP_BITS = 6;

/** How far the profile rises above an earlier row. Swaps wear this down, and doubles need a bit for each bit of it. */
export function rise(profile: LengthProfile): number {
  let [lowest, most] = [Number.POSITIVE_INFINITY, 0];
  for (const length of profile) {
    lowest = Math.min(lowest, length);
    most = Math.max(most, length - lowest);
  }
  return most;
}

/** The greatest rise within stretches of `span` rows, which are laid from the end at a quarter of that apart. */
export function localRise(profile: LengthProfile, span: number): number {
  let most = 0;
  for (let end = profile.length; ; end -= span / 4) {
    most = Math.max(most, rise(profile.slice(Math.max(end - span, 0), end)));
    if (end <= span) return most;
  }
}

/** How far the profile falls below an earlier row. No swap changes this; multipliers are about that large. */
export const fall = (profile: LengthProfile): number => rise(profile.toReversed());

/**
 * For each row, a power of two to divide it by, so that doubles see a level profile however wide the true one is
 * (the compression of Ryan and Heninger, "Fast practical lattice reduction through iterated compression", 2023).
 * Scales change only at a gap, where all earlier rows are longer than all later ones and so no swap is due.
 */
function scalesFor(profile: LengthProfile): number[] {
  const shortestUpTo: number[] = [];
  for (const length of profile) shortestUpTo.push(Math.min(length, shortestUpTo.at(-1) ?? length));
  const scales = profile.map(() => Math.round(shortestUpTo.at(-1)!));
  let [longestAfter, gaps] = [Number.NEGATIVE_INFINITY, 0];
  for (let row = profile.length - 2; row >= 0; row--) {
    longestAfter = Math.max(longestAfter, profile[row + 1]!);
    gaps += Math.max(shortestUpTo[row]! - longestAfter, 0);
    const step = gaps >= GAP_BITS ? Math.floor(gaps) : 0;
    scales[row] = scales[row + 1]! + step;
    gaps -= step;
  }
  return scales;
}

/** What a basis looked like when H was last built from it. */
export interface LatticeShape {
  lengths: LengthProfile;
  scales: readonly number[];
  /** Bits that doubles lose to the basis, beyond those of its rise. */
  growth: number;
}

/** Integers of two limbs. */
const REFINING_BITS = 40;
/** Covers a rise of several hundred bits, which no search comes near. */
const MOST_REFINEMENTS = 32;

/** Gram–Schmidt on the exact rows (b_j, 2^shift · y_j), refined until it loses at most `lostBits` of the doubles' 53. */
export function factorise({ calls }: LatticeKernel, shift: number, lostBits: number): void {
  calls.factorise(shift);
  for (let count = 0; count < MOST_REFINEMENTS && calls.condition() > 2 ** lostBits; count++)
    calls.refine(REFINING_BITS);
}

/** The measure of the condition is too high by about 7 bits, so with this loss H still steers well. */
const STEERING_LOSS_BITS = 52;

/** Builds the kernel's H afresh from the exact rows. No transform may be pending. */
export function rebuildH(kernel: LatticeKernel, shift: number): LatticeShape {
  const { calls, size } = kernel;
  factorise(kernel, shift, STEERING_LOSS_BITS);
  const lengths = Array.from({ length: size }, (_, row) => calls.log2Length(row));
  const scales = scalesFor(lengths);
  for (const [row, scale] of scales.entries()) calls.setScale(row, scale);
  calls.rebuildH();
  // Sweeps raise the growth of a fresh basis to about this.
  const usualGrowth = 1.6 * Math.log2(size);
  return { lengths, scales, growth: Math.max(Math.log2(calls.wholeCondition()) - rise(lengths), usualGrowth) };
}

/** The profile of H as it now stands, for the scaled rows. */
export const currentProfile = ({ calls, size }: LatticeKernel): LengthProfile =>
  Array.from({ length: size }, (_, row) => -Math.log2(Math.abs(calls.diagonal(row))));
