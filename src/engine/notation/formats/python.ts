// In Python, 1/2 and 2**-1 are floats. These make one operand SymPy's wherever two plain integers would meet so.

/** Arithmetic on plain integers, and nothing else. */
const PLAIN = /^[-+*/()\d\s]+$/;

const lifted = (plain: string): string => plain.replace(/\d+/, 'Integer($&)');

/** Each factor but the first begins with its * or /. */
export function exactProduct(factors: readonly string[]): string {
  const [first = '', second = '', ...rest] = factors;
  if (/^\d+\/\d+$/.test(first + second)) return `Rational(${first},${second.slice(1)})${rest.join('')}`;
  const divisor = factors.findIndex((factor) => factor.startsWith('/'));
  const isFloat = divisor > 0 && PLAIN.test(factors.slice(0, divisor + 1).join(''));
  return [isFloat ? lifted(first) : first, second, ...rest].join('');
}

export const exactPower = (base: string, exponent: string): string =>
  `${PLAIN.test(base + exponent) && !/^\d+$/.test(exponent) ? lifted(base) : base}**${exponent}`;
