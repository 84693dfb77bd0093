import { PREPARED_FORM } from '../../engine/tasks/table/prepare-basis.js';
import type { Shard } from '../../engine/tasks/table/shards.js';
import { VERSION } from '../version.js';
import type { Store } from './tables.js';

/** The form of a prepared basis is the engine's own business, so each version and form keeps its own. */
const ENGINE_VERSION = `${VERSION}+${PREPARED_FORM}`;

export async function findPreparedBasis(store: Store, { basis, basisId }: Shard): Promise<string | undefined> {
  const row = await store
    .selectFrom('prepared_bases')
    .select('prepared')
    .where((where) => where.and({ basis, basis_id: basisId, engine_version: ENGINE_VERSION }))
    .executeTakeFirst();
  return row?.prepared;
}

export async function insertPreparedBasis(store: Store, { basis, basisId }: Shard, prepared: string): Promise<void> {
  await store
    .insertInto('prepared_bases')
    .values({ basis, basis_id: basisId, engine_version: ENGINE_VERSION, prepared })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
