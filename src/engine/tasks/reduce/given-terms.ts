import { kindOfMonomial, widerKind } from '../../bases/classify.js';
import { freeNorm } from '../../bases/norms.js';
import type { Format, GeneratorKind } from '../../constants/descriptor.js';
import { toFormula } from '../../expansion/to-formula.js';
import { addition, direct, type Expression, scaled } from '../../notation/expression.js';
import { printAsFactor } from '../../notation/print.js';
import type { Control } from '../../support/control.js';
import { describeTerms, type MonomialFacts, type Reduction } from '../describe-reduction.js';
import { numbersOfExpressions } from '../numbers.js';
import type { ReduceOptions } from '../options.js';
import { limitsOf, type Numbers } from '../search-numbers.js';
import type { Ending } from './climb.js';
import { fit, type TermList } from './fit.js';

interface GivenTerm extends MonomialFacts {
  expression: Expression;
}

export function givenTerm(expression: Expression): GivenTerm {
  const kinds = toFormula(expression)?.terms.map(({ monomial }) => kindOfMonomial(monomial)) ?? ['other'];
  const printed = (format: Format): string => printAsFactor(expression, format);
  const kind = kinds.reduce<GeneratorKind>(widerKind, 'pi');
  return { expression, name: printed('text'), printed, kind, irreducibles: [] };
}

/** Writes the target in the user's own terms, as they were given and in their order. */
export function settleInTerms(
  target: Numbers,
  expressions: readonly Expression[],
  options: ReduceOptions,
  control: Control,
): Ending & { reduction?: Reduction; rightSide?(): Expression } {
  const list: TermList<GivenTerm> = {
    terms: expressions.map(givenTerm),
    numbersOf: (terms) => numbersOfExpressions(terms.map(({ expression }) => expression)),
    nameOf: ({ name }) => name,
    dispensability: ({ name }) => name.length,
    mayBeDependent: true,
  };
  const limits = limitsOf(options, freeNorm(expressions.length + 1));
  const { outcome, combination, notes } = fit(target, list, limits, control.reporting({ basis: 'terms' }));
  const tried = { terms: list.terms.map(list.nameOf) };
  const ending = { outcome, basis: 'terms', scope: 'the given terms', tried, notes };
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
