import { cancelBy } from './divide';
import { addMultiple, copyRows, Matrix, padded, scaleRow, TILE, transpose } from './matrix';
import { multiply } from './product';

/**
 * Reduces the rows of H by earlier rows.
 *
 * PSLQ's Hermite reduction keeps H small but lets its inverse, and so B, grow by a tenth of a bit a row, and by far
 * more for the powers of one number. Seysen's ("Simultaneous reduction of a lattice basis and its reciprocal basis",
 * 1993) keeps both within a few bits: it halves H recursively, solves for the lower left block in terms of the upper
 * left one, and only then rounds.
 */
export class SizeReduction {
  /** Strictly lower triangular: each row of H gains these multiples of the earlier rows, as they are in the end. */
  private readonly multiples: Matrix;
  /** The reduction's T, less the identity. Before that is known, it holds the quotients that are being rounded. */
  readonly additions: Matrix;

  constructor(
    private readonly h: Matrix,
    capacity: i32,
  ) {
    this.multiples = new Matrix(capacity, capacity);
    this.additions = new Matrix(capacity, capacity);
  }

  reduceAll(size: i32): void {
    const multiples = this.multiples;
    const end = padded(size);
    this.reduce(0, end, size);
    transpose(this.additions.data, this.additions.stride, multiples.data, multiples.stride, end, end, -1);
  }

  /** Reduces only the rows from `first` on, by those before. Only their columns of `additions` are set. */
  reduceLast(first: i32, size: i32): void {
    const multiples = this.multiples;
    const end = padded(size);
    for (let row = first; row < end; row++) memory.fill(multiples.at(row, first), 0, 8 * (end - first));
    this.reduceCorner(0, first, end);
    const additions = this.additions;
    transpose(
      additions.at(0, first),
      additions.stride,
      multiples.at(first, 0),
      multiples.stride,
      end - first,
      first,
      -1,
    );
  }

  /** Does to the rows of `a` what `reduceAll` did to those of H. */
  repeatOn(a: Matrix, size: i32): void {
    this.addMultiples(a, 0, padded(size), 0, padded(size), false);
  }

  private reduce(start: i32, end: i32, size: i32): void {
    if (end - start === TILE) {
      this.reduceTile(start, size);
      return;
    }
    const middle = start + padded((end - start) / 2);
    this.reduce(start, middle, size);
    this.reduce(middle, end, size);
    this.reduceCorner(start, middle, end);
  }

  private reduceTile(start: i32, size: i32): void {
    const h = this.h;
    for (let i = start + 1; i < start + TILE; i++) {
      for (let j = i - 1; j >= start; j--) {
        const multiple = i < size ? -nearest(h.get(i, j) / h.get(j, j)) : 0;
        this.multiples.set(i, j, multiple);
        addMultiple(h.at(i, start), multiple, h.at(j, start), TILE);
      }
    }
  }

  /** Rows `middle` to `end`, in columns `start` to `middle`. There they have yet to gain their multiples of each other. */
  private reduceCorner(start: i32, middle: i32, end: i32): void {
    const h = this.h;
    const z = this.additions;
    const corner = h.at(middle, start);
    const rows = end - middle;
    const width = middle - start;
    copyRows(z.at(middle, start), z.stride, corner, h.stride, rows, width);
    cancelBy(h, start, middle, z.at(middle, 0), z.stride, rows);
    this.addMultiples(z, middle, end, start, width, true);
    for (let row = middle; row < end; row++) scaleRow(z.at(row, start), -1, width);
    multiply(corner, h.stride, z.at(middle, start), z.stride, h.at(start, start), h.stride, rows, width, width, false);
  }

  /**
   * Each of the rows `first` to `end` gains its multiples of those above it, in `width` columns from `start`. If it
   * `rounds`, the whole parts of its entries then become its multiples of the rows with those indices.
   */
  private addMultiples(rows: Matrix, first: i32, end: i32, start: i32, width: i32, rounds: bool): void {
    const multiples = this.multiples;
    if (end - first > TILE) {
      const middle = first + padded((end - first) / 2);
      this.addMultiples(rows, first, middle, start, width, rounds);
      const factors = multiples.at(middle, first);
      const above = rows.at(first, start);
      const below = rows.at(middle, start);
      multiply(
        below,
        rows.stride,
        factors,
        multiples.stride,
        above,
        rows.stride,
        end - middle,
        middle - first,
        width,
        true,
      );
      this.addMultiples(rows, middle, end, start, width, rounds);
      return;
    }
    for (let row = first; row < end; row++) {
      for (let other = first; other < row; other++) {
        const multiple = multiples.get(row, other);
        if (multiple !== 0) addMultiple(rows.at(row, start), multiple, rows.at(other, start), width);
      }
      if (rounds) moveWholeParts(multiples.at(row, start), rows.at(row, start), width);
    }
  }
}

function moveWholeParts(to: usize, from: usize, columns: i32): void {
  for (let at: usize = 0; at < <usize>(8 * columns); at += 16) {
    const whole = f64x2.nearest(v128.load(from + at));
    v128.store(to + at, whole);
    v128.store(from + at, f64x2.sub(v128.load(from + at), whole));
  }
}
