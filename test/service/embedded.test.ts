import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startEmbeddedDatabase } from '../../src/service/embedded/database.js';
import { createLog } from '../../src/service/log.js';
import { startService, type TestService, temporaryFolder } from '../support/service.js';
import { until } from '../support/service-process.js';
import {
  childrenOf,
  ENDLESS_JOB,
  exportedRows,
  HAS_PROC,
  isAlive,
  runSql,
  signalUnlessGone,
  startRunning,
} from '../support/service-work.js';

/** Meant for some other server. Each would keep pg from this one, or make it misread the answers. */
const FOREIGN_VARIABLES = {
  PGSSLMODE: 'require',
  PGSSLNEGOTIATION: 'direct',
  PGOPTIONS: '-c default_transaction_read_only=on',
  PGREPLICATION: 'true',
  PGCLIENT_ENCODING: 'utf16le',
};

const startDatabase = (folder: string) => startEmbeddedDatabase(folder, createLog('silent'));

describe('the embedded database', () => {
  // Private to its owner, as root's home is; the long name would not fit in the path of a socket.
  const home = temporaryFolder();
  const data = join(home, 'sums and more '.repeat(8).trim());
  const args = ['--workers', '1'];
  let service: TestService;
  let job: { id: string };

  beforeAll(async () => {
    service = await startService({ data, args, env: FOREIGN_VARIABLES });
    job = await service.runJob({ kind: 'reduce', input: 'z(4,2)' });
    await service.runBuild({ maxWeight: 4 });
  });
  afterAll(async () => {
    await service.close();
    rmSync(home, { recursive: true });
  });

  const REFUSAL = /refuses the address in .*database-url: password authentication failed/;

  async function withWrongPassword(check: () => Promise<void>) {
    const url = service.databaseUrl;
    writeFileSync(join(data, 'database-url'), Object.assign(new URL(url), { password: 'wrong' }).href);
    await check().finally(() => writeFileSync(join(data, 'database-url'), url));
  }

  it('listens on loopback only, behind a random password that only its owner can read', async () => {
    const url = new URL(service.databaseUrl);
    expect(await runSql(url.href, 'show listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
    expect(url.password).toMatch(/^[\da-f]{48}$/);
    url.password = 'password';
    await expect(runSql(url.href, 'select')).rejects.toThrow('password authentication failed');
    for (const path of [home, data, join(data, 'database-url')]) expect(statSync(path).mode & 0o077).toBe(0);
  });

  it('refuses a second server on its folder, and carries on', async () => {
    await expect(startService({ data })).rejects.toThrow(
      /exited:\nzetamine: Another zetamine server is using the data folder .*\n$/,
    );
    expect(await service.call('GET', '/readyz')).toEqual({ status: 'ok' });
  });

  it('is left alone when a copy of its live folder is served', async () => {
    const [copy, pid] = [join(home, 'copy'), service.postgresPid];
    await runSql(service.databaseUrl, 'checkpoint');
    cpSync(data, copy, { recursive: true, filter: (path) => path !== join(data, 'lock') });
    const binaries = join(home, 'zetamine-postgres-of-the-original');
    mkdirSync(binaries);
    writeFileSync(join(copy, 'binaries-copy'), binaries);

    const database = await startDatabase(copy);
    expect(await runSql(database.url, 'select id from jobs').finally(database.stop)).toEqual([{ id: job.id }]);
    expect([service.postgresPid, existsSync(binaries)]).toEqual([pid, true]);
    expect(service.output).not.toContain('has died');
  });

  it.skipIf(!HAS_PROC)('hands back running work on SIGTERM, and leaves no process behind', async () => {
    const id = await startRunning(service, 'jobs', ENDLESS_JOB);
    const descendants = [...childrenOf(service.pid), ...childrenOf(service.postgresPid!)];
    expect(await service.stop()).toBe(0);
    await until('every process to end', () => !descendants.some(isAlive), 10);

    const apiAlone = await startService({ data, args: ['--workers', '0'] });
    expect((await apiAlone.call('GET', `/v1/jobs/${id}`)).state).toBe('queued');
    await apiAlone.call('DELETE', `/v1/jobs/${id}`);
    await apiAlone.stop();
    await service.start();
  });

  it.skipIf(!HAS_PROC)('recovers from kill -9, and ends what that has left running', async () => {
    const id = await startRunning(service, 'jobs', ENDLESS_JOB);
    const orphans = childrenOf(service.pid);
    expect(orphans).toContain(service.postgresPid);
    await service.kill();
    await withWrongPassword(() => expect(startDatabase(data)).rejects.toThrow(REFUSAL));
    await service.start();
    expect(orphans.filter(isAlive)).toEqual([]);
    expect(await service.call('GET', `/v1/jobs/${job.id}`)).toEqual(job);
    await service.call('DELETE', `/v1/jobs/${id}`);
  });

  it.skipIf(!HAS_PROC)('answers 503 while it hangs, and serves again afterwards', async () => {
    const processes = [service.postgresPid!, ...childrenOf(service.postgresPid!)];
    const signalAll = (signal: string) => processes.map((pid) => signalUnlessGone(pid, signal));
    signalAll('SIGSTOP');
    const answers = await Promise.all([
      service.request('POST', '/v1/jobs', { kind: 'eval', input: 'pi' }),
      ...['/v1/sums', '/v1/export?format=csv', '/readyz', '/healthz'].map((path) => service.request('GET', path)),
    ]).finally(() => signalAll('SIGCONT'));
    expect(answers.map(({ status, body }) => body.code ?? status)).toEqual([...Array(4).fill('unavailable'), 200]);
    expect((await service.runJob({ kind: 'eval', input: 'pi' })).state).toBe('done');
  });

  it('is backed up by copying its folder, and a stale process id there harms nobody', async ({ onTestFinished }) => {
    const rows = await exportedRows(service);
    const pidFile = join('postgres', '18', 'postmaster.pid');
    const stale = readFileSync(join(data, pidFile), 'utf8').replace(/^\d+/, `${process.pid}`);
    await service.stop();
    const backup = join(home, 'backup');
    cpSync(data, backup, { recursive: true });
    writeFileSync(join(backup, pidFile), stale);

    const restored = await startService({ data: backup, args: ['--workers', '0'] });
    onTestFinished(() => restored.close());
    expect(await exportedRows(restored)).toEqual(rows);
    expect(await restored.call('GET', `/v1/jobs/${job.id}`)).toEqual(job);
  });

  it('says that the password in its folder is wrong, and leaves nothing running', async () => {
    await service.stop();
    await withWrongPassword(() => expect(service.start()).rejects.toThrow(REFUSAL));
    expect([await service.stop(), service.postgresPid]).toEqual([3, undefined]);
  });

  it.each(['', 'sums', 'postgres://zetamine@127.0.0.1/postgres'])('refuses "%s" for its address', async (text) => {
    const folder = join(home, 'spoilt');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'database-url'), text);
    await expect(startDatabase(folder)).rejects.toThrow(/database-url must be like postgres:/);
  });

  it('is refused, untouched, when a newer version has written it', async () => {
    if (!service.isRunning) await service.start();
    await runSql(
      service.databaseUrl,
      "insert into migrations values ('9999-future', '2999-01-01'); drop table workers",
    );
    const state = () =>
      runSql(service.databaseUrl, "select name, to_regclass('workers') from migrations order by name");
    const before = await state();
    await expect(service.startWorker()).rejects.toThrow(/written by a newer zetamine .*9999-future/);
    expect(await state()).toEqual(before);
    await service.stop();
    await expect(service.start()).rejects.toThrow(/written by a newer zetamine/);
    expect([service.postgresPid, existsSync(join(data, 'lock'))]).toEqual([undefined, false]);
  });
});
