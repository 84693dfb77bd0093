import type { Control } from '../../support/control.js';
import type { SumIndex } from '../../words/signed-index.js';
import type { BasisName } from '../options.js';
import { type PreparedBasis, prepareBasis, reduceShard } from '../table/reduce-shard.js';
import { termsOfRow } from '../table/row-formula.js';
import { planShards, type Shard } from '../table/shards.js';
import { type Reduced, savedShard } from './saved-shard.js';

/** Reduces sums in one complete basis, with one search for all those of a weight. */
export class Reductions {
  private readonly prepared = new Map<string, PreparedBasis>();

  constructor(
    private readonly basis: BasisName,
    private readonly control: Control,
  ) {}

  *of(indices: readonly SumIndex[]): Generator<Reduced> {
    let done = 0;
    for (const shard of planShards({ indices, basis: this.basis })) {
      this.control.report({ stage: 'tabulating', basis: shard.basisId, done, total: indices.length });
      for (const row of savedShard(shard, this.control, () => this.reduce(shard))) {
        this.control.check();
        yield row;
      }
      done += shard.indices.length;
    }
  }

  private reduce(shard: Shard<SumIndex>): Reduced[] {
    if (!this.prepared.has(shard.basisId)) this.prepared.set(shard.basisId, prepareBasis(shard, this.control));
    return reduceShard(this.prepared.get(shard.basisId)!, shard.indices, this.control).map((row) => {
      if (!row.terms) throw new Error(`${row.input} did not reduce in the ${this.basis} basis: ${row.reason}`);
      return { index: row.index, terms: termsOfRow(row) };
    });
  }
}
