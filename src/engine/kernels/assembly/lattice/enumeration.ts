import { allocate, Matrix } from './matrix';

/** The part of the squared radius that the last row alone may take up. The others share the rest evenly. */
const FIRST_SHARE: f64 = 0.2;
/** Past this part of the rows, the whole radius is allowed. */
const PRUNED_PART: f64 = 0.8;
/** Far more than 41 reduced rows take. Rows that rounding errors have spoilt could take for ever. */
const MOST_NODES: i32 = 2_000_000;

/**
 * Seeks the shortest combination of some rows of H, within their own columns, by Schnorr and Euchner's enumeration
 * ("Lattice basis reduction: improved practical algorithms and solving subset sum problems", 1994). Unlikely branches
 * are pruned, so it may miss the shortest; that costs digits, and no guarantee.
 */
export class Enumeration {
  /** Address of the coefficients of the best combination, as doubles. */
  readonly best: usize;
  /** Row k holds H_ik / H_kk for each later row i. */
  private readonly ratios: Matrix;
  /** Entry (k, i) is minus the sum of ratio times coefficient over the rows from i on. It centres row k's choices. */
  private readonly centres: Matrix;
  /** Addresses of a double for each row: H_kk², the squared length from it on, its limit, its coefficient and next step. */
  private readonly squares: usize;
  private readonly lengths: usize;
  private readonly limits: usize;
  private readonly coefficients: usize;
  private readonly steps: usize;
  /** Address of an i32 for each row: the last row whose coefficient has changed since its centres were summed. */
  private readonly stale: usize;

  constructor(capacity: i32) {
    const bytes = <usize>(8 * (capacity + 1));
    this.best = allocate(bytes);
    this.ratios = new Matrix(capacity, capacity);
    this.centres = new Matrix(capacity, capacity + 1);
    this.squares = allocate(bytes);
    this.lengths = allocate(bytes);
    this.limits = allocate(bytes);
    this.coefficients = allocate(bytes);
    this.steps = allocate(bytes);
    this.stale = allocate(bytes);
  }

  /** Whether `count` rows from `first` on have a combination whose square is below `delta` times the first row's. */
  findShorter(h: Matrix, first: i32, count: i32, delta: f64): bool {
    this.load(h, first, count);
    this.setLimits(count, delta * load<f64>(this.squares));
    const ratios = this.ratios;
    const centres = this.centres;
    const squares = this.squares;
    const lengths = this.lengths;
    const limits = this.limits;
    const coefficients = this.coefficients;
    const steps = this.steps;
    const stale = this.stale;
    let isFound = false;
    store<f64>(coefficients, 1);
    for (let k = 0, nodes = 0; k < count && nodes < MOST_NODES; nodes++) {
      const at = <usize>(8 * k);
      const offset = load<f64>(coefficients + at) - centres.get(k, k + 1);
      const length = load<f64>(lengths + at, 8) + offset * offset * load<f64>(squares + at);
      if (!(length < load<f64>(limits + at))) {
        if (++k < count) this.step(k);
      } else if (k === 0) {
        isFound = true;
        memory.copy(this.best, coefficients, 8 * count);
        this.setLimits(count, length);
        this.step(0);
      } else {
        store<f64>(lengths + at, length);
        const changed = load<i32>(stale + 4 * k);
        store<i32>(stale + 4 * k, k);
        k--;
        store<i32>(stale + 4 * k, max(changed, load<i32>(stale + 4 * k)));
        let centre = centres.get(k, changed + 1);
        for (let i = changed; i > k; i--) {
          centre -= load<f64>(coefficients + 8 * i) * ratios.get(k, i);
          centres.set(k, i, centre);
        }
        const coefficient = nearest(centre);
        store<f64>(coefficients + 8 * k, coefficient);
        store<f64>(steps + 8 * k, copysign<f64>(1, centre - coefficient));
      }
    }
    return isFound;
  }

  private load(h: Matrix, first: i32, count: i32): void {
    memory.fill(this.coefficients, 0, 8 * count);
    memory.fill(this.lengths, 0, 8 * (count + 1));
    for (let k = 0; k < count; k++) {
      const diagonal = h.get(first + k, first + k);
      store<f64>(this.squares + 8 * k, diagonal * diagonal);
      store<i32>(this.stale + 4 * k, k);
      memory.fill(this.centres.at(k, 0), 0, 8 * (count + 1));
      for (let i = k + 1; i < count; i++) this.ratios.set(k, i, h.get(first + i, first + k) / diagonal);
    }
  }

  private setLimits(count: i32, square: f64): void {
    for (let k = 0; k < count; k++) {
      const share = FIRST_SHARE + ((1 - FIRST_SHARE) * (count - k)) / (PRUNED_PART * count);
      store<f64>(this.limits + 8 * k, square * min(share, 1));
    }
  }

  /** To and fro about the centre; but only upwards in the last row in use, since a vector is as short as its negative. */
  @inline private step(k: i32): void {
    const at = <usize>(8 * k);
    const step = load<f64>(this.lengths + at, 8) === 0 ? 1 : load<f64>(this.steps + at);
    store<f64>(this.coefficients + at, load<f64>(this.coefficients + at) + step);
    store<f64>(this.steps + at, -step - copysign<f64>(1, step));
  }
}
