import { formatKnownDigits } from '../../arithmetic/decimal.js';
import { digitsToBits } from '../../arithmetic/integer.js';
import { PARTS } from '../../bases/levels.js';
import { recogniseSum } from '../../compendium/recognise.js';
import { evaluateComplex, refinePart } from '../../evaluation/evaluate-expression.js';
import { type Expression, negatedValue } from '../../notation/expression.js';
import { readingNotes, sumIndexOf } from '../../notation/notes.js';
import { printExpression } from '../../notation/print.js';
import { Control, type RunOptions } from '../../support/control.js';
import { TimeoutError } from '../../support/errors.js';
import type { ReduceOptions } from '../options.js';
import { ProofSession, wantsProof, withVerdict } from '../prove/session.js';
import { type Discriminated, type ReduceResult, VALUE_DIGITS, type Without } from '../results.js';
import { candidateOf, describeUnsettled } from '../search-numbers.js';
import type { Task } from '../task.js';
import { answer } from './answer.js';
import type { Recogniser } from './closed-form.js';
import { shareTerms } from './given-terms.js';
import { readReduction } from './problem.js';
import { type GivenTerms, readTerms } from './read-terms.js';

import { type Described, settle } from './settle.js';
import { whatNext } from './what-next.js';

/** A decimal on its own is seldom meant as a fraction. */
function pointerToIdentify(expression: Expression): string[] {
  const node = negatedValue(expression) ?? expression;
  return node.kind === 'decimal' && node.value.exact
    ? ['If it was rounded, identify looks for the number behind it.']
    : [];
}

/** Time that runs out between searches leaves only the bound that holds of every integer vector. */
function settleInTime(work: () => Described, { basis = 'auto' }: ReduceOptions): Described {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TimeoutError)) throw error;
    const outcome = { status: 'inconclusive', cause: 'timeout', bound: 1n, digits: 0 } as const;
    return { outcome, basis, scope: 'any basis', notes: [] };
  }
}

function verdictOf({
  outcome,
  basis,
  scope,
  reduction,
}: Described): Without<Discriminated<ReduceResult>, 'input' | 'value' | 'notes'> {
  if (outcome.status === 'found') {
    const { notes: _, ...fields } = reduction!;
    return { status: 'found', ...fields, digits: outcome.digits, checkedDigits: outcome.checkedDigits };
  }
  const unsettled = { ...describeUnsettled(outcome, `with ${scope}`), basis };
  if (!reduction) return unsettled;
  const { formula, terms } = reduction;
  return { ...unsettled, candidate: { formula, terms, digitsNeeded: candidateOf(outcome)!.digitsNeeded } };
}

/**
 * `recognise` names the paper's equations of which a sum is an instance, and beyond the reach of a quick search gives
 * their closed forms, which are checked numerically. Without it, the result rests on evaluation and search alone.
 */
export function reduceWith(
  input: string,
  options: ReduceOptions & RunOptions = {},
  recognise: Recogniser = () => ({ matches: [] }),
  terms?: GivenTerms,
): Discriminated<ReduceResult> {
  const problem = readReduction(input, options, terms);
  const { expression } = problem;
  const control = new Control(options);
  // Even a search that runs out of time reports the value.
  const [bits, untimed] = [digitsToBits(VALUE_DIGITS + 20), new Control({ signal: options.signal })];
  const whole = evaluateComplex(expression, bits, untimed);
  const [re, im] = whole.isReal()
    ? [whole.re]
    : PARTS.map((part) => refinePart(expression, part, whole, bits, untimed));
  const isReal = im?.containsZero() ?? true;
  const ending = settleInTime(() => settle(problem, isReal, { options, recognise, control }), options);
  const verdict = verdictOf(ending);
  const index = sumIndexOf(expression);
  const paper = index ? recognise(index).matches : [];
  const result = {
    input: printExpression(expression, 'text'),
    value: formatKnownDigits(re!, VALUE_DIGITS),
    ...(!isReal && { imaginary: formatKnownDigits(im!, VALUE_DIGITS) }),
    ...verdict,
    ...ending.identified,
    ...(!ending.reduction && whatNext(ending, problem, options)),
    ...(paper.length > 0 && { paper }),
    notes: [
      ...readingNotes(expression),
      ...pointerToIdentify(expression),
      ...ending.notes.filter((note) => note !== verdict.reason),
      ...(ending.reduction?.notes ?? []),
    ],
  };
  if (!wantsProof(options)) return result;
  if (result.status !== 'found') return withVerdict(result);
  const session = new ProofSession(options, control);
  const proof = session.proveEqual({ left: expression, right: ending.rightSide!() }, result.input);
  return session.certified(withVerdict(result, proof));
}

export const task: Task<string, ReduceOptions, Discriminated<ReduceResult>> = {
  check: readReduction,
  run: (input, options) => reduceWith(input, options, recogniseSum),
  answer,
  forMany(shared) {
    if (shared.terms === undefined) return task;
    const terms = shareTerms(readTerms(shared));
    return { ...task, run: (input, options) => reduceWith(input, options, recogniseSum, terms) };
  },
};
