import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Stats } from '../../../api/schemas/status.js';
import type { TableFamily } from '../../../src/engine/tasks/options.js';
import { startBuild } from '../server/api.js';
import { useAction } from '../server/use-action.js';
import { linkTo, navigate } from '../support/route.js';
import { counted, formatCount } from '../support/wording.js';
import { Fault } from '../widgets/fault.js';
import { FAMILY_NAMES } from '../widgets/field-specs.js';
import { Fields, FieldsInView, type FieldValues, filledFields } from '../widgets/fields.js';
import { Loaded } from '../widgets/loaded.js';
import { Title } from '../widgets/title.js';
import { useStats } from '../work/workers.js';
import { FILTERS, FURTHER_FILTERS, MAIN_FILTERS, SEARCH } from './filters.js';
import { StoredRows } from './stored-rows.js';
import { WeightDepthMap } from './weight-depth-map.js';

/** `filters` are those of the address, so that a search can be linked to. */
export function DatabaseView({ filters }: { filters: FieldValues }): VNode {
  const stats = useStats(filters.family);
  const { sums: stored, proved } = stats.value ?? {};
  return (
    <>
      <Title text="Database">
        {stored
          ? `${counted(stored, 'sum')}, each with its value and the reduction that was found${proved ? `, ${formatCount(proved)} of them proved` : ''}.`
          : undefined}
      </Title>
      <Loaded resource={stats}>
        {(value) =>
          value.sums === 0 ? <FirstBuildOffer stats={value} /> : <Contents stats={value} filters={filters} />
        }
      </Loaded>
    </>
  );
}

function FirstBuildOffer({ stats: { builds } }: { stats: Stats }): VNode {
  const action = useAction();
  const start = (): Promise<void> => startBuild({ maxWeight: 7 }).then(() => navigate('builds'));
  return (
    <div class="invitation">
      {builds.queued + builds.running > 0 ? (
        <p>
          Nothing is stored yet, but <a href={linkTo('builds')}>a build is under way</a>.
        </p>
      ) : (
        <>
          <p>Nothing is stored yet. The first of the paper’s three databases makes a good start.</p>
          <p>
            <button type="button" class="primary" onClick={() => action.run(start)}>
              Build the 1,457 sums of weight ≤ 7
            </button>
          </p>
          <p class="aside">
            Or <a href={linkTo('builds')}>choose other sums</a>.
          </p>
        </>
      )}
      {action.error && <Fault message={action.error.message} />}
    </div>
  );
}

function Contents({ stats, filters }: { stats: Stats; filters: FieldValues }): VNode {
  const rows = useRef<HTMLElement>(null);
  const address = linkTo('database', filters);
  useEffect(() => {
    // A family alone changes the map, which then stays in view.
    if (Object.keys(filters).some((name) => name !== 'family')) rows.current!.scrollIntoView();
  }, [address]);
  return (
    <>
      <FamilyLinks families={stats.families} chosen={filters.family} />
      <WeightDepthMap cells={stats.cells} filters={filters} />
      <section ref={rows} class="search">
        <h2>Search</h2>
        <FilterForm filters={filters} />
        <FieldsInView value={FILTERS}>
          <StoredRows key={address} filters={filters} changes={stats.sums + stats.proved} />
        </FieldsInView>
      </section>
    </>
  );
}

function FamilyLinks({ families, chosen }: { families: Stats['families']; chosen?: string }): VNode | null {
  const stored = Object.entries(families) as [TableFamily, number][];
  if (stored.length < 2) return null;
  return (
    <nav class="actions aside" aria-label="Families">
      {stored.sort().map(([family, count]) => (
        <a key={family} href={linkTo('database', { family })} aria-current={family === chosen || undefined}>
          {FAMILY_NAMES[family]} ({formatCount(count)})
        </a>
      ))}
    </nav>
  );
}

function FilterForm({ filters }: { filters: FieldValues }): VNode {
  const [values, setValues] = useState(filters);
  useEffect(() => setValues(filters), [filters]);
  const furtherCount = Object.keys(filledFields(FURTHER_FILTERS, values)).length;

  function submit(event: Event): void {
    event.preventDefault();
    navigate('database', values);
  }

  return (
    <form onSubmit={submit}>
      <Fields specs={[SEARCH, ...MAIN_FILTERS]} values={values} onChange={setValues} />
      <details>
        <summary>More filters{furtherCount > 0 && ` (${furtherCount} set)`}</summary>
        <Fields specs={FURTHER_FILTERS} values={values} onChange={setValues} />
      </details>
      <div class="actions">
        <button type="submit" class="primary">
          Search
        </button>
        {Object.keys(filters).length > 0 && <a href={linkTo('database')}>Show all</a>}
      </div>
    </form>
  );
}
