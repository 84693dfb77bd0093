// When a stored table row can stand in for a search.

import { isLevelBasis } from '../../bases/basis.js';
import { isPinned, plannedSize } from '../../bases/build.js';
import { basisWithId } from '../../bases/choose.js';
import { nextBasis } from '../../bases/next-basis.js';
import { recogniseSum } from '../../compendium/recognise.js';
import { profileOfSum } from '../../constants/kinds/euler-sum.js';
import { monomialName } from '../../constants/monomial.js';
import { readExpression } from '../../expansion/read.js';
import { readingNotes } from '../../notation/notes.js';
import { printExpression } from '../../notation/print.js';
import { describeReduction } from '../describe-reduction.js';
import type { TaskRequest } from '../registry.js';
import type { ReduceResult, TableRow } from '../results.js';
import { sumsNamedBy } from './read-sums.js';
import { sideOf } from './root-sums.js';
import { formulaOfTerms, termsOfRow } from './row-formula.js';
import { basisOfSum, isRootSum, planOfSum, type TableSum } from './table-sum.js';

/** With any of these the caller asks for a search of their own, or for a proof. */
const SEARCH_OPTIONS = [
  'with',
  'terms',
  'weight',
  'maxWeight',
  'digits',
  'maxDigits',
  'maxNorm',
  'prove',
  'certificate',
] as const;

/** The row that would answer the request, if it is a plain reduction of one sum. It runs no search. */
export function storedSumFor(request: TaskRequest): { sum: TableSum; basisId: string } | undefined {
  if (request.kind !== 'reduce' || SEARCH_OPTIONS.some((name) => request[name] !== undefined)) return undefined;
  const expression = readExpression(request.input, request);
  const { basis = 'auto' } = request;
  const sum = sumsNamedBy(expression).find((each) => {
    if (!isRootSum(each)) return !isLevelBasis(basis);
    // A whole complex sum is two rows, and one at real points is reduced as an Euler sum.
    return expression.kind === 'call' && sideOf(each) !== 0 && ['auto', planOfSum(basis, each).name].includes(basis);
  });
  if (!sum) return undefined;
  const plan = planOfSum(basis, sum);
  if (!Number.isFinite(plannedSize(plan)) || !isPinned(plan)) return undefined;
  return { sum, basisId: basisOfSum(basis, sum).id };
}

/** A row with no formula, with the terms that were tried and the basis to try next, which the store does not keep. */
export function withWhatNext(row: TableRow): TableRow {
  const basis = row.terms ? undefined : basisWithId(row.basisId, row.weight);
  if (!basis) return row;
  const isOpen = row.status === 'excluded' && !row.level;
  const next = isOpen && nextBasis(basis.name, basis.monomials.length, profileOfSum(row.index));
  return { ...row, tried: basis.monomials.map(monomialName), ...(next && { nextBasis: next }) };
}

/** The row as the answer to a request that `storedSumFor` accepted. */
export function answerFromRow(request: TaskRequest, row: TableRow): ReduceResult {
  if (request.kind !== 'reduce') throw new TypeError('Only a reduction can be answered from a row');
  const {
    index,
    level,
    roots: _roots,
    part: _part,
    weight: _weight,
    depth: _depth,
    basisId: _id,
    ...stored
  } = withWhatNext(row);
  const result = row.terms
    ? { ...stored, ...describeReduction(formulaOfTerms(termsOfRow(row)), request.basis ?? 'auto', request) }
    : stored;
  const expression = readExpression(request.input, request);
  const paper = level ? [] : recogniseSum(index).matches;
  return {
    ...result,
    input: printExpression(expression, 'text'),
    ...(paper.length > 0 && { paper }),
    notes: [...readingNotes(expression), ...result.notes],
  };
}
