import { Block, Outcome } from './block';
import { Enumeration } from './enumeration';
import { allocate, dot, Matrix, padded } from './matrix';

/** One bit of a mask stands for each pair of neighbouring rows. */
export const MAX_SIZE: i32 = 64;
const EVEN_PAIRS: u64 = u64.MAX_VALUE / 3;

/** Bytes in a row of A or of T. Row j of T follows row j of A. */
const HALF_ROW: usize = 4 * MAX_SIZE;
const ROW: usize = 2 * HALF_ROW;

/** Between full reductions the entries far from the diagonal grow, by a fraction of a bit in each iteration. */
const ITERATIONS_PER_REDUCTION: i32 = 32;
const INSERTIONS_PER_REDUCTION: i32 = 4;
const MAX_ITERATIONS: i32 = 1024;

/** A multiplier or an entry this large may have wrapped round, which would part A and T from H. */
const WRAP_LIMIT: f64 = 0x20000000;

/**
 * The innermost level: multipair PSLQ (Bailey and Broadhurst, "Parallel integer relation detection", 2001) on a
 * diagonal block of H that fits the first-level cache. An iteration takes every second pair of rows, so the pairs are
 * disjoint without sorting.
 */
export class Window extends Block {
  /** In all windows so far. */
  iterations: f64 = 0;
  /** If above 2, each row gives way to any shorter combination of this many rows from it on, as in BKZ. */
  depth: i32 = 2;
  /** A and T during the work: modulo 2^32, four entries to a vector. They are proved right at the end. */
  private readonly transforms: usize = allocate(ROW * MAX_SIZE);
  private readonly multipliers: usize = allocate(8 * MAX_SIZE);
  private readonly enumeration: Enumeration = new Enumeration(MAX_SIZE);
  private hasWrapped: bool = false;

  constructor(capacity: i32) {
    super(capacity, new Matrix(2 * capacity, capacity), new Matrix(capacity, capacity), new Matrix(capacity, capacity));
  }

  private startTransforms(): void {
    const size = this.size;
    this.hasWrapped = false;
    memory.fill(this.transforms, 0, ROW * padded(size));
    for (let row = 0; row < size; row++) {
      const diagonal = this.transforms + ROW * row + 4 * row;
      store<i32>(diagonal, 1);
      store<i32>(diagonal, 1, HALF_ROW);
    }
  }

  reduce(delta: f64, scales: usize): Outcome {
    this.startTransforms();
    const allowed = this.pairsOfOneScale(scales);
    let swapped = this.iterate(allowed, allowed, delta);
    this.hermiteReduce();
    if (this.depth > 2 && this.tour(allowed, delta)) swapped = true;
    if (!this.finishTransforms()) return Outcome.Overflow;
    return swapped ? Outcome.Swapped : Outcome.Settled;
  }

  /** Swaps until no `allowed` pair calls for it, given that only the `untested` ones might at first. True if any did. */
  private iterate(untested: u64, allowed: u64, delta: f64): bool {
    let swapped = false;
    for (let count = 1; untested !== 0 && count <= MAX_ITERATIONS; count++) {
      const parity = count & 1 ? EVEN_PAIRS : ~EVEN_PAIRS;
      const pairs = this.selectPairs(untested & parity, delta);
      untested = ((untested & ~parity) | pairs | (pairs << 1) | (pairs >> 1)) & allowed;
      this.iterations++;
      if (pairs === 0) continue;
      this.swapPairs(pairs);
      swapped = true;
      if (count % ITERATIONS_PER_REDUCTION === 0) this.hermiteReduce();
    }
    return swapped;
  }

  /** Seeks a shorter combination for each row in turn. True if any was found. */
  private tour(allowed: u64, delta: f64): bool {
    let insertions = 0;
    for (let first = 0; first + 2 < this.size && !this.hasWrapped; first++) {
      const count = min(this.depth, 1 + <i32>ctz(~(allowed >> first)));
      if (count <= 2 || !this.enumeration.findShorter(this.h, first, count, delta)) continue;
      const pairs = this.insert(first, count);
      this.iterate((pairs | (pairs << 1) | (pairs >> 1)) & allowed, allowed, delta);
      if (++insertions % INSERTIONS_PER_REDUCTION === 0) this.hermiteReduce();
    }
    if (insertions % INSERTIONS_PER_REDUCTION !== 0) this.hermiteReduce();
    return insertions > 0;
  }

  /**
   * Makes the enumeration's best combination row `first`, by Euclid's algorithm on neighbouring coefficients from the
   * last pair down. Returns the pairs that were swapped.
   */
  private insert(first: i32, count: i32): u64 {
    const best = this.enumeration.best;
    let pairs: u64 = 0;
    let lower = load<f64>(best + 8 * (count - 1));
    for (let j = first + count - 2; j >= first; j--) {
      const pair = (<u64>1) << j;
      let upper = load<f64>(best + 8 * (j - first));
      while (lower !== 0) {
        const multiplier = -nearest(upper / lower);
        const rest = upper + multiplier * lower;
        store<f64>(this.multipliers + 8 * j, multiplier);
        this.swapPairs(pair);
        pairs |= pair;
        upper = lower;
        lower = rest;
      }
      lower = upper;
    }
    return pairs;
  }

  private pairsOfOneScale(scales: usize): u64 {
    let pairs: u64 = 0;
    for (let j = 0, at = scales; j + 1 < this.size; j++, at += 4) {
      pairs |= (<u64>(load<i32>(at) === load<i32>(at, 4))) << j;
    }
    return pairs;
  }

  /** Those of `pairs` that are worth a swap. Notes the multiplier that reduces each pair's second row. */
  private selectPairs(pairs: u64, delta: f64): u64 {
    const h = this.h.data;
    const stride = this.h.stride;
    const multipliers = this.multipliers;
    let selected: u64 = 0;
    for (; pairs !== 0; pairs &= pairs - 1) {
      const j = <usize>ctz(pairs);
      const corner = h + j * (stride + 8);
      const upper = load<f64>(corner);
      const lower = load<f64>(corner + stride, 8);
      const multiplier = nearest(load<f64>(corner + stride) / upper);
      const rest = load<f64>(corner + stride) - multiplier * upper;
      store<f64>(multipliers + 8 * j, multiplier);
      selected |= (<u64>(rest * rest + lower * lower < delta * upper * upper)) << (<u64>j);
    }
    return selected;
  }

  /** For each pair: reduces its second row by the first, swaps the two, and turns their columns to remove the corner. */
  private swapPairs(pairs: u64): void {
    const h = this.h.data;
    const stride = this.h.stride;
    const transforms = this.transforms;
    const multipliers = this.multipliers;
    const width = <usize>padded(this.size);
    const end = h + 2 * width * stride;
    for (; pairs !== 0; pairs &= pairs - 1) {
      const j = <usize>ctz(pairs);
      const multiplier = load<f64>(multipliers + 8 * j);
      const row = h + j * stride;
      const corner = row + 8 * j;
      const upper = load<f64>(corner);
      const lower = load<f64>(corner + stride, 8);
      const rest = load<f64>(corner + stride) - multiplier * upper;
      const length = sqrt(rest * rest + lower * lower);
      const cosine = rest / length;
      const sine = lower / length;

      const whole = this.narrow(multiplier);
      for (let at = transforms + j * ROW, last = at + 4 * width; at < last; at += 16) {
        const firstOfA = v128.load(at);
        v128.store(at, i32x4.sub(v128.load(at, ROW), i32x4.mul(whole, firstOfA)));
        v128.store(at, firstOfA, ROW);
        const secondOfT = v128.load(at, ROW + HALF_ROW);
        v128.store(at, i32x4.add(v128.load(at, HALF_ROW), i32x4.mul(whole, secondOfT)), ROW + HALF_ROW);
        v128.store(at, secondOfT, HALF_ROW);
      }

      const factor = f64x2.splat(multiplier);
      for (let at = row; at < corner; at += 16) {
        const first = v128.load(at);
        v128.store(at, f64x2.sub(v128.load(at + stride), f64x2.mul(factor, first)));
        v128.store(at + stride, first);
      }

      v128.store(corner, f64x2(length, 0));
      v128.store(corner + stride, f64x2(upper * cosine, -upper * sine));
      const ofFirst = f64x2(cosine, -sine);
      const ofSecond = f64x2(sine, cosine);
      for (let at = corner + 2 * stride; at < end; at += stride) {
        const fromFirst = f64x2.mul(v128.load64_splat(at), ofFirst);
        v128.store(at, f64x2.add(fromFirst, f64x2.mul(v128.load64_splat(at, 8), ofSecond)));
      }
    }
  }

  @inline private narrow(multiplier: f64): v128 {
    if (!(abs(multiplier) < WRAP_LIMIT)) this.hasWrapped = true;
    return i32x4.splat(<i32>multiplier);
  }

  private hermiteReduce(): void {
    for (let row = 1; row < this.size; row++) this.reduceRow(row);
  }

  private reduceRow(i: i32): void {
    const h = this.h.data;
    const stride = this.h.stride;
    const bytes = <usize>(4 * padded(this.size));
    const row = h + stride * i;
    const transformsOfRow = this.transforms + ROW * i;
    for (let j = <usize>i; j-- > 0; ) {
      const other = h + j * stride;
      const multiplier = nearest(load<f64>(row + 8 * j) / load<f64>(other + 8 * j));
      if (multiplier === 0) continue;
      const factor = f64x2.splat(multiplier);
      for (let at: usize = 0; at <= 8 * j; at += 16) {
        v128.store(row + at, f64x2.sub(v128.load(row + at), f64x2.mul(factor, v128.load(other + at))));
      }
      const whole = this.narrow(multiplier);
      const transformsOfOther = this.transforms + j * ROW;
      for (let at: usize = 0; at < bytes; at += 16) {
        const ofRow = transformsOfRow + at;
        const ofOther = transformsOfOther + at;
        v128.store(ofRow, i32x4.sub(v128.load(ofRow), i32x4.mul(whole, v128.load(ofOther))));
        const sum = i32x4.add(v128.load(ofOther, HALF_ROW), i32x4.mul(whole, v128.load(ofRow, HALF_ROW)));
        v128.store(ofOther, sum, HALF_ROW);
      }
    }
  }

  /**
   * Writes A and T as doubles, and proves them unimodular. A·Tᵀ ≡ I (mod 2^32) by construction, so A·Tᵀ = I if its
   * entries are below 2^31: either by their bound, or as computed in doubles, with an error below 2^20.
   */
  private finishTransforms(): bool {
    const largestOfA = this.widen(this.a, this.transforms);
    const largestOfT = this.widen(this.t, this.transforms + HALF_ROW);
    if (this.hasWrapped || max(largestOfA, largestOfT) >= WRAP_LIMIT) return false;
    if (largestOfA * largestOfT * this.size < WRAP_LIMIT) return true;
    for (let i = 0; i < this.size; i++) {
      for (let j = 0; j < this.size; j++) {
        if (abs(dot(this.a.at(i, 0), this.t.at(j, 0), padded(this.size))) >= WRAP_LIMIT) return false;
      }
    }
    return true;
  }

  /** Converts 32-bit rows to doubles, and returns their largest absolute value. */
  private widen(to: Matrix, from: usize): f64 {
    const width = padded(this.size);
    let largest = f64x2.splat(0);
    for (let row = 0; row < width; row++, from += ROW) {
      const entries = to.at(row, 0);
      for (let at: usize = 0; at < <usize>(4 * width); at += 8) {
        const pair = f64x2.convert_low_i32x4_s(v128.load64_zero(from + at));
        v128.store(entries + 2 * at, pair);
        largest = f64x2.pmax(largest, f64x2.abs(pair));
      }
    }
    return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
  }
}
