import { Matrix, padded, strideFor } from './matrix';
import { multiply } from './product';

/** Limbs lie within ±2^20. So three products of rows of 1,024 of them, and a carried limb, sum to less than 2^52. */
export const LIMB_BITS: i32 = 21;
const PRODUCTS_PER_CARRY: i32 = 3;
export const RADIX: f64 = 0x200000;
const INVERSE_RADIX: f64 = 1 / RADIX;

/** Halves round up, so that an integer has one set of limbs, however it was reached: a resumed search must not differ. */
function carryOf(sums: v128): v128 {
  return f64x2.floor(f64x2.add(f64x2.mul(sums, f64x2.splat(INVERSE_RADIX)), f64x2.splat(0.5)));
}

/** A matrix of integers of any size, in signed limbs. A row holds limb 0 of all its columns, then limb 1, and so on. */
export class LimbMatrix {
  data: usize = 0;
  stride: usize = 0;
  limbs: i32 = 0;
  /** 1, or a padded count. */
  columns: i32 = 1;
  private capacity: usize = 0;

  constructor(readonly rows: i32) {}

  /** Takes a new shape, and the value zero. */
  reset(columns: i32, limbs: i32): void {
    this.columns = columns;
    this.limbs = limbs;
    this.stride = strideFor(columns * limbs);
    const bytes = this.stride * padded(this.rows);
    if (bytes > this.capacity) {
      this.capacity = bytes + bytes / 2;
      this.data = heap.alloc(this.capacity);
    }
    memory.fill(this.data, 0, bytes);
  }

  @inline at(row: i32, limb: i32): usize {
    return this.data + this.stride * row + ((<usize>(limb * this.columns)) << 3);
  }

  /** Sets an entry from the big-endian bytes of its absolute value. `carry` must follow. */
  setEntry(row: i32, column: i32, bytes: usize, count: i32, negative: bool): void {
    let pending: u32 = 0;
    let pendingBits = 0;
    for (let limb = 0; count > 0 || pending !== 0; limb++) {
      for (; pendingBits < LIMB_BITS && count > 0; pendingBits += 8) {
        pending |= (<u32>load<u8>(bytes + --count)) << pendingBits;
      }
      const value = <f64>(pending & ((1 << LIMB_BITS) - 1));
      store<f64>(this.at(row, limb) + 8 * column, negative ? -value : value);
      pending >>= LIMB_BITS;
      pendingBits -= LIMB_BITS;
    }
  }

  copyFrom(source: LimbMatrix): void {
    this.reset(source.columns, source.limbs);
    for (let row = 0; row < this.rows; row++)
      memory.copy(this.at(row, 0), source.at(row, 0), 8 * this.columns * this.limbs);
  }

  /** From a square matrix of integers in doubles, none above `largest`. */
  setDoubles(source: Matrix, largest: f64): void {
    // The last limb must stay below RADIX / 2 after it has taken the carry from the one before.
    this.reset(padded(this.rows), largest < RADIX / 2 ? 1 : largest <= (RADIX * RADIX) / 4 ? 2 : 3);
    for (let row = 0; row < this.rows; row++) memory.copy(this.at(row, 0), source.at(row, 0), 8 * this.columns);
    if (this.limbs > 1) this.carry();
  }

  /** Row i becomes that of `source` times 2^(shift + sign · scales[i]): exact if an integer, and modulo RADIX^limbs. */
  setShifted(source: LimbMatrix, shift: i32, scales: usize, sign: i32, limbs: i32): void {
    this.reset(source.columns, limbs);
    for (let row = 0; row < this.rows; row++) {
      const bits = shift + sign * load<i32>(scales + 4 * row);
      const whole = <i32>floor(<f64>bits / LIMB_BITS);
      this.setShiftedRow(row, source, whole, <f64>(1 << (bits - whole * LIMB_BITS)));
    }
    this.carry();
  }

  private setShiftedRow(row: i32, source: LimbMatrix, whole: i32, factor: f64): void {
    const limbBytes = (<usize>this.columns) << 3;
    const end = this.at(row, min(source.limbs + whole, this.limbs));
    if (source.limbs + whole > 0 && whole < this.limbs) {
      let from = source.at(row, max(-whole, 0));
      for (let to = this.at(row, max(whole, 0)); to < end; to += 8, from += 8) store<f64>(to, factor * load<f64>(from));
    }
    if (whole >= 0 || -whole > source.limbs) return;
    // The highest limb that is dropped still carries into the lowest that is kept.
    const dropped = source.at(row, -whole - 1);
    const lowest = this.at(row, 0);
    for (let at: usize = 0; at < limbBytes; at += 8) {
      store<f64>(lowest + at, load<f64>(lowest + at) + nearest(factor * load<f64>(dropped + at) * INVERSE_RADIX));
    }
  }

  /** Becomes the exact product of the square matrix `left` and `right`. */
  setProduct(left: LimbMatrix, right: LimbMatrix): void {
    // The last strip of a product may run past its last limb, adding zeros.
    const width = padded(right.columns * right.limbs);
    this.reset(right.columns, left.limbs + max(right.limbs + 1, width / right.columns));
    for (let limb = 0; limb < left.limbs; limb++) {
      const height = padded(this.rows);
      const factors = left.at(0, limb);
      multiply(
        this.at(0, limb),
        this.stride,
        factors,
        left.stride,
        right.data,
        right.stride,
        height,
        this.rows,
        width,
        true,
      );
      if ((limb + 1) % PRODUCTS_PER_CARRY === 0 || limb + 1 === left.limbs) this.carry();
    }
  }

  /** Brings every limb within range. What is carried out of the last limb is lost. */
  carry(): void {
    const rows = padded(this.rows);
    if (this.columns === 1) for (let row = 0; row < rows; row += 2) this.carryTwoRows(row);
    else for (let row = 0; row < this.rows; row++) this.carryRow(row);
  }

  private carryRow(row: i32): void {
    const limbBytes = (<usize>this.columns) << 3;
    const end = this.at(row, this.limbs);
    for (let lowest = this.at(row, 0), last = lowest + limbBytes; lowest < last; lowest += 16) {
      let carried = f64x2.splat(0);
      for (let at = lowest; at < end; at += limbBytes) {
        const sum = f64x2.add(v128.load(at), carried);
        carried = carryOf(sum);
        v128.store(at, f64x2.sub(sum, f64x2.mul(carried, f64x2.splat(RADIX))));
      }
    }
  }

  private carryTwoRows(row: i32): void {
    const stride = this.stride;
    let carried = f64x2.splat(0);
    for (let at = this.at(row, 0), end = this.at(row, this.limbs); at < end; at += 8) {
      const sum = f64x2.add(f64x2(load<f64>(at), load<f64>(at + stride)), carried);
      carried = carryOf(sum);
      const limbs = f64x2.sub(sum, f64x2.mul(carried, f64x2.splat(RADIX)));
      store<f64>(at, f64x2.extract_lane(limbs, 0));
      store<f64>(at + stride, f64x2.extract_lane(limbs, 1));
    }
  }

  /** Limbs of a row up to its highest that is not zero, and at least `least`. */
  limbsInRow(row: i32, least: i32): i32 {
    const start = this.at(row, least);
    let at = this.at(row, this.limbs);
    while (at > start && load<f64>(at - 8) === 0) at -= 8;
    return (<i32>((at - this.at(row, 0)) >> 3) + this.columns - 1) / this.columns;
  }

  /** Drops the leading limbs that are zero throughout. */
  trim(): void {
    let limbs = 1;
    for (let row = 0; row < this.rows; row++) limbs = this.limbsInRow(row, limbs);
    this.limbs = limbs;
  }

  /** An entry over RADIX^(top - 1), from the four limbs below `top`: within 2^-51 of itself plus 2^-63. */
  leading(row: i32, column: i32, top: i32): f64 {
    let value: f64 = 0;
    for (let limb = max(top - 4, 0); limb < top; limb++) {
      value = value * INVERSE_RADIX + load<f64>(this.at(row, limb) + 8 * column);
    }
    return value;
  }
}
