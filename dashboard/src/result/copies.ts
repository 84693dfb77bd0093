import type { Format } from '../../../src/engine/constants/descriptor.js';
import { equalsSign } from '../typeset/latex.js';

type Texts = Record<Format, string>;

/**
 * An equation in each format. An algebra system would take `=` for an assignment, so it gets the side that is a formula:
 * the right, unless that is left out, and so is 0.
 */
export function copiesOf(left: Texts, right: Texts | undefined, confirmed: boolean): Texts {
  return {
    ...(right ?? left),
    text: `${left.text} = ${right?.text ?? 0}`,
    latex: `${left.latex} ${equalsSign(confirmed)} ${right?.latex ?? 0}`,
  };
}
