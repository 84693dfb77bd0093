import type { VNode } from 'preact';
import { Tex } from '../typeset/tex.js';
import { type Column, Table } from '../widgets/table.js';

type Spelling = [typed: string, latex: string];

const SPELLINGS: Spelling[] = [
  ['z(-5,1)', '\\zeta(\\overline5,1)=\\sum_{n>m>0}(-1)^n/(n^5m)'],
  ['z({3,1}_2)', '\\zeta(3,1,3,1)'],
  ['zstar(2,1)', '\\sum_{n\\ge m>0}1/(n^2m)'],
  ['sum(H(n,3)/n^2)', '\\sum_{n>0}H_n^{(3)}/n^2'],
  ['sum(H(2n)/(2n+1)^2, n=0)', '\\sum_{n\\ge0}H_{2n}/(2n+1)^2'],
  ['int(log(x)/(1+x), x=0..1)', '\\int_0^1\\ln x/(1+x)\\,dx'],
  ['Im(Li(3,i)), Cl(2,pi/3)', '\\operatorname{Im}\\operatorname{Li}_3(i),\\ \\operatorname{Cl}_2(\\pi/3)'],
  ['pi, ln2, Li(4,1/2)', '\\pi,\\ \\ln2,\\ \\operatorname{Li}_4(1/2)'],
];

const COLUMNS: Column<Spelling>[] = [
  { heading: 'Input', style: 'brief', cell: ([typed]) => <code>{typed}</code> },
  { heading: 'Meaning', cell: ([, latex]) => <Tex latex={latex} /> },
];

export function NotationGuide(): VNode {
  return (
    <section>
      <h2>Notation</h2>
      <p>
        The first index belongs to the outermost sum, and a negative index carries an alternating sign. LaTeX, Unicode
        and the spellings of PARI/GP are read too. A decimal on its own counts as rounded, and may have an error, as in{' '}
        <code>0.5822405(3)</code>.
      </p>
      <Table label="Notation" columns={COLUMNS} rows={SPELLINGS} keyOf={([typed]) => typed} />
    </section>
  );
}
