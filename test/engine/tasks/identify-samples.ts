// Seeded inputs for `identify`, shared by its tests and its benchmark.
import { evaluate, identify } from '../../../src/engine/index.js';
import { seededRandom } from '../../support/random.js';

/** Terms of published answers, each also as mpmath spells it. They are picked evenly, which our catalogue is not. */
// biome-ignore format: a table
export const TERMS = Object.entries({
  1: '1', pi: 'pi', 'pi^2': 'pi**2', 'pi^3': 'pi**3', 'pi^4': 'pi**4', '1/pi': '1/pi', 'sqrt(pi)': 'sqrt(pi)',
  ln2: 'log(2)', 'ln2^2': 'log(2)**2', 'ln2^3': 'log(2)**3', 'ln2^4': 'log(2)**4', ln3: 'log(3)', ln5: 'log(5)',
  'sqrt(2)': 'sqrt(2)', 'sqrt(3)': 'sqrt(3)', 'sqrt(5)': 'sqrt(5)', e: 'e', eulergamma: 'euler', catalan: 'catalan',
  'z(3)': 'zeta(3)', 'z(5)': 'zeta(5)', 'z(3)^2': 'zeta(3)**2', 'pi*ln2': 'pi*log(2)', 'pi*ln3': 'pi*log(3)',
  'pi^2*ln2': 'pi**2*log(2)', 'pi*ln2^2': 'pi*log(2)**2', 'pi^2*ln2^2': 'pi**2*log(2)**2', 'ln2*ln3': 'log(2)*log(3)',
  'ln2*z(3)': 'log(2)*zeta(3)', 'pi^2*z(3)': 'pi**2*zeta(3)', 'pi*catalan': 'pi*catalan', 'catalan/pi': 'catalan/pi',
  'ln2*catalan': 'log(2)*catalan', 'eulergamma*ln2': 'euler*log(2)', 'sqrt(3)*pi': 'sqrt(3)*pi',
  'sqrt(2)*pi': 'sqrt(2)*pi', 'Li(4,1/2)': 'polylog(4,0.5)', 'Cl(2,pi/3)': 'clsin(2,pi/3)',
  'log(1+sqrt(2))': 'log(1+sqrt(2))', 'Im(Li(3,(1+i)/2))': 'polylog(3,0.5+0.5j).imag',
});

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * Formulas of one, two and three terms in turn, with numerators and denominators up to 12. Each comes rounded to 6
 * digits more than those of its coefficients and the logarithm of the number of ways to pick its terms.
 */
export function seededFormulas(count: number, seed = 16) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, at) => {
    const terms = new Set<string>();
    while (terms.size <= at % 3) terms.add(random.pick(TERMS)[0]);
    const coefficients = [...terms].map(() => {
      const [p, q] = [random.integer(1, 12), random.integer(1, 12)];
      return `${random.pick(['', '-'])}${p / gcd(p, q)}/${q / gcd(p, q)}`.replace(/\/1$/, '');
    });
    const ways = [...terms].reduce((all, _, picked) => (all * (TERMS.length - picked)) / (picked + 1), 1);
    const digits = coefficients.join('').replace(/\D/g, '').length + Math.ceil(Math.log10(ways)) + 6;
    const formula = [...terms].map((term, place) => `(${coefficients[place]})*(${term})`).join(' + ');
    return { formula, terms: [...terms], digits, decimal: decimalOf(formula, digits) };
  });
}

/** With its zeros at the end, which `evaluate` leaves off a fraction. */
export function decimalOf(formula: string, digits: number) {
  const { value } = evaluate(formula, { digits });
  const missing = digits - value.replace(/e.*|\D/g, '').replace(/^0+/, '').length;
  return missing > 0 ? `${value}${value.includes('.') ? '' : '.'}${'0'.repeat(missing)}` : value;
}

export const hasValueOf = (formula: string | undefined, expected: string) =>
  formula !== undefined && decimalOf(formula, 40) === decimalOf(expected, 40);

export const isRankedFirst = ({ formula, decimal }: { formula: string; decimal: string }) =>
  hasValueOf(identify(decimal).candidates[0]?.formula, formula);

/** Of either sign, between 0.1 and 10 in size. */
export function randomDecimals(count: number, fewest: number, most: number, seed = 61) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const rest = Array.from({ length: random.integer(fewest, most) - 1 }, () => random.integer(0, 9)).join('');
    return `${random.pick(['', '-'])}${random.integer(1, 9)}.${rest}e${random.integer(-1, 0)}`;
  });
}
