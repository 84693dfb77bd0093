import { Rational } from '../../arithmetic/rational.js';
import type { RelationOutcome } from '../../relations/find-relation.js';
import type { Control } from '../../support/control.js';
import { joinNumbers, type Numbers, ranOutOf, relationOf, type SearchLimits, search } from '../search-numbers.js';

/** Terms to write a number in: monomials of a basis, or any expressions. */
export interface TermList<T> {
  readonly terms: readonly T[];
  numbersOf(terms: readonly T[]): Numbers;
  nameOf(term: T): string;
  /** Of terms that depend on each other, the one that rates highest is dropped. */
  dispensability(term: T): number;
  /** The user chose some of the terms, so nothing says that they are independent. */
  readonly mayBeDependent: boolean;
  /** For a list that serves many targets: the searches on these of its terms, which remember their work. */
  sharedSearches?(terms: readonly T[]): Searches;
}

export interface Searches {
  withTarget(target: Numbers, limits: SearchLimits, control: Control): RelationOutcome;
  /** A relation among the terms alone, as far as these digits show one. */
  tie(maxDigits: number, control: Control): bigint[] | undefined;
}

const separateSearches = (terms: Numbers): Searches => ({
  withTarget: (target, limits, control) => search(joinNumbers(target, terms), limits, control),
  tie(maxDigits, control) {
    const among = search(terms, { maxDigits }, control);
    return among.status === 'found' ? among.relation : undefined;
  },
});

export interface Fit<T> {
  outcome: RelationOutcome;
  /** The target in the terms that were kept, when the outcome has a relation or a candidate. */
  combination?: { coefficient: Rational; term: T }[];
  notes: string[];
}

/** Typed digits may end the main search early; a search among the terms alone is cheap to this many. */
const MIN_DIGITS = 500;

/** A relation among the terms that needs far more digits than an answer did is too large to have entered it. */
export const digitsForTie = (digits: number): number => Math.max(digits + 100, MIN_DIGITS);

/** A relation among the terms alone, which either the search met or may have mixed into its answer. */
function dependency<T>(
  list: TermList<T>,
  searches: Searches,
  outcome: RelationOutcome,
  control: Control,
): bigint[] | undefined {
  const relation = relationOf(outcome);
  if (relation?.[0] === 0n) return relation.slice(1);
  const isWorthAsking = relation !== undefined || ranOutOf(outcome, 'typed-digits');
  if (!list.mayBeDependent || !isWorthAsking || list.terms.length < 2) return undefined;
  return searches.tie(digitsForTie(outcome.digits), control);
}

/** Searches for the target as a rational combination of the terms, dropping those that depend on the others. */
export function fit<T>(target: Numbers, list: TermList<T>, limits: SearchLimits, control: Control): Fit<T> {
  const { terms } = list;
  const searches = list.sharedSearches?.(terms) ?? separateSearches(list.numbersOf(terms));
  const outcome = searches.withTarget(target, limits, control);
  const tie = dependency(list, searches, outcome, control);
  if (tie) {
    const tied = terms.filter((_, at) => tie[at] !== 0n);
    const dropped = tied.reduce((worst, term) =>
      list.dispensability(term) >= list.dispensability(worst) ? term : worst,
    );
    const rest = fit(target, { ...list, terms: terms.filter((term) => term !== dropped) }, limits, control);
    return { ...rest, notes: [`The basis is dependent, so ${list.nameOf(dropped)} was dropped.`, ...rest.notes] };
  }
  const [own, ...others] = relationOf(outcome) ?? [];
  if (own === undefined) return { outcome, notes: [] };
  const combination = terms.map((term, at) => ({ coefficient: Rational.of(-others[at]!, own), term }));
  return { outcome, combination: combination.filter(({ coefficient }) => !coefficient.isZero()), notes: [] };
}
