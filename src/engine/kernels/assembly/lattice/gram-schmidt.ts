import { addMultiple, dot, Matrix, padded, scaleRow, transpose } from './matrix';
import { multiply } from './product';

/** Rows that are made orthonormal together, and then taken out of the others by matrix products. */
const PANEL: i32 = 16;
/** The rows have lengths near 1. What is left of one may vanish in doubles, and then counts as this long. */
const LEAST_LENGTH: f64 = 1e-20;

/** Block modified Gram–Schmidt, from the last row to the first. */
export class GramSchmidt {
  private readonly transposed: Matrix;
  private readonly multiples: Matrix;

  constructor(
    private readonly size: i32,
    private readonly width: i32,
  ) {
    this.transposed = new Matrix(width, PANEL);
    this.multiples = new Matrix(size, PANEL);
  }

  /** Sets `x` to the upper triangular matrix that makes `rows` orthonormal, and spoils those. */
  run(rows: Matrix, x: Matrix): void {
    x.clear();
    x.setOnes(0, this.size);
    for (let end = padded(this.size); end > 0; end -= PANEL) {
      const first = max(end - PANEL, 0);
      this.orthonormalise(rows, x, first, min(end, this.size));
      if (first === 0) return;
      // One pass leaves errors as large as the panel's condition, which the products below would pass on.
      this.orthonormalise(rows, x, first, min(end, this.size));
      this.takeOut(rows, x, first);
    }
  }

  private orthonormalise(rows: Matrix, x: Matrix, first: i32, end: i32): void {
    const width = this.width;
    for (let row = end - 1; row >= first; row--) {
      const start = row & ~1;
      const columns = padded(this.size) - start;
      const unit = rows.at(row, 0);
      const inverseLength = 1 / max(sqrt(dot(unit, unit, width)), LEAST_LENGTH);
      scaleRow(unit, inverseLength, width);
      scaleRow(x.at(row, start), inverseLength, columns);
      for (let other = first; other < row; other++) {
        const factor = -dot(rows.at(other, 0), unit, width);
        addMultiple(rows.at(other, 0), factor, unit, width);
        addMultiple(x.at(other, start), factor, x.at(row, start), columns);
      }
    }
  }

  private takeOut(rows: Matrix, x: Matrix, first: i32): void {
    const width = this.width;
    const transposed = this.transposed;
    const m = this.multiples;
    const panel = rows.at(first, 0);
    transpose(transposed.data, transposed.stride, panel, rows.stride, PANEL, width, -1);
    multiply(m.data, m.stride, rows.data, rows.stride, transposed.data, transposed.stride, first, width, PANEL, false);
    multiply(rows.data, rows.stride, m.data, m.stride, panel, rows.stride, first, PANEL, width, true);
    const columns = padded(this.size) - first;
    multiply(x.at(0, first), x.stride, m.data, m.stride, x.at(first, first), x.stride, first, PANEL, columns, true);
  }
}
