import type { Control } from '../../support/control.js';
import { largestBitLength } from './fixed-point.js';
import { type Matrix, PackedMatrix } from './packed-matrix.js';

/** The largest prime below 2^26, so that a product of two residues is exact in a double. */
const PRIME = 67_108_859;
const BASE = BigInt(PRIME);
const DIGIT_BITS = 26;

/** About ±PRIME/2 at most, and 0 for every multiple. */
const residueOf = (n: number): number => n - PRIME * Math.floor(n * (1 / PRIME) + 0.5);

const lowDigit = (n: bigint): number => residueOf(Number(n % BASE));

/** By Fermat's theorem. */
function inverseOf(residue: number): number {
  let [inverse, square] = [1, residue];
  for (let exponent = PRIME - 2; exponent > 0; exponent >>= 1, square = residueOf(square * square)) {
    if (exponent & 1) inverse = residueOf(inverse * square);
  }
  return inverse;
}

function addMultiple(row: Float64Array, factor: number, other: Float64Array): void {
  if (factor !== 0) for (let i = 0; i < row.length; i++) row[i] = residueOf(row[i]! + factor * other[i]!);
}

/** The integer with these digits in the base PRIME, the lowest first. Halving keeps the products balanced. */
function joinDigits(digits: readonly bigint[], base = BASE): bigint {
  if (digits.length <= 1) return digits[0] ?? 0n;
  const pairs = Array.from({ length: (digits.length + 1) >> 1 }, (_, at) => at * 2);
  return joinDigits(
    pairs.map((at) => digits[at]! + (digits[at + 1] ?? 0n) * base),
    base * base,
  );
}

/**
 * Writes integer vectors as combinations of the rows of a matrix. The factors come a digit at a time in the base of a
 * prime, the lowest first (Dixon, "Exact solution of linear equations using p-adic expansions", 1982).
 */
export class RowSolver {
  /** For each pivot, its column, and modulo the prime the factors of the rows that give 1 there and 0 at the others. */
  private readonly pivots: { column: number; factors: Float64Array }[] = [];
  private readonly packed: PackedMatrix;
  private readonly height: number;
  /** Bounds the norm of a row or a column. */
  private readonly normBits: number;

  constructor(
    matrix: Matrix,
    private readonly control: Control,
  ) {
    const width = matrix[0]!.length;
    this.height = matrix.length;
    this.normBits = largestBitLength(matrix.flat()) + Math.ceil(Math.log2(Math.max(this.height, width)));
    this.packed = new PackedMatrix(matrix, this.normBits + DIGIT_BITS);
    const rows = matrix.map((row, j) => Float64Array.from([...row.map(lowDigit), ...matrix.map((_, i) => +(i === j))]));
    const unused = new Set(rows);
    for (let column = 0; column < width; column++) {
      control.check();
      const pivot = [...unused].find((row) => row[column] !== 0);
      if (pivot === undefined) continue;
      unused.delete(pivot);
      addMultiple(pivot, inverseOf(pivot[column]!) - 1, pivot);
      for (const row of rows) if (row !== pivot) addMultiple(row, -row[column]!, pivot);
      this.pivots.push({ column, factors: pivot.subarray(width) });
    }
  }

  /** The rank modulo the prime. The true rank is no lower. */
  get rank(): number {
    return this.pivots.length;
  }

  /** Factors that give the vector modulo a number of about `bits` bits, if it is in the span of the rows. */
  solveModulo(vector: readonly bigint[], bits: number): { factors: bigint[]; modulus: bigint } {
    const steps = Math.ceil(bits / DIGIT_BITS);
    return { factors: this.lift(vector, steps).factors, modulus: BASE ** BigInt(steps) };
  }

  /** For independent rows: the integer factors that give the vector, if there are any. */
  solve(vector: readonly bigint[]): bigint[] | undefined {
    // By Cramer's rule they are at most minors, which Hadamard's inequality bounds.
    const bits = this.height * this.normBits + largestBitLength(vector);
    const { factors, isExact } = this.lift(vector, Math.ceil(bits / (DIGIT_BITS - 1)) + 2);
    return isExact ? factors : undefined;
  }

  private lift(vector: readonly bigint[], steps: number): { factors: bigint[]; isExact: boolean } {
    const digits: bigint[][] = [];
    let [residual, isExact] = [vector, false];
    while (digits.length < steps && !isExact) {
      this.control.check();
      const sum = new Float64Array(this.height);
      for (const { column, factors } of this.pivots) addMultiple(sum, lowDigit(residual[column]!), factors);
      digits.push(Array.from(sum, BigInt));
      const left = this.packed.combine(digits.at(-1)!).map((explained, i) => residual[i]! - explained);
      residual = left.map((entry) => entry / BASE);
      if (left.some((entry, i) => entry !== residual[i]! * BASE)) break;
      isExact = left.every((entry) => entry === 0n);
    }
    const factors = Array.from({ length: this.height }, (_, j) => joinDigits(digits.map((step) => step[j]!)));
    return { factors, isExact };
  }
}
