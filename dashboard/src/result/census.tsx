import type { VNode } from 'preact';
import type { CensusHit, CensusResult } from '../../../src/engine/tasks/paper/types.js';
import { Prose } from '../paper/prose.js';
import { typesetEach } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { asSentence, counted, formatCount } from '../support/wording.js';
import { Magnitude } from '../typeset/digits.js';
import { Formula } from '../typeset/formula.js';
import { Loaded } from '../widgets/loaded.js';
import { Notes } from '../widgets/notes.js';
import { Pager, usePages } from '../widgets/pager.js';
import { type Column, Table } from '../widgets/table.js';
import { PaperMatches } from './paper-matches.js';
import { Verdict } from './verdict.js';

const HITS_A_PAGE = 50;

const WEIGHT_COLUMNS: Column<CensusResult['byWeight'][number]>[] = [
  { heading: 'Weight', cell: ({ weight }) => weight },
  { heading: 'Sums', style: 'figure', cell: ({ total }) => formatCount(total) },
  { heading: 'Hits', style: 'figure', cell: ({ hits }) => formatCount(hits) },
];

export function Census({ result }: { result: CensusResult }): VNode {
  return (
    <>
      <Verdict word={result.status === 'agrees' ? 'Agrees with the paper' : 'Differs from the paper'}>
        The census finds {counted(result.hits.length, 'hit')} among {counted(result.total, 'sum')}.{' '}
        {result.bound && (
          <>
            None of the others has a relation with a Euclidean norm below <Magnitude value={result.bound} />.
          </>
        )}
      </Verdict>
      <dl class="particulars">
        <dt>Claim</dt>
        <dd>
          <Prose text={result.claim} />
        </dd>
        <dt>Range</dt>
        <dd>
          <Prose text={asSentence(result.range)} />
        </dd>
      </dl>
      <Notes notes={result.notes} />
      {result.details.length > 0 && <Hits hits={result.details} />}
      {result.byWeight.length > 1 && (
        <div class="narrow-table">
          <Table label="Hits by weight" columns={WEIGHT_COLUMNS} rows={result.byWeight} keyOf={(row) => row.weight} />
        </div>
      )}
    </>
  );
}

function Hits({ hits }: { hits: CensusHit[] }): VNode {
  const pages = usePages();
  const start = Number(pages.cursor ?? 0);
  const end = start + HITS_A_PAGE;
  const page = useResource((signal) => typesetHits(hits.slice(start, end), signal), [start]);
  return (
    <Loaded resource={page}>
      {(rows) => (
        <>
          <Table label="Hits" columns={HIT_COLUMNS} rows={rows} keyOf={(hit) => hit.sum} />

          <Pager of="hits" pages={pages} next={end < hits.length ? String(end) : undefined} />
        </>
      )}
    </Loaded>
  );
}

interface TypesetHit extends CensusHit {
  latex: string;
}

const HIT_COLUMNS: Column<TypesetHit>[] = [
  {
    heading: 'Hit',
    style: 'lead',
    cell: ({ latex }) => (
      <div class="hanging">
        <Formula latex={latex} />
      </div>
    ),
  },
  { heading: 'In the paper', cell: ({ paper }) => <PaperMatches matches={paper} /> },
];

async function typesetHits(hits: CensusHit[], signal: AbortSignal): Promise<TypesetHit[]> {
  const sides = hits.map(({ sum, formula }) => (formula ? [sum, formula] : [sum]));
  const latex = await typesetEach(sides.flat(), signal);
  return hits.map((hit, place) => ({ ...hit, latex: latex.splice(0, sides[place]!.length).join('=') }));
}
