import { EventEmitter } from 'node:events';
import { type RawBuilder, sql } from 'kysely';
import pg from 'pg';
import { briefly, repeat } from '../timing.js';
import { connectionOptions, initialise } from './connect.js';

/** A job or a build has ended in any way, which long-polls want to know, or by being cancelled, which workers do. */
type Channel = 'zetamine_ended' | 'zetamine_cancelled';

/** For the `returning` list of an update: announces the row's id when the transaction commits. */
export const announce = (channel: Channel): RawBuilder<unknown> => sql`pg_notify(${channel}, id::text)`;

/**
 * Hears of changes from every process, by PostgreSQL's LISTEN. A notice is only a hint to read the store again, and
 * every watcher gets one after a break in the connection.
 */
export class Notices {
  private readonly watchers = new EventEmitter().setMaxListeners(0);
  private readonly stopReconnecting: () => Promise<void>;
  private client: pg.Client | undefined;

  constructor(
    private readonly url: string,
    private readonly channel: Channel,
    onError: (error: unknown) => void,
  ) {
    this.stopReconnecting = repeat(500, () => this.connect(), onError);
  }

  /** Calls `listener` when the job or build may have changed, until the returned function is called. */
  watch(id: string, listener: () => void): () => void {
    this.watchers.on(id, listener);
    return () => this.watchers.off(id, listener);
  }

  close(): Promise<void> {
    return briefly(this.stopReconnecting().then(() => this.client?.end()));
  }

  private async connect(): Promise<void> {
    if (this.client) return;
    const client = new pg.Client({ ...connectionOptions(this.url), query_timeout: 5000 });
    const drop = (): void => {
      if (this.client === client) this.client = undefined;
      void client.end();
    };
    client.on('error', drop).on('notification', ({ payload = '' }) => this.watchers.emit(payload));
    try {
      await client.connect();
      await initialise(client, `listen ${this.channel}`);
    } catch (error) {
      drop();
      throw error;
    }
    this.client = client;
    for (const id of this.watchers.eventNames()) this.watchers.emit(id);
  }
}
