import { ExactState, Rows } from './exact-state';
import { GramSchmidt } from './gram-schmidt';
import { LIMB_BITS } from './limbs';
import { absoluteDot, allocate, dot, largestEntry, Matrix, padded, scaleRow, transpose } from './matrix';
import { multiply } from './product';

const UNIT_ROUNDOFF: f64 = 1.1102230246251565e-16;

/**
 * Rebuilds H from the exact state. M has the rows (b_j, 2^shift · y_j) / 2^p_j, and X is the upper triangular matrix
 * that makes the rows of X·M orthonormal. Then H is Xᵀ, but for the powers of two.
 *
 * If M is too ill-conditioned for doubles, the X that they give is wrong, yet X·M is better conditioned by nearly the
 * precision of X (Rump, "Inversion of extremely ill-conditioned matrices in floating-point", 2009). So `refine` forms
 * that product exactly, and it takes the place of M.
 */
export class Factor {
  /** For the present M. */
  private readonly x: Matrix;
  /** For the first M: `x` times `guide`. */
  private wholeX: Matrix;
  /** The upper triangular matrix that makes the present M from the first. */
  private readonly guide: Matrix;
  private readonly spare: Matrix;
  private rows: Rows;
  private shift: i32 = 0;
  /** Addresses of each p_j, an i32, for the first M and the present one. */
  private readonly firstExponents: usize;
  private readonly exponents: usize;
  private readonly m: Matrix;
  /** Address of each |M_j|, which is between 1 and 2. */
  private readonly lengths: usize;
  private readonly work: Matrix;
  private readonly width: i32;
  private readonly gramSchmidt: GramSchmidt;

  constructor(
    private readonly exact: ExactState,
    private readonly size: i32,
  ) {
    const x = new Matrix(size, size);
    this.x = x;
    this.wholeX = x;
    this.guide = new Matrix(size, size);
    this.spare = new Matrix(size, size);
    this.rows = exact.rows;
    this.width = padded(size + 1);
    this.m = new Matrix(size, size + 1);
    this.work = new Matrix(size, size + 1);
    this.firstExponents = allocate(4 * size);
    this.exponents = allocate(4 * size);
    this.lengths = allocate(8 * padded(size));
    this.gramSchmidt = new GramSchmidt(size, padded(size + 1));
  }

  start(shift: i32): void {
    this.shift = shift;
    this.factorise(this.exact.rows);
    memory.copy(this.firstExponents, this.exponents, 4 * this.size);
    this.wholeX = this.x;
  }

  /** Multiplies M by X, with each row of that rounded to integers of `bits` bits. */
  refine(bits: i32): void {
    const size = this.size;
    const isFirst = this.wholeX === this.x;
    const rounded = this.spare;
    rounded.copyFrom(this.x);
    const largest = Math.scalbn(1, bits);
    for (let row = 0; row < size; row++) roundRow(rounded, row, padded(size), largest - 1);
    const unit = this.exact.combine(rounded, largest, this.rows, this.exponents);

    const guide = this.guide;
    if (isFirst) guide.copyFrom(rounded);
    else {
      this.x.copyFrom(guide);
      this.multiplySquare(guide, rounded, this.x);
    }
    this.factorise(this.exact.combined);
    for (let row = 0; row < size; row++) {
      scaleRow(guide.at(row, 0), Math.scalbn(1, unit - load<i32>(this.exponents + 4 * row)), padded(size));
    }
    this.wholeX = this.spare;
    this.multiplySquare(this.wholeX, this.x, guide);
  }

  private multiplySquare(c: Matrix, a: Matrix, b: Matrix): void {
    const size = padded(this.size);
    multiply(c.data, c.stride, a.data, a.stride, b.data, b.stride, size, size, size, false);
  }

  private factorise(rows: Rows): void {
    this.rows = rows;
    for (let row = 0; row < this.size; row++) this.loadRow(row);
    this.work.copyFrom(this.m);
    this.gramSchmidt.run(this.work, this.x);
  }

  /** Each row of M is within 2^-50 of its length of the exact row. */
  private loadRow(row: i32): void {
    const rows = this.rows;
    const limbsOfB = rows.b.limbsInRow(row, 1);
    const limbsOfY = rows.y.limbsInRow(row, 1);
    const y = rows.y.leading(row, 0, limbsOfY);
    const exponentOfB = (limbsOfB - 1) * LIMB_BITS;
    const exponentOfY = (limbsOfY - 1) * LIMB_BITS + this.shift;
    const exponent = y === 0 ? exponentOfB : max(exponentOfB, exponentOfY);
    const scale = Math.scalbn(1, exponentOfB - exponent);
    for (let column = 0; column < this.size; column++) {
      this.m.set(row, column, scale * rows.b.leading(row, column, limbsOfB));
    }
    this.m.set(row, this.size, Math.scalbn(y, exponentOfY - exponent));
    const entries = this.m.at(row, 0);
    const length = sqrt(dot(entries, entries, this.width));
    const excess = <i32>(reinterpret<u64>(length) >> 52) - 1023;
    scaleRow(entries, Math.scalbn(1, -excess), this.width);
    store<i32>(this.exponents + 4 * row, exponent + excess);
    store<f64>(this.lengths + 8 * row, Math.scalbn(length, -excess));
  }

  log2Length(row: i32): f64 {
    return load<i32>(this.firstExponents + 4 * row) - Math.log2(this.wholeX.get(row, row));
  }

  /** H for the rows b_j / 2^e_j. */
  writeH(h: Matrix, scales: usize): void {
    const size = padded(this.size);
    transpose(h.data, h.stride, this.wholeX.data, this.wholeX.stride, size, size, 1);
    for (let row = 0; row < this.size; row++) {
      const exponent = load<i32>(scales + 4 * row) - load<i32>(this.firstExponents + 4 * row);
      scaleRow(h.at(row, 0), Math.scalbn(1, exponent), padded(row + 1));
    }
  }

  /** The norm of the sums Σ_j |X_ij|·|M_j|: the factor by which rounding errors in the present M are magnified. */
  condition(): f64 {
    return this.conditionOf(this.x);
  }

  /** The same for the first M, within a factor 2. */
  wholeCondition(): f64 {
    return this.conditionOf(this.wholeX);
  }

  private conditionOf(x: Matrix): f64 {
    let squaredSums: f64 = 0;
    for (let row = 0; row < this.size; row++)
      squaredSums += absoluteDot(x.at(row, 0), this.lengths, padded(this.size)) ** 2;
    return sqrt(squaredSums);
  }

  /**
   * A proved lower bound σ on the least singular value of X·M, for the exact M; not positive if none can be proved.
   * X is triangular, so the Gram–Schmidt length of row j of M is that of X·M over X_jj, which is at least σ / X_jj.
   * So is `guide`, and therefore the same holds for the first M and `wholeX`.
   *
   * C, the product in doubles, errs in row i by at most (n + 10)·u·Σ_j |X_ij|·|M_j|: n·u for the sum (Higham 2002,
   * section 3.5) and 8·u for M. And σ_min(C)² ≥ 1 - ‖C·Cᵀ - I‖_F, which is computed to within n·(n + 4)·u times
   * |C_i|² ≤ 2. The factors 1.01 cover the rounding of these bounds themselves.
   */
  leastSingularValue(): f64 {
    const size = this.size;
    const c = this.work;
    const m = this.m;
    const x = this.x;
    multiply(c.data, c.stride, x.data, x.stride, m.data, m.stride, padded(size), size, this.width, false);

    let squaredDefect: f64 = 0;
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++) {
        const defect = dot(c.at(i, 0), c.at(j, 0), this.width) - (i === j ? 1 : 0);
        squaredDefect += (i === j ? 1 : 2) * defect * defect;
      }
    }
    const productError = 1.01 * (size + 10) * UNIT_ROUNDOFF * this.condition();
    const defect = 1.01 * (sqrt(squaredDefect) + 2.0 * size * (size + 4) * UNIT_ROUNDOFF);
    return defect < 1 ? sqrt(1 - defect) - productError : 0;
  }
}

/** Scales a row to the given `largest` entry, and rounds it. The entry on the diagonal stays positive. */
function roundRow(matrix: Matrix, row: i32, columns: i32, largest: f64): void {
  const entries = matrix.at(row, 0);
  const factors = f64x2.splat(largest / largestEntry(entries, columns));
  for (let at = entries; at < entries + 8 * columns; at += 16) {
    v128.store(at, f64x2.nearest(f64x2.mul(factors, v128.load(at))));
  }
  matrix.set(row, row, max(matrix.get(row, row), 1));
}
