import { type Static, Type } from 'typebox';
import { LIMITS } from '../../src/engine/support/limits.js';
import { EVEN_STYLES, TABLE_FORMATS, type TableFormat } from '../../src/engine/tasks/options.js';
import { FORMULA_CLASSES } from '../../src/engine/tasks/results.js';
import { Count, Exact, MapOf, nextCursor, pageQuery, Time } from './common.js';
import { basis, family } from './job-request.js';
import { Groups } from './notation.js';
import { part, SearchStatus, TableRow } from './results.js';

const size = Type.Optional(Type.Integer({ minimum: 1, maximum: LIMITS.weight }));

const filters = {
  weight: size,
  maxWeight: size,
  depth: size,
  minDepth: size,
  maxDepth: size,
  family,
  part,
  basis,
  proved: Type.Optional(Type.Boolean()),
  class: Type.Optional(Type.Enum(FORMULA_CLASSES)),
  status: Type.Optional(SearchStatus),
  generator: Type.Optional(Type.String({ description: 'A factor of the formula: `z(5,3)`, `Li(4,1/2)`, `ln2`, `pi`' })),
  index: Type.Optional(Type.String({ description: 'One sum: `2,1,-2,-2`, `z(2,1,-2,-2)` or `Im(Li(2,i))`' })),
  value: Type.Optional(Type.String({ description: 'A decimal, rounded or cut off after its last digit' })),
};

export const SumQuery = Exact({
  ...filters,
  ...pageQuery,
  latex: Type.Optional(
    Type.Boolean({ description: 'Add `latex` and `groups` to the page, and `tried` to each row that has no formula' }),
  ),
});
export type SumQuery = Static<typeof SumQuery>;

export const SumPage = Exact({
  items: Type.Array(TableRow),
  total: Type.Optional(Type.Integer({ description: 'The rows that match; absent with `index` or `value`' })),
  latex: Type.Optional(MapOf(Type.String(), 'The LaTeX of each `input` and `monomial` on the page, by its text')),
  groups: Type.Optional(Groups),
  nextCursor,
});
export type SumPage = Static<typeof SumPage>;

export const ExportQuery = Exact({
  ...filters,
  format: Type.Optional(Type.Enum(TABLE_FORMATS)),
  even: Type.Optional(Type.Enum(EVEN_STYLES)),
  ticket: Type.Optional(Type.String({ description: 'In place of the token, which a link cannot carry' })),
});
export type ExportQuery = Static<typeof ExportQuery>;

export const EXPORT_FILES: Record<TableFormat, { extension: string; type: string }> = {
  jsonl: { extension: 'jsonl', type: 'application/x-ndjson' },
  csv: { extension: 'csv', type: 'text/csv' },
  text: { extension: 'txt', type: 'text/plain' },
  latex: { extension: 'tex', type: 'text/plain' },
  gp: { extension: 'gp', type: 'text/plain' },
  mathematica: { extension: 'wl', type: 'text/plain' },
  maple: { extension: 'mpl', type: 'text/plain' },
  form: { extension: 'frm', type: 'text/plain' },
  sympy: { extension: 'py', type: 'text/plain' },
  sage: { extension: 'sage', type: 'text/plain' },
};

export const ExportBody = {
  description: 'The rows, as `zetamine table` writes them',
  content: Object.fromEntries(Object.values(EXPORT_FILES).map(({ type }) => [type, { schema: { type: 'string' } }])),
};

export const ExportTicket = Exact({ ticket: Type.String(), expiresAt: Time });
export type ExportTicket = Static<typeof ExportTicket>;

/** The stored rows of one weight and depth. Those not `found` count in `total` only. */
export const Cell = Exact({
  weight: Count,
  depth: Count,
  total: Count,
  pi: Count,
  zeta: Count,
  polylog: Count,
  irreducible: Count,
});
export type Cell = Static<typeof Cell>;
