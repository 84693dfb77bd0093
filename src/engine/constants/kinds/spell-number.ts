// Exact numbers as the arguments of constants, in each format.
import { type Angle, angleOf, type RealTerm, realTerms } from '../../arithmetic/cyclotomic/real-terms.js';
import type { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { abs, lcm } from '../../arithmetic/integer.js';
import { memoise } from '../../support/memoise.js';
import type { Format } from '../descriptor.js';

type Name = 'i' | 'pi' | 'sqrt' | 'cos' | 'exp' | 'log' | 'atan' | 're' | 'im';

// biome-ignore format: one format a line
const NAMES: Readonly<Record<Format, Readonly<Record<Name, string>>>> = {
  text: { i: 'i', pi: 'pi', sqrt: 'sqrt', cos: 'cos', exp: 'exp', log: 'log', atan: 'atan', re: 'Re', im: 'Im' },
  latex: { i: 'i', pi: '\\pi', sqrt: '\\sqrt', cos: '\\cos', exp: 'e^', log: '\\ln', atan: '\\arctan', re: '\\operatorname{Re}', im: '\\operatorname{Im}' },
  gp: { i: 'I', pi: 'Pi', sqrt: 'sqrt', cos: 'cos', exp: 'exp', log: 'log', atan: 'atan', re: 'real', im: 'imag' },
  mathematica: { i: 'I', pi: 'Pi', sqrt: 'Sqrt', cos: 'Cos', exp: 'Exp', log: 'Log', atan: 'ArcTan', re: 'Re', im: 'Im' },
  maple: { i: 'I', pi: 'Pi', sqrt: 'sqrt', cos: 'cos', exp: 'exp', log: 'ln', atan: 'arctan', re: 'Re', im: 'Im' },
  form: { i: 'i_', pi: 'pi_', sqrt: 'sqrt_', cos: 'cos_', exp: 'exp', log: 'ln_', atan: 'atan_', re: 'Re', im: 'Im' },
  sympy: { i: 'I', pi: 'pi', sqrt: 'sqrt', cos: 'cos', exp: 'exp', log: 'log', atan: 'atan', re: 're', im: 'im' },
  sage: { i: 'I', pi: 'pi', sqrt: 'sqrt', cos: 'cos', exp: 'exp', log: 'log', atan: 'arctan', re: 'real_part', im: 'imag_part' },
};

/** A fraction such as 17/4, or a whole number. To Python the first is a float; Sage's own parser keeps it exact. */
export const spellFraction = (fraction: string, format: Format): string =>
  format === 'sympy' && fraction.includes('/') ? `Rational(${fraction.replace('/', ',')})` : fraction;

export function spellCall(name: Exclude<Name, 'i' | 'pi'>, argument: string, format: Format): string {
  const isBraced = format === 'latex' && (name === 'sqrt' || name === 'exp');
  const [open, close] = isBraced ? '{}' : format === 'mathematica' ? '[]' : '()';
  return `${NAMES[format][name]}${open}${argument}${close}`;
}

function spellProduct(multiple: bigint | number, factors: readonly string[], format: Format): string {
  const size = abs(BigInt(multiple));
  const all = size === 1n && factors.length > 0 ? factors : [size, ...factors];
  return (multiple < 0 ? '-' : '') + all.join(format === 'latex' ? ' ' : '*');
}

export function spellAngle({ numerator, denominator }: Angle, format: Format, ...factors: string[]): string {
  return spellProduct(numerator, [NAMES[format].pi, ...factors], format) + (denominator === 1 ? '' : `/${denominator}`);
}

function factorsOf({ primes, cosine }: RealTerm, format: Format): string[] {
  if (cosine) return [spellCall('cos', spellAngle(cosine, format), format)];
  return primes.length === 0 ? [] : [spellCall('sqrt', `${primes.reduce((a, b) => a * b)}`, format)];
}

function spell(value: Cyclotomic, format: Format): string {
  const { i } = NAMES[format];
  const root = value.asRootOfUnity();
  if (root && 4 % root.n !== 0) {
    const angle = angleOf(2 * (2 * root.k > root.n ? root.k - root.n : root.k), root.n);
    return spellCall('exp', spellAngle(angle, format, i), format);
  }
  const terms = [value.re(), value.im()].flatMap((part, place) =>
    realTerms(part).map((term) => ({ ...term, factors: [...(place === 0 ? [] : [i]), ...factorsOf(term, format)] })),
  );
  const bottom = terms.reduce((common, { coefficient }) => lcm(common, coefficient.denominator), 1n);
  const top = terms
    .map(({ coefficient: c, factors }) => spellProduct(c.numerator * (bottom / c.denominator), factors, format))
    .join('+')
    .replaceAll('+-', '-');
  if (bottom === 1n) return top || '0';
  if (format === 'sympy' && value.order === 1) return spellFraction(`${top}/${bottom}`, format);
  if (format !== 'latex') return terms.length > 1 ? `(${top})/${bottom}` : `${top}/${bottom}`;
  return terms.length === 1 && top.startsWith('-')
    ? `-\\tfrac{${top.slice(1)}}{${bottom}}`
    : `\\tfrac{${top}}{${bottom}}`;
}

/** Such as -1/8, (1+i)/2, i*sqrt(3)/3 and exp(2*pi*i/3). */
export const spellNumber = memoise((value: Cyclotomic, format: Format) => `${format} ${value.key}`, spell);

/** Shorter names first, so that whole numbers are in order. */
export const compareNames = ({ name: a }: { name: string }, { name: b }: { name: string }): number =>
  a === b ? 0 : a.length - b.length || (a < b ? -1 : 1);
