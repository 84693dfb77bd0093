// The tables of the weights that are proved. A prover checks what it reads, so this only saves it the search.

import type { Store, TextKeeper } from './tables.js';

export const proofKeeper = (store: Store): TextKeeper => ({
  async read(name) {
    const query = store.selectFrom('proved_weights').select('lyndon_table').where('name', '=', name);
    return (await query.executeTakeFirst())?.lyndon_table;
  },
  async write(name, text) {
    await store
      .insertInto('proved_weights')
      .values({ name, lyndon_table: text })
      .onConflict((conflict) =>
        conflict.column('name').doUpdateSet((next) => ({ lyndon_table: next.ref('excluded.lyndon_table') })),
      )
      .execute();
  },
});
