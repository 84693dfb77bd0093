// Sorts the monomials of a formula by their irreducible factors, for a page that sets it in groups.

import { isBeyondPolylogs, kindOfMonomial } from '../../src/engine/bases/classify.js';
import type { Term } from '../../src/engine/constants/formula.js';
import { monomialWeight } from '../../src/engine/constants/monomial.js';
import { toFormula } from '../../src/engine/expansion/to-formula.js';
import { type Expression, type Part, product } from '../../src/engine/notation/expression.js';
import { printAsFactor } from '../../src/engine/notation/print.js';
import { InputError } from '../../src/engine/support/errors.js';

/** The monomials that have the same irreducible factors. All but the keys of `cofactors` is LaTeX. */
export interface Group {
  /** The product of those factors. */
  latex: string;
  /** Each of them, without its power. */
  generators: string[];
  /** What is left of each monomial, by its text. */
  cofactors: Record<string, string>;
}

interface Irreducible {
  part: Part;
  generator: Expression;
  weight: number;
  isBeyondPolylogs: boolean;
}

/** What has no value, such as log(0), can still be printed. */
function termsOf(expression: Expression): readonly Term[] {
  try {
    return toFormula(expression)?.terms ?? [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Any constant of weight 2 or more but a power of π or a zeta. A series is never one, and is dear to expand. */
function asIrreducible(part: Part): Irreducible[] {
  const generator = part.value.kind === 'power' ? part.value.base : part.value;
  if (part.inverse || !['constant', 'polylog', 'call'].includes(generator.kind)) return [];
  const [term, ...others] = termsOf(generator);
  if (!term || others.length > 0) return [];
  const [kind, weight = 0] = [kindOfMonomial(term.monomial), monomialWeight(term.monomial)];
  if (weight < 2 || kind === 'pi' || kind === 'zeta') return [];
  return [{ part, generator, weight, isBeyondPolylogs: isBeyondPolylogs(kind) }];
}

const latexOf = (parts: readonly Part[]): string => printAsFactor(product(parts), 'latex');

/** Those beyond the polylogarithms come first, and then the heaviest. A monomial with no irreducible is in no group. */
export function groupsOf(monomials: ReadonlyMap<string, Expression>): Group[] {
  const groups = new Map<string, Group & { isBeyond: boolean; weight: number }>();
  for (const [text, monomial] of monomials) {
    const parts = monomial.kind === 'product' ? monomial.parts : [{ value: monomial, inverse: false }];
    const irreducibles = parts.flatMap(asIrreducible);
    if (irreducibles.length === 0) continue;
    const own = irreducibles.map(({ part }) => part);
    const latex = latexOf(own);
    const group = groups.get(latex) ?? {
      latex,
      generators: irreducibles.map(({ generator }) => printAsFactor(generator, 'latex')),
      cofactors: {},
      isBeyond: irreducibles.some((each) => each.isBeyondPolylogs),
      weight: Math.max(...irreducibles.map(({ weight }) => weight)),
    };
    group.cofactors[text] = latexOf(parts.filter((part) => !own.includes(part)));
    groups.set(latex, group);
  }
  return [...groups.values()]
    .sort((a, b) => Number(b.isBeyond) - Number(a.isBeyond) || b.weight - a.weight)
    .map(({ latex, generators, cofactors }) => ({ latex, generators, cofactors }));
}
