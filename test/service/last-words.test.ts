// PostgreSQL answers a new connection's first query and then ends it, and the client gets both in one read.

import pg from 'pg';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { withoutLimit } from '../../src/service/lifetime.js';
import { createLog } from '../../src/service/log.js';
import { postgresBackend } from '../../src/service/queue/backend.js';
import { Queues } from '../../src/service/queue/queues.js';
import { Notices } from '../../src/service/store/notices.js';
import { until } from '../support/service-process.js';
import { startPostgres } from '../support/service-stores.js';
import { runSql, signalUnlessGone } from '../support/service-work.js';

let postgres: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres?.close());

const block = (milliseconds: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Ends the server's process behind each of the next `count` queries that match, before this one can read its answer. */
function endAfter(pattern: RegExp, count: number) {
  const { query } = pg.Client.prototype;
  let left = count;
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (...args) {
    const answer = query.apply(this, args);
    const end = () => {
      block(100);
      signalUnlessGone(this.processID, 'SIGTERM');
      block(100);
    };
    // A query that is made on connecting is sent only after its caller has returned.
    if (pattern.test(args[0]) && left-- > 0) queueMicrotask(end);
    return answer;
  });
  onTestFinished(() => spy.mockRestore());
  return until('the connections to be ended', () => left <= 0);
}

it('does not leave a consumer listening on a dead connection', async () => {
  const stops: (() => unknown)[] = [];
  onTestFinished(async () => {
    for (const stop of stops.reverse()) await stop();
  });
  const lifetime = { wait: withoutLimit, defer: (stop) => stops.push(stop) };
  const url = await postgres.createDatabase('consumed');
  const queues = await Queues.open(await postgresBackend(url, lifetime), createLog('silent'), lifetime);
  const handled: string[] = [];
  const consumer = queues.consume('steps', 1, 600, async ({ id }) => void handled.push(id));
  stops.push(() => consumer.close(true));
  await new Promise((drained) => consumer.once('drained', drained));

  const ended = endAfter(/^set search_path/, 6);
  await runSql(
    postgres.url,
    `select pg_terminate_backend(pid) from pg_stat_activity where datname = 'consumed' and backend_type = 'client backend'`,
  );
  await ended;
  await queues.add('steps', [{ id: 'late', attempt: 0 }]);
  await expect.poll(() => handled, { timeout: 30_000 }).toEqual(['late']);
});

it('does not leave notices to a dead connection', async () => {
  const ended = endAfter(/^listen/, 1);
  const notices = new Notices(postgres.url, 'zetamine_ended', () => undefined);
  onTestFinished(() => notices.close());
  await ended;
  let heard = 0;
  notices.watch('job', () => heard++);
  // One call may only say that the connection is back.
  const notify = () => runSql(postgres.url, `notify zetamine_ended, 'job'`).then(() => heard);
  await expect.poll(notify, { timeout: 30_000 }).toBeGreaterThan(1);
});
