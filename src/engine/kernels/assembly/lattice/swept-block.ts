import { Block, Outcome } from './block';
import { Matrix } from './matrix';
import { Sweeper } from './sweeper';

/**
 * A block too wide for a window, which is swept by narrower blocks in turn. Digits travel along the diagonal as heat
 * does, so blocks four times as wide carry sixteen times as many in a sweep of the whole, which costs little more.
 */
export class SweptBlock extends Block {
  static of(capacity: i32, inner: Block, sweeps: i32): SweptBlock {
    const h = new Matrix(2 * capacity, capacity);
    const a = new Matrix(capacity, capacity);
    return new SweptBlock(capacity, h, a, new Sweeper(h, capacity, a), inner, sweeps);
  }

  private constructor(
    capacity: i32,
    h: Matrix,
    a: Matrix,
    private readonly sweeper: Sweeper,
    private readonly inner: Block,
    private readonly sweeps: i32,
  ) {
    super(capacity, h, a, sweeper.t.entries);
  }

  reduce(delta: f64, scales: usize): Outcome {
    this.sweeper.start(this.size);
    for (let count = 0; count < this.sweeps; count++) {
      const outcome = this.sweeper.sweep(this.inner, delta, scales);
      if (outcome === Outcome.Overflow || (outcome === Outcome.Settled && count === 0)) return outcome;
      if (outcome === Outcome.Settled) break;
    }
    return Outcome.Swapped;
  }
}
