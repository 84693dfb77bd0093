import { type Generator, MAX_BASIS_SIZE } from '../../bases/basis.js';
import { type BasisPlan, buildBasis } from '../../bases/build.js';
import { constantName } from '../../constants/constant.js';
import { Formula } from '../../constants/formula.js';
import { type Monomial, monomialName } from '../../constants/monomial.js';
import type { Control } from '../../support/control.js';
import { enforceLimit } from '../../support/limits.js';
import { numbersOfMonomials } from '../numbers.js';
import type { ReduceOptions } from '../options.js';
import { describeUnsettled, limitsOf, type Numbers, type Outcome, ranOutOf } from '../search-numbers.js';
import { type Attempt, describeAttempt } from './attempts.js';
import { type Fit, fit, type TermList } from './fit.js';

/** How the search for one number ended. */
export interface Ending {
  outcome: Outcome;
  basis: string;
  /** The basis in words. */
  scope: string;
  /** The names of the last search's terms, and their bases, unless the user gave them. */
  tried?: { terms: string[]; plans?: BasisPlan[] };
  notes: string[];
}

export interface Settlement extends Ending {
  /** The reduction, or the candidate. */
  formula?: Formula;
  /** In words, what the widest search in `alternating` and in each level has ruled out. */
  bounds?: string[];
}

export const isFound = ({ outcome }: Ending): boolean => outcome.status === 'found';

export const withLaterNotes = <Result extends Ending>(ending: Result, notes: readonly string[]): Result => ({
  ...ending,
  notes: [...new Set([...ending.notes, ...notes])],
});

export function termListOf(monomials: readonly Monomial[], extra: readonly Generator[] = []): TermList<Monomial> {
  const chosen = new Set(extra.flatMap(({ monomial }) => monomial.map(({ constant }) => constantName(constant))));
  return {
    terms: monomials,
    numbersOf: numbersOfMonomials,
    nameOf: monomialName,
    // The user asked for an answer in the added generators, so ours give way.
    dispensability: (monomial) => (monomial.some(({ constant }) => chosen.has(constantName(constant))) ? 0 : 1),
    mayBeDependent: extra.length > 0,
  };
}

function monomialsOf(attempt: Attempt, control: Control): Monomial[] {
  const bases = attempt.plans.map((plan) => buildBasis(plan, control));
  const size = bases.reduce((total, basis) => total + (basis?.monomials.length ?? MAX_BASIS_SIZE + 1), 1);
  enforceLimit('relationSize', size, `A search in ${describeAttempt(attempt)}`);
  const monomials = bases.flatMap((basis) => basis!.monomials);
  return [...new Map(monomials.map((monomial) => [monomialName(monomial), monomial])).values()];
}

/** Runs the attempts in turn, until one gives a formula or the time runs out. There must be at least one. */
export function climb(
  target: Numbers,
  attempts: readonly Attempt[],
  options: ReduceOptions,
  control: Control,
): Settlement {
  const tried = new Map<string, Fit<Monomial>>();
  const bounds = new Map<string, string>();
  let settlement: Settlement | undefined;
  for (const attempt of attempts) {
    const monomials = monomialsOf(attempt, control);
    const terms = monomials.map(monomialName);
    const key = terms.join();
    const { name, plans } = attempt;
    const { extra } = plans[0]!;
    if (!tried.has(key) || attempt === attempts.at(-1)) {
      const reporting = control.reporting({ basis: name });
      tried.set(key, fit(target, termListOf(monomials, extra), limitsOf(options, attempt.norm), reporting));
    }
    const { outcome, combination, notes } = tried.get(key)!;
    const formula =
      combination && Formula.of(combination.map(({ coefficient, term }) => ({ coefficient, monomial: term })));
    const scope = describeAttempt(attempt);
    if (outcome.status !== 'found' && /^(?:alternating|level)/.test(name)) {
      bounds.set(`${name} ${!extra}`, describeUnsettled(outcome, `with ${scope}`).reason);
    }
    settlement = { outcome, basis: name, scope, tried: { terms, plans }, formula, notes, bounds: [...bounds.values()] };
    if (formula || ranOutOf(outcome, 'timeout')) break;
  }
  return settlement!;
}
