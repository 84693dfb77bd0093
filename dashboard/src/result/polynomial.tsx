import type { VNode } from 'preact';
import type { MinpolyResult } from '../../../src/engine/tasks/results.js';
import { Equation } from '../typeset/equation.js';
import { equalsSign, readCoefficient, sumLatex, termLatex } from '../typeset/latex.js';
import { CopyButtons } from '../widgets/copy-buttons.js';
import { Notes } from '../widgets/notes.js';
import { Definitions, type NamedNumber, termsOf, vectorOf } from './named-numbers.js';
import { SearchVerdict } from './verdict.js';

export function MinimalPolynomial({ latex, result }: { latex?: string; result: MinpolyResult }): VNode {
  const relation = result.relation ?? result.candidate?.relation;
  return (
    <>
      <SearchVerdict result={result} sought="polynomial" />
      {relation ? (
        <Polynomial coefficients={relation} root={{ name: 'x', text: result.input, latex }} result={result} />
      ) : (
        <Definitions numbers={[{ name: 'x', text: result.input, latex }]} />
      )}
      <Notes notes={result.notes} />
    </>
  );
}

interface PolynomialProps {
  /** Lowest power first. */
  coefficients: string[];
  root: NamedNumber;
  result: MinpolyResult;
}

function Polynomial({ coefficients, root, result: { status, polynomial } }: PolynomialProps): VNode {
  const powers = coefficients.map((_, power) => ['1', 'x'][power] ?? `x^{${power}}`);
  const terms = termsOf(withPositiveLead(coefficients), powers).reverse();
  const isZero = `${equalsSign(status === 'found')}0`;
  const latex = sumLatex(terms.map((term) => termLatex(readCoefficient(term.coefficient), term.monomial)));
  return (
    <>
      <Equation
        terms={terms}
        printed={{ factors: Object.fromEntries(powers.map((power) => [power, power])) }}
        after={isZero}
      />
      <p>where</p>
      <Definitions numbers={[root]} />
      <CopyButtons
        lead="Copy the"
        texts={{
          ...(polynomial && { polynomial }),
          LaTeX: latex.replaceAll('\\,\\allowbreak ', '') + isZero,
          coefficients: vectorOf(coefficients),
        }}
      />
    </>
  );
}

function withPositiveLead(coefficients: string[]): string[] {
  const sign = coefficients.at(-1)!.startsWith('-') ? -1n : 1n;
  return coefficients.map((coefficient) => String(sign * BigInt(coefficient)));
}
