import type { Ball } from '../../arithmetic/ball.js';
import { evenZetaOverPiPower } from '../../arithmetic/bernoulli.js';
import { apery, pi } from '../../arithmetic/classical-constants.js';
import type { Control } from '../../support/control.js';
import { isAlternating, type SumIndex, weightOf } from '../../words/signed-index.js';
import type { Descriptor, GeneratorKind, Profile } from '../descriptor.js';
import { evaluateSums } from '../euler/evaluate-batch.js';
import { compareIndices, FORMAL_IN, latexEntries, POLYLOG_IN, seriesOf } from './nested-sum.js';

/** z(index), convergent and not empty. */
export interface EulerSum {
  readonly kind: 'sum';
  readonly index: SumIndex;
}

export function profileOfSum(index: SumIndex): Profile {
  const weight = weightOf(index);
  if (isAlternating(index)) return { weight, level: 2, depth: index.length };
  // Its dual, which has the same value, has depth weight - depth.
  return { weight, level: 1, depth: Math.min(index.length, weight - index.length) };
}

const isEvenZeta = (index: SumIndex): boolean => index.length === 1 && index[0]! > 0 && index[0]! % 2 === 0;

function generatorKind({ index }: EulerSum): GeneratorKind {
  if (index.length === 1) return isEvenZeta(index) ? 'pi' : index[0] === -1 ? 'polylog' : 'zeta';
  if (!isAlternating(index)) return 'mzv';
  return index.length === 2 && index.every((entry) => entry < 0) ? 'double' : 'alternating';
}

/** The zetas that have a faster method than the general series. */
function evaluateSpecial(index: SumIndex, bits: number, control: Control): Ball | undefined {
  if (index.length === 1 && index[0] === 3) return apery(bits, control);
  if (!isEvenZeta(index)) return undefined;
  // The n-th power multiplies the relative error of π by n < 2^9.
  const working = bits + 16;
  return pi(working, control).pow(index[0]!, working).scale(evenZetaOverPiPower(index[0]!), working);
}

const inSystem =
  (system: keyof typeof POLYLOG_IN, zeta: (index: SumIndex) => string, multiple: (index: SumIndex) => string) =>
  ({ index }: EulerSum): string => {
    if (isAlternating(index)) return POLYLOG_IN[system](index.map(Math.abs), index.map(Math.sign).map(String));
    return index.length === 1 ? zeta(index) : multiple(index);
  };

export const EULER_SUM: Descriptor<EulerSum> = {
  // biome-ignore format: one format a line
  spell: {
    text: ({ index }) => `z(${index.join(',')})`,
    latex: ({ index }) => `\\zeta(${latexEntries(index)})`,
    gp: inSystem('gp', (n) => `zeta(${n})`, (index) => `zetamult([${index}])`),
    mathematica: inSystem('mathematica', (n) => `Zeta[${n}]`, (index) => `MultipleZeta[{${index}}]`),
    maple: inSystem('maple', (n) => `Zeta(${n})`, (index) => `MultiZeta(${index})`),
    form: ({ index }) => `${isAlternating(index) ? 'euler' : 'mzv'}(${index})`,
    sympy: inSystem('sympy', (n) => `zeta(${n})`, (index) => `${FORMAL_IN.sympy('mzv')}(${index})`),
    sage: inSystem('sage', (n) => `zeta(${n})`, (index) => `${FORMAL_IN.sage('mzv')}(${index})`),
  },
  series: ({ index }) => seriesOf(index, ' > ', false),
  compare: compareIndices,
  profile: ({ index }) => profileOfSum(index),
  generatorKind,
  evaluate(constants, bits, control) {
    const special = constants.map(({ index }) => evaluateSpecial(index, bits, control));
    const others = constants.flatMap(({ index }, place) => (special[place] ? [] : [index]));
    const general = evaluateSums(others, bits, control).values();
    return special.map((ball) => ball ?? general.next().value!);
  },
};
