import { bitLength } from '../../arithmetic/integer.js';
import { largestBitLength, roundedShift } from './fixed-point.js';
import { columnsOf, type Matrix, PackedMatrix } from './packed-matrix.js';

/** A sum of this many bits, taken in doubles, still errs by far less than 1/2. */
const DOUBLE_SUM_BITS = 48;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i]! * b[i]!;
  return total;
}

/**
 * The last step of a decoding: the integer vector nearest s·e[pivot] - Σ f[j]·rows[j], for fixed-point s and f.
 * Most columns of a narrow search are small enough for doubles, which are many times faster; the rest are packed.
 */
export class Rounding {
  /** Undefined for a packed column. */
  private readonly smallColumns: (Float64Array | undefined)[];
  private readonly largeColumns: PackedMatrix;

  constructor(
    rows: Matrix,
    private readonly pivot: number,
    private readonly fractionBits: number,
  ) {
    const sumBits = bitLength(BigInt(rows.length));
    this.smallColumns = columnsOf(rows).map((column, i) =>
      i !== pivot && largestBitLength(column) + sumBits <= DOUBLE_SUM_BITS
        ? Float64Array.from(column, Number)
        : undefined,
    );
    const large = rows.map((row) => row.filter((_, i) => this.smallColumns[i] === undefined));
    this.largeColumns = new PackedMatrix(large, largestBitLength(large.flat()) + fractionBits + sumBits);
  }

  nearest(alongPivot: bigint, fractions: readonly bigint[]): bigint[] {
    const shift = BigInt(this.fractionBits - 53);
    const doubles = new Float64Array(fractions.map((fraction) => Number(fraction >> shift) * 2 ** -53));
    const largeSums = this.largeColumns.combine(fractions).reverse();
    return this.smallColumns.map((column, i) => {
      if (column !== undefined) return BigInt(Math.round(-dot(column, doubles)));
      return roundedShift((i === this.pivot ? alongPivot : 0n) - largeSums.pop()!, this.fractionBits);
    });
  }
}
