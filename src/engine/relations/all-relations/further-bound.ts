import { Ball } from '../../arithmetic/ball.js';
import { log2Of } from '../../arithmetic/integer.js';
import type { Control } from '../../support/control.js';
import { bySize, floorSqrt } from '../many-targets/fixed-point.js';
import { dot, squaredNorm } from '../sizes.js';

/** Significant bits of the squared lengths. They are doubled until each length is known to 1 part in 2^10. */
const FIRST_BITS = 64;
const ACCURACY_BITS = 10;

/** The squared Gram–Schmidt lengths, by Cholesky's method in balls. Undefined if `bits` are too few. */
function squaredLengths(gram: readonly Ball[][], bits: number, control: Control): Ball[] | undefined {
  const coefficients: Ball[][] = [];
  const squares: Ball[] = [];
  for (const products of gram) {
    control.check();
    const [own, projections]: [Ball[], Ball[]] = [[], []];
    coefficients.push(own);
    for (const [j, product] of products.entries()) {
      const rest = projections.reduce((sum, each, k) => sum.sub(each.mul(coefficients[j]![k]!, bits), bits), product);
      projections.push(rest);
      if (j < squares.length) own.push(rest.div(squares[j]!, bits));
    }
    if (projections.at(-1)!.accuracy() < ACCURACY_BITS) return undefined;
    squares.push(projections.at(-1)!);
  }
  return squares;
}

/**
 * Bounds the relations that are no combination of the rows `known`, where `known` and `others` together are unimodular.
 *
 * Let the numbers be integers x, within a distance ε of the true ones. A relation m gives the vector (scale·m, m·x), of
 * length at most |m|·√(scale² + ε²), in the lattice of the rows (scale·b, b·x). It needs one of the other rows, so it
 * is no shorter than the least of their Gram–Schmidt lengths, when the known rows come first.
 */
export class FurtherBound {
  private readonly rows: bigint[][];
  private readonly stretch: bigint;

  /** The balls have one exponent. */
  constructor(
    private readonly known: readonly bigint[][],
    others: readonly bigint[][],
    balls: readonly Ball[],
    scale: bigint,
  ) {
    const numbers = balls.map(({ mid }) => mid);
    this.rows = [...known, ...others].map((row) => [...row.map((entry) => scale * entry), dot(row, numbers)]);
    this.stretch = squaredNorm([scale, ...balls.map(({ rad }) => rad)]);
  }

  /** From the shortest of the other rows, so a little too high. */
  get log2Estimate(): number {
    const squares = this.rows.slice(this.known.length).map((row) => log2Of(squaredNorm(row)));
    return (Math.min(...squares) - log2Of(this.stretch)) / 2;
  }

  /** No such relation has a smaller norm. */
  certify(control: Control): bigint {
    const gram = this.rows.map((row, i) => {
      control.check();
      return this.rows.slice(0, i + 1).map((other) => Ball.exact(dot(row, other)));
    });
    let squares: Ball[] | undefined;
    for (let bits = FIRST_BITS + gram.length; !squares; bits *= 2) squares = squaredLengths(gram, bits, control);
    const lowerEnds = squares.slice(this.known.length).map((square) => {
      const { mid, rad } = square.withExp(0);
      return mid > rad ? mid - rad : 0n;
    });
    return floorSqrt(lowerEnds.sort(bySize)[0]! / this.stretch);
  }
}
