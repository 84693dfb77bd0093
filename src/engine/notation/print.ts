import type { Rational } from '../arithmetic/rational.js';
import type { Format } from '../constants/descriptor.js';
import { spellFraction } from '../constants/kinds/spell-number.js';
import type { Monomial } from '../constants/monomial.js';
import { type Expression, monomialExpression } from './expression.js';
import { FORM } from './formats/form.js';
import { joinLatexFactors, printLatex } from './formats/latex.js';
import { LinearPrinter } from './formats/linear.js';
import { inMultizetas } from './formats/sage.js';
import { GP, MAPLE, MATHEMATICA, SAGE, SYMPY } from './formats/systems.js';
import { TEXT } from './formats/text.js';

const DIALECTS = { text: TEXT, gp: GP, mathematica: MATHEMATICA, maple: MAPLE, form: FORM, sympy: SYMPY, sage: SAGE };

/** A fraction in lowest terms, and what it multiplies, already printed as a factor. */
interface PrintedTerm {
  readonly coefficient: string;
  readonly monomial: string;
}

const printPiece = (expression: Expression, format: Format): string =>
  format === 'latex' ? printLatex(expression) : new LinearPrinter(DIALECTS[format]).print(expression);

const asWhole = (printed: string, format: Format): string => (format === 'sage' ? inMultizetas(printed) : printed);

export const printExpression = (expression: Expression, format: Format): string =>
  asWhole(printPiece(expression, format), format);

/** The expression, in brackets if a coefficient before it would need them. */
export function printAsFactor(expression: Expression, format: Format): string {
  const printed = printPiece(expression, format);
  const isExpanded = expression.kind === 'expanded' && format !== 'text' && format !== 'latex';
  if (expression.kind !== 'addition' && !isExpanded) return printed;
  return format === 'latex' ? `\\left(${printed}\\right)` : `(${printed})`;
}

const printedMonomials = new WeakMap<Monomial, Partial<Record<Format, string>>>();

/** Tables print the same few monomials again and again, so each is printed once. */
export function printMonomial(monomial: Monomial, format: Format): string {
  if (!printedMonomials.has(monomial)) printedMonomials.set(monomial, {});
  const printed = printedMonomials.get(monomial)!;
  printed[format] ??= printPiece(monomialExpression(monomial), format);
  return printed[format];
}

function printTerm(size: string, factor: string, format: Format): string {
  const isLatex = format === 'latex';
  const coefficient =
    isLatex && size.includes('/') ? `\\frac{${size.replace('/', '}{')}}` : spellFraction(size, format);
  if (factor === '1') return coefficient;
  if (size === '1') return factor;
  return isLatex ? joinLatexFactors([coefficient, factor]) : `${coefficient}*${factor}`;
}

/** The sum of the terms, in their order; "0" when there are none. */
export function printTerms(terms: readonly PrintedTerm[], format: Format): string {
  // Joined at once: a long chain of concatenations would stay a tree of pieces for the collector to copy.
  const signed = terms.map(({ coefficient, monomial }, place) => {
    if (!coefficient.startsWith('-')) return (place > 0 ? ' + ' : '') + printTerm(coefficient, monomial, format);
    return (place > 0 ? ' - ' : '-') + printTerm(coefficient.slice(1), monomial, format);
  });
  return asWhole(signed.join('') || '0', format);
}

/** A coefficient may be a fraction, or its digits as a row has them. */
export const printFormula = (
  { terms }: { terms: readonly { coefficient: Rational | string; monomial: Monomial }[] },
  format: Format,
): string =>
  printTerms(
    terms.map(({ coefficient, monomial }) => ({
      coefficient: `${coefficient}`,
      monomial: printMonomial(monomial, format),
    })),
    format,
  );
