import type { EventEmitter } from 'node:events';
import { Kysely, PostgresDialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { StoreUnavailableError } from '../errors.js';
import type { Store } from './tables.js';

const CONNECT_MILLISECONDS = 4000;

/**
 * SQLSTATEs that are no fault of the request: a broken connection, a read-only store, a stalled transaction, a
 * deadlock, a missing privilege, a lack of resources, a lock that was not had in time, a restart, and a failing disk.
 */
const isTransient = (error: pg.DatabaseError): boolean =>
  /^(08|25006|25P03|40|42501|53|55P03|57|58)/.test(error.code ?? '');

/** Whether the error is that of a server that is starting, recovering or stopping. */
export const isInTransition = (error: unknown): boolean =>
  error instanceof pg.DatabaseError && /^57P0[1-3]$/.test(error.code ?? '');

export interface StoreLimits {
  connections: number;
  /** No limit when absent. */
  querySeconds?: number;
}

/** Settings of PostgreSQL for each connection, by their names. */
type Session = Record<string, string>;

export const connectionOptions = (url: string): pg.ClientConfig => ({
  connectionString: url,
  connectionTimeoutMillis: CONNECT_MILLISECONDS,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
  // A machine that sleeps or dies in the midst of a transaction must not keep its locks.
  idle_in_transaction_session_timeout: 10_000,
  fallback_application_name: 'zetamine',
});

/** A client reports a broken connection to its query, and again as an event that would end the process unheard. */
export const ignoreErrors = <Source extends EventEmitter>(source: Source): Source =>
  source.on('error', () => undefined);

/**
 * Runs a new connection's first statements. If the server's last words come in one read with its answer, the query
 * succeeds and the client reports its end just this once. Whoever then listened on it would wait for ever.
 */
export async function initialise(client: pg.ClientBase, statements: string): Promise<void> {
  let end: Error | undefined;
  client.on('error', (error) => {
    end ??= error;
  });
  await client.query(statements);
  if (end) throw end;
}

/** `session` is set after connecting, so that it holds whatever the URL, the PG… variables and the role's defaults say. */
export function createPool(url: string, { connections, querySeconds = 0 }: StoreLimits, session: Session): pg.Pool {
  const settings = Object.entries(session).map(([name, value]) => `set ${name} = ${pg.escapeLiteral(value)}`);
  const onConnect = (client: pg.ClientBase): Promise<void> => initialise(client, settings.join('; '));
  const limits = { max: connections, query_timeout: 1000 * querySeconds };
  return ignoreErrors(new pg.Pool({ ...connectionOptions(url), ...limits, onConnect }));
}

/**
 * A client that is thrown away once it has failed to answer. It may still be inside a transaction, and the writes of
 * its next user would then seem committed when they are not.
 */
async function borrow(pool: pg.Pool): Promise<PostgresPoolClient> {
  const client = await pool.connect().catch((error) => {
    throw new StoreUnavailableError(error);
  });
  let outage: StoreUnavailableError | undefined;

  async function query(text: string, parameters: unknown[]): Promise<pg.QueryResult> {
    if (outage) throw outage;
    return client.query(text, parameters).catch((error) => {
      if (error instanceof pg.DatabaseError && !isTransient(error)) throw error;
      outage = new StoreUnavailableError(error);
      throw outage;
    });
  }
  return { query, release: () => client.release(outage) } as unknown as PostgresPoolClient;
}

/** Every failure to reach the database is a `StoreUnavailableError`. */
export function connectStore(url: string, limits: StoreLimits): Store {
  // pg reads times in this style only.
  const pool = createPool(url, limits, { datestyle: 'iso' });
  return new Kysely({ dialect: new PostgresDialect({ pool: { connect: () => borrow(pool), end: () => pool.end() } }) });
}
