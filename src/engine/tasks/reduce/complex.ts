// A number that is not real is reduced part by part, and written A + i*(B).

import type { Format } from '../../constants/descriptor.js';
import { IMAGINARY_UNIT } from '../../notation/expression.js';
import { withoutMultizetas } from '../../notation/formats/sage.js';
import { printExpression } from '../../notation/print.js';
import type { Reduction } from '../describe-reduction.js';

/** The formula and the terms of re + i·im. An imaginary term has the factor i in its monomial. */
export function joinReductions(
  re: Reduction,
  im: Reduction,
  format: Format = 'text',
): Pick<Reduction, 'formula' | 'terms'> {
  if (im.terms.length === 0) return { formula: re.formula, terms: re.terms };
  const unit = printExpression(IMAGINARY_UNIT, format);
  const imaginary = format === 'latex' ? `${unit}\\left(${im.formula}\\right)` : `${unit}*(${im.formula})`;
  const terms = im.terms.map((term) => ({ ...term, monomial: term.monomial === '1' ? 'i' : `i*${term.monomial}` }));
  const formula = re.terms.length > 0 ? `${re.formula} + ${imaginary}` : imaginary;
  return { formula: format === 'sage' ? withoutMultizetas(formula) : formula, terms: [...re.terms, ...terms] };
}
