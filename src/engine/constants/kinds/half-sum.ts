import { ln2 } from '../../arithmetic/classical-constants.js';
import { isAlternating, type SumIndex, weightOf } from '../../words/signed-index.js';
import type { Descriptor } from '../descriptor.js';
import { evaluateHalfSums } from '../euler/evaluate-batch.js';
import { compareIndices, latexEntries, POLYLOG_IN, seriesOf } from './nested-sum.js';
import { spellFraction } from './spell-number.js';

/** zp(2,index): an Euler sum with a further 2^-n on its outer variable. [1] is ln2, and [n] is Li_n(1/2). */
export interface HalfSum {
  readonly kind: 'halfSum';
  readonly index: SumIndex;
}

const isLn2 = (index: SumIndex): boolean => index.length === 1 && index[0] === 1;
const isPolylog = (index: SumIndex): boolean => index.length === 1 && !isAlternating(index);

const orLn2 =
  (name: string, spell: (index: SumIndex) => string) =>
  ({ index }: HalfSum): string =>
    isLn2(index) ? name : spell(index);

function inSystem(system: keyof typeof POLYLOG_IN): (index: SumIndex) => string {
  const pointOf = (entry: number, place: number): string =>
    `${entry < 0 ? '-' : ''}${place === 0 ? spellFraction('1/2', system) : 1}`;
  return (index) => POLYLOG_IN[system](index.map(Math.abs), index.map(pointOf));
}

function inLatex(index: SumIndex): string {
  if (index.length > 1) return `\\operatorname{zp}(2,${latexEntries(index)})`;
  return `\\operatorname{Li}_{${weightOf(index)}}(${isAlternating(index) ? '-' : ''}\\tfrac{1}{2})`;
}

export const HALF_SUM: Descriptor<HalfSum> = {
  spell: {
    text: orLn2('ln2', (index) => (isPolylog(index) ? `Li(${index},1/2)` : `zp(2,${index})`)),
    latex: orLn2('\\ln 2', inLatex),
    gp: orLn2('log(2)', inSystem('gp')),
    mathematica: orLn2('Log[2]', inSystem('mathematica')),
    maple: orLn2('ln(2)', inSystem('maple')),
    form: orLn2('ln2', (index) => `mzvhalf(${index})`),
    sympy: orLn2('log(2)', inSystem('sympy')),
    sage: orLn2('log(2)', inSystem('sage')),
  },
  series: ({ index }) => seriesOf(index, ' > ', true),
  compare: compareIndices,
  // Without signs it is an alternating sum in disguise, of any depth. With them it needs sixth roots of unity.
  profile: ({ index }) => ({ weight: weightOf(index), level: isAlternating(index) ? 6 : 2, depth: weightOf(index) }),
  generatorKind: ({ index }) => (isPolylog(index) ? 'polylog' : 'other'),
  evaluate(constants, bits, control) {
    const others = constants.flatMap(({ index }) => (isLn2(index) ? [] : [index]));
    const general = evaluateHalfSums(others, bits, control).values();
    return constants.map(({ index }) => (isLn2(index) ? ln2(bits, control) : general.next().value!));
  },
};
