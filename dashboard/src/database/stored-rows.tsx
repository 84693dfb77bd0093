import type { VNode } from 'preact';
import type { Groups } from '../../../api/schemas/notation.js';
import type { SumPage } from '../../../api/schemas/sums.js';
import type { TableRow } from '../../../src/engine/tasks/results.js';
import { searchSums } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { linkTo } from '../support/route.js';
import { counted } from '../support/wording.js';
import { Digits } from '../typeset/digits.js';
import { Formula } from '../typeset/formula.js';
import { type Excerpt, excerptOf } from '../typeset/groups.js';
import { TexList } from '../typeset/tex-list.js';
import { TypesetLink } from '../typeset/typeset-link.js';
import type { FieldValues } from '../widgets/fields.js';
import { Loaded } from '../widgets/loaded.js';
import { Pager, usePages } from '../widgets/pager.js';
import { type Column, Table } from '../widgets/table.js';
import { ExportButtons } from './export-buttons.js';
import { queryFrom } from './filters.js';

const ROWS_A_PAGE = 25;
/** A formula of weight 10 has about as many irreducibles beyond the polylogarithms. */
const MOST_IRREDUCIBLES = 12;

/** `changes` counts all rows and proofs, so that the page is loaded again as a build adds to them. */
export function StoredRows({ filters, changes }: { filters: FieldValues; changes: number }): VNode {
  const pages = usePages();
  const page = useResource(
    async (signal) => {
      const query = await queryFrom(filters, signal);
      return { query, ...(await searchSums({ ...query, limit: ROWS_A_PAGE, cursor: pages.cursor }, signal)) };
    },
    [pages.cursor, changes],
  );
  return (
    <Loaded resource={page}>
      {({ query, items, latex = {}, groups = [], total, nextCursor }) =>
        items.length === 0 ? (
          <p class="invitation" role="status">
            No stored sum matches.
          </p>
        ) : (
          <>
            <p class="aside" role="status">
              {total === undefined && (nextCursor || pages.cursor)
                ? 'Many sums'
                : counted(total ?? items.length, 'sum')}{' '}
              found.
            </p>

            <Table
              label="Stored sums"
              columns={columnsFor(latex, groups)}
              rows={items}
              keyOf={(row) => row.input + row.basisId}
            />

            <Pager of="sums" pages={pages} next={nextCursor} />
            <ExportButtons query={query} />
          </>
        )
      }
    </Loaded>
  );
}

type Latex = NonNullable<SumPage['latex']>;

function columnsFor(latex: Latex, groups: Groups): Column<TableRow>[] {
  return [
    {
      heading: 'Sum',
      style: 'brief',
      cell: ({ index, level, input }) => (
        <TypesetLink
          href={level ? linkTo('database/sum', { input }) : linkTo(`database/${index.join(',')}`)}
          latex={latex[input]!}
          text={input}
        />
      ),
    },
    { heading: 'Value', style: 'figure', cell: ({ value }) => <Digits value={value} places={10} /> },
    {
      heading: 'Reduction',
      style: 'lead',
      cell: ({ terms, status, basis, proved }) => (
        <>
          {terms ? (
            <Shortened {...excerptOf(terms, latex, groups)} count={terms.length} />
          ) : (
            <i>{`${status} in the basis ${basis}`}</i>
          )}
          {proved && <i class="aside brief"> proved</i>}
        </>
      ),
    },
  ];
}

function Shortened({ latex, isCut, unseen, count }: Excerpt & { count: number }): VNode {
  const listed = unseen.length > MOST_IRREDUCIBLES ? [...unseen.slice(0, MOST_IRREDUCIBLES), '\\ldots'] : unseen;
  return (
    <>
      <Formula latex={latex} />
      {isCut && (
        <span class="aside">
          <span class="brief">
            ({counted(count, 'term')}
            {listed.length > 0 ? ', also in' : ')'}
          </span>
          {listed.length > 0 && (
            <>
              {' '}
              <TexList items={listed} end=")" />
            </>
          )}
        </span>
      )}
    </>
  );
}
