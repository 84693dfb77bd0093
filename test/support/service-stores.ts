import { rmSync } from 'node:fs';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { findClusters, readPidFile } from '../../src/service/embedded/cluster.js';
import { startEmbeddedDatabase } from '../../src/service/embedded/database.js';
import { createLog } from '../../src/service/log.js';
import { ignoreErrors } from '../../src/service/store/connect.js';
import { temporaryFolder } from './service.js';
import { runSql } from './service-work.js';

/** A PostgreSQL server that tests share, each in a database of its own. */
export async function startPostgres() {
  const folder = temporaryFolder();
  const server = await startEmbeddedDatabase(folder, createLog('silent'));
  return {
    url: server.url,
    readPid: async () => (await readPidFile((await findClusters(folder))[0]!)).pid,
    async createDatabase(name: string) {
      await runSql(server.url, `create database ${name}`);
      return new URL(name, server.url).href;
    },
    close: () => server.stop().then(() => rmSync(folder, { recursive: true })),
  };
}

/** Takes a lock in an open transaction, until the returned function is called or the test ends. */
export async function holdLock(url: string, statement: string) {
  const client = ignoreErrors(new pg.Client(url));
  await client.connect();
  onTestFinished(() => client.end());
  await client.query(`begin; ${statement}`);
  return () => client.end();
}
