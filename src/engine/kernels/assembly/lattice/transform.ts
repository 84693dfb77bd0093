import { absoluteDot, addMultiple, allocate, copyRows, largestEntry, Matrix, padded, scaleRow } from './matrix';
import { multiply } from './product';

/** Integers are exact in doubles up to 2^53. One bit is left over for the rounding of the bounds themselves. */
const EXACT_BITS: i32 = 52;
const EXACT_LIMIT: f64 = 0x10000000000000;
/** Cutting into narrower pieces than this would cost more than starting a new transform. */
const LEAST_PIECE_BITS: i32 = 8;

/** A square matrix of integers in doubles, whose rows are combined exactly or not at all. */
export class Transform {
  readonly entries: Matrix;
  private size: i32 = 0;
  /** The largest absolute value in each row. */
  private readonly maxima: usize;
  private readonly ones: usize;
  private readonly product: Matrix;
  private readonly piece: Matrix;

  constructor(private readonly capacity: i32) {
    this.entries = new Matrix(capacity, capacity);
    this.product = new Matrix(capacity, capacity);
    this.piece = new Matrix(capacity, capacity);
    this.maxima = allocate(8 * padded(capacity));
    this.ones = allocate(8 * padded(capacity));
    for (let place = 0; place < capacity; place++) store<f64>(this.ones + 8 * place, 1);
  }

  setIdentity(size: i32): void {
    this.size = size;
    this.entries.clear();
    this.entries.setOnes(0, size);
    memory.fill(this.maxima, 0, 8 * padded(this.capacity));
    memory.copy(this.maxima, this.ones, 8 * size);
  }

  /** From a matrix of the same shape. */
  copyFrom(source: Matrix): void {
    this.entries.copyFrom(source);
    for (let row = 0; row < this.size; row++) this.measure(row);
  }

  largest(): f64 {
    return largestEntry(this.maxima, padded(this.size));
  }

  /** Multiplies `count` rows, from `first` on, by an integer matrix. False, with the rows spoilt, if doubles cannot. */
  multiplyRows(factors: Matrix, first: i32, count: i32): bool {
    if (!this.findProduct(factors.data, factors.stride, count, first, count)) return false;
    const entries = this.entries;
    copyRows(entries.at(first, 0), entries.stride, this.product.data, this.product.stride, count, padded(this.size));
    for (let row = first; row < first + count; row++) this.measure(row);
    return this.largest() < EXACT_LIMIT;
  }

  /** Adds to each of the first `rows` rows its `factors` of the rows from `first` on. False as for `multiplyRows`. */
  addRows(factors: Matrix, rows: i32, first: i32): bool {
    if (!this.findProduct(factors.at(0, first), factors.stride, rows, first, this.size - first)) return false;
    for (let row = 0; row < rows; row++) {
      addMultiple(this.entries.at(row, 0), 1, this.product.at(row, 0), padded(this.size));
      this.measure(row);
    }
    return this.largest() < EXACT_LIMIT;
  }

  /** `rows` rows of factors times the `count` rows from `first` on. It is exact if true is returned. */
  private findProduct(factors: usize, stride: usize, rows: i32, first: i32, count: i32): bool {
    const product = this.product;
    const entries = this.entries;
    const width = padded(this.size);
    const maxima = this.maxima + 8 * first;
    if (largestRowSum(factors, stride, rows, count, maxima) < EXACT_LIMIT) {
      multiply(
        product.data,
        product.stride,
        factors,
        stride,
        entries.at(first, 0),
        entries.stride,
        padded(rows),
        count,
        width,
        false,
      );
      return true;
    }

    // The sums may pass 2^53 although most of them cancel. So cut the rows into pieces whose products stay below
    // 2^52, and join those by Horner's rule, checking that each value so far is below 2^52 too.
    const rowSum = largestRowSum(factors, stride, rows, count, this.ones);
    if (!(rowSum < Math.scalbn(1, EXACT_BITS - LEAST_PIECE_BITS))) return false;
    const pieceBits = EXACT_BITS - bitLength(rowSum);
    const radix = Math.scalbn(1, pieceBits);
    const pieces = (bitLength(largestEntry(maxima, padded(count))) + pieceBits - 1) / pieceBits;
    const piece = this.piece;
    for (let place = pieces - 1; place >= 0; place--) {
      const isFirst = place === pieces - 1;
      for (let row = 0; row < rows && !isFirst; row++) {
        if (!(radix * largestEntry(product.at(row, 0), width) < EXACT_LIMIT)) return false;
        scaleRow(product.at(row, 0), radix, width);
      }
      const unit = Math.scalbn(1, place * pieceBits);
      for (let row = 0; row < count; row++) {
        cutPiece(piece.at(row, 0), entries.at(first + row, 0), unit, isFirst ? 0 : radix, width);
      }
      multiply(
        product.data,
        product.stride,
        factors,
        stride,
        piece.data,
        piece.stride,
        padded(rows),
        count,
        width,
        !isFirst,
      );
    }
    return true;
  }

  private measure(row: i32): void {
    store<f64>(this.maxima + 8 * row, largestEntry(this.entries.at(row, 0), padded(this.size)));
  }
}

/** The multiples of `unit` nearest to a row, less the nearest multiples of `radix` units, unless that is 0. */
function cutPiece(piece: usize, row: usize, unit: f64, radix: f64, columns: i32): void {
  const inverse = f64x2.splat(1 / unit);
  const higherInverse = f64x2.splat(radix === 0 ? 0 : 1 / (unit * radix));
  for (let at: usize = 0; at < <usize>(8 * columns); at += 16) {
    const entries = v128.load(row + at);
    const higher = f64x2.mul(f64x2.nearest(f64x2.mul(entries, higherInverse)), f64x2.splat(radix));
    v128.store(piece + at, f64x2.sub(f64x2.nearest(f64x2.mul(entries, inverse)), higher));
  }
}

/** The largest Σ_k |factors_ik|·weights_k, which bounds every partial sum of a product. NaN if any is. */
function largestRowSum(factors: usize, stride: usize, rows: i32, count: i32, weights: usize): f64 {
  let largest: f64 = 0;
  for (let row = 0; row < rows; row++)
    largest = max(largest, absoluteDot(factors + stride * row, weights, padded(count)));
  return largest;
}

function bitLength(value: f64): i32 {
  return 64 - <i32>clz(<u64>value);
}
