import { bitLength } from '../../arithmetic/integer.js';
import type { Control } from '../../support/control.js';
import { dot } from '../sizes.js';
import { largestBitLength, roundedShift } from './fixed-point.js';
import { dotOfDoubles, NearestPlane, STEP_BITS, scaledDown } from './nearest-plane.js';
import { columnsOf, type Matrix, PackedMatrix } from './packed-matrix.js';

/** A sum of this many bits, taken in doubles, still errs by far less than 1/2. */
const DOUBLE_SUM_BITS = 48;

/**
 * The last step of a decoding: a short integer vector s·e[pivot] - Σ f[j]·rows[j], for a fixed-point s and for f that
 * are known modulo 1. Most columns of a narrow search are small enough for doubles, which are many times faster; the rest
 * are packed.
 */
export class Rounding {
  /** Undefined for a packed column. */
  private readonly smallColumns: (Float64Array | undefined)[];
  private readonly largeColumns: PackedMatrix;
  private readonly plane: NearestPlane;

  /** The rows are nearly relations of `numbers`. */
  constructor(
    rows: Matrix,
    numbers: readonly bigint[],
    private readonly pivot: number,
    private readonly fractionBits: number,
    control: Control,
  ) {
    this.plane = new NearestPlane(
      rows.map((row) => [...row, dot(row, numbers)]),
      pivot,
      control,
    );
    const sumBits = bitLength(BigInt(rows.length));
    this.smallColumns = columnsOf(rows).map((column, i) =>
      i !== pivot && largestBitLength(column) + sumBits <= DOUBLE_SUM_BITS
        ? Float64Array.from(column, Number)
        : undefined,
    );
    const large = rows.map((row) => row.filter((_, i) => this.smallColumns[i] === undefined));
    this.largeColumns = new PackedMatrix(large, largestBitLength(large.flat()) + fractionBits + sumBits + STEP_BITS);
  }

  nearest(alongPivot: bigint, fractions: readonly bigint[]): bigint[] {
    const { fractionBits } = this;
    const rough = fractions.map((fraction) => scaledDown(fraction, fractionBits));
    const steps = this.plane.steps(alongPivot, fractionBits, rough);
    const doubles = new Float64Array(rough.map((fraction, j) => fraction - steps[j]!));
    const moved = steps.map((step, j) =>
      step ? fractions[j]! - (BigInt(step) << BigInt(fractionBits)) : fractions[j]!,
    );
    const largeSums = this.largeColumns.combine(moved).reverse();
    return this.smallColumns.map((column, i) => {
      if (column !== undefined) return BigInt(Math.round(-dotOfDoubles(column, doubles)));
      return roundedShift((i === this.pivot ? alongPivot : 0n) - largeSums.pop()!, this.fractionBits);
    });
  }
}
