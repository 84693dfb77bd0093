import { type Format, inEveryFormat } from '../../src/engine/constants/descriptor.js';
import { readEquation, readExpression } from '../../src/engine/expansion/read.js';
import { type Expression, holdsVariable } from '../../src/engine/notation/expression.js';
import { definingSeries, readingNotes, sumIndexOf } from '../../src/engine/notation/notes.js';
import { printAsFactor, printExpression, printTerms } from '../../src/engine/notation/print.js';
import { namesIn, symbolsFor } from '../../src/engine/notation/term-names.js';
import { InputError } from '../../src/engine/support/errors.js';
import { printMeasurement, readMeasurement } from '../../src/engine/tasks/identify/measurement.js';
import type { ReadOptions } from '../../src/engine/tasks/options.js';
import type { ResultTerm, TableRow } from '../../src/engine/tasks/results.js';
import { sumsNamedBy } from '../../src/engine/tasks/table/read-sums.js';
import { withWhatNext } from '../../src/engine/tasks/table/stored-answers.js';
import { type Group, groupsOf } from './irreducibles.js';

interface Reading {
  text: string;
  latex: string;
  isEquation: boolean;
  series?: string;
  index?: number[];
  isTabulable?: true;
  notes: string[];
}

interface Rendering {
  formula: Record<Format, string>;
  input?: Record<Format, string>;
  sums?: Record<Format, string>[];
  latex: Record<string, string>;
  factors: Record<string, string>;
  groups: Group[];
}

/** A harmonic sum may hold a "=" of its own, in its bounds, so only the parser can tell an equation. */
function readSides(input: string, options: ReadOptions): Expression[] {
  try {
    return [readExpression(input, options)];
  } catch (error) {
    if (!(error instanceof InputError && input[error.position ?? -1] === '=')) throw error;
    const { left, right } = readEquation(input, options);
    return [left, right];
  }
}

export function preview({ input, measured, ...options }: ReadOptions & { input: string; measured?: boolean }): Reading {
  const measurement = measured ? readMeasurement(input, options) : undefined;
  const sides = measurement ? [measurement.expression] : readSides(input, options);
  const print = (format: 'text' | 'latex'): string =>
    measurement
      ? printMeasurement(measurement, format)
      : sides.map((side) => printExpression(side, format)).join(' = ');
  const lone = sides.length === 1 ? sides[0] : undefined;
  return {
    text: print('text'),
    latex: print('latex'),
    isEquation: lone === undefined,
    series: lone && definingSeries(lone),
    index: lone && sumIndexOf(lone)?.slice(),
    isTabulable: (lone && sumsNamedBy(lone).length > 0) || undefined,
    notes: [...new Set(sides.flatMap(readingNotes))],
  };
}

function unlessRefused(read: () => Expression): Expression | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * A term may hold the names that a user gave to terms. Some such texts are notation too, as G4^2 is 16 times Catalan's
 * G, so the names hold wherever they give the very text that we would have printed.
 */
function readTerm(text: string, format: Format): Expression {
  const names = namesIn(text);
  const withNames = (spelling: Format): Expression => readExpression(text, { names: symbolsFor(names, spelling) });
  const named = names.length > 0 && unlessRefused(() => withNames('text'));
  const isOurs = named && printAsFactor(named, 'text') === text;
  return (!isOurs && unlessRefused(() => readExpression(text))) || withNames(format);
}

const readEach = (texts: string[]): Map<string, Expression> =>
  new Map([...new Set(texts)].map((text) => [text, readTerm(text, 'latex')]));

const inLatex = (read: Map<string, Expression>, print = printExpression): Record<string, string> =>
  Object.fromEntries([...read].map(([text, expression]) => [text, print(expression, 'latex')]));

/** A page of rows, with all that it takes to show them. */
export function typesetRows(rows: TableRow[]): { items: TableRow[]; latex: Record<string, string>; groups: Group[] } {
  const monomials = readEach(rows.flatMap(({ terms = [] }) => terms.map(({ monomial }) => monomial)));
  return {
    items: rows.map(withWhatNext),
    latex: { ...inLatex(readEach(rows.map(({ input }) => input))), ...inLatex(monomials) },
    groups: groupsOf(monomials),
  };
}

export function render({
  terms,
  input,
  sums,
}: {
  terms: ResultTerm[];
  input?: string;
  sums?: ResultTerm[][];
}): Rendering {
  const left = input === undefined ? undefined : readExpression(input);
  const monomials = readEach([terms, ...(sums ?? [])].flat().map(({ monomial }) => monomial));
  const treeOf = (text: string, format: Format): Expression =>
    holdsVariable(monomials.get(text)!) ? readTerm(text, format) : monomials.get(text)!;
  const printSum = (sum: ResultTerm[]): Record<Format, string> =>
    inEveryFormat((format) => {
      const printed = sum.map((term) => ({ ...term, monomial: printAsFactor(treeOf(term.monomial, format), format) }));
      return printTerms(printed, format);
    });
  return {
    formula: printSum(terms),
    sums: sums?.map(printSum),
    input: left && inEveryFormat((format) => printExpression(left, format)),
    latex: inLatex(monomials),
    factors: inLatex(monomials, printAsFactor),
    groups: groupsOf(monomials),
  };
}
