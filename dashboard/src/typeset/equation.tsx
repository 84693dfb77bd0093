import { type ComponentChildren, Fragment, type VNode } from 'preact';
import type { Groups } from '../../../api/schemas/notation.js';
import type { ResultTerm } from '../../../src/engine/tasks/results.js';
import { Digits } from './digits.js';
import { Display } from './display.js';
import { groupedLatex } from './groups.js';
import { type Coefficient, readCoefficient, termLatex, widthOf } from './latex.js';
import { Tex } from './tex.js';

/** A fraction cannot break across lines, and one wider than this would not fit a phone. */
const WIDEST_COEFFICIENT = 34;

interface EquationProps {
  /** LaTeX to set before the terms, and after them. */
  before?: string;
  after?: string;
  number?: ComponentChildren;
  terms: ResultTerm[];
  /** The LaTeX of each monomial, and the groups that a long sum is set in. */
  printed: { factors: Record<string, string>; groups?: Groups };
}

/** A linear combination as a numbered display. Long coefficients get names in it, and are written out below. */
export function Equation({ before = '', after = '', number = 1, terms, printed }: EquationProps): VNode {
  const long: Coefficient[] = [];
  const sum = groupedLatex(terms, printed, (term, factor) => {
    const coefficient = readCoefficient(term.coefficient);
    const isLong = widthOf(coefficient) > WIDEST_COEFFICIENT;
    return termLatex(coefficient, factor, isLong ? nameOf(long.push(coefficient) - 1) : undefined);
  });
  return (
    <>
      <Display number={number} latex={before + sum + after} />
      {long.length > 0 && <NamedCoefficients coefficients={long} />}
    </>
  );
}

function nameOf(place: number): string {
  return `c_{${place + 1}}`;
}

function NamedCoefficients({ coefficients }: { coefficients: Coefficient[] }): VNode {
  return (
    <>
      <p>where</p>
      <dl class="coefficients">
        {coefficients.map(({ numerator, denominator }, place) => (
          <Fragment key={place}>
            <dt>
              <Tex latex={`${nameOf(place)}=`} />
            </dt>
            <dd>
              <Digits value={numerator} />
              {denominator && (
                <span class="denominator">
                  <span class="unseen">/</span>
                  <Digits value={denominator} />
                </span>
              )}
            </dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}
