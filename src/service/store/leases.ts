// A job or a step of a build runs under a lease. Claiming it raises its `attempt`, and every later write names that
// attempt, so a worker that has lost its lease can change nothing: however often work is repeated, it ends once.

import { type RawBuilder, sql } from 'kysely';
import type { Store } from './tables.js';

export const LANES = ['jobs', 'steps'] as const;

/** A table of work, and the queue of the same name. They are two so that no job waits behind a build. */
export type Lane = (typeof LANES)[number];

/** A piece of work, and how often it has been claimed. */
export interface Ticket {
  id: string;
  attempt: number;
}

export interface Claimant {
  workerId: string;
  leaseSeconds: number;
}

/**
 * Work that kills its worker must not be tried for ever, so attempts come in rounds: 1 to 5, 6 to 10, and so on. Work
 * fails when the last lease of a round runs out. Handing it back, or retrying it, skips to the end of the round.
 * So does an attempt that saved a checkpoint: work that advances each time will come to an end.
 */
export const ATTEMPTS_PER_ROUND = 5;

const round = sql.lit(ATTEMPTS_PER_ROUND);

/** The `attempt` of work whose next claim begins a round. It never goes down, so an old lease stays void. */
export const endOfRound = sql<number>`(attempt + ${round} - 1) / ${round} * ${round}`;

/** Whether the next claim of queued work is the last of its round. */
export const hasOneAttemptLeft = ({ attempt }: Ticket): boolean => (attempt + 1) % ATTEMPTS_PER_ROUND === 0;

export const now = sql<Date>`now()`;

export const secondsFromNow = (seconds: number): RawBuilder<Date> => sql`now() + make_interval(secs => ${seconds})`;

/** The columns that a claim sets. */
export const claimedBy = (
  claimant: Claimant,
): { state: 'running'; attempt: RawBuilder<number>; worker_id: string; lease_until: RawBuilder<Date> } => ({
  state: 'running',
  attempt: sql`attempt + 1`,
  worker_id: claimant.workerId,
  lease_until: secondsFromNow(claimant.leaseSeconds),
});

/** The condition for every write by the holder of a lease. */
export const isHeld = ({ id, attempt }: Ticket): RawBuilder<boolean> =>
  sql`(id = ${id} and attempt = ${attempt} and state = 'running')`;

/** False when the work was cancelled, or given to another worker. */
export async function renewLease(store: Store, lane: Lane, lease: Ticket, seconds: number): Promise<boolean> {
  const renewal = store.updateTable(lane).set({ lease_until: secondsFromNow(seconds) });
  return (await renewal.where(isHeld(lease)).returning('id').execute()).length > 0;
}

function requeue(
  store: Store,
  lane: Lane,
  condition: RawBuilder<boolean>,
  attempt: RawBuilder<number>,
): Promise<Ticket[]> {
  const update = store.updateTable(lane).set({ state: 'queued', attempt });
  return update.where(condition).returning(['id', 'attempt']).execute();
}

export const giveUpLease = (store: Store, lane: Lane, lease: Ticket): Promise<Ticket[]> =>
  requeue(store, lane, isHeld(lease), endOfRound);

const hasExpired = sql<boolean>`state = 'running' and lease_until < now()`;

const HAS_ADVANCED: Record<Lane, RawBuilder<boolean>> = {
  jobs: sql`checkpoint_attempt is not distinct from attempt`,
  steps: sql`false`,
};

const mayGoOn = (lane: Lane): RawBuilder<boolean> => sql`(attempt < ${endOfRound} or ${HAS_ADVANCED[lane]})`;

/** Takes back the work of silent workers, if it has attempts left. */
export function requeueExpired(store: Store, lane: Lane): Promise<Ticket[]> {
  const expired = sql`
    select id from ${sql.table(lane)} where ${hasExpired} and ${mayGoOn(lane)} for update skip locked`;
  const attempt = sql<number>`case when ${HAS_ADVANCED[lane]} then ${endOfRound} else attempt end`;
  return requeue(store, lane, sql`id in (${expired})`, attempt);
}

/** The leases that have run out at the end of a round. */
export const listExhausted = (store: Store, lane: Lane): Promise<Ticket[]> =>
  store
    .selectFrom(lane)
    .select(['id', 'attempt'])
    .where(hasExpired)
    .where(sql<boolean>`not ${mayGoOn(lane)}`)
    .execute();

/** Queued work, oldest first. */
export function listQueued(
  store: Store,
  lane: Lane,
  limit: number,
  after = '0',
): Promise<(Ticket & { seq: string })[]> {
  const queued = store.selectFrom(lane).select(['id', 'attempt', 'seq']).where('state', '=', 'queued');
  return queued.where('seq', '>', after).orderBy('seq').limit(limit).execute();
}
