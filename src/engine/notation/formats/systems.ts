// How other systems write decimals and functions.

import { decimalParts, decimalRational, type TypedDecimal } from '../../arithmetic/decimal-input.js';
import { FORMAL_IN } from '../../constants/kinds/nested-sum.js';
import { spellFraction } from '../../constants/kinds/spell-number.js';
import { type Dialect, namedAsHere } from './linear.js';

/** An exact decimal goes as a fraction, since every system takes 0.25 for a float. The mark precedes a power of ten. */
function spellDecimal(exponentMark: string, value: TypedDecimal): string {
  if (value.exact) {
    const fraction = decimalRational(value);
    return fraction.isInteger() ? `${fraction}` : `(${fraction})`;
  }
  const { mantissa, power } = decimalParts(value);
  return power === undefined ? mantissa : `(${mantissa}${exponentMark}${power})`;
}

const USUAL = namedAsHere('sqrt exp abs sin cos tan sinh cosh tanh factorial binomial');
const RECIPROCALS = namedAsHere('cot sec csc coth sech csch');

export const GP: Dialect = {
  format: 'gp',
  decimal: (value) => spellDecimal('e', value),
  imaginaryUnit: 'I',
  brackets: ['()', '[]'],
  names: {
    ...USUAL,
    ...namedAsHere('log conj asin acos atan asinh acosh atanh psi'),
    cot: 'cotan',
    coth: 'cotanh',
    re: 'real',
    im: 'imag',
    hurwitz: 'zetahurwitz',
    Li: 'polylog',
    polylog: 'polylogmult',
  },
};

export const MAPLE: Dialect = {
  format: 'maple',
  decimal: (value) => spellDecimal('e', value),
  imaginaryUnit: 'I',
  brackets: ['()', '[]'],
  names: {
    ...USUAL,
    ...RECIPROCALS,
    log: 'ln',
    conj: 'conjugate',
    asinh: 'arcsinh',
    acosh: 'arccosh',
    atanh: 'arctanh',
    asin: 'arcsin',
    acos: 'arccos',
    atan: 'arctan',
    re: 'Re',
    im: 'Im',
    psi: 'Psi',
    Li: 'polylog',
    polylog: 'MultiPolylog',
  },
};

export const MATHEMATICA: Dialect = {
  format: 'mathematica',
  decimal: (value) => spellDecimal('*^', value),
  imaginaryUnit: 'I',
  brackets: ['[]', '{}'],
  names: {
    ...Object.fromEntries(
      Object.keys({ ...USUAL, ...RECIPROCALS }).map((name) => [name, name[0]!.toUpperCase() + name.slice(1)]),
    ),
    log: 'Log',
    conj: 'Conjugate',
    asinh: 'ArcSinh',
    acosh: 'ArcCosh',
    atanh: 'ArcTanh',
    asin: 'ArcSin',
    acos: 'ArcCos',
    atan: 'ArcTan',
    re: 'Re',
    im: 'Im',
    psi: 'PolyGamma',
    hurwitz: 'HurwitzZeta',
    beta: 'DirichletBeta',
    Li: 'PolyLog',
    polylog: 'MultiplePolyLog',
  },
};

/** Python's systems have no lists among the arguments of a function. Hurwitz's zeta is written with psi. */
const inPython = (system: keyof typeof FORMAL_IN): Pick<Dialect, 'format' | 'imaginaryUnit' | 'brackets'> => ({
  format: system,
  imaginaryUnit: 'I',
  brackets: ['()', ''],
});

export const SYMPY: Dialect = {
  ...inPython('sympy'),
  isPython: true,
  // Given as text, a Float keeps all its digits.
  decimal: (value) =>
    value.exact
      ? spellFraction(`${decimalRational(value)}`, 'sympy')
      : `Float('${spellDecimal('e', value).replace(/[()]/g, '')}')`,
  names: {
    ...USUAL,
    ...RECIPROCALS,
    ...namedAsHere('log re im asin acos atan asinh acosh atanh'),
    abs: 'Abs',
    conj: 'conjugate',
    psi: 'polygamma',
    Li: 'polylog',
    polylog: FORMAL_IN.sympy('polylogmult'),
  },
};

export const SAGE: Dialect = {
  ...inPython('sage'),
  decimal: (value) => spellDecimal('e', value),
  names: {
    ...USUAL,
    ...RECIPROCALS,
    ...namedAsHere('log psi asin acos atan asinh acosh atanh'),
    atan: 'arctan',
    conj: 'conjugate',
    re: 'real_part',
    im: 'imag_part',
    Li: 'polylog',
    polylog: FORMAL_IN.sage('polylogmult'),
  },
};
