// The fields that several forms share. Their choices are typed by the engine's own names.

import type { Format } from '../../../src/engine/constants/descriptor.js';
import type { BasisName, Order, TableFamily } from '../../../src/engine/tasks/options.js';
import type { FieldSpec } from './fields.js';

export const FORMAT_NAMES: Record<Format, string> = {
  text: 'text',
  latex: 'LaTeX',
  gp: 'PARI/GP',
  mathematica: 'Mathematica',
  maple: 'Maple',
  form: 'FORM',
  sympy: 'SymPy',
  sage: 'Sage',
};

const BASES: Record<Exclude<BasisName, 'auto'>, string> = {
  zeta: 'zeta',
  polylog: 'polylog',
  mzv: 'mzv',
  alternating: 'alternating',
  double: 'double',
  level4: 'level4',
  level3: 'level3',
  level6: 'level6',
};

export const BASIS: FieldSpec = { name: 'basis', label: 'Basis', blank: 'automatic', choices: BASES };

export const ORDER: FieldSpec = {
  name: 'order',
  label: 'Index order',
  blank: 'default',
  choices: { descending: 'descending', ascending: 'ascending' } satisfies Record<Order, string>,
};

export const FAMILY_NAMES: Record<TableFamily, string> = {
  alternating: 'Euler sums',
  mzv: 'non-alternating sums',
  level3: 'level 3 sums',
  level4: 'level 4 sums',
  level6: 'level 6 sums',
};

/** A field for a positive whole number. The server states the upper limits. */
export function wholeNumber(name: string, label: string, blank?: string): FieldSpec {
  return { name, label, blank, range: [1] };
}

export const WEIGHT: FieldSpec = wholeNumber('weight', 'Weight');
export const MAX_WEIGHT: FieldSpec = wholeNumber('maxWeight', 'Weight up to');
export const DEPTH: FieldSpec = wholeNumber('depth', 'Depth');
export const MIN_DEPTH: FieldSpec = wholeNumber('minDepth', 'Depth from');
export const MAX_DEPTH: FieldSpec = wholeNumber('maxDepth', 'Depth up to');

export const TIMEOUT: FieldSpec = wholeNumber('timeout', 'Time limit, seconds');

export const EVALUATION_FIELDS: FieldSpec[] = [wholeNumber('digits', 'Digits', '50'), TIMEOUT, ORDER];

export const SEARCH_FIELDS: FieldSpec[] = [
  wholeNumber('digits', 'Starting digits', 'automatic'),
  wholeNumber('maxDigits', 'Digits up to', 'automatic'),
  { name: 'maxNorm', label: 'Norm up to', blank: 'automatic' },
  TIMEOUT,
  ORDER,
];
