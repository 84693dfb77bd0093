import { copyRows, Matrix, padded } from './matrix';

/** How work on H ended. Of two outcomes, the later one in this list prevails. */
export enum Outcome {
  /** No pair of rows called for a swap. */
  Settled,
  Swapped,
  /** A transform outgrew exact arithmetic, and H is spoilt. */
  Overflow,
}

/**
 * Works on a copy of a diagonal block of H, which becomes A·H·Q, with A unimodular and Q orthogonal. The matching rows
 * of B and y are to be multiplied by T, the inverse transpose of A.
 */
export abstract class Block {
  size: i32 = 0;

  /**
   * @param width The most rows that a sweep gives it at once.
   * @param h H, and Q from row `padded(size)` on, so that one loop over rows turns the columns of both.
   */
  constructor(
    public width: i32,
    readonly h: Matrix,
    readonly a: Matrix,
    readonly t: Matrix,
  ) {}

  /** Starts on `size` rows and columns of `whole`, from `first` on. */
  load(whole: Matrix, first: i32, size: i32): void {
    const h = this.h;
    this.size = size;
    for (let row = size; row < 2 * padded(size); row++) memory.fill(h.at(row, 0), 0, 8 * padded(size));
    copyRows(h.data, h.stride, whole.at(first, first), whole.stride, size, padded(size));
    h.setOnes(padded(size), size);
  }

  /**
   * Swaps rows where that shrinks the square of a diagonal entry by the factor `delta`, and size-reduces them.
   * `scales` is the address of each row's scale, an i32. Rows of different scales are never swapped.
   */
  abstract reduce(delta: f64, scales: usize): Outcome;
}
