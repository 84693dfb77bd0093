import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import pg from 'pg';
import type { TableRow } from '../../src/engine/tasks/results.js';
import type { TestService } from './service.js';
import { until } from './service-process.js';

/** A search among hundreds of numbers, which outlasts any test. */
export const ENDLESS_JOB = { kind: 'minpoly', input: 'pi', degree: 400, maxNorm: '1e200' };
/** Its one basis takes minutes to prepare. */
export const ENDLESS_BUILD = { weight: 13, depth: 5 };

export const UNKNOWN_ID = '00000000-0000-4000-8000-000000000000';

/** Submits the work, and waits until a worker has begun it. */
export async function startRunning(service: TestService, kind: 'jobs' | 'builds', request: object) {
  const { id } = await service.call('POST', `/v1/${kind}`, request);
  await until(
    `one of the ${kind} to run`,
    async () => (await service.call('GET', `/v1/${kind}/${id}`)).state === 'running',
  );
  return id as string;
}

/** A client that repeats its request, under the same key, until it has an answer. Any refusal but a 503 throws. */
export const persistently = (service: TestService, method: string, path: string, body?: object, key = '') =>
  until(`an answer to ${method} ${path}`, async () => {
    const headers = key ? { 'idempotency-key': key } : undefined;
    const answer = await service.request(method, path, body, headers).catch(() => undefined);
    if (answer === undefined || answer.status === 503) return delay(200);
    if (answer.status >= 300) throw new Error(`${method} ${path} answered ${answer.status}: ${answer.text}`);
    return answer.body;
  });

export async function exportedRows(service: TestService, query = ''): Promise<TableRow[]> {
  const text: string = await service.call('GET', `/v1/export?${query}`);
  return text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}

/** For comparing tables whatever the order of their rows; the order of fields still counts. */
export const sortedLines = (rows: readonly TableRow[]) => rows.map((row) => JSON.stringify(row)).sort();

export async function runSql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

export const HAS_PROC = existsSync('/proc/self/stat');

/** The state and the parent of a process, on Linux. */
function statOf(pid: number | string) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ');
    return { isAlive: state !== 'Z', parent: Number(parent) };
  } catch {
    return undefined;
  }
}

export const isAlive = (pid: number) => statOf(pid)?.isAlive === true;

/** For a process that may end by itself at any moment. */
export function signalUnlessGone(pid: number, signal: string) {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

export const childrenOf = (pid: number) =>
  readdirSync('/proc')
    .map(Number)
    .filter((other) => other > 0 && statOf(other)?.parent === pid && isAlive(other));
