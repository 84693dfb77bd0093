import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { evaluate } from '../../src/engine/index.js';
import { type EmbeddedDatabase, startEmbeddedDatabase } from '../../src/service/embedded/database.js';
import { createLog } from '../../src/service/log.js';
import { findBuild, insertBuild, retryBuild } from '../../src/service/store/builds.js';
import { connectStore } from '../../src/service/store/connect.js';
import {
  cancelJob,
  claimJob,
  findJob,
  finishJob,
  insertJob,
  readCheckpoint,
  retryJob,
  saveCheckpoint,
} from '../../src/service/store/jobs.js';
import { giveUpLease, listExhausted, renewLease, requeueExpired, type Ticket } from '../../src/service/store/leases.js';
import { migrate } from '../../src/service/store/migrate.js';
import { claimStep, failStep, finishPlan, finishPrepare, finishShard } from '../../src/service/store/steps.js';
import type { Store } from '../../src/service/store/tables.js';
import { temporaryFolder } from '../support/service.js';
import { UNKNOWN_ID } from '../support/service-work.js';

const folder = temporaryFolder();
let database: EmbeddedDatabase;
let store: Store;
beforeAll(async () => {
  database = await startEmbeddedDatabase(folder, createLog('silent'));
  await Promise.all([migrate(database.url), migrate(database.url), migrate(database.url)]);
  store = connectStore(database.url, { connections: 4 });
});
afterAll(async () => {
  await store.destroy();
  await database.stop();
  rmSync(folder, { recursive: true });
});

const living = { workerId: UNKNOWN_ID, leaseSeconds: 3600 };
const silent = { ...living, leaseSeconds: -1 };

async function newJob(input = 'pi') {
  return (await insertJob(store, { request: { kind: 'eval', input }, caption: { title: input, latex: [] } }))!.id;
}

it('lets one of many workers claim a job', async () => {
  const id = await newJob();
  const claims = await Promise.all(Array.from({ length: 4 }, () => claimJob(store, id, living)));
  expect(claims.filter(Boolean)).toHaveLength(1);
  expect(await requeueExpired(store, 'jobs')).toEqual([]);
});

it('takes one result of a job that has run twice, from the worker that holds it', async () => {
  const id = await newJob();
  const first = (await claimJob(store, id, silent))!;
  expect(await requeueExpired(store, 'jobs')).toEqual([{ id, attempt: 1 }]);
  const second = (await claimJob(store, id, living))!;
  expect([await renewLease(store, 'jobs', first, 9), await renewLease(store, 'jobs', second, 9)]).toEqual([
    false,
    true,
  ]);
  await finishJob(store, first, { result: evaluate('1') });
  await finishJob(store, second, { result: evaluate('2') });
  await finishJob(store, second, { result: evaluate('3') });
  expect((await findJob(store, id))?.result).toEqual(evaluate('2'));
});

it('gives work five attempts, counted afresh after it is handed back or retried', async () => {
  const id = await newJob();
  /** Lets workers die over the job for as long as it is queued again, but at most `most` of them. */
  async function deaths(most: number) {
    let count = 0;
    for (; count < most && (await claimJob(store, id, silent)); count++) await requeueExpired(store, 'jobs');
    return count;
  }
  expect(await deaths(3)).toBe(3);
  await giveUpLease(store, 'jobs', (await claimJob(store, id, living))!);
  expect([await deaths(2), await listExhausted(store, 'jobs')]).toEqual([2, []]);
  await cancelJob(store, id);
  await retryJob(store, id);
  expect(await deaths(99)).toBe(5);
  expect(await listExhausted(store, 'jobs')).toMatchObject([{ id }]);
});

it('keeps a checkpoint from the holder of the lease only, until the job ends', async () => {
  const id = await newJob();
  const stored = async () =>
    (await store.selectFrom('jobs').select('checkpoint').where('id', '=', id).execute())[0]!.checkpoint;
  const first = (await claimJob(store, id, living))!;
  await saveCheckpoint(store, first, 'first');
  await giveUpLease(store, 'jobs', first);
  const second = (await claimJob(store, id, living))!;
  await saveCheckpoint(store, first, 'late');
  expect(await readCheckpoint(store, second)).toBe('first');
  await cancelJob(store, id);
  await saveCheckpoint(store, second, 'late');
  expect(await stored()).toBeNull();

  await retryJob(store, id);
  const third = (await claimJob(store, id, living))!;
  await saveCheckpoint(store, third, 'third');
  await finishJob(store, third, { error: { code: 'memory', message: 'too large' } });
  expect(await stored()).toBeNull();
});

it('counts the five attempts from the last that saved a checkpoint', async () => {
  const id = await newJob();
  const isExhausted = async () => (await listExhausted(store, 'jobs')).some((ticket) => ticket.id === id);
  let deaths = 0;
  for (let lease = await claimJob(store, id, silent); lease; lease = await claimJob(store, id, silent)) {
    if ([4, 6, 11].includes(deaths++)) await saveCheckpoint(store, lease, 'further');
    expect(await isExhausted()).toBe(deaths === 17);
    await requeueExpired(store, 'jobs');
  }
  expect(deaths).toBe(17);
});

it('takes no result of a cancelled job', async () => {
  const id = await newJob();
  const lease = (await claimJob(store, id, living))!;
  await cancelJob(store, id);
  await finishJob(store, lease, { result: evaluate('1') });
  expect(await findJob(store, id)).toMatchObject({ state: 'cancelled', result: undefined });
});

it('keeps any text', async () => {
  const text = "\u0000 \ud800 '); drop table jobs; -- \\u0000 😀";
  const id = await newJob(text);
  await finishJob(store, (await claimJob(store, id, living))!, { error: { code: 'syntax', message: text } });
  expect(await findJob(store, id)).toMatchObject({ title: text, request: { input: text }, error: { message: text } });
});

it('fails only the sums of a failed basis, counts a repeated step once, and resumes the rest', async () => {
  const claim = async ({ id }: Ticket) => (await claimStep(store, id, living))!;
  const { id, plan } = (await insertBuild(store, { basis: 'auto', total: 7, source: '' }))!;
  const planned = Object.entries({ a: 3, b: 4 }).flatMap(([basis_id, size]) => [
    { kind: 'prepare' as const, basis_id, size: 0, payload: '' },
    { kind: 'shard' as const, basis_id, size, payload: '' },
  ]);
  async function finishBasis(prepare: Ticket) {
    const shard = await claim((await finishPrepare(store, await claim(prepare)))[0]!);
    await Promise.all([finishShard(store, shard, 0), finishShard(store, shard, 0)]);
  }

  const [a, b] = await finishPlan(store, await claim(plan), planned);
  await failStep(store, await claim(a!), { code: 'memory', message: 'too large' });
  expect(await findBuild(store, id)).toMatchObject({ state: 'running', done: 0, failed: 3 });
  await finishBasis(b!);
  expect(await findBuild(store, id)).toMatchObject({ state: 'failed', done: 4, failed: 3, error: { code: 'memory' } });

  expect(await retryBuild(store, id)).toMatchObject([{ id: a!.id }]);
  await finishBasis(a!);
  expect(await findBuild(store, id)).toMatchObject({ state: 'done', done: 7, failed: 0, error: undefined });
});
