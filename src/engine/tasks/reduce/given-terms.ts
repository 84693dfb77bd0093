import { freeNorm } from '../../bases/norms.js';
import { addition, direct, type Expression, scaled } from '../../notation/expression.js';
import type { Control } from '../../support/control.js';
import { describeTerms, type Reduction } from '../describe-reduction.js';
import { numbersOfExpressions } from '../numbers.js';
import type { ReduceOptions } from '../options.js';
import { limitsOf, type Numbers } from '../search-numbers.js';
import type { Ending } from './climb.js';
import { fit, type Searches, type TermList } from './fit.js';
import type { GivenTerm, GivenTerms } from './read-terms.js';
import { SharedSearches } from './shared-searches.js';

const numbersOf = (terms: readonly GivenTerm[]): Numbers =>
  numbersOfExpressions(terms.map(({ expression }) => expression));

/** The same terms, keeping their searches from one input to the next. */
export function shareTerms(given: GivenTerms): GivenTerms {
  const known = new Map<string, Searches>();
  function sharedSearches(kept: readonly GivenTerm[]): Searches {
    const key = kept.map((term) => given.terms.indexOf(term)).join();
    if (!known.has(key)) known.set(key, new SharedSearches(numbersOf(kept)));
    return known.get(key)!;
  }
  return { ...given, sharedSearches };
}

/** Writes the target in the user's own terms, as they were given and in their order. */
export function settleInTerms(
  target: Numbers,
  given: GivenTerms,
  options: ReduceOptions,
  control: Control,
): Ending & { reduction?: Reduction; rightSide?(): Expression } {
  const list: TermList<GivenTerm> = {
    ...given,
    numbersOf,
    nameOf: ({ name }) => name,
    dispensability: ({ name }) => name.length,
    mayBeDependent: true,
  };
  const limits = limitsOf(options, freeNorm(given.terms.length + 1));
  const { outcome, combination, notes } = fit(target, list, limits, control.reporting({ basis: 'terms' }));
  const tried = { terms: list.terms.map(list.nameOf) };
  const ending = { outcome, basis: 'terms', scope: 'the given terms', tried, notes: [...given.notes, ...notes] };
  if (!combination) return ending;
  const terms = combination.map(({ term }) => term);
  const coefficients = combination.map(({ coefficient }) => coefficient);
  const rightSide = (): Expression =>
    addition(
      combination.flatMap(({ coefficient, term }) =>
        coefficient.isZero() ? [] : [direct(scaled(coefficient, term.expression))],
      ),
    );
  return { ...ending, reduction: describeTerms(terms, coefficients, 'terms', options.format), rightSide };
}
