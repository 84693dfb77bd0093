import { asRounded, type DecimalMarks, MEASURED_DIGITS, readDecimal } from '../../arithmetic/decimal-input.js';
import { digitsToBits } from '../../arithmetic/integer.js';
import { integerCost } from '../../arithmetic/rational-cost.js';
import { enforceLimit } from '../../support/limits.js';
import type { Expression } from '../expression.js';
import type { Reader } from './reader.js';

export const NUMBER_START = /\.?\d/y;

const MANTISSA = /\d+(?:\.(?!\.)\d*)?|\.\d+/y;
/** C's 1e-7, Fortran's 1D-07 and Mathematica's 1*^-7. */
const EXPONENT = /(?:[eEdDqQ]|\*\^)[+-]?\d+/y;
/** gp puts a space before a capital E, and always prints a point. */
const GP_EXPONENT = / E[+-]?\d+(?![\d.])/y;
const GROUP_SIZES = [3, 4, 5, 10];

/** Tables print a long decimal in groups of equal size: 3.14159 26535 897. */
function readDigitGroups(reader: Reader, mantissa: string): string {
  const size = mantissa.split('.')[1]?.length ?? 0;
  if (!GROUP_SIZES.includes(size)) return '';
  const start = reader.offset;
  const full = new RegExp(` \\d{${size}}(?![\\d^]|\\.\\d)`, 'y');
  let digits = '';
  for (let group = reader.acceptTouching(full); group; group = reader.acceptTouching(full)) {
    digits += group.slice(1);
    enforceLimit('exactDigits', digits.length, 'This number', reader.position);
  }
  if (digits) digits += reader.acceptTouching(new RegExp(` \\d{1,${size}}(?![\\d^]|\\.\\d)`, 'y'))?.slice(1) ?? '';
  if (mantissa.length - 1 + digits.length >= MEASURED_DIGITS) return digits;
  reader.offset = start;
  return '';
}

function readMarks(reader: Reader): DecimalMarks | undefined {
  if (reader.accept(/\.\.\./y)) return { continues: true };
  const mark = reader.acceptTouching(/``?(?:\d+\.?\d*)?/y);
  if (!mark) return undefined;
  const count = mark.replaceAll('`', '');
  if (!count) return {};
  return mark.startsWith('``') ? { accuracy: Number(count) } : { precision: Number(count) };
}

function readPower(reader: Reader, mantissa: string): number | undefined {
  const hasPoint = mantissa.includes('.');
  // In a sum over q, 2q+1 is no number.
  const variable = reader.peek(/[dDqQeE]/y);
  const isVariable = reader.scopes.some(({ letter }) => (letter ?? reader.peek(/[dDqQ]/y)) === variable);
  if (variable && !hasPoint && isVariable) return undefined;
  const exponent = reader.acceptTouching(EXPONENT) ?? (hasPoint ? reader.acceptTouching(GP_EXPONENT) : undefined);
  if (exponent) return Number(exponent.replace(/^[^\d+-]+/, ''));
  if (reader.sees(/[eE][+-]?\d/y)) {
    reader.fail('syntax', 'This "e" may be an exponent or the constant: write 2e-3 without a space, or 2*e - 3');
  }
  if (hasPoint && mantissa.length > MEASURED_DIGITS && reader.touches(/[+-][1-9]\d\d\s*$/y)) {
    reader.fail(
      'syntax',
      'This may be a Fortran exponent without its letter: write E before it, or spaces round the sign',
    );
  }
  return undefined;
}

/** An integer or a decimal, without a sign. */
export function readNumber(reader: Reader): Expression {
  const position = reader.position;
  const head = reader.expect(MANTISSA, 'a number');
  const mantissa = head + readDigitGroups(reader, head);
  const marks = readMarks(reader);
  const power = readPower(reader, mantissa);
  enforceLimit('exactDigits', Math.max(mantissa.length, Math.abs(power ?? 0)), 'This number', position);
  reader.budget.spend(integerCost(digitsToBits(mantissa.length)), 'This number', position);
  if (power === undefined && !marks && !mantissa.includes('.')) return { kind: 'integer', value: BigInt(mantissa) };
  const typed = readDecimal(mantissa, power ?? 0, marks);
  const value = reader.options.isRounded && reader.scopes.length === 0 ? asRounded(typed) : typed;
  // "2." is 2, whose point may as well end a sentence.
  const isInteger = value.exact && value.exponent === 0 && value.significand !== 0n;
  return isInteger ? { kind: 'integer', value: value.significand } : { kind: 'decimal', value };
}

/** Digits alone, as in an index. */
export const readCount = (reader: Reader, expected: string): number => Number(reader.expect(/\d+/y, expected));
