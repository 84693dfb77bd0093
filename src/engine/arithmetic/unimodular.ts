import { trialFactors } from './integer.js';

/** Residues have 21 bits, so a sum of 2,000 products of two is exact in a double. */
const PRIME_BITS = 21;

function randomPrime(): number {
  for (;;) {
    const odd = Math.floor(2 ** (PRIME_BITS - 1) * (1 + Math.random())) | 1;
    if (trialFactors(BigInt(odd)).has(BigInt(odd))) return odd;
  }
}

/** By Fermat's little theorem. */
function inverseModulo(residue: number, prime: number): number {
  let [power, square] = [1, residue];
  for (let exponent = prime - 2; exponent > 0; exponent >>= 1, square = (square * square) % prime) {
    if (exponent & 1) power = (power * square) % prime;
  }
  return power;
}

/** Gaussian elimination, up to the sign. An entry is reduced only when it comes into a pivot's row or column. */
function determinantModulo(matrix: readonly (readonly bigint[])[], prime: number): number {
  const modulus = BigInt(prime);
  const rows = matrix.map((row) => Float64Array.from(row, (entry) => Number(entry % modulus)));
  let determinant = 1;
  for (let column = 0; column < matrix.length; column++) {
    const place = rows.findIndex((row) => row[column]! % prime !== 0);
    if (place < 0) return 0;
    const pivot = rows.splice(place, 1)[0]!.map((entry) => entry % prime);
    determinant = (determinant * pivot[column]!) % prime;
    const inverse = inverseModulo(pivot[column]!, prime);
    for (const row of rows) {
      const factor = ((row[column]! % prime) * inverse) % prime;
      for (let at = column + 1; at < pivot.length; at++) row[at]! -= factor * pivot[at]!;
    }
  }
  return determinant;
}

/**
 * Whether a square matrix of up to 2,000 rows has the determinant ±1 modulo a random prime. A unimodular matrix always
 * passes, and one that has been damaged about once in a million times.
 */
export function seemsUnimodular(matrix: readonly (readonly bigint[])[]): boolean {
  const prime = randomPrime();
  return determinantModulo(matrix, prime) ** 2 % prime === 1;
}
