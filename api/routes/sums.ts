import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { TableRow } from '../../src/engine/tasks/results.js';
import type { SumReducer } from '../../src/engine/tasks/table/closing-rules.js';
import { type TableWriter, tableFormat } from '../../src/engine/tasks/table/format-rows.js';
import { streamSums, traitsOfExport } from '../../src/service/sums/export.js';
import { type SumFilter, searchSums } from '../../src/service/sums/search.js';
import { closingReducer } from '../closing-reducer.js';
import type { Routes } from '../context.js';
import { issueTicket } from '../plugins/access.js';
import { problems } from '../schemas/common.js';
import { EXPORT_FILES, ExportBody, ExportQuery, ExportTicket, SumPage, SumQuery } from '../schemas/sums.js';
import { PAGE_SIZE } from './submissions.js';

const tags = ['sums'];

/** V8 keeps a far longer string among its large objects, whose garbage piles up until a full collection. */
const PIECE_CHARACTERS = 2 ** 15;

async function* exportText(
  batches: AsyncIterable<TableRow[]>,
  writer: TableWriter,
  reduce: SumReducer,
): AsyncGenerator<string> {
  // The header goes out with the first rows, so that a store that is down still gets its 503.
  let text = writer.header;
  for await (const rows of batches) {
    for (const row of rows) {
      text += writer.row(row);
      if (text.length < PIECE_CHARACTERS) continue;
      yield text;
      text = '';
    }
  }
  yield text + (await writer.end(reduce));
}

export const sumRoutes: Routes = async (app, { store, readers, service }) => {
  const reduceForClosing = closingReducer(readers);

  async function filterOf(
    { generator, index, value, ...plain }: SumQuery | ExportQuery,
    reply: FastifyReply,
  ): Promise<SumFilter> {
    if (!(generator || index || value)) return plain;
    return { ...plain, ...(await readers.run('readFilter', { generator, index, value }, reply)) };
  }

  app.get(
    '/v1/sums',
    {
      schema: {
        summary: 'Search the stored sums',
        tags,
        querystring: SumQuery,
        response: { 200: SumPage, ...problems },
      },
    },
    async ({ query }, reply) => {
      const page = await searchSums(store, await filterOf(query, reply), query.limit ?? PAGE_SIZE, query.cursor);
      return query.latex ? { ...page, ...(await readers.run('typesetRows', page.items, reply)) } : page;
    },
  );

  app.get(
    '/v1/export',
    {
      schema: {
        summary: 'Stream the stored sums',
        tags,
        querystring: ExportQuery,
        response: { 200: ExportBody, ...problems },
      },
      config: { alsoAdmits: 'ticket' },
    },
    async ({ query }, reply) => {
      const { format = 'jsonl', even } = query;
      const { extension, type } = EXPORT_FILES[format];
      const filter = await filterOf(query, reply);
      const writer = tableFormat(format, { even, ...(await traitsOfExport(store, filter)) });
      const text = exportText(streamSums(store, filter), writer, reduceForClosing);
      reply.type(`${type}; charset=utf-8`).header('content-disposition', `attachment; filename="sums.${extension}"`);
      return Readable.from(text, { objectMode: false });
    },
  );

  app.post(
    '/v1/export/ticket',
    {
      schema: {
        summary: 'Get a ticket that opens exports for a minute',
        tags,
        response: { 200: ExportTicket, ...problems },
      },
    },
    async () => issueTicket(service.settings.token),
  );
};
