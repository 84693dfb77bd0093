import { createRequire } from 'node:module';
import type { BigConstructor } from 'big.js';
import { type DecimalValue, formatDecimal } from './decimal.js';
import { Rational } from './rational.js';

/** A decimal with this many significant digits is taken for a measurement, not for a fraction. */
export const MEASURED_DIGITS = 10;

/** A decimal as typed. The significand holds every significant digit, trailing zeros too. */
export interface TypedDecimal extends DecimalValue {
  readonly digits: number;
  /** If not, it stands for a number within one unit in its last place: people truncate as well as round. */
  readonly exact: boolean;
}

/** What the writer said of a decimal's quality. */
export interface DecimalMarks {
  /** It ends in "…". */
  readonly continues?: boolean;
  /** Only so many significant digits are good (Mathematica's precision). */
  readonly precision?: number;
  /** Only so many places after the point are good (Mathematica's accuracy). */
  readonly accuracy?: number;
}

/** Loaded on first use, since most inputs hold no decimal. */
const loadBig = (): BigConstructor => createRequire(import.meta.url)('big.js');

/** Reads `mantissa`, such as "12.50", times 10^power. Digits beyond those that its marks vouch for are rounded off. */
export function readDecimal(mantissa: string, power: number, marks: DecimalMarks = {}): TypedDecimal {
  const Big = loadBig();
  const typed = new Big(`${mantissa}e${power}`);
  const typedDigits = mantissa.replace('.', '').replace(/^0+/, '').length;
  if (typedDigits === 0) return { significand: 0n, exponent: 0, digits: 1, exact: true };
  const vouched = marks.precision ?? (marks.accuracy ?? Number.POSITIVE_INFINITY) + typed.e + 1;
  const digits = Math.max(Math.min(typedDigits, Math.floor(vouched)), 1);
  const { c: figures, e: leadingPlace } = typed.prec(digits, Big.roundHalfUp);
  return {
    significand: BigInt(figures.join('').padEnd(digits, '0')),
    exponent: leadingPlace + 1 - digits,
    digits,
    exact: digits < MEASURED_DIGITS && vouched >= MEASURED_DIGITS && !marks.continues,
  };
}

/** The decimal as a measurement, however short. Zero has no digits to measure by. */
export const asRounded = (decimal: TypedDecimal): TypedDecimal => ({ ...decimal, exact: decimal.significand === 0n });

/** The typed digits, taken exactly. */
export function decimalRational({ significand, exponent }: DecimalValue): Rational {
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? Rational.of(significand, scale) : Rational.of(significand * scale);
}

/** The mantissa and the power of ten, if one is needed, of a text that `readDecimal` reads back alike. */
export function decimalParts(decimal: TypedDecimal): { mantissa: string; power?: number; continues: boolean } {
  const [mantissa = '', power] = formatDecimal(decimal).split('e');
  const continues = !decimal.exact && decimal.digits < MEASURED_DIGITS;
  if (power !== undefined) return { mantissa, power: Number(power), continues };
  return { mantissa: mantissa.includes('.') || decimal.exact || continues ? mantissa : `${mantissa}.`, continues };
}
