import type { VNode } from 'preact';
import { Reduction } from '../result/reduction.js';
import { ResultForm } from '../result/result-form.js';
import { searchSums } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { linkTo } from '../support/route.js';
import { CopyButtons } from '../widgets/copy-buttons.js';
import { Loaded } from '../widgets/loaded.js';
import { Title } from '../widgets/title.js';
import { queryFrom } from './filters.js';

/** One sum, with a reduction for each basis in which it is stored. `sum` may be a bare index. */
export function StoredSumView({ sum }: { sum: string }): VNode {
  const name = /^[-\d]/.test(sum) ? `z(${sum})` : sum;
  const page = useResource(async (signal) => searchSums(await queryFrom({ search: sum }, signal), signal), [sum]);
  return (
    <>
      <ResultForm asked={{ kind: 'reduce', text: name, options: {} }} />
      <Title text="Stored reduction" tab={name} />
      <Loaded resource={page}>
        {({ items, latex = {} }) =>
          items.length === 0 ? (
            <p class="invitation">This sum is not stored.</p>
          ) : (
            items.map((row) => (
              <Reduction
                key={row.basisId}
                left={latex[row.input]!}
                result={row}
                request={{ kind: 'reduce', input: row.input }}
              />
            ))
          )
        }
      </Loaded>
      <div class="colophon">
        <p>
          <a href={linkTo('database')}>Search the database</a>
        </p>
        <CopyButtons lead="Copy the" texts={{ 'permanent link': location.href }} />
      </div>
    </>
  );
}
