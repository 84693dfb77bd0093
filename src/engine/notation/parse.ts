import { enforceLimit } from '../support/limits.js';
import { WorkBudget } from '../support/work-budget.js';
import { childrenOf, type Equation, type Expression, mapChildren } from './expression.js';
import { Grammar } from './read/grammar.js';
import { skipLabel } from './read/letters.js';
import type { ParseOptions, Reader } from './read/reader.js';

function openReader(text: string, options: ParseOptions, budget: WorkBudget): Reader {
  enforceLimit('inputBytes', Buffer.byteLength(text), 'The input');
  const reader = new Grammar(text, options, budget);
  if (reader.atEnd()) reader.fail('syntax', 'The input is empty', 0);
  return reader;
}

function closeReader(reader: Reader): void {
  // The punctuation of the sentence that a formula was copied from.
  reader.accept(/[.,;?][\s.?]*$/y);
  if (!reader.atEnd()) reader.failUnexpected();
}

const isComplex = (node: Expression): boolean =>
  node.kind === 'imaginaryUnit' ||
  (node.kind === 'call' && (node.name === 're' || node.name === 'im')) ||
  childrenOf(node).some(isComplex);

export const keptReal = (node: Expression): Expression =>
  childrenOf(node).length > 0 ? { ...mapChildren(node, keptReal), staysReal: true } : node;

/** The tree of one expression. An `InputError` has its position in the text as typed. Nothing is summed. */
export function parseExpression(text: string, options: ParseOptions = {}, budget = new WorkBudget()): Expression {
  const reader = openReader(text, options, budget);
  skipLabel(reader);
  const expression = reader.expression();
  // The question that was asked of the formula: = ?
  reader.accept(/=(?=\s*(?:\?|\.{3}))/y);
  if (reader.sees(/=/y)) reader.fail('syntax', 'This is an equation: give one side of it, or verify it');
  closeReader(reader);
  return isComplex(expression) ? expression : keptReal(expression);
}

/** Reads "A = B", as `parseExpression` reads each side. */
export function parseEquation(text: string, options: ParseOptions = {}, budget = new WorkBudget()): Equation {
  const reader = openReader(text, options, budget);
  const position = reader.position;
  // These look like labels, and are values where no other side follows.
  const mayBeValue = reader.sees(/i\s*=|(?:S|\\(?:b?eta|psi)|[βηψ])\s*(?:_[^=]{1,9})?\(/y);
  const label = skipLabel(reader);
  let left = reader.expression();
  if (label && reader.atEnd() && mayBeValue) {
    reader.offset = 0;
    left = reader.expression();
  } else if (label && reader.atEnd())
    reader.fail('syntax', `Unknown name "${label}": each side needs a value`, position);
  if (reader.atEnd()) reader.fail('syntax', 'An equation needs "=" and a right side');
  if (!reader.accept(/==?|:=/y)) reader.failUnexpected();
  const right = reader.expression();
  if (reader.sees(/=/y)) reader.fail('syntax', 'An equation has one "=": verify a chain link by link');
  closeReader(reader);
  return isComplex(left) || isComplex(right) ? { left, right } : { left: keptReal(left), right: keptReal(right) };
}
