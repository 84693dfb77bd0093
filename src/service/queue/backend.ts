// All that differs between BullMQ on Redis and BullMQ on PostgreSQL.

import {
  assertSchemaCompatibility,
  type BackendFactory,
  createIORedisClient,
  createPostgresBackend,
  createRedisBackend,
  DEFAULT_SCHEMA,
  type IQueueBackend,
  LATEST_SCHEMA_VERSION,
  RedisConnection,
  runMigrations,
  SchemaMigrationRequiredError,
} from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import type pg from 'pg';
import type { Lifetime } from '../lifetime.js';
import { createPool } from '../store/connect.js';
import { briefly } from '../timing.js';

type Options = { connection: object; prefix?: string };

export interface Backend {
  factory: BackendFactory<IQueueBackend, object>;
  producer: Options;
  consumer: Options;
}

/** The pause after any failure of the queue. */
export const RETRY_MILLISECONDS = 500;

/** Each of a worker's two consumers keeps one of them, to listen on. */
const CONNECTIONS = 6;
const QUERY_SECONDS = 10;

/** When Redis refuses the database of the URL, ioredis only reports it, and carries on in database 0. */
function connectRedis({ url = '', ...options }: RedisOptions & { url?: string }): Redis {
  const redis = new Redis(url, { ...options, maxLoadingRetryTime: RETRY_MILLISECONDS });
  return redis.on('error', (error: Error & { command?: { name: string } }) => {
    if (error.command?.name === 'select') redis.disconnect(true);
  });
}

/** BullMQ would try for ever to reach a Redis that is not there. */
async function checkRedis(url: string): Promise<void> {
  const redis = connectRedis({ url, lazyConnect: true, retryStrategy: () => null });
  let cause: unknown;
  redis.on('error', (error) => {
    cause ??= error;
  });
  try {
    await redis.connect();
    await redis.ping();
  } catch (error) {
    throw cause ?? error;
  } finally {
    redis.disconnect();
  }
}

export async function redisBackend(url: string, { wait }: Lifetime): Promise<Backend> {
  await wait('reach the Redis of ZETAMINE_REDIS_URL', () => checkRedis(url));
  RedisConnection.clientFactory = (options) => createIORedisClient(connectRedis(options as RedisOptions));
  const connection = { url, retryStrategy: (): number => RETRY_MILLISECONDS };
  return {
    factory: createRedisBackend,
    // Without this, ioredis keeps every command of an outage in memory, and sends them all when it ends.
    producer: { connection: { ...connection, enableOfflineQueue: false }, prefix: 'zetamine' },
    consumer: { connection, prefix: 'zetamine' },
  };
}

/** BullMQ's migration locks its ledger, and needs the right to create a schema, even when it has nothing to do. */
async function migrateIfBehind(pool: pg.Pool): Promise<void> {
  const version = await assertSchemaCompatibility(pool).catch((error) => {
    if (error instanceof SchemaMigrationRequiredError) return 0;
    throw error;
  });
  if (version >= LATEST_SCHEMA_VERSION) return;
  const client = await pool.connect();
  await runMigrations(client).finally(() => client.release(true));
}

/**
 * BullMQ gets a pool of ours. Its own has no listener for the errors of a borrowed client, and takes its schema from
 * pg's `options`, which those of a URL replace.
 */
export async function postgresBackend(url: string, { defer, wait }: Lifetime): Promise<Backend> {
  // The queue need not wait for the disk: what it loses in a crash, the reconciler puts back.
  const session = { search_path: DEFAULT_SCHEMA, synchronous_commit: 'off' };
  const pool = createPool(url, { connections: CONNECTIONS, querySeconds: QUERY_SECONDS }, session);
  defer(() => briefly(pool.end()));
  await wait('set up the queue in PostgreSQL', () => migrateIfBehind(pool));
  const options = { connection: pool };
  return { factory: createPostgresBackend as Backend['factory'], producer: options, consumer: options };
}
