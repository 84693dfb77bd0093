import { bySize, roundedQuotient } from './many-targets/fixed-point.js';
import { dot } from './sizes.js';

/**
 * LLL in integers alone, for a handful of rows (de Weger; Cohen, "A Course in Computational Algebraic Number Theory",
 * algorithm 2.6.7). Being exact, it certifies a lower bound as well as finding a short row.
 */
export class SmallLattice {
  /** minors[k]: the Gram determinant of the first k rows. */
  private readonly minors: bigint[] = [1n];
  /** lambda[k][j]: the Gram-Schmidt coefficient of row k on row j, times minors[j + 1]. */
  private readonly lambda: bigint[][] = [];
  readonly rows: bigint[][] = [];

  /** Two rows are exchanged if that shrinks the minor between them to under `percent` of itself. */
  constructor(
    rows: readonly bigint[][],
    private readonly percent = 75n,
  ) {
    for (const row of rows) this.add(row);
  }

  /** The Gram determinant. */
  get determinant(): bigint {
    return this.minors.at(-1)!;
  }

  /** Whether the row is a rational combination of the rows. */
  spans(row: readonly bigint[]): boolean {
    return this.orthogonalise(row).at(-1) === 0n;
  }

  /** Takes in a row that they do not span. */
  add(row: bigint[]): void {
    const { rows } = this;
    const own = this.orthogonalise(row);
    this.minors.push(own.pop()!);
    this.lambda.push(own);
    rows.push(row);
    for (let k = Math.max(rows.length - 1, 1); k < rows.length; ) {
      this.sizeReduce(k, k - 1);
      if (this.swapIfShorter(k)) {
        k = Math.max(k - 1, 1);
      } else {
        for (let j = k - 2; j >= 0; j--) this.sizeReduce(k, j);
        k++;
      }
    }
  }

  /** No non-zero vector is shorter than the shortest Gram-Schmidt vector. Its squared length, rounded down. */
  leastSquare(): bigint {
    const squares = this.rows.map((_, k) => this.minors[k + 1]! / this.minors[k]!);
    return squares.sort(bySize)[0]!;
  }

  /** The lambda of a further row, followed by its minor. */
  private orthogonalise(row: readonly bigint[]): bigint[] {
    const { minors, lambda, rows } = this;
    const own: bigint[] = [];
    for (let j = 0; j <= rows.length; j++) {
      const other = lambda[j] ?? own;
      let product = dot(row, rows[j] ?? row);
      for (let i = 0; i < j; i++) product = (minors[i + 1]! * product - own[i]! * other[i]!) / minors[i]!;
      own.push(product);
    }
    return own;
  }

  private sizeReduce(k: number, j: number): void {
    const [own, other, minor] = [this.lambda[k]!, this.lambda[j]!, this.minors[j + 1]!];
    const multiple = roundedQuotient(own[j]!, minor);
    if (multiple === 0n) return;
    this.rows[k] = this.rows[k]!.map((entry, i) => entry - multiple * this.rows[j]![i]!);
    own[j]! -= multiple * minor;
    for (let i = 0; i < j; i++) own[i]! -= multiple * other[i]!;
  }

  private swapIfShorter(k: number): boolean {
    const { minors, lambda, rows } = this;
    const [coupling, before, after] = [lambda[k]![k - 1]!, minors[k]!, minors[k + 1]!];
    const minor = (minors[k - 1]! * after + coupling * coupling) / before;
    if (100n * minor >= this.percent * before) return false;
    [rows[k - 1], rows[k]] = [rows[k]!, rows[k - 1]!];
    [lambda[k - 1], lambda[k]] = [lambda[k]!.slice(0, -1), [...lambda[k - 1]!, coupling]];
    for (const later of lambda.slice(k + 1)) {
      const old = later[k]!;
      later[k] = (after * later[k - 1]! - coupling * old) / before;
      later[k - 1] = (minor * old + coupling * later[k]!) / after;
    }
    minors[k] = minor;
    return true;
  }
}
