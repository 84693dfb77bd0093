import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ReduceResult } from '../../../src/engine/tasks/results.js';
import { typesetEach } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { counted } from '../support/wording.js';
import type { RequestOf } from '../tasks/task-view.js';
import { elideDigits } from '../typeset/latex.js';
import { TexList } from '../typeset/tex-list.js';
import { Loaded } from '../widgets/loaded.js';
import { JobButtons } from '../work/job-buttons.js';

/** About five lines, and the whole of `alternating` at weight 8. */
const TERMS_AT_FIRST = 34;

/** The terms that a bound is about. */
export function TriedTerms({ terms }: { terms: string[] }): VNode {
  const [count, setCount] = useState(TERMS_AT_FIRST);
  const latex = useResource((signal) => typesetEach(terms.slice(0, count), signal), [count]);
  if (terms.length === 0) return <>nothing: the basis has no term of this weight</>;
  return (
    <Loaded resource={latex}>
      {(items) => (
        <div class="tried">
          <TexList items={items.map(elideDigits)} end={items.length < terms.length ? ',\\ \\ldots' : ''} />
          {count < terms.length && (
            <button type="button" class="link" onClick={() => setCount(terms.length)}>
              Show all {counted(terms.length, 'term')}
            </button>
          )}
        </div>
      )}
    </Loaded>
  );
}

type Request = RequestOf<'reduce'>;

/** Offers the same question with more to answer it in. */
export function WiderSearch({ result: { nextBasis }, request }: { result: ReduceResult; request: Request }): VNode {
  const { terms: _terms, weight, maxWeight = weight, ...rest } = request;
  const jobs: Record<string, Request> = {};
  if (nextBasis === 'auto') jobs['Try the built-in bases'] = rest;
  else if (nextBasis) jobs[`Try the next basis, ${nextBasis}`] = { ...request, basis: nextBasis };
  if (maxWeight !== undefined) jobs[`Try weights up to ${maxWeight + 1}`] = { ...rest, maxWeight: maxWeight + 1 };
  return <JobButtons jobs={jobs} />;
}
