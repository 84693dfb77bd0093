import type { VNode } from 'preact';
import { Tex } from '../typeset/tex.js';
import type { Draft } from './draft.js';

interface Example extends Partial<Draft> {
  text: string;
  latex: string;
  caption: string;
}

const EXAMPLES: Example[] = [
  { text: 'z(2,1,-2,-2)', latex: '\\zeta(2,1,\\overline2,\\overline2)', caption: 'equation 69 of the paper' },
  {
    text: 'z({4,1,1}_2)',
    options: { basis: 'zeta', with: 'z(6,2); z(8,2)', even: 'pi' },
    latex: '\\zeta(\\{4,1,1\\}_2)',
    caption: 'equation 71, in its own terms',
  },
  { text: 'z({-3,1}_2)', latex: '\\zeta(\\{\\overline3,1\\}_2)', caption: 'equation 73' },
  { text: 'z({3,1}_10)', latex: '\\zeta(\\{3,1\\}_{10})', caption: 'a family, at weight 40' },
  { text: 'sum((-1)^n*H(n)/n^3)', latex: '\\sum(-1)^nH_n/n^3', caption: 'a harmonic sum' },
  { text: 'sum(H(n)/(2n+1)^2)', latex: '\\sum H_n/(2n+1)^2', caption: 'odd denominators' },
  { text: 'int(log(sin(x))^2, x=0..pi/2)', latex: '\\int_0^{\\pi/2}\\ln^2\\sin x\\,dx', caption: 'an integral' },
  {
    text: 'Re(Li(3,(1+i)/2))',
    latex: '\\operatorname{Re}\\operatorname{Li}_3(\\frac{1+i}2)',
    caption: 'a polylogarithm',
  },
  {
    text: '4.5998737432723373139430157102999635867926915456545893576526489156375126187946176',
    latex: '4.59987\\,37432\\ldots',
    caption: 'a long decimal',
  },
  { text: '0.582240526465013', latex: '0.58224\\,05264\\,65013', caption: 'a short decimal' },
  {
    text: 'z(-2,2,-1,1,-3,1)',
    latex: '\\zeta(\\overline2,2,\\overline1,1,\\overline3,1)',
    caption: 'a longer search, to watch',
  },
  { text: 'z(5,3)', options: { basis: 'zeta' }, latex: '\\zeta(5,3)', caption: 'not a polynomial in zetas' },
  {
    kind: 'verify',
    text: 'z({3,1}_3) = 2*pi^12/14!',
    latex: '\\zeta(\\{3,1\\}_3)=2\\pi^{12}/14!',
    caption: 'to verify',
  },
  {
    kind: 'relate',
    text: 'z(-1,2); pi^2*ln2; z(3)',
    latex: '\\zeta(\\overline1,2),\\ \\pi^2\\ln2,\\ \\zeta(3)',
    caption: 'numbers to relate',
  },
];

export function Examples({ onChoose }: { onChoose: (draft: Draft) => void }): VNode {
  return (
    <section>
      <h2>Examples</h2>
      <ul class="examples">
        {EXAMPLES.map(({ kind = 'reduce', text, options = {}, latex, caption }) => (
          <li key={text}>
            <button type="button" onClick={() => onChoose({ kind, text, options })}>
              <Tex latex={latex} /> <span class="aside">{caption}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
