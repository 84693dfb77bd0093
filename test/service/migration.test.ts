// store-0001-busy.sql is of a server that was killed with two builds half done. The .jsonl is its last export.

import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { runRequest } from '../../src/engine/tasks/requests.js';
import { migrate } from '../../src/service/store/migrate.js';
import { LONG_SEARCH, slowClock, weightIn } from '../support/checkpoints.js';
import { fixture, folderOf, inFolder, madeUpRows } from '../support/old-stores.js';
import { startService, TestService } from '../support/service.js';
import { freePort, until } from '../support/service-process.js';
import { startPostgres } from '../support/service-stores.js';
import { exportedRows, runSql, sortedLines } from '../support/service-work.js';
import { rowsOf } from '../support/tables.js';

const EXPORT = fixture('store-0001-busy.jsonl');
/** That release exported in the order of a search. */
const linesOf = (text: string) => text.split('\n').sort();
const OLD_CURSOR = 'MS42NDQ5MzQwNjY4NDgyMjY0MzY0NzI0MTUxNjY2NDYwMjUxODkyMTkgMiBhdXRvIG16di0yLWQxYTM2NjFh';

/** A basis that no release knows. */
const [KNOWN, UNKNOWN] = [/mzv-8-f71bec3f/g, 'mzv-8-00000000'];
const withUnknownBasis = `update sums set basis_id = '${UNKNOWN}', details = replace(details::text, basis_id, '${UNKNOWN}')::json
  where basis_id = '${KNOWN.source}'`;

describe('a busy store of the first schema', () => {
  let service: TestService;
  beforeAll(async () => {
    const data = await folderOf('store-0001-busy.sql', withUnknownBasis);
    service = await startService({ data, args: ['--workers', '0'] });
  });
  afterAll(() => service?.close());

  it('gives back every row, to the letter', async () => {
    expect(linesOf(await service.call('GET', '/v1/export'))).toEqual(linesOf(EXPORT.replace(KNOWN, UNKNOWN)));
    expect((await service.call('GET', '/v1/stats')).sums).toBe(52);
  });

  it('finds and prints the rows, also those of a basis that it does not know', async () => {
    const inputsFor = async (query: string) => (await exportedRows(service, query)).map(({ input }) => input);
    expect(await inputsFor('status=excluded')).toHaveLength(8);
    expect(await inputsFor('generator=z(5,3)')).toEqual(['z(6,2)', 'z(5,3)']);
    expect(await inputsFor('index=300&family=mzv')).toEqual(['z(300)']);
    expect(await service.call('GET', '/v1/export?index=6,2&format=gp')).toContain('- 2/5*zetamult([5,3])');
  });

  it('refuses a cursor from before', async () => {
    const { status, body } = await service.request('GET', `/v1/sums?cursor=${OLD_CURSOR}`);
    expect([status, body.code]).toEqual([400, 'option']);
  });

  it('keeps its jobs, and answers a new one from a row', async () => {
    const { items } = await service.call('GET', '/v1/jobs');
    expect(items.map(({ outcome }) => outcome)).toEqual(['holds', 'found', 'found']);
    const before = await service.call('GET', `/v1/jobs/${items[1].id}`);
    expect(await service.runJob(before.request)).toMatchObject({ fromDatabase: true, result: before.result });
  });

  it('finishes its builds, from the bases that were prepared', async () => {
    await service.startWorker(2);
    const { items } = await service.call('GET', '/v1/builds');
    expect(items.filter(({ state }) => state === 'running')).toHaveLength(2);
    for (const { id, total } of items) {
      expect(await service.call('GET', `/v1/builds/${id}?wait=170`)).toMatchObject({ state: 'done', done: total });
    }
    expect(await exportedRows(service, 'weight=5&depth=2')).toEqual(await rowsOf({ weight: 5, depth: 2 }));
    expect(await exportedRows(service, 'weight=10&status=found')).toHaveLength(2);
  });
});

it('loses nothing when the server and its database are killed in the midst of the migration', async () => {
  const data = await folderOf('store-0001-busy.sql', madeUpRows(8000));
  const oldState = `select md5(string_agg(sums::text, '' order by sums::text)) as rows,
    (select array_agg(name::text) from migrations) as applied from sums`;
  const before = await inFolder(data, oldState);
  const service = new TestService(await freePort(), data, { args: ['--workers', '0'] });
  onTestFinished(() => service.close());

  const starting = service.start().catch(() => 'killed');
  const copying = "select from pg_stat_activity where query ~ '^\\s*with added'";
  await until('rows to be copied', async () => (await runSql(service.databaseUrl, copying).catch(() => [])).length);
  process.kill(service.postgresPid!, 'SIGKILL');
  await service.kill();
  expect(await starting).toBe('killed');
  expect(await inFolder(data, oldState)).toEqual(before);

  await service.start();
  expect(linesOf(await service.call('GET', '/v1/export?maxDepth=7'))).toEqual(linesOf(EXPORT));
  expect(new Set(sortedLines(await exportedRows(service, 'weight=40'))).size).toBe(8000);
});

it('keeps the rights of other roles, and changes nothing if a formula is damaged', async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.close());
  const url = await postgres.createDatabase('old');
  await runSql(url, fixture('store-0001.sql'));
  await runSql(url, 'create role runner; grant select, insert on all tables in schema public to runner');

  await runSql(url, "update sums set formula = formula || ' + 2*?' where index = '{2,1}'");
  await expect(migrate(url)).rejects.toThrow('the stored formula of z(2,1) is damaged');
  await runSql(url, "update sums set formula = 'z(3)' where index = '{2,1}'");
  await migrate(url);
  const rights = `select bool_and(has_table_privilege('runner', name, 'insert')) as inserts,
    bool_or(has_table_privilege('runner', name, 'delete')) as deletes
    from unnest('{sums,sum_groups,bases,proved_weights}'::text[]) as name`;
  expect(await runSql(url, rights)).toEqual([{ inserts: true, deletes: false }]);
});

describe('a store of the second schema', () => {
  const withJob = `insert into jobs (kind, state, request, caption)
    values ('minpoly', 'queued', '${JSON.stringify(LONG_SEARCH)}', '{"title":"pi","latex":[]}')`;
  let service: TestService;
  beforeAll(async () => {
    const data = await folderOf('store-0002.sql', withJob);
    service = await startService({ data, args: ['--workers', '0'], env: { ZETAMINE_LEASE: '2' } });
  });
  afterAll(() => service?.close());

  it('saves the search of its job, which the next worker carries on after kill -9', async () => {
    const saved = async () => (await runSql(service.databaseUrl, 'select checkpoint from jobs'))[0].checkpoint;
    const first = await service.startWorker(1, slowClock(true));
    await until('a checkpoint', async () => weightIn(await saved()) > 1500);
    await first.kill();
    const [{ id }] = (await service.call('GET', '/v1/jobs')).items;
    const stopped = await service.request('GET', `/v1/jobs/${id}`);
    expect([stopped.body.result, stopped.text.includes('checkpoint')]).toEqual([undefined, false]);

    await service.startWorker();
    const { result, trace } = await service.call('GET', `/v1/jobs/${id}?wait=170`);
    expect(result).toEqual(await runRequest(LONG_SEARCH));
    // Nine numbers have a bound near 2^(1500/9) after 1,500 bits, and near 1 at the beginning.
    expect(trace[0].log10Bound).toBeGreaterThan(45);
    expect(await saved()).toBeNull();
  });

  it('takes no name of a file for a checkpoint', async () => {
    const checkpoint = `${service.data}/named`;
    expect((await service.request('POST', '/v1/jobs', { ...LONG_SEARCH, checkpoint })).status).toBe(400);
  });

  it('opens whole, and finishes its build', async () => {
    const [queued] = (await service.call('GET', '/v1/builds')).items;
    expect(await service.call('GET', `/v1/builds/${queued.id}?wait=170`)).toMatchObject({ state: 'done', done: 4 });
    expect(await service.call('GET', '/v1/export?maxDepth=1')).toBe(fixture('store-0002.jsonl'));
    expect(await service.call('GET', '/v1/export?generator=Cl(2,pi/3)&format=gp')).toContain(
      'imag(polylog(2,exp(Pi*I/3)))',
    );
    expect(await service.runBuild({ family: 'level6', maxWeight: 2, depth: 1 })).toMatchObject({
      skipped: 22,
      total: 22,
    });
    expect(await service.runBuild({ maxWeight: 3, depth: 1, prove: true })).toMatchObject({ skipped: 5, unproved: 0 });
  });
});
