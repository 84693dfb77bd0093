// Sets the terms of a formula by their irreducibles, which are what a reader looks for first.
import type { Groups } from '../../../api/schemas/notation.js';
import type { ResultTerm } from '../../../src/engine/tasks/results.js';
import { readCoefficient, sumLatex, termLatex, widthOf } from './latex.js';

/** A formula of up to this many terms takes a line or two, and is read at a glance in any order. */
export const TERMS_AT_A_GLANCE = 5;

/** How much of a formula a row shows, in characters of its text; the sum's own page has the rest. */
const EXCERPT_LENGTH = 62;

interface Gathered {
  /** Absent for the terms that have no irreducible. */
  group?: Groups[number];
  terms: ResultTerm[];
}

/** The terms of each group that has any, in the order of the groups, and then the others. */
function gather(terms: ResultTerm[], groups: Groups): Gathered[] {
  const groupOf = new Map(groups.flatMap((group) => Object.keys(group.cofactors).map((text) => [text, group])));
  return [...groups, undefined]
    .map((group) => ({ group, terms: terms.filter(({ monomial }) => groupOf.get(monomial) === group) }))
    .filter((gathered) => gathered.terms.length > 0);
}

const isImaginary = ({ monomial }: ResultTerm): boolean => /^i(\*|$)/.test(monomial);

/**
 * The sum of the terms. In a long one each product of irreducibles is taken out of its terms, and a line breaks between
 * such groups if it can. `set` gives a term with its sign, from the LaTeX of what its coefficient multiplies.
 */
export function groupedLatex(
  terms: ResultTerm[],
  { factors, groups = [] }: { factors: Record<string, string>; groups?: Groups },
  set: (term: ResultTerm, factor: string) => string,
): string {
  const whole = (term: ResultTerm): string => set(term, factors[term.monomial]!);
  if (terms.length <= TERMS_AT_A_GLANCE) return sumLatex(terms.map(whole));
  const parts = [terms.filter((term) => !isImaginary(term)), terms.filter(isImaginary)];
  const clauses = parts
    .flatMap((part) => gather(part, groups))
    .map(({ group, terms }) => {
      if (!group || terms.length === 1) return terms.map(whole).join('');
      const cofactors = sumLatex(terms.map((term) => set(term, group.cofactors[term.monomial]!)));
      // A bracket straight after Catalan's G would make a function of it.
      return `+${group.latex}${/[A-Z]$/.test(group.latex) ? '\\cdot' : '\\,'}\\biggl[${cofactors}\\biggr]`;
    });
  return sumLatex([clauses.join('\\goodbreak ')]);
}

export interface Excerpt {
  latex: string;
  isCut: boolean;
  /** The LaTeX of the irreducibles that stand only in the terms that were cut. */
  unseen: string[];
}

/** As much of a formula as fits a row. One that does not fit whole starts with its deepest irreducibles. */
export function excerptOf(terms: ResultTerm[], latex: Record<string, string>, groups: Groups): Excerpt {
  const lengthOf = (some: ResultTerm[]): number =>
    some.reduce((total, term) => total + widthOf(readCoefficient(term.coefficient)) + term.monomial.length + 3, 0);
  const ordered = lengthOf(terms) <= EXCERPT_LENGTH ? terms : gather(terms, groups).flatMap((each) => each.terms);
  const shown = ordered.filter(
    (_, place) => place < EXCERPT_LENGTH && lengthOf(ordered.slice(0, place + 1)) <= EXCERPT_LENGTH,
  );
  const generatorsIn = (some: ResultTerm[]): string[] =>
    gather(some, groups).flatMap(({ group }) => group?.generators ?? []);
  const seen = generatorsIn(shown);
  const pieces = shown.map((term) => termLatex(readCoefficient(term.coefficient), latex[term.monomial]!));
  const isCut = shown.length < terms.length;
  return {
    latex: sumLatex(isCut ? [...pieces, '+\\cdots\\ '] : pieces),
    isCut,
    unseen: [...new Set(generatorsIn(terms))].filter((generator) => !seen.includes(generator)),
  };
}
