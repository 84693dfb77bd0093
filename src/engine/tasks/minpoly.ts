import { ComplexBall } from '../arithmetic/complex-ball.js';
import { heightOfFunction, NO_HEIGHT } from '../arithmetic/height.js';
import { type Polynomial, polynomialText, trimmed } from '../arithmetic/polynomial/integer-polynomial.js';
import { freeNorm } from '../bases/norms.js';
import { readExpression } from '../expansion/read.js';
import { readingNotes } from '../notation/notes.js';
import { printExpression } from '../notation/print.js';
import { irreducibleFactors } from '../relations/factor-polynomial.js';
import type { RelationOutcome } from '../relations/find-relation.js';
import { Control, type ControlOptions } from '../support/control.js';
import { byBothParts, type ComplexNumbers, complexNumbersOf } from './complex-numbers.js';
import type { MinpolyOptions } from './options.js';
import type { Discriminated, MinpolyResult } from './results.js';
import { describeRelation, limitsOf, type Numbers, ranOutOf, relationOf, search } from './search-numbers.js';
import type { Answer, Task } from './task.js';
import { howChecked, unconfirmed } from './wording.js';

const DEFAULT_DEGREE = 16;

/** Searches among the powers up to a degree. */
type DegreeSearch = (degree: number) => RelationOutcome;

/** A relation among the powers may be a multiple of the minimal polynomial, so its irreducible factors are checked. */
function powersOf(number: ComplexNumbers, degree: number, control: Control): Numbers {
  const padded = (factor: Polynomial): bigint[] => Array.from({ length: degree + 1 }, (_, at) => factor[at] ?? 0n);
  // The search comes back to its best relation, whose factors are known by then.
  const irreducible = new Set<string>();
  return byBothParts({
    size: degree + 1,
    heightAt: (power) => (power === 0 ? NO_HEIGHT : heightOfFunction(number.heightAt(0, control))),
    factorsOf(relation) {
      if (irreducible.has(relation.join()) || irreducible.has(relation.map((entry) => -entry).join()))
        return [relation];
      const factors = irreducibleFactors(trimmed(relation), control).map(padded);
      for (const factor of factors) irreducible.add(factor.join());
      return factors;
    },
    valuesAt(bits) {
      // A power loses log2(degree) bits to the error of its base, and as many to its roundings.
      const working = bits + 2 * Math.ceil(Math.log2(degree + 1)) + 8;
      const powers = [ComplexBall.ONE, ...number.valuesAt(working, control)];
      // By halves, since each product of complex balls may widen them by √2.
      for (let k = 2; k <= degree; k++) powers.push(powers[k >> 1]!.mul(powers[k - (k >> 1)]!, working));
      return powers;
    },
  });
}

/** Typed digits that are too few for the highest degree may do for a lower one. */
function firstByDegree(highest: RelationOutcome, degree: number, searchDegree: DegreeSearch): RelationOutcome {
  for (let lower = 1; lower < Math.min(degree, highest.digits); lower++) {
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

  let outcome = searchDegree(degree);
  if (ranOutOf(outcome, 'typed-digits')) outcome = firstByDegree(outcome, degree, searchDegree);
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
