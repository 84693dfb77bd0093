// Whatever goes wrong while a process starts, it says what, and ends.

import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { MIGRATION_ADVISORY_LOCK_KEY } from 'bullmq';
import { Redis } from 'ioredis';
import pg from 'pg';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { ignoreErrors } from '../../src/service/store/connect.js';
import { findTool } from '../support/external-tools.js';
import { startRedis, ZETAMINE } from '../support/service.js';
import { ServerProcess, until } from '../support/service-process.js';
import { holdLock, startPostgres } from '../support/service-stores.js';
import { runSql } from '../support/service-work.js';

const redisServer = findTool('redis-server');

let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.close());

/** `failure` is what the worker has written when it ends without having started. */
function launchWorker(env: Record<string, string>) {
  const worker = new ServerProcess([...ZETAMINE, 'worker', '--workers', '1'], /is ready/, env);
  onTestFinished(async () => void (await worker.kill()));
  const failure = worker.start().then(
    () => 'it has started',
    () => worker.output,
  );
  return { worker, failure };
}

const WAITING = "from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()";

it('gives up on a Redis that accepts the connection and never answers', async () => {
  const silent = createServer((socket) => socket.resume().on('error', () => undefined)).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  onTestFinished(() => void silent.close());
  const { worker, failure } = launchWorker({
    ZETAMINE_DATABASE_URL: postgres.url,
    ZETAMINE_REDIS_URL: `redis://127.0.0.1:${(silent.address() as AddressInfo).port}`,
    ZETAMINE_START_TIMEOUT: '3',
  });
  expect(await failure).toMatch(/still waiting to reach the Redis.*\nzetamine: Cannot reach the Redis .*after 3 s/s);
  expect(await worker.stop()).toBe(3);
});

it('yields to a signal while it waits for a lock', async () => {
  const url = await postgres.createDatabase('locked');
  await runSql(url, 'create table migrations (name text)');
  await holdLock(url, 'lock table migrations');
  const { worker, failure } = launchWorker({ ZETAMINE_DATABASE_URL: url, ZETAMINE_START_TIMEOUT: '3600' });
  await until('the worker to wait', async () => (await runSql(url, `select ${WAITING}`)).length);
  expect(await worker.stop('SIGINT')).toBe(0);
  expect(await failure).toContain('"stopping"');
});

it("says in plain words that PostgreSQL has dropped it in the midst of BullMQ's migration", async () => {
  const url = await postgres.createDatabase('dropped');
  await holdLock(url, `select pg_advisory_xact_lock(${MIGRATION_ADVISORY_LOCK_KEY}, hashtext('bullmq'))`);
  const { worker, failure } = launchWorker({ ZETAMINE_DATABASE_URL: url, ZETAMINE_LOG_LEVEL: 'error' });
  await until('a wait to cut', async () => (await runSql(url, `select pg_terminate_backend(pid) ${WAITING}`)).length);
  expect(await failure).toMatch(/^zetamine: Cannot set up the queue in PostgreSQL: .*\n$/);
  expect(await worker.stop()).toBe(3);
});

it('waits for a PostgreSQL that is restarting, and says so if that takes too long', async () => {
  const url = await postgres.createDatabase('restarting');
  const lingering = new pg.Client(url);
  await lingering.connect();
  // In this "smart" shutdown, the server refuses new sessions until the last has left. Its supervisor then starts it.
  process.kill(await postgres.readPid(), 'SIGTERM');
  const patient = launchWorker({ ZETAMINE_DATABASE_URL: url });
  const hasty = launchWorker({ ZETAMINE_DATABASE_URL: url, ZETAMINE_START_TIMEOUT: '3' });
  expect(await hasty.failure).toMatch(/zetamine: Cannot reach the PostgreSQL .*after 3 s \(.* is shutting down\)/);
  await until('a notice', () => patient.worker.output.includes('still waiting to reach'));
  await lingering.end();
  expect(await patient.failure).toBe('it has started');
});

it.skipIf(!redisServer)('waits for a Redis that is loading its data', async () => {
  // It takes 20 ms over each key, and answers between them.
  const slowly = ['--key-load-delay', '20000', '--loading-process-events-interval-bytes', '1024'];
  const redis = await startRedis(redisServer!, slowly);
  onTestFinished(() => redis.close());
  const client = ignoreErrors(new Redis(redis.url, { enableReadyCheck: false }));
  onTestFinished(() => client.disconnect());
  await client.mset(Object.fromEntries(Array.from({ length: 10_000 }, (_, key) => [key, 'x'.repeat(200)])));
  await client.save();
  const loading = redis.restart();
  await until('Redis to load', async () => /^loading:1/m.test(await client.info()));
  const { worker, failure } = launchWorker({ ZETAMINE_DATABASE_URL: postgres.url, ZETAMINE_REDIS_URL: redis.url });
  await until('a notice', () => !worker.isRunning || worker.output.includes('still waiting to reach the Redis'));
  await client.config('SET', 'key-load-delay', 0);
  await loading;
  expect(await failure).toBe('it has started');
});
