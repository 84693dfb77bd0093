import type { Reading } from '../../../api/schemas/notation.js';
import type { SumQuery } from '../../../api/schemas/sums.js';
import type { FormulaClass } from '../../../src/engine/tasks/results.js';
import { preview } from '../server/api.js';
import { asSentence } from '../support/wording.js';
import { DEPTH, FAMILY_NAMES, MAX_DEPTH, MAX_WEIGHT, MIN_DEPTH, WEIGHT } from '../widgets/field-specs.js';
import { type FieldSpec, type FieldValues, fieldFault, filledFields } from '../widgets/fields.js';

const CLASSES: Record<FormulaClass, string> = {
  pi: 'a power of π',
  zeta: 'zetas',
  polylog: 'polylogarithms',
  irreducible: 'further sums',
};

export const SEARCH: FieldSpec = {
  name: 'search',
  label: 'Index or decimal',
  blank: '2,1,-2,-2  or  Li(2,i)  or  1.2020569',
  wide: true,
};
export const MAIN_FILTERS: FieldSpec[] = [WEIGHT, DEPTH];
export const FURTHER_FILTERS: FieldSpec[] = [
  { name: 'class', label: 'Reduces to', blank: 'anything', choices: CLASSES },
  { name: 'generator', label: 'With the factor', blank: 'z(5,3)' },
  { name: 'family', label: 'Family', blank: 'any', choices: FAMILY_NAMES },
  { name: 'part', label: 'Part', blank: 'any', choices: { re: 'real', im: 'imaginary' } },
  { name: 'proved', label: 'Proof', blank: 'any', choices: { true: 'proved', false: 'not proved' } },
  {
    name: 'status',
    label: 'Outcome',
    blank: 'any',
    choices: { found: 'found', excluded: 'excluded', inconclusive: 'inconclusive' },
  },
  MAX_WEIGHT,
  MIN_DEPTH,
  MAX_DEPTH,
];

export const FILTERS: FieldSpec[] = [...MAIN_FILTERS, ...FURTHER_FILTERS];

const DECIMAL = /^[-+−]?(\d*\.\d+(\s*e[-+]?\d+)?|\d+e[-+]?\d+)$/i;

/** The API's query for what stands in the fields. It throws on a mistake, without provoking a refusal. */
export async function queryFrom(filters: FieldValues, signal?: AbortSignal): Promise<SumQuery> {
  const fault = fieldFault(FILTERS, filters);
  if (fault) throw new Error(fault);
  const query: SumQuery = filledFields(FILTERS, filters);
  if (query.generator) await read(query.generator, signal);

  const search = filters.search?.replace(/(…|\.\.\.)\s*$/, '').trim();
  if (!search) return query;
  // The page prints digits in groups, and so do books.
  const decimal = search.replace(/\s/g, '').replace('−', '-');
  if (DECIMAL.test(decimal)) return { ...query, value: decimal };
  const { index, isTabulable } = await read(/^[-−\d{]/.test(search) ? `z(${search})` : search, signal);
  if (!isTabulable) throw new Error(`“${search}” is neither a single sum nor a decimal`);
  return { ...query, index: index?.join(',') ?? search };
}

async function read(input: string, signal?: AbortSignal): Promise<Reading> {
  const reading = await preview({ input }, signal);
  if ('error' in reading) throw new Error(`“${input}” cannot be read. ${asSentence(reading.error.message)}`);
  return reading;
}
