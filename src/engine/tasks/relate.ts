import { freeNorm } from '../bases/norms.js';
import type { Expression } from '../notation/expression.js';
import { readingNotes } from '../notation/notes.js';
import { printExpression } from '../notation/print.js';
import type { AllRelations } from '../relations/all-relations/find-all.js';
import { Control, type ControlOptions } from '../support/control.js';
import { InputError } from '../support/errors.js';
import { enforceLimit } from '../support/limits.js';
import { byBothParts, complexNumbersOf } from './complex-numbers.js';
import type { RelateAllOptions, RelateOptions } from './options.js';
import { parseEach } from './parse-list.js';
import type { Discriminated, RelateResult, Without } from './results.js';
import { describeRelation, limitsOf, search, searchAll } from './search-numbers.js';
import type { Answer, Task } from './task.js';
import { howChecked, NOT_A_PROOF, unconfirmed } from './wording.js';

const SCOPE = 'among these numbers';

function readRelation(inputs: readonly string[], options: RelateOptions): Expression[] {
  if (inputs.length < 2) throw new InputError('option', 'A relation needs at least two numbers');
  enforceLimit('relationSize', inputs.length, `A list of ${inputs.length} numbers`);
  return parseEach(inputs, options, (place) => `Number ${place}`);
}

type Verdict = Without<Discriminated<RelateResult>, 'inputs' | 'notes'>;

function describeAll({ relations: rows, digits, checkedDigits, further, isFull }: AllRelations): Verdict {
  const relations = rows.map((row) => row.map(String));
  const all = { relations, complete: further.status === 'excluded' };
  const [relation] = relations;
  if (!relation) return { ...describeRelation(further, SCOPE), ...all };
  return {
    ...describeRelation(further, `independent of ${relations.length > 1 ? 'these' : 'this one'}`),
    ...(isFull && { reason: 'No relation of any norm is left, as the numbers have no room for more.' }),
    ...{ status: 'found', relation, ...all, digits, checkedDigits },
  };
}

function relate(inputs: readonly string[], options: RelateAllOptions & ControlOptions): Discriminated<RelateResult> {
  const expressions = readRelation(inputs, options);
  const numbers = byBothParts(complexNumbersOf(expressions));
  const [limits, control] = [limitsOf(options, freeNorm(inputs.length)), new Control(options)];
  const read = { inputs: expressions.map((expression) => printExpression(expression, 'text')) };
  const notes = [...new Set(expressions.flatMap(readingNotes))];
  if (options.all) return { ...read, ...describeAll(searchAll(numbers, limits, control)), notes };
  const outcome = search(numbers, limits, control);
  if (outcome.status === 'found' && outcome.sawMore) notes.push('The search saw further relations: --all lists them.');
  return { ...read, ...describeRelation(outcome, SCOPE), notes };
}

const vector = (relation: readonly string[]): string => `[${relation.join(', ')}]`;

function equation(relation: readonly string[], inputs: readonly string[]): string {
  const terms = relation.map((coefficient, at) => {
    if (coefficient === '0') return '';
    const input = /^-| [-+] /.test(inputs[at]!) ? `(${inputs[at]})` : inputs[at];
    const size = coefficient.replace('-', '');
    return ` ${coefficient.startsWith('-') ? '-' : '+'} ${size === '1' ? '' : `${size}*`}${input}`;
  });
  return `${terms.join('').slice(' + '.length)} = 0`;
}

function answer(result: RelateResult): Answer {
  const { inputs, status, relation, relations = [], candidate, reason = '', notes } = result;
  const guess = candidate ? [unconfirmed(vector(candidate.relation), candidate.digitsNeeded)] : [];
  if (!relation)
    return { headline: status, remarks: [`The numbers: ${inputs.join('; ')}`, reason, ...guess, ...notes] };
  // Each relation stands at the margin, with its equation below it.
  const earlier = relations.slice(0, -1).map((row) => `${vector(row)}\n  ${equation(row, inputs)}\n`);
  const last = relations.at(-1) ?? relation;
  const found =
    earlier.length > 0
      ? `Found at up to ${result.digits} digits, and each checked on ${result.checkedDigits} more. ${NOT_A_PROOF}`
      : `Found ${howChecked(result)}`;
  return {
    headline: earlier.join('') + vector(last),
    remarks: [equation(last, inputs), found, ...(reason ? [reason] : []), ...guess, ...notes],
  };
}

export const task: Task<readonly string[], RelateAllOptions, Discriminated<RelateResult>> = {
  check: readRelation,
  run: relate,
  answer,
};
