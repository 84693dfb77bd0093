// What `identify` and `reduce` share: from a number to its names and a verdict.
import { asRounded, decimalRational, MEASURED_DIGITS } from '../../arithmetic/decimal-input.js';
import { evaluateExpression } from '../../evaluation/evaluate-expression.js';
import { type Expression, mapChildren, negatedValue } from '../../notation/expression.js';
import { CHECK_DIGITS } from '../../relations/check-relation.js';
import type { Control } from '../../support/control.js';
import { InputError, TimeoutError } from '../../support/errors.js';
import type { IdentifyOptions } from '../options.js';
import { itemsOf, parseEach } from '../parse-list.js';
import type { IdentifyResult } from '../results.js';
import { OUT_OF_TIME, shortNorm } from '../search-numbers.js';
import { CATALOGUE_BITS } from './catalogue.js';
import { DOUBLE_DIGITS, digitsOf, isExpandedDouble, type Measurement, measure } from './measurement.js';
import { type Name, type Naming, type NamingRequest, nameNumber } from './name-number.js';
import { boundOnFractions } from './whole-bases.js';

/** Each one thins out the catalogue's own terms. A longer list is a basis, for the option `terms` of `reduce`. */
const MOST_GIVEN = 20;

const nameOfItem = (place: number): string => `Item ${place} of the option with`;

/** A constant that is given as a decimal counts as rounded, as the number does. The 0.5 of 2^0.5 stays exact. */
function roundedIfBare(node: Expression): Expression {
  if (node.kind === 'decimal') return { ...node, value: asRounded(node.value) };
  return negatedValue(node) ? mapChildren(node, roundedIfBare) : node;
}

export function readGiven(options: IdentifyOptions): Expression[] {
  const items = itemsOf(options.with);
  if (items.length > MOST_GIVEN) {
    const remedy = 'give a longer list to reduce, as the option terms';
    throw new InputError('option', `The option with takes up to ${MOST_GIVEN} constants here: ${remedy}`);
  }
  return parseEach(items, options, nameOfItem).map(roundedIfBare);
}

/** No term of a short formula lies beyond 2^±this. */
const MOST_MAGNITUDE = 100;

function refuseUnusable(given: readonly Expression[], control: Control): void {
  for (const [at, term] of given.entries()) {
    const value = evaluateExpression(term, CATALOGUE_BITS, control);
    if (value.accuracy() < 1 || Math.abs(value.magnitude()) > MOST_MAGNITUDE) {
      throw new InputError('option', `${nameOfItem(at + 1)} must be known to lie between 1e-30 and 1e30 in size`);
    }
  }
}

/** The measurement, cut to the digits that the user trusts, or to those of the double that it spells out. */
export function withGoodDigits(
  measurement: Measurement,
  digits?: number,
): { measurement: Measurement; notes: string[] } {
  if (digits !== undefined) {
    return { measurement: { ...measurement, goodDigits: digits }, notes: [`At most ${digits} digits were trusted.`] };
  }
  if (!isExpandedDouble(measurement.expression)) return { measurement, notes: [] };
  const note = `These are the digits of a double-precision number, so only ${DOUBLE_DIGITS} were trusted.`;
  return { measurement: { ...measurement, goodDigits: DOUBLE_DIGITS }, notes: [note] };
}

/** A candidate's chance is below this. Not even π could reach the first figure on three digits. */
const mostChanceFor = (digits: number): number => (digits > 5 ? 0.003 : 0.1);

export type Identification = Pick<IdentifyResult, 'status' | 'digits' | 'checkedDigits' | 'bound' | 'reason'> & {
  names: readonly Name[];
};

const UNCONFIRMED = `No candidate has held on ${CHECK_DIGITS} digits that the search never saw.`;
const NOTHING_FITS =
  'No formula that was tried fits these digits better than chance would allow. More digits would reach longer ones.';

/** Whoever types 0.125 may mean 1/8, though three digits cannot show that. Nearly all of the power of ten must cancel. */
function ifExact({ expression, error }: Measurement): string {
  const node = negatedValue(expression) ?? expression;
  if (error || node.kind !== 'decimal' || node.value.exponent >= 0 || node.value.digits >= MEASURED_DIGITS) return '';
  const fraction = decimalRational(node.value);
  if (fraction.denominator ** 2n > 10n ** BigInt(1 - node.value.exponent)) return '';
  return ` If the decimal is exact, it is ${node === expression ? fraction : fraction.neg()}.`;
}

function nameInTime(request: NamingRequest, control: Control): Naming | undefined {
  try {
    return nameNumber(request, control);
  } catch (error) {
    if (error instanceof TimeoutError) return undefined;
    throw error;
  }
}

export function identifyMeasurement(
  measurement: Measurement,
  given: readonly Expression[],
  control: Control,
  mostDigits?: number,
): Identification {
  refuseUnusable(given, control);
  const x = measure(measurement, control);
  if (x.containsZero()) {
    const reason = 'The number cannot be told from 0, so it has no digits to go by.';
    return { status: 'inconclusive', digits: 0, bound: '1', reason, names: [] };
  }
  const naming = nameInTime({ measurement, x, given, mostDigits, expected: mostChanceFor(digitsOf(x)) }, control);
  const { names = [], digits = digitsOf(x) } = naming ?? {};
  const [best] = names;
  if (best?.checkedDigits) return { status: 'found', digits, checkedDigits: best.checkedDigits, names };
  const bound = boundOnFractions(x);
  const known = bound > 1n ? ` No relation of the number with 1 has a norm below ${shortNorm(bound)}.` : '';
  const reason = best ? UNCONFIRMED : `${naming ? NOTHING_FITS : OUT_OF_TIME}${ifExact(measurement) || known}`;
  return { status: 'inconclusive', digits, bound: `${bound}`, reason, names };
}
