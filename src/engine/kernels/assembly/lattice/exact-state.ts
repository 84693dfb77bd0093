import { LIMB_BITS, LimbMatrix, RADIX } from './limbs';
import { Matrix, padded } from './matrix';
import { Transform } from './transform';

/** Integer vectors b_j, one in each row, and their y_j = b_j·x. */
export class Rows {
  readonly b: LimbMatrix;
  readonly y: LimbMatrix;

  constructor(size: i32) {
    this.b = new LimbMatrix(size);
    this.y = new LimbMatrix(size);
  }
}

/** The full-precision level: the integers x, the unimodular B (a vector b_j in each row), and y = B·x. */
export class ExactState {
  readonly x: LimbMatrix;
  readonly rows: Rows;
  /** What `combine` made last. */
  readonly combined: Rows;
  /** The pending transform T, in limbs. */
  private readonly transform: LimbMatrix;
  private readonly scaled: LimbMatrix;
  private readonly product: LimbMatrix;

  /** @param scales Address of each row's scale e_j, an i32. T acts on the rows b_j / 2^e_j. They never increase with j. */
  constructor(
    readonly size: i32,
    private readonly scales: usize,
  ) {
    this.x = new LimbMatrix(size);
    this.rows = new Rows(size);
    this.combined = new Rows(size);
    this.transform = new LimbMatrix(size);
    this.scaled = new LimbMatrix(size);
    this.product = new LimbMatrix(size);
    this.rows.b.reset(padded(size), 1);
    for (let row = 0; row < size; row++) store<f64>(this.rows.b.at(row, 0) + 8 * row, 1);
  }

  /** After x or B was set. */
  recomputeY(): void {
    this.x.carry();
    this.rows.b.carry();
    this.rows.b.trim();
    this.rows.y.setProduct(this.rows.b, this.x);
    this.rows.y.trim();
  }

  apply(t: Transform): void {
    this.transform.setDoubles(t.entries, t.largest());
    this.transformRows(this.rows.b);
    this.transformRows(this.rows.y);
  }

  /**
   * Makes `combined` the integers `factors`, none above `largest`, times the rows of `source`, each over 2 to its entry
   * in `exponents`. All are multiplied by the power of two that keeps them integers, whose exponent is returned.
   */
  combine(factors: Matrix, largest: f64, source: Rows, exponents: usize): i32 {
    let lowest = load<i32>(exponents);
    let highest = lowest;
    for (let row = 1; row < this.size; row++) {
      lowest = min(lowest, load<i32>(exponents + 4 * row));
      highest = max(highest, load<i32>(exponents + 4 * row));
    }
    this.transform.setDoubles(factors, largest);
    this.multiplyScaled(this.combined.b, source.b, exponents, highest, highest - lowest);
    this.multiplyScaled(this.combined.y, source.y, exponents, highest, highest - lowest);
    return highest;
  }

  /** `transform` times the rows, with row i first multiplied by 2^(highest - exponents[i]). */
  private multiplyScaled(to: LimbMatrix, rows: LimbMatrix, exponents: usize, highest: i32, spread: i32): void {
    if (spread === 0 && to !== rows) to.setProduct(this.transform, rows);
    else {
      this.scaled.setShifted(rows, highest, exponents, -1, rows.limbs + spread / LIMB_BITS + 2);
      this.scaled.trim();
      to.setProduct(this.transform, this.scaled);
    }
    to.trim();
  }

  /**
   * Row j becomes Σ_i T_ji · 2^(e_j - e_i) · row i. No swap joins rows of different scales, so T_ji = 0 where
   * e_j < e_i: this too is an integer matrix, with T's determinant, and both shifts are exact.
   */
  private transformRows(rows: LimbMatrix): void {
    const highest = load<i32>(this.scales);
    const spread = highest - load<i32>(this.scales + 4 * (this.size - 1));
    this.multiplyScaled(this.product, rows, this.scales, highest, spread);
    if (spread === 0) rows.copyFrom(this.product);
    else rows.setShifted(this.product, -highest, this.scales, 1, this.product.limbs + 1);
    rows.trim();
  }

  /**
   * Writes to `out` about what y_j · 2^(shift - e_j) would be after `apply(t)`, given that this is well below
   * RADIX^limbs. Higher limbs cancel and lower ones do not matter, so only `limbs` of them are multiplied.
   */
  previewY(t: Transform, shift: i32, limbs: i32, out: usize): void {
    this.transform.setDoubles(t.entries, t.largest());
    this.scaled.setShifted(this.rows.y, shift, this.scales, -1, limbs);
    const product = this.product;
    product.setProduct(this.transform, this.scaled);
    for (let row = 0; row < this.size; row++) {
      let value: f64 = 0;
      for (let limb = limbs - 1; limb >= 0; limb--) value = value * RADIX + load<f64>(product.at(row, limb));
      store<f64>(out + 8 * row, value);
    }
  }
}
