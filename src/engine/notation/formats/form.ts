import { decimalRational } from '../../arithmetic/decimal-input.js';
import { type Dialect, namedAsHere } from './linear.js';

/**
 * What a FORM program must declare before a formula in the `form` format. FORM 4 has no sums built in, so these are
 * FORM 5's mzv_, euler_ and mzvhalf_, less the underscore that it reserves.
 */
export const FORM_DECLARATIONS = 'Symbols ln2, ee, em, catalan;\nCFunctions mzv, euler, mzvhalf, exp;';

/**
 * Declares the further functions and symbols of a printed formula, in a new module, as a declaration may not follow a
 * definition. FORM's own names end in an underscore.
 */
export function furtherDeclarations(formula: string): string {
  const declared = FORM_DECLARATIONS.split(/\W+/);
  const declare = (keyword: string, pattern: RegExp): string => {
    const names = [...new Set(formula.match(pattern))].filter((name) => !declared.includes(name));
    return names.length === 0 ? '' : `${keyword} ${names.join(', ')};\n`;
  };
  const lines =
    declare('CFunctions', /[A-Za-z]\w*(?<!_)(?=\()/g) + declare('Symbols', /\[\w+\]|\b[A-Za-z][A-Za-z\d]*(?![\w(])/g);
  return lines && `.sort\n${lines}`;
}

export const FORM: Dialect = {
  format: 'form',
  decimal: (value) => `(${decimalRational(value)})`,
  imaginaryUnit: 'i_',
  brackets: ['()', ''],
  names: {
    ...namedAsHere('tan cot asin acos sinh cosh tanh coth asinh acosh atanh conj abs'),
    sqrt: 'sqrt_',
    exp: 'exp',
    log: 'ln_',
    atan: 'atan_',
    sin: 'sin_',
    cos: 'cos_',
    factorial: 'fac_',
    binomial: 'binom_',
    re: 'Re',
    im: 'Im',
    psi: 'psi',
    hurwitz: 'zetahurwitz',
    Li: 'Li',
    polylog: 'polylogmult',
  },
};
