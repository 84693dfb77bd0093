import { toFormula } from '../../expansion/to-formula.js';
import type { Expression } from '../../notation/expression.js';
import type { Control } from '../../support/control.js';
import { describeReduction, describeTerms, type Reduction } from '../describe-reduction.js';
import { describeCandidate } from '../identify/candidates.js';
import { identifyMeasurement, withGoodDigits } from '../identify/identify-measurement.js';
import type { Name } from '../identify/name-number.js';
import type { ReduceOptions } from '../options.js';
import type { ReduceResult } from '../results.js';
import type { Outcome } from '../search-numbers.js';
import type { Ending } from './climb.js';
import { givenTerm } from './read-terms.js';

/** The `basis` of a number that took the path of `identify`. */
const CATALOGUE = 'catalogue';

export interface Identified {
  identified?: Pick<ReduceResult, 'candidates' | 'reason'>;
}

/** A polynomial in constants is written as every reduction is. */
function reductionOf({ expression, summands }: Name, options: ReduceOptions): Reduction {
  const formula = toFormula(expression);
  if (formula) return { ...describeReduction(formula, CATALOGUE, options), notes: [] };
  const coefficients = summands.map(({ coefficient }) => coefficient);
  return describeTerms(
    summands.map(({ term }) => givenTerm(term)),
    coefficients,
    CATALOGUE,
    options.format,
  );
}

/** Names a number that has no weight, as `identify` does. */
export function settleWithoutWeight(
  expression: Expression,
  given: readonly Expression[],
  options: ReduceOptions,
  control: Control,
): Ending & Identified & { reduction?: Reduction; rightSide?(): Expression } {
  const { measurement, notes } = withGoodDigits({ expression });
  const { names, digits, checkedDigits, bound = '1', reason } = identifyMeasurement(measurement, given, control);
  const [best] = names;
  const candidate = best && { relation: [], digitsNeeded: best.digitsNeeded };
  const outcome: Outcome = checkedDigits
    ? { status: 'found', digits, checkedDigits }
    : { status: 'inconclusive', cause: 'typed-digits', bound: BigInt(bound), digits, candidate };
  const candidates = names.map((name) => describeCandidate(name, options.format));
  return {
    outcome,
    basis: CATALOGUE,
    scope: '1',
    notes,
    identified: { candidates, ...(reason && { reason }) },
    ...(best && { reduction: reductionOf(best, options), rightSide: () => best.expression }),
  };
}
