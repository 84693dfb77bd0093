import { polynomialText, trimmed } from '../../arithmetic/polynomial/integer-polynomial.js';
import { freeNorm } from '../../bases/norms.js';
import { readExpression } from '../../expansion/read.js';
import { readingNotes } from '../../notation/notes.js';
import { printExpression } from '../../notation/print.js';
import type { RelationOutcome } from '../../relations/find-relation.js';
import { Control, type ControlOptions } from '../../support/control.js';
import { complexNumbersOf } from '../complex-numbers.js';
import type { MinpolyOptions } from '../options.js';
import type { Discriminated, MinpolyResult } from '../results.js';
import { describeRelation, limitsOf, ranOutOf, relationOf, search } from '../search-numbers.js';
import type { Answer, Task } from '../task.js';
import { howChecked, unconfirmed } from '../wording.js';
import { powersOf } from './powers.js';
import { searchReciprocal } from './reciprocal.js';

const DEFAULT_DEGREE = 16;
/** From this degree on a search takes long enough to be worth a short cut. */
const HIGH_DEGREE = 32;

/** Searches among the powers up to a degree. */
type DegreeSearch = (degree: number) => RelationOutcome;

/** Typed digits that are too few for the highest degree may do for a lower one. High degrees rise by an eighth. */
function firstByDegree(highest: RelationOutcome, degree: number, searchDegree: DegreeSearch): RelationOutcome {
  for (let lower = 1; lower < Math.min(degree, highest.digits); lower += lower < HIGH_DEGREE ? 1 : lower >> 3) {
    const outcome = searchDegree(lower);
    if (relationOf(outcome)) return outcome;
    if (ranOutOf(outcome, 'timeout')) break;
  }
  return highest;
}

function minpoly(input: string, options: MinpolyOptions & ControlOptions = {}): Discriminated<MinpolyResult> {
  const expression = readExpression(input, options);
  const { degree = DEFAULT_DEGREE } = options;
  const number = complexNumbersOf([expression]);
  const control = new Control(options);
  const limits = limitsOf(options, freeNorm(degree + 1));
  const searchDegree: DegreeSearch = (highest) => search(powersOf(number, highest, control), limits, control);

  const { found, candidate } = degree >= HIGH_DEGREE ? searchReciprocal(number, degree, limits, control) : {};
  let outcome = found ?? searchDegree(degree);
  if (outcome.status === 'inconclusive' && candidate) outcome = { candidate, ...outcome };
  else if (ranOutOf(outcome, 'typed-digits')) outcome = firstByDegree(outcome, degree, searchDegree);
  if (outcome.status === 'found') outcome = { ...outcome, relation: trimmed(outcome.relation) };
  const [text, notes] = [printExpression(expression, 'text'), readingNotes(expression)];
  const fields = describeRelation(outcome, `among its powers up to degree ${degree}`);
  if (fields.status !== 'found') return { input: text, ...fields, notes };
  return { input: text, ...fields, polynomial: polynomialText(fields.relation.map(BigInt)), notes };
}

function answer(result: MinpolyResult): Answer {
  const { input, status, polynomial, candidate, reason = '', notes } = result;
  if (polynomial)
    return { headline: polynomial, remarks: [`It has the root ${input}.`, `Found ${howChecked(result)}`, ...notes] };
  const guess = candidate ? [unconfirmed(polynomialText(candidate.relation.map(BigInt)), candidate.digitsNeeded)] : [];
  return { headline: `${input}: ${status}`, remarks: [reason, ...guess, ...notes] };
}

export const task: Task<string, MinpolyOptions, Discriminated<MinpolyResult>> = {
  check: readExpression,
  run: minpoly,
  answer,
};
