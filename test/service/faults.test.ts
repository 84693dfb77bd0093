import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { TaskRequest } from '../../src/engine/tasks/registry.js';
import { runRequest } from '../../src/engine/tasks/requests.js';
import { findTool } from '../support/external-tools.js';
import { seededRandom } from '../support/random.js';
import { startRedis, startService, type TestService } from '../support/service.js';
import { type ServerProcess, until } from '../support/service-process.js';
import { exportedRows, persistently, runSql, sortedLines } from '../support/service-work.js';
import { rowsOf } from '../support/tables.js';

const redisServer = findTool('redis-server');

const SELECTION = { maxWeight: 8 };
const random = seededRandom(6);
// With `maxDigits`, no stored row answers a reduction.
const REQUESTS = Array.from({ length: 200 }, (_, place): TaskRequest => {
  const input = `z(${random.sumIndex(random.integer(2, 6), true)})`;
  return place % 2 === 0 ? { kind: 'eval', input } : { kind: 'reduce', input, maxDigits: 1000 };
});
const undisturbed = {
  rows: rowsOf({ ...SELECTION, threads: 1 }).then(sortedLines),
  results: await Promise.all(REQUESTS.map((request) => runRequest(request))),
};

/** Runs a build and the jobs, and brings on each fault while both are under way. */
async function survive(service: TestService, queueFaults: (() => Promise<unknown>)[]) {
  const workers: ServerProcess[] = await Promise.all([service.startWorker(), service.startWorker()]);
  const signalWorkers = (signal: string) =>
    workers.filter((one) => one.isRunning).map(({ pid }) => process.kill(pid, signal));
  const faults = [
    () => workers[0]!.kill(),
    () => service.kill().then(() => service.start()),
    ...queueFaults,
    async () => {
      const killed = service.postgresPid!;
      process.kill(killed, 'SIGKILL');
      await until('PostgreSQL to return', () => ![killed, undefined].includes(service.postgresPid));
    },
  ];

  const path = `/v1/builds/${(await service.call('POST', '/v1/builds', SELECTION)).id}`;
  const readBuild = () => persistently(service, 'GET', path);
  const jobs: Promise<{ id: string }>[] = [];
  for (const [turn, fault] of faults.entries()) {
    const { done } = await readBuild();
    await until('the build to advance', async () => (await readBuild()).done > done);
    for (const request of REQUESTS.slice(jobs.length, ((turn + 1) * REQUESTS.length) / faults.length)) {
      jobs.push(persistently(service, 'POST', '/v1/jobs', request, `job-${jobs.length}`));
    }
    await Promise.race(jobs.slice(-10));
    expect((await readBuild()).state).toBe('running');
    const passed = fault();
    // The workers sleep until the fault has passed, as on a laptop, which leaves some of the build for the next one.
    signalWorkers('SIGSTOP');
    await passed.finally(() => signalWorkers('SIGCONT'));
  }
  await workers[0]!.start();

  const results = [];
  for (const job of jobs)
    results.push((await persistently(service, 'GET', `/v1/jobs/${(await job).id}?wait=170`)).result);
  expect(results).toEqual(undisturbed.results);
  expect(await persistently(service, 'GET', `${path}?wait=170`)).toMatchObject({
    state: 'done',
    done: 4373,
    failed: 0,
  });
  expect(sortedLines(await exportedRows(service))).toEqual(await undisturbed.rows);
  expect((await service.call('GET', '/v1/stats')).sums).toBe(4373);
  expect(await runSql(service.databaseUrl, 'select count(*)::int from jobs')).toEqual([{ count: 200 }]);
  await until('the queues to be empty', async () => {
    const { queues } = await persistently(service, 'GET', '/admin/queues/api/queues');
    return queues.every(({ counts }: { counts: object }) => Object.values(counts).every((count) => count === 0));
  });
}

async function startApi(redisUrl?: string) {
  const service = await startService({ redisUrl, args: ['--workers', '0'], env: { ZETAMINE_LEASE: '2' } });
  onTestFinished(() => service.close());
  return service;
}

describe('no work is lost or doubled when processes are killed in turn', { timeout: 400_000 }, () => {
  it('with the queue on PostgreSQL, which is emptied once', async () => {
    const service = await startApi();
    await survive(service, [() => runSql(service.databaseUrl, 'delete from bullmq.job')]);
  });

  it.skipIf(!redisServer)('with the queue on Redis, which is killed, and emptied once', async () => {
    const redis = await startRedis(redisServer!, ['--appendonly', 'yes']);
    onTestFinished(() => redis.close());
    async function empty() {
      const client = new Redis(redis.url);
      await client.flushall().finally(() => client.disconnect());
    }
    await survive(await startApi(redis.url), [() => redis.kill().then(() => redis.start()), empty]);
  });
});

it.skipIf(!redisServer)('accepts a job while Redis is down, and runs it afterwards', async () => {
  const redis = await startRedis(redisServer!);
  onTestFinished(() => redis.close());
  const service = await startService({ redisUrl: redis.url, args: ['--workers', '1'] });
  onTestFinished(() => service.close());
  await redis.kill();
  const { id } = await service.call('POST', '/v1/jobs', { kind: 'eval', input: 'pi' });
  for (const path of ['/readyz', '/admin/queues/api/queues'])
    expect((await service.request('GET', path)).status).toBe(503);
  await expect(service.startWorker()).rejects.toThrow(/Cannot reach the Redis/);
  await redis.start();
  expect((await service.call('GET', `/v1/jobs/${id}?wait=170`)).state).toBe('done');
});
