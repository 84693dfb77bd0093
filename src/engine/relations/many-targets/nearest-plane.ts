// Babai's nearest plane ("On Lovász' lattice reduction and the nearest lattice point problem", 1986). Rounding each
// coordinate on its own fails once a dual vector is too long. This needs only the Gram–Schmidt lengths to be long enough,
// which among 100 numbers leaves several bits more for each coefficient. It only steers: its result is checked.
import type { Control } from '../../support/control.js';
import { largestBitLength } from './fixed-point.js';
import { columnsOf, type Matrix } from './packed-matrix.js';

/** Longer steps come only of a basis that is too steep for doubles. */
export const STEP_BITS = 8;

export function dotOfDoubles(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i]! * b[i]!;
  return total;
}

/** n / 2^bits, for any size of either. */
export const scaledDown = (n: bigint, bits: number): number => Number(n >> BigInt(bits - 53)) * 2 ** -53;

export class NearestPlane {
  /** For row j: the parts along its Gram–Schmidt vector of the pivot's unit vector, and then of each row before j. */
  private readonly parts: Float64Array[] = [];
  private readonly pivotBits: number;

  /** `rows` are reduced from the last to the first, in a norm that makes their columns about equally long. */
  constructor(rows: Matrix, pivot: number, control: Control) {
    const columnBits = columnsOf(rows).map(largestBitLength);
    this.pivotBits = columnBits[pivot]!;
    const scaled = rows.map((row) => row.map((entry, i) => scaledDown(entry, columnBits[i]!)));
    const lengths = columnBits.map(
      (_, i) => Math.sqrt(scaled.reduce((total, row) => total + row[i]! * row[i]!, 0)) || 1,
    );
    const unit = columnBits.map((_, i) => Number(i === pivot));
    const vectors = [unit, ...scaled].map((row) => Float64Array.from(row, (entry, i) => entry / lengths[i]!));
    while (vectors.length > 1) {
      control.check();
      const last = vectors.pop()!;
      const square = dotOfDoubles(last, last);
      const parts = Float64Array.from(vectors, (vector) => dotOfDoubles(vector, last) / square);
      for (const [j, vector] of vectors.entries()) {
        const part = parts[j]!;
        for (let i = 0; i < vector.length; i++) vector[i]! -= part * last[i]!;
      }
      this.parts.unshift(parts);
    }
  }

  /**
   * The integers to take from the factors f, so that s·e[pivot] - Σ f[j]·rows[j] is short. s has `fractionBits` below its
   * binary point.
   */
  steps(alongPivot: bigint, fractionBits: number, fractions: readonly number[]): number[] {
    const factors = new Float64Array(fractions.length + 1);
    factors[0] = -scaledDown(alongPivot, fractionBits + this.pivotBits);
    const steps = fractions.map((fraction, j) => {
      const step = Math.round(fraction + dotOfDoubles(this.parts[j]!, factors));
      factors[j + 1] = fraction - step;
      return step;
    });
    return steps.every((step) => Math.abs(step) < 2 ** STEP_BITS) ? steps : steps.fill(0);
  }
}
