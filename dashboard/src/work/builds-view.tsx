import type { VNode } from 'preact';
import { listBuilds } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { FieldsInView } from '../widgets/fields.js';
import { Loaded } from '../widgets/loaded.js';
import { Pager, usePages } from '../widgets/pager.js';
import { Title } from '../widgets/title.js';
import { BuildEntry } from './build-entry.js';
import { BUILD_FIELDS, BuildForm } from './build-form.js';
import { listRefreshMs } from './work-button.js';
import { Workforce } from './workers.js';

const BUILDS_A_PAGE = 10;

export function BuildsView(): VNode {
  const pages = usePages();
  const query = { limit: BUILDS_A_PAGE, cursor: pages.cursor };
  const page = useResource((signal) => listBuilds(query, signal), [query], { refreshAfter: listRefreshMs });
  return (
    <FieldsInView value={BUILD_FIELDS}>
      <Title text="Builds">
        A build reduces many sums and stores them in the database, skipping those that are there.
      </Title>
      <BuildForm onStarted={page.reload} />
      <h2>Progress</h2>
      <p class="aside">
        <Workforce kind="builds" />
      </p>
      <Loaded resource={page}>
        {({ items, nextCursor }) => (
          <>
            {items.length === 0 && <p class="placeholder">No build has been started yet.</p>}
            {items.map((build) => (
              <BuildEntry key={build.id} build={build} onChange={page.reload} />
            ))}
            <Pager of="builds" pages={pages} next={nextCursor} />
          </>
        )}
      </Loaded>
    </FieldsInView>
  );
}
