import { Rational } from '../../arithmetic/rational.js';
import { PARTS, type Part } from '../../bases/levels.js';
import { Formula } from '../../constants/formula.js';
import { call, type Expression, formulaExpression, IMAGINARY_UNIT, plus, times } from '../../notation/expression.js';
import { CLOSED_FORM, describeReduction, type Reduction } from '../describe-reduction.js';
import { numbersOfExpressions } from '../numbers.js';
import type { ReduceOptions } from '../options.js';
import { FORMULA_CLASSES } from '../results.js';
import { settleNumber } from './bare-number.js';
import { isFound, type Settlement, withLaterNotes } from './climb.js';
import { joinReductions } from './complex.js';
import { settleInTerms } from './given-terms.js';
import { type Identified, settleWithoutWeight } from './no-weight.js';
import { assemble, type PartContext } from './parts.js';
import { settleParts } from './pieces.js';
import type { ReductionProblem } from './problem.js';

/** `rightSide` gives the reduction as a tree, for a proof. */
export type Described = Settlement & Identified & { reduction?: Reduction; rightSide?(): Expression };

function described(settlement: Settlement, options: ReduceOptions): Described {
  const { formula } = settlement;
  // Under `auto` the generators name the basis, unless they are the user's own.
  const isNamedByRoute =
    settlement.basis === CLOSED_FORM || (options.basis === undefined && options.with !== undefined);
  const basis = isNamedByRoute ? settlement.basis : (options.basis ?? 'auto');
  if (!formula) return settlement;
  return {
    ...settlement,
    reduction: describeReduction(formula, basis, options),
    rightSide: () => formulaExpression(formula),
  };
}

/** The whole of a real number, or one part of any other. */
function settleReal(problem: ReductionProblem, part: Part | undefined, context: Omit<PartContext, 'extra'>): Described {
  const { options, control } = context;
  if (problem.kind === 'formula') {
    const parts = part === 'im' ? problem.imaginaryParts : problem.parts;
    return described(settleParts(parts, { ...context, extra: problem.extra }), options);
  }
  const number = part ? call(part, problem.expression) : problem.expression;
  if (problem.kind === 'noWeight') return settleWithoutWeight(number, problem.given, options, control);
  const target = numbersOfExpressions([number]);
  if (problem.kind === 'terms') return settleInTerms(target, problem.terms, options, control);
  return described(settleNumber(target, problem, options, control), options);
}

/** `isReal` is what the value shows. A number that is not is reduced part by part. */
export function settle(problem: ReductionProblem, isReal: boolean, context: Omit<PartContext, 'extra'>): Described {
  if (problem.kind === 'formula' ? problem.imaginaryParts.length === 0 : isReal)
    return settleReal(problem, undefined, context);
  const settled: Described[] = [];
  for (const part of PARTS) {
    const ending = settleReal(problem, part, context);
    const note = `The number is not real, and this is said of its ${part === 're' ? 'real' : 'imaginary'} part.`;
    if (!isFound(ending)) return withLaterNotes({ ...ending, reduction: undefined }, [note]);
    settled.push(ending);
  }
  const [re, im] = settled as [Described, Described];
  // The monomials of both parts together name the basis and the class.
  const terms = settled.flatMap(({ formula }) => formula?.terms ?? []);
  const joined = assemble(Formula.of(terms.map((term) => ({ ...term, coefficient: Rational.ONE }))), settled);
  const wider = settled.toSorted(
    (a, b) => FORMULA_CLASSES.indexOf(b.reduction!.class) - FORMULA_CLASSES.indexOf(a.reduction!.class),
  );
  const named =
    problem.kind === 'terms' || problem.kind === 'noWeight' ? wider[0]! : described(joined, context.options);
  return {
    ...joined,
    identified: undefined,
    reduction: { ...named.reduction!, ...joinReductions(re.reduction!, im.reduction!, context.options.format) },
    rightSide: () => plus(re.rightSide!(), times(IMAGINARY_UNIT, im.rightSide!())),
  };
}
