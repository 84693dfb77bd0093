import { randomUUID } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import { codeOf, messageOf, StartError } from '../errors.js';
import { ignoreErrors, isInTransition } from '../store/connect.js';
import { PID_FILE, POLL_MILLISECONDS, readPidFile } from './cluster.js';
import { urlFileOf } from './data-folder.js';

/**
 * Whether the server at `url` runs on these very files. A copy of a data folder has the process id, the port and the
 * password of its original, but only one of the two servers can see a new file.
 */
async function runsOn(cluster: string, url: URL): Promise<boolean> {
  const client = ignoreErrors(new pg.Client({ connectionString: url.href }));
  const mark = `zetamine-${randomUUID()}`;
  try {
    await client.connect();
    await writeFile(join(cluster, mark), '');
    const { rows } = await client.query('select size from pg_stat_file($1, true)', [mark]);
    return rows[0].size !== null;
  } finally {
    await Promise.all([client.end(), rm(join(cluster, mark), { force: true })]);
  }
}

/** `elsewhere` is no server, another program that has taken the port, or the server of another folder. */
export async function probe(folder: string, cluster: string, url: URL): Promise<'here' | 'busy' | 'elsewhere'> {
  try {
    return (await runsOn(cluster, url)) ? 'here' : 'elsewhere';
  } catch (error) {
    // A file that cannot be written says nothing of the server.
    if ((error as NodeJS.ErrnoException).path) throw error;
    if (!(error instanceof pg.DatabaseError)) return 'elsewhere';
    if (isInTransition(error)) return 'busy';
    throw new StartError(`The database refuses the address in ${urlFileOf(folder)}: ${messageOf(error)}`);
  }
}

/** False when there is no such process. Signal 0 only asks. */
function sendSignal(pid: number, signal: 'SIGINT' | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/**
 * Stops a PostgreSQL that has outlived a killed server. The process id in its file may belong to anything after a
 * reboot, so it is signalled only if the database proves to be this folder's. Otherwise the file is stale; PostgreSQL
 * still checks by its shared memory that no old process is at work.
 */
export async function stopOrphan(folder: string, cluster: string, url: URL, signal: AbortSignal): Promise<void> {
  for (let isStopping = false; ; await delay(POLL_MILLISECONDS, undefined, { signal })) {
    const { pid } = await readPidFile(cluster);
    if (!(pid > 0 && sendSignal(pid, 0))) break;
    if (isStopping) continue;
    const place = await probe(folder, cluster, url);
    signal.throwIfAborted();
    if (place === 'elsewhere') break;
    // This is PostgreSQL's fast shutdown, which closes the sessions and writes a checkpoint.
    isStopping = place === 'here' && sendSignal(pid, 'SIGINT');
  }
  await rm(join(cluster, PID_FILE), { force: true });
}
