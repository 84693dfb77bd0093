// The number to be named, and how far its digits can be trusted.
import type { Ball } from '../../arithmetic/ball.js';
import { type DecimalValue, decimalBall, formatDecimal } from '../../arithmetic/decimal.js';
import { readDecimal } from '../../arithmetic/decimal-input.js';
import { abs, digitsToBits } from '../../arithmetic/integer.js';
import { evaluateExpression } from '../../evaluation/evaluate-expression.js';
import { readExpression } from '../../expansion/read.js';
import { type Expression, negatedValue, nodesOf } from '../../notation/expression.js';
import { typedDigitsOf } from '../../notation/notes.js';
import { printExpression } from '../../notation/print.js';
import type { Control } from '../../support/control.js';
import { enforceLimit } from '../../support/limits.js';
import type { ReadOptions } from '../options.js';
import { log10Of } from './guesses.js';

export interface Measurement {
  readonly expression: Expression;
  /** The error that was stated with it. */
  readonly error?: DecimalValue;
  /** Only so many significant digits are good. */
  readonly goodDigits?: number;
}

const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)`;
const POWER = String.raw`(?:[eEdD][+-]?\d+)?`;
/** 0.5822(3) and 1.234(56)e-7, where the error counts in the last place, and 12.3(1.5), where it does not. */
const CONCISE = new RegExp(String.raw`^\s*([-+−]?\d*\.(\d+)) ?\((\d+(?:\.\d+)?)\)(${POWER})\s*$`);
const PLUS_MINUS = new RegExp(String.raw`^([^±]*\d\s*)(?:±|\+/-|\\pm)\s*(${DECIMAL})(${POWER})\s*$`);
/** The value and the error, as SciPy's `quad` returns them. */
const PAIR = new RegExp(String.raw`^\s*\(\s*(-?\d+\.\d+${POWER}),\s+(${DECIMAL})([eE]-\d+)\s*\)\s*$`);

function errorOf(mantissa: string, power: string, shift = 0): DecimalValue {
  const exponent = Number(power.slice(1)) + shift;
  enforceLimit('exactDigits', Math.max(mantissa.length, Math.abs(exponent)), 'The error of this number');
  return readDecimal(mantissa, exponent);
}

function splitError(text: string): { value: string; error?: DecimalValue } {
  const [, head, places = '', units = '', scale = ''] = CONCISE.exec(text) ?? [];
  if (head) return { value: head + scale, error: errorOf(units, scale, units.includes('.') ? 0 : -places.length) };
  const [, value, mantissa = '', power = ''] = PLUS_MINUS.exec(text) ?? PAIR.exec(text) ?? [];
  return value ? { value, error: errorOf(mantissa, power) } : { value: text };
}

export const statesError = (text: string): boolean => splitError(text).error !== undefined;

/** Every decimal outside a sum or an integral counts as rounded. */
export function readMeasurement(text: string, { order }: ReadOptions): Measurement {
  const { value, error } = splitError(text);
  return { expression: readExpression(value, { order, isRounded: true }), error };
}

export const isInexact = ({ expression, error, goodDigits }: Measurement): boolean =>
  typedDigitsOf(expression) !== undefined || error !== undefined || goodDigits !== undefined;

export function printMeasurement({ expression, error }: Measurement, format: 'text' | 'latex' = 'text'): string {
  const value = printExpression(expression, format);
  if (!error) return value;
  const size = formatDecimal(error);
  return format === 'text' ? `${value} ± ${size}` : `${value} \\pm ${size.replace(/e\+?(.*)/, '\\cdot 10^{$1}')}`;
}

/** A double has about this many good digits. */
export const DOUBLE_DIGITS = 16;
/** From this length, a decimal is the expansion of a double by chance less than once in 1,000 times. */
const LONG_DOUBLE_DIGITS = 22;

/** Whether a long decimal is a double that was printed with more digits than it has, as by "%.30f". */
export function isExpandedDouble(expression: Expression): boolean {
  const node = negatedValue(expression) ?? expression;
  if (node.kind !== 'decimal' || node.value.digits < LONG_DOUBLE_DIGITS || node.value.digits > 100) return false;
  const double = Number(formatDecimal(node.value));
  // A short binary fraction, such as 0.375, is more likely meant exactly.
  if (Math.fround(double) === double || !Number.isFinite(double)) return false;
  const [figures = ''] = double.toExponential(node.value.digits - 1).split('e');
  return abs(BigInt(figures.replace('.', '')) - node.value.significand) <= 1n;
}

/** The power of ten of the first digit. */
export const leadingPlace = ({ mid, exp }: Ball): number => Math.floor(log10Of(mid) + exp * Math.log10(2) + 1e-12);

/** The significant digits of a decimal that has this value, and this radius as its last unit. */
export const digitsOf = (x: Ball): number =>
  Math.max(leadingPlace(x) + 1 - Math.ceil(log10Of(x.rad) + x.exp * Math.log10(2) - 0.01), 0);

/** The ball with at least this radius. */
function atLeast(x: Ball, radius: DecimalValue): Ball {
  const least = decimalBall(radius, 0n);
  if (x.radius().sub(least, 64).mid >= 0n) return x;
  return x.midpoint().widenBy(least, x.magnitude() - least.magnitude() + 64);
}

/** An exact number is evaluated to this many digits, unless it is told. */
const EXACT_DIGITS = 150;

/** A stated error is taken for a standard deviation, and the radius is two of them. */
export function measure({ expression, error, goodDigits }: Measurement, control: Control, digits = EXACT_DIGITS): Ball {
  const typed = nodesOf(expression).map((node) => (node.kind === 'decimal' ? node.value.digits : 0));
  let x = evaluateExpression(expression, digitsToBits(typed.reduce((a, b) => Math.max(a, b), digits) + 10), control);
  if (x.containsZero()) return x;
  if (error) x = atLeast(x, { ...error, significand: 2n * error.significand });
  return goodDigits ? atLeast(x, { significand: 1n, exponent: leadingPlace(x) + 1 - goodDigits }) : x;
}
