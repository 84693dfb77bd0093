/** Products work on tiles of this many rows and columns, so every matrix is padded with zeros to a multiple of it. */
export const TILE: i32 = 4;

export function padded(count: i32): i32 {
  return (count + TILE - 1) & -TILE;
}

/** Bytes from one row to the next. A multiple of 256 would crowd a column into a few cache sets. */
export function strideFor(columns: i32): usize {
  const bytes = <usize>padded(columns) * 8;
  return bytes % 256 === 0 ? bytes + 32 : bytes;
}

/** Zeroed memory, held until the next `heap.reset`. */
export function allocate(bytes: usize): usize {
  const start = heap.alloc(bytes);
  memory.fill(start, 0, bytes);
  return start;
}

/** Doubles, row by row. */
export class Matrix {
  readonly data: usize;
  readonly stride: usize;
  private readonly bytes: usize;

  constructor(rows: i32, columns: i32) {
    const stride = strideFor(columns);
    const bytes = stride * padded(rows);
    this.stride = stride;
    this.bytes = bytes;
    this.data = allocate(bytes);
  }

  @inline at(row: i32, column: i32): usize {
    return this.data + this.stride * row + ((<usize>column) << 3);
  }

  @inline get(row: i32, column: i32): f64 {
    return load<f64>(this.at(row, column));
  }

  @inline set(row: i32, column: i32, value: f64): void {
    store<f64>(this.at(row, column), value);
  }

  clear(): void {
    memory.fill(this.data, 0, this.bytes);
  }

  /** From a matrix of the same shape. */
  copyFrom(source: Matrix): void {
    memory.copy(this.data, source.data, this.bytes);
  }

  /** Ones on the first `size` places of the diagonal that starts at `firstRow`. */
  setOnes(firstRow: i32, size: i32): void {
    for (let place = 0; place < size; place++) this.set(firstRow + place, place, 1);
  }
}

/** Copies `rows` rows of an even number of `columns`. */
export function copyRows(to: usize, toStride: usize, from: usize, fromStride: usize, rows: i32, columns: i32): void {
  const bytes = (<usize>columns) << 3;
  for (let row = 0; row < rows; row++, to += toStride, from += fromStride) {
    for (let at: usize = 0; at < bytes; at += 16) v128.store(to + at, v128.load(from + at));
  }
}

/** Writes `factor` times the transpose of `rows` rows of `columns` entries. Both counts are even. */
export function transpose(
  to: usize,
  toStride: usize,
  from: usize,
  fromStride: usize,
  rows: i32,
  columns: i32,
  factor: f64,
): void {
  const factors = f64x2.splat(factor);
  for (let row = 0; row < rows; row += 2, from += 2 * fromStride, to += 16) {
    for (let at = from, end = from + 8 * columns, target = to; at < end; at += 16, target += 2 * toStride) {
      const upper = f64x2.mul(v128.load(at), factors);
      const lower = f64x2.mul(v128.load(at + fromStride), factors);
      v128.store(target, f64x2.shuffle(upper, lower, 0, 2));
      v128.store(target + toStride, f64x2.shuffle(upper, lower, 1, 3));
    }
  }
}

/** Of two rows with an even number of `columns`. */
export function dot(a: usize, b: usize, columns: i32): f64 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < (<usize>columns) << 3; at += 16) {
    sum = f64x2.add(sum, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

/** row += factor · other, over an even number of `columns`. */
export function addMultiple(row: usize, factor: f64, other: usize, columns: i32): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < (<usize>columns) << 3; at += 16) {
    v128.store(row + at, f64x2.add(v128.load(row + at), f64x2.mul(factors, v128.load(other + at))));
  }
}

/** Over an even number of `columns`. */
export function scaleRow(row: usize, factor: f64, columns: i32): void {
  const factors = f64x2.splat(factor);
  for (let at = row, end = row + 8 * columns; at < end; at += 16) v128.store(at, f64x2.mul(factors, v128.load(at)));
}

/** The largest absolute value in a row of padded `columns`. */
export function largestEntry(row: usize, columns: i32): f64 {
  let left = f64x2.splat(0);
  let right = left;
  for (let at: usize = 0; at < (<usize>columns) << 3; at += 32) {
    left = f64x2.pmax(left, f64x2.abs(v128.load(row + at)));
    right = f64x2.pmax(right, f64x2.abs(v128.load(row + at, 16)));
  }
  left = f64x2.pmax(left, right);
  return max(f64x2.extract_lane(left, 0), f64x2.extract_lane(left, 1));
}

/** Σ |a_k|·b_k, over an even number of `columns`. */
export function absoluteDot(a: usize, b: usize, columns: i32): f64 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < (<usize>columns) << 3; at += 16) {
    sum = f64x2.add(sum, f64x2.mul(f64x2.abs(v128.load(a + at)), v128.load(b + at)));
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
