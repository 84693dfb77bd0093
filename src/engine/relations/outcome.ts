import type { Candidate } from './candidate.js';

export type Cause = 'max-digits' | 'typed-digits' | 'timeout' | 'depth';

/**
 * `digits` is what the search saw. `relation` is primitive, its first non-zero entry positive. No relation has a
 * Euclidean norm below `bound`, which for `excluded` exceeds `maxNorm`.
 */
export type RelationOutcome =
  | { status: 'found'; relation: bigint[]; digits: number; checkedDigits: number; sawMore?: true }
  | { status: 'excluded'; bound: bigint; digits: number }
  | { status: 'inconclusive'; cause: Cause; bound: bigint; digits: number; candidate?: Candidate };

/** A relation that passed, the bits that the search had seen, and those to which the numbers were evaluated. */
export interface Find {
  relation: bigint[];
  bits: number;
  evaluatedBits: number;
}

export type CheckedFind = Find & { checkedDigits: number };
