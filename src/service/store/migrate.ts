import { type Migration, Migrator, sql } from 'kysely';
import pg from 'pg';
import { messageOf, NotYetError, StartError, StoreUnavailableError } from '../errors.js';
import { type Wait, withoutLimit } from '../lifetime.js';
import { briefly } from '../timing.js';
import { connectStore, isInTransition } from './connect.js';
import { initial } from './migrations/0001-initial.js';
import { levelsAndProofs } from './migrations/0002-levels-and-proofs.js';
import { checkpoints } from './migrations/0003-checkpoints.js';
import type { Store } from './tables.js';

const LEDGER = 'migrations';

const fromScript = (script: string): Migration => ({
  up: async (store) => void (await sql.raw(script).execute(store)),
});

const MIGRATIONS: Record<string, Migration> = {
  '0001-initial': fromScript(initial),
  '0002-levels-and-proofs': levelsAndProofs,
  '0003-checkpoints': fromScript(checkpoints),
};

/** Rewriting the rows takes as long as they are many, and a deadline would cut it off again at every start. */
const UPGRADE_PATIENCE = Number.POSITIVE_INFINITY;

/** Takes no lock, and needs no right to change the schema. It refuses a store of a newer version. */
async function isUpToDate(store: Store): Promise<boolean> {
  const ledger = await sql<{ found: string | null }>`select to_regclass(${LEDGER}) as found`.execute(store);
  if (!ledger.rows[0]?.found) return false;
  const applied = await sql<{ name: string }>`select name from ${sql.table(LEDGER)}`.execute(store);
  const unknown = applied.rows.find(({ name }) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown === undefined) return applied.rows.length === Object.keys(MIGRATIONS).length;
  throw new StartError(
    `This store was written by a newer zetamine (it has the migration ${unknown.name}). ` +
      'It is left as it was. Upgrade zetamine to open it.',
  );
}

/** Waits out a restart. Between its stop and its start, the server does not answer at all. */
function throughRestart<Answer>(ask: () => Promise<Answer>): () => Promise<Answer> {
  let isRestarting = false;
  return () =>
    ask().catch((error) => {
      if (!(error instanceof StoreUnavailableError)) throw error;
      if (error.cause instanceof pg.DatabaseError) isRestarting = isInTransition(error.cause);
      throw isRestarting ? new NotYetError(messageOf(error.cause)) : error;
    });
}

async function upgrade(store: Store): Promise<void> {
  const { error } = await new Migrator({
    db: store,
    provider: { getMigrations: async () => MIGRATIONS },
    migrationTableName: LEDGER,
    migrationLockTableName: `${LEDGER}_lock`,
  }).migrateToLatest();
  if (error) throw error;
}

/** Brings the schema up to date, in one transaction. Processes that start together take turns. */
export async function migrate(url: string, wait: Wait = withoutLimit): Promise<void> {
  const store = connectStore(url, { connections: 1 });
  try {
    const check = throughRestart(() => isUpToDate(store));
    if (await wait('reach the PostgreSQL of the store', check)) return;
    await wait("set up the store's tables", () => upgrade(store), UPGRADE_PATIENCE);
  } finally {
    await briefly(store.destroy());
  }
}
