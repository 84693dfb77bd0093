import { type Selectable, sql } from 'kysely';
import type { TaskRequest, TaskResult } from '../../engine/tasks/registry.js';
import type { Caption, Failure, Job, JobSummary, Page, Report } from '../records.js';
import { type Claimant, claimedBy, endOfRound, isHeld, now, type Ticket } from './leases.js';
import { announce } from './notices.js';
import {
  type Idempotency,
  idempotencyColumns,
  type ListOptions,
  pageOf,
  seqBefore,
  timesOf,
  toJson,
} from './submissions.js';
import type { Store, Tables } from './tables.js';

type JobRow = Selectable<Tables['jobs']>;

const SUMMARY_COLUMNS = [
  ...(['id', 'seq', 'kind', 'state', 'caption', 'outcome', 'progress', 'error', 'from_database'] as const),
  ...(['created_at', 'started_at', 'finished_at'] as const),
];
/** A checkpoint may be large, and is for workers only. */
const JOB_COLUMNS = [...SUMMARY_COLUMNS, ...(['request', 'result', 'trace'] as const)];

const toSummary = (row: Pick<JobRow, (typeof SUMMARY_COLUMNS)[number]>): JobSummary => ({
  id: row.id,
  kind: row.kind,
  state: row.state,
  ...row.caption,
  outcome: row.outcome ?? undefined,
  progress: row.progress ?? undefined,
  error: row.error ?? undefined,
  fromDatabase: row.from_database,
  ...timesOf(row),
});

const toJob = (row: Pick<JobRow, (typeof JOB_COLUMNS)[number]>): Job => ({
  ...toSummary(row),
  request: row.request,
  result: row.result ?? undefined,
  trace: row.trace ?? [],
});

const resultColumns = (result: TaskResult): { state: 'done'; result: string; outcome: string | null } => ({
  state: 'done',
  result: JSON.stringify(result),
  outcome: 'status' in result ? result.status : null,
});

export interface NewJob {
  request: TaskRequest;
  caption: Caption;
  idempotency?: Idempotency;
  /** When a stored sum has answered it already. */
  result?: TaskResult;
}

/** Undefined when a job has the same idempotency key. */
export async function insertJob(store: Store, job: NewJob): Promise<Job | undefined> {
  const { request, caption, idempotency, result } = job;
  const row = await store
    .insertInto('jobs')
    .values({
      kind: request.kind,
      state: 'queued',
      request: JSON.stringify(request),
      caption: JSON.stringify(caption),
      ...idempotencyColumns(idempotency),
      ...(result && { ...resultColumns(result), from_database: true, started_at: now, finished_at: now }),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning(JOB_COLUMNS)
    .executeTakeFirst();
  return row && toJob(row);
}

/** Writes no row, but fails as a job would in a store that is read-only, locked, or closed to this role. */
export async function rehearseJob(store: Store): Promise<void> {
  await sql`
    with claimed as (update jobs set state = state where false)
    insert into jobs (kind) select null where false returning *`.execute(store);
}

export async function findJob(store: Store, id: string): Promise<Job | undefined> {
  const row = await store.selectFrom('jobs').select(JOB_COLUMNS).where('id', '=', id).executeTakeFirst();
  return row && toJob(row);
}

export async function listJobs(store: Store, { state, limit, cursor }: ListOptions): Promise<Page<JobSummary>> {
  const rows = await store
    .selectFrom('jobs')
    .select(SUMMARY_COLUMNS)
    .where('seq', '<', seqBefore(cursor))
    .$if(state !== undefined, (jobs) => jobs.where('state', '=', state!))
    .orderBy('seq', 'desc')
    .limit(limit + 1)
    .execute();
  return pageOf(rows, limit, toSummary, (row) => row.seq);
}

/** Leaves a job that has ended as it is. */
export async function cancelJob(store: Store, id: string): Promise<void> {
  await store
    .updateTable('jobs')
    .set({ state: 'cancelled', finished_at: now, checkpoint: null })
    .where('id', '=', id)
    .where('state', 'in', ['queued', 'running'])
    .returning([announce('zetamine_ended').as('ended'), announce('zetamine_cancelled').as('cancelled')])
    .execute();
}

/** Queues a failed or cancelled job again. Undefined for any other. */
export async function retryJob(store: Store, id: string): Promise<Ticket[] | undefined> {
  const tickets = await store
    .updateTable('jobs')
    .set({ state: 'queued', attempt: endOfRound })
    .set({ error: null, progress: null, trace: null, started_at: null, finished_at: null })
    .where('id', '=', id)
    .where('state', 'in', ['failed', 'cancelled'])
    .returning(['id', 'attempt'])
    .execute();
  return tickets.length > 0 ? tickets : undefined;
}

export type ClaimedJob = Ticket & { request: TaskRequest };

/** Undefined unless the job is queued, which makes a repeated queue entry harmless. */
export function claimJob(store: Store, id: string, claimant: Claimant): Promise<ClaimedJob | undefined> {
  return store
    .updateTable('jobs')
    .set({ ...claimedBy(claimant), started_at: now })
    .where('id', '=', id)
    .where('state', '=', 'queued')
    .returning(['id', 'attempt', 'request'])
    .executeTakeFirst();
}

export async function reportOnJob(store: Store, lease: Ticket, { progress, trace }: Report): Promise<void> {
  const columns = { progress: toJson(progress), trace: toJson(trace) };
  await store.updateTable('jobs').set(columns).where(isHeld(lease)).execute();
}

export async function readCheckpoint(store: Store, lease: Ticket): Promise<string | undefined> {
  const row = await store.selectFrom('jobs').select('checkpoint').where(isHeld(lease)).executeTakeFirst();
  return row?.checkpoint ?? undefined;
}

export async function saveCheckpoint(store: Store, lease: Ticket, checkpoint: string): Promise<void> {
  await store.updateTable('jobs').set({ checkpoint, checkpoint_attempt: lease.attempt }).where(isHeld(lease)).execute();
}

export type Ending = ({ result: TaskResult } | { error: Failure }) & Partial<Report>;

export async function finishJob(store: Store, lease: Ticket, ending: Ending): Promise<void> {
  await store
    .updateTable('jobs')
    .set({
      ...('result' in ending ? resultColumns(ending.result) : { state: 'failed', error: toJson(ending.error) }),
      ...(ending.trace && { progress: toJson(ending.progress), trace: toJson(ending.trace) }),
      finished_at: now,
      checkpoint: null,
    })
    .where(isHeld(lease))
    .returning(announce('zetamine_ended').as('ended'))
    .execute();
}
