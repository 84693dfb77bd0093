// LaTeX that needs only amsmath, that KaTeX typesets, and that our own parser reads back.

import { decimalParts, type TypedDecimal } from '../../arithmetic/decimal-input.js';
import { type Constant, constantName, spellConstant } from '../../constants/constant.js';
import { latexEntries } from '../../constants/kinds/nested-sum.js';
import { asTyped, type Expression, type ExpressionOf, type FunctionName, times } from '../expression.js';
import { joinTerms, tight } from './linear.js';

/** The others are set as `\operatorname{…}`. */
const OPERATORS: Partial<Record<FunctionName, string>> = {
  ...Object.fromEntries(
    'exp sin cos tan cot sec csc sinh cosh tanh coth beta'.split(' ').map((name) => [name, `\\${name}`]),
  ),
  log: '\\ln',
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
  re: '\\operatorname{Re}',
  im: '\\operatorname{Im}',
};

const brackets = (latex: string): string => `\\left(${latex}\\right)`;
/** The 2 of ln2, or the 3 of ln3. */
const primeOfLog = (constant: Constant): string | undefined => /^ln(\d+)$/.exec(constantName(constant))?.[1];

function printDecimal(value: TypedDecimal): string {
  const { mantissa, power, continues } = decimalParts(value);
  return `${mantissa}${continues ? '\\ldots' : ''}${power === undefined ? '' : `\\cdot 10^{${power}}`}`;
}

/** The reach of a summation sign ends only at + or -. */
function printFactor(node: Expression, isLast: boolean): string {
  const isOpen = node.kind === 'addition' || (['series', 'integral'].includes(asTyped(node).kind) && !isLast);
  return isOpen ? brackets(printLatex(node)) : printLatex(node);
}

/** Side by side, with a dot where two factors would run together. */
export function joinLatexFactors(factors: readonly string[]): string {
  const dotted = factors.map((factor, place) => {
    if (place === 0) return factor;
    const afterName = /(?:\\ln(?:\^\{\d+\})? \d+|G|\\gamma)$/.test(factors[place - 1]!);
    const runsOn = /^(?:\d|\\frac)/.test(factor) || (afterName && /^(?:\\pi|\\left|[a-z])/.test(factor));
    return (runsOn ? ' \\cdot ' : '\\,') + factor;
  });
  return dotted.join('');
}

function isLogarithm(node: Expression): boolean {
  if (node.kind === 'power') return isLogarithm(node.base);
  if (node.kind === 'call') return node.name === 'log';
  return node.kind === 'constant' && (node.constant.kind === 'logarithm' || primeOfLog(node.constant) !== undefined);
}

/** Everything up to the last divisor makes one fraction, already printed, and the rest follows it: 17/4*z(4). */
function sideBySide(node: Expression): (Expression | string)[] {
  if (node.kind !== 'product') return [node];
  const end = node.parts.findLastIndex(({ inverse }) => inverse) + 1;
  const rest = node.parts.slice(end).flatMap(({ value }) => sideBySide(value));
  const side = (inverse: boolean): string => {
    const chosen = node.parts.slice(0, end).filter((part) => part.inverse === inverse);
    return printLatex(times(...chosen.map(({ value }) => value)));
  };
  return end === 0 ? rest : [`\\frac{${side(false)}}{${side(true)}}`, ...rest];
}

/** Logarithms go last, since ln 2 ζ(3) reads as ln(2ζ(3)). */
function printProduct(node: Expression): string {
  const rank = (factor: Expression | string): number => Number(typeof factor !== 'string' && isLogarithm(factor));
  const factors = sideBySide(node).sort((a, b) => rank(a) - rank(b));
  return joinLatexFactors(
    factors.map((factor, at) => (typeof factor === 'string' ? factor : printFactor(factor, at === factors.length - 1))),
  );
}

function printBase(node: Expression): string {
  const isClosed =
    ['integer', 'starSum', 'variable', 'imaginaryUnit'].includes(asTyped(node).kind) ||
    (node.kind === 'constant' && !primeOfLog(node.constant)) ||
    (node.kind === 'harmonic' && node.order === 1);
  return isClosed ? printLatex(node) : brackets(printLatex(node));
}

function printPower({ base, exponent }: ExpressionOf<'power'>): string {
  const script = printLatex(exponent);
  const prime = base.kind === 'constant' && primeOfLog(base.constant);
  if (prime && exponent.kind === 'integer') return `\\ln^{${script}} ${prime}`;
  return `${printBase(base)}^{${script}}`;
}

function printCall({ name, args }: ExpressionOf<'call'>): string {
  if (name === 'factorial' || name === 'doubleFactorial')
    return printBase(args[0]!) + (name === 'factorial' ? '!' : '!!');
  const [first = '', second = ''] = args.map(printLatex);
  switch (name) {
    case 'binomial':
      return `\\binom{${first}}{${second}}`;
    case 'sqrt':
      return `\\sqrt{${first}}`;
    case 'abs':
      return `\\left\\lvert ${first}\\right\\rvert`;
    case 'psi':
      return `\\psi${first === '0' ? '' : `^{(${first})}`}${brackets(second)}`;
    case 'hurwitz':
      return `\\zeta_{\\mathrm{H}}${brackets(`${first},${second}`)}`;
    case 'clausen':
      return `\\operatorname{Cl}_{${first}}${brackets(second)}`;
    default:
      return (OPERATORS[name] ?? `\\operatorname{${name}}`) + brackets(first);
  }
}

const printList = (items: readonly Expression[]): string => items.map(printLatex).join(',');
const printScript = (node: Expression): string => tight(printLatex(node));

export function printLatex(node: Expression): string {
  switch (node.kind) {
    case 'integer':
      return String(node.value);
    case 'decimal':
      return printDecimal(node.value);
    case 'constant':
      return spellConstant(node.constant, 'latex');
    case 'starSum':
      return `\\zeta^{\\star}(${latexEntries(node.index)})`;
    case 'imaginaryUnit':
      return 'i';
    case 'infinity':
      return '\\infty';
    case 'series':
      return `\\sum_{${node.variable}=${printScript(node.from)}}^{${printScript(node.to)}} ${printFactor(node.term, true)}`;
    case 'integral': {
      const sign = `\\int_{${printScript(node.from)}}^{${printScript(node.to)}}`;
      return `${sign} ${printFactor(node.integrand, false)}\\,\\mathrm{d}${node.variable}`;
    }
    case 'expanded':
      return printLatex(node.source);
    case 'variable':
      return node.name;
    case 'harmonic':
      return `H_{${printScript(node.argument)}}${node.order === 1 ? '' : `^{(${node.order})}`}`;
    case 'polylog':
      return `\\operatorname{Li}_{${node.orders.join(',')}}${brackets(printList(node.points))}`;
    case 'iterated':
      return `G${brackets(`${printList(node.letters)};${printLatex(node.end)}`)}`;
    case 'addition':
      return joinTerms(node.parts, (term) => printFactor(term, true));
    case 'product':
      return printProduct(node);
    case 'power':
      return printPower(node);
    case 'call':
      return printCall(node);
  }
}
