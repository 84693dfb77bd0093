import { Block, Outcome } from './block';
import { copyRows, Matrix, padded } from './matrix';
import { multiply } from './product';
import { SizeReduction } from './size-reduction';
import { Transform } from './transform';

/**
 * Hands the diagonal of a lower triangular H to a `Block`, piece by piece, and applies what comes back to the rest by
 * matrix products. So a swap costs the width of a window only. After an overflow, H and T are spoilt.
 */
export class Sweeper {
  /** What the matching rows of B and y have yet to be multiplied by. */
  readonly t: Transform;
  private size: i32 = 0;
  private readonly reduction: SizeReduction;
  private readonly scratch: Matrix;

  /** @param a Given for the sweeper of a block: it gathers A there, and Q below H. A only steers, so it needs no proof. */
  constructor(
    private readonly h: Matrix,
    capacity: i32,
    private readonly a: Matrix | null,
  ) {
    this.t = new Transform(capacity);
    this.reduction = new SizeReduction(h, capacity);
    this.scratch = new Matrix(a === null ? capacity : 2 * capacity, capacity);
  }

  start(size: i32): void {
    this.size = size;
    this.t.setIdentity(size);
    const a = this.a;
    if (a === null) return;
    a.clear();
    a.setOnes(0, size);
  }

  /** Two passes of disjoint blocks, half a block apart. */
  sweep(block: Block, delta: f64, scales: usize): Outcome {
    const end = padded(this.size);
    if (end <= block.width) return this.reduceBlock(block, 0, this.size, delta, scales);
    const outcome = this.pass(block, end, delta, scales);
    if (outcome === Outcome.Overflow) return outcome;
    return max(outcome, this.pass(block, end - padded(block.width / 2), delta, scales));
  }

  /** The last block alone, at a cost in proportion to the square of the size. */
  sweepEnd(block: Block, delta: f64, scales: usize): Outcome {
    const first = max(padded(this.size) - block.width, 0);
    const outcome = this.reduceBlock(block, first, this.size, delta, scales);
    if (outcome === Outcome.Overflow || first === 0) return outcome;
    this.reduction.reduceLast(first, this.size);
    return this.t.addRows(this.reduction.additions, first, first) ? outcome : Outcome.Overflow;
  }

  /**
   * New digits depress the end of the diagonal, so the blocks are laid out from there. Were they to overlap without
   * a size reduction in between, the entries of T would compound.
   */
  private pass(block: Block, end: i32, delta: f64, scales: usize): Outcome {
    let outcome = Outcome.Settled;
    for (; end > 0; end -= block.width) {
      outcome = max(outcome, this.reduceBlock(block, max(end - block.width, 0), min(end, this.size), delta, scales));
      if (outcome === Outcome.Overflow) return outcome;
    }
    return this.reduceSizes() ? outcome : Outcome.Overflow;
  }

  /** False after an overflow. */
  reduceSizes(): bool {
    this.reduction.reduceAll(this.size);
    if (this.a !== null) this.reduction.repeatOn(this.a!, this.size);
    return this.t.addRows(this.reduction.additions, this.size, 0);
  }

  private reduceBlock(block: Block, first: i32, end: i32, delta: f64, scales: usize): Outcome {
    block.load(this.h, first, end - first);
    const outcome = block.reduce(delta, scales + 4 * first);
    // Without swaps there is only a size reduction to apply, and one follows unless the block is all of H.
    if (outcome === Outcome.Overflow || (outcome === Outcome.Settled && block.size < this.size)) return outcome;
    if (!this.t.multiplyRows(block.t, first, block.size)) return Outcome.Overflow;
    this.applyToH(block, first);
    return outcome;
  }

  /** The entries to the left of the block take its A, and those below it its Q. */
  private applyToH(block: Block, first: i32): void {
    const h = this.h;
    const old = this.scratch;
    const width = padded(block.size);
    copyRows(h.at(first, first), h.stride, block.h.data, block.h.stride, width, width);

    this.multiplyRows(h, block, first, first);
    if (this.a !== null) this.multiplyRows(this.a!, block, first, padded(this.size));

    const below = h.at(first + width, first);
    const rows = (this.a === null ? 1 : 2) * padded(this.size) - first - width;
    copyRows(old.data, old.stride, below, h.stride, rows, width);
    multiply(below, h.stride, old.data, old.stride, block.h.at(width, 0), block.h.stride, rows, width, width, false);
  }

  private multiplyRows(matrix: Matrix, block: Block, first: i32, columns: i32): void {
    const old = this.scratch;
    const rows = matrix.at(first, 0);
    const width = padded(block.size);
    copyRows(old.data, old.stride, rows, matrix.stride, width, columns);
    multiply(rows, matrix.stride, block.a.data, block.a.stride, old.data, old.stride, width, width, columns, false);
  }
}
