import { range } from '../../support/range.js';

const modulo = (n: bigint, modulus: bigint): bigint => ((n % modulus) + modulus) % modulus;

/**
 * A triangular basis of the lattice that the columns generate, in Hermite's form: vector i starts at place i. The
 * lattice holds `modulus` times each unit vector, so no entry need be larger.
 */
function hermiteBasis(rows: readonly bigint[][], modulus: bigint): bigint[][] {
  const basis = rows.map((_, i) => rows.map((_, j) => (i === j ? modulus : 0n)));
  const less = (vector: bigint[], other: bigint[], at: number): bigint[] => {
    const multiple = vector[at]! / other[at]!;
    const entries = vector.map((entry, j) => entry - multiple * other[j]!);
    return entries.map((entry, j) => (j > at ? modulo(entry, modulus) : entry));
  };
  for (const column of rows[0]!.keys()) {
    let vector = rows.map((row) => modulo(row[column]!, modulus));
    // Euclid's algorithm, on the entries at each place in turn.
    for (const at of rows.keys()) {
      while (vector[at] !== 0n) {
        vector = less(vector, basis[at]!, at);
        if (vector[at] !== 0n) [basis[at], vector] = [vector, basis[at]!];
      }
    }
  }
  return basis.map((vector, i) => range(i + 1, rows.length - 1).reduce((v, at) => less(v, basis[at]!, at), vector));
}

/**
 * A basis of all the integer vectors in the span of independent rows M, given det(M·Mᵀ). With H a basis of the lattice
 * of M's columns, it is H⁻¹·M: an integer matrix whose columns generate every integer vector.
 */
export function saturate(rows: readonly bigint[][], gramDeterminant: bigint): bigint[][] {
  if (rows.length === 0) return [];
  const hermite = hermiteBasis(rows, gramDeterminant);
  const solved: bigint[][] = [];
  for (const [i, row] of rows.entries()) {
    const rest = row.map((entry, j) => solved.reduce((sum, other, k) => sum - hermite[k]![i]! * other[j]!, entry));
    solved.push(rest.map((entry) => entry / hermite[i]![i]!));
  }
  return solved;
}
