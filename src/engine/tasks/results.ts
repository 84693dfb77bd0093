import type { PaperMatch } from '../compendium/catalogue/identity.js';
import type { BasisName } from './options.js';
// Results are plain JSON. Integers, fractions and decimals of the mathematics are strings; counts are numbers.

export const FORMULA_CLASSES = ['pi', 'zeta', 'polylog', 'irreducible'] as const;

/** Significant digits in the `value` of a reduction. */
export const VALUE_DIGITS = 40;

/** The narrowest kind of generator that a formula needs. */
export type FormulaClass = (typeof FORMULA_CLASSES)[number];

export interface ResultTerm {
  coefficient: string;
  /** In the text format, whatever `format` is. It may have a square root, and in an imaginary part it starts with i. */
  monomial: string;
}

export interface EvaluateResult {
  /** The input as it was read, in the text format. */
  input: string;
  digits: number;
  /** The real part. */
  value: string;
  /** The imaginary part, unless the number is known to be real. */
  imaginary?: string;
  /** The true value lies within this distance of `value`, and so does each part of a complex one. */
  radius: string;
  notes: string[];
}

export interface SearchResult {
  /** `excluded`: no relation up to `maxNorm`. `inconclusive`: digits or time ran out first. */
  status: 'found' | 'excluded' | 'inconclusive';
  /** Digits that the search saw. */
  digits: number;
  /** When found: the further digits, unseen by the search, on which the relation held. At least 30. */
  checkedDigits?: number;
  /** When not found: no relation has a Euclidean norm below this. */
  bound?: string;
  /** When not found: why the search ended. */
  reason?: string;
  notes: string[];
}

type Having<Result, Field> = Result & Required<Pick<Result, Field & keyof Result>>;

/**
 * A result as a function returns it: testing its `status` tells the compiler which fields it has. The interfaces
 * themselves are no unions, so that a program can extend them.
 */
export type Discriminated<Result extends SearchResult> =
  | ({ status: 'found' } & Having<Result, 'checkedDigits' | 'formula' | 'terms' | 'class' | 'relation' | 'polynomial'>)
  | ({ status: 'excluded' | 'inconclusive' } & Having<Result, 'bound' | 'reason'>);

/** `Omit` for each member of a union. */
export type Without<Result, Field extends string> = Result extends unknown ? Omit<Result, Field> : never;

export interface RelateResult extends SearchResult {
  /** The numbers as they were read. */
  inputs: string[];
  /** Primitive, with its first non-zero entry positive. */
  relation?: string[];
  /**
   * With the option `all`: a reduced basis of the relations that were found, of which `relation` is the first. `bound`,
   * `reason` and `candidate` then speak of a further relation, independent of these.
   */
  relations?: string[][];
  /** With the option `all`: no further relation has a norm up to `maxNorm`. */
  complete?: boolean;
  /** A relation that stands clear of chance, though the typed digits are too few to check it. */
  candidate?: { relation: string[]; digitsNeeded: number };
}

/** `relation` holds the coefficients, lowest power first. */
export interface MinpolyResult extends SearchResult, Pick<RelateResult, 'relation' | 'candidate'> {
  input: string;
  polynomial?: string;
}

export interface IdentifyCandidate {
  /** In the requested format. */
  formula: string;
  latex: string;
  /** One term, unless the formula is a sum. */
  terms: ResultTerm[];
  /** The probability that a random decimal of this length would fit some formula as well. */
  chance: number;
  /** Correct significant digits that would confirm it. */
  digitsNeeded: number;
  /** Only if the last typed digits disagree with it: how many agree. */
  agreeingDigits?: number;
  /** For an irrational algebraic number that was sought as such. */
  polynomial?: string;
}

/** It is never `excluded`. Its `bound` is on the relations between the number and 1. */
export interface IdentifyResult extends SearchResult {
  input: string;
  /** When found: that of the first candidate. */
  formula?: string;
  /** Best first. */
  candidates: IdentifyCandidate[];
}

export interface ReduceResult extends SearchResult {
  input: string;
  /** The input's value to 40 significant digits, or to those typed. */
  value: string;
  /** The imaginary part, if the number has one. `value` is then the real part. */
  imaginary?: string;
  /** The basis that settled it, or the last one tried: a basis name, `pi`, `terms` or `closed-form`. */
  basis: string;
  /** The right side, in the requested format. */
  formula?: string;
  terms?: ResultTerm[];
  class?: FormulaClass;
  candidate?: { formula: string; terms: ResultTerm[]; digitsNeeded: number };
  /** With no formula and no candidate: the terms that `bound` is about, and a larger basis that may hold the number. */
  tried?: string[];
  nextBasis?: BasisName;
  /** For a number with no weight, whose `basis` is `catalogue`: what `identify` gives. */
  candidates?: IdentifyCandidate[];
  paper?: PaperMatch[];
  /** When a proof was asked for. If a formula was found but not proved, a note says why. */
  proved?: boolean;
  /** When it is proved and the option asks for it. */
  certificate?: string;
}

/** A row of a table: the `reduce` result of one sum, with its place. */
export interface TableRow extends ReduceResult {
  index: number[];
  /** In the table of a level, `index` has no bars: the points are exp(2πi·roots[j]/level), and the row is one part. */
  level?: number;
  roots?: number[];
  part?: 're' | 'im';
  weight: number;
  depth: number;
  /** Names the exact list of monomials that the sum was reduced in. */
  basisId: string;
}

export interface VerifyResult {
  /** The equation as it was read. */
  input: string;
  /** `inconclusive`: no difference was seen, but the input could hide one beyond the limit on digits. */
  status: 'holds' | 'fails' | 'inconclusive';
  /** When it holds: the significant digits to which the sides agree, up to those asked for. Otherwise those asked for. */
  digits: number;
  /** Left minus right; "0" unless it fails. */
  difference: string;
  /** The imaginary part of that difference, if it has one. */
  imaginary?: string;
  notes: string[];
}

/** The result, with the notes put before its own. */
export const withNotes = <Result extends { notes?: string[] }>(result: Result, notes: string[]): Result =>
  notes.length === 0 ? result : { ...result, notes: [...notes, ...(result.notes ?? [])] };
