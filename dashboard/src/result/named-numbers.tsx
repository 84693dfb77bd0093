import type { VNode } from 'preact';
import type { ResultTerm } from '../../../src/engine/tasks/results.js';
import { abbreviate } from '../support/wording.js';
import { elideDigits } from '../typeset/latex.js';
import { Tex } from '../typeset/tex.js';
import { Scroller } from '../widgets/scroller.js';

export interface NamedNumber {
  name: string;
  text: string;
  latex?: string;
}

export function Definitions({ numbers }: { numbers: NamedNumber[] }): VNode {
  return (
    <Scroller>
      <ul class="definitions">
        {numbers.map(({ name, latex, text }) => (
          <li key={name}>
            <Tex latex={`${name}={}${elideDigits(latex ?? '')}`} />
            {!latex && <code>{abbreviate(text, 60)}</code>}
          </li>
        ))}
      </ul>
    </Scroller>
  );
}

export function termsOf(relation: string[], monomials: string[]): ResultTerm[] {
  return relation
    .map((coefficient, place) => ({ coefficient, monomial: monomials[place]! }))
    .filter((term) => term.coefficient !== '0');
}

export function vectorOf(entries: string[]): string {
  return `[${entries.join(', ')}]`;
}
