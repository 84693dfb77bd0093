// Sums that are evaluated together share their series: at weight 20 each takes 31 in a shard, and 6 among 32,768. A value
// is small beside a row, so a table evaluates blocks of many shards, and still makes its rows a shard at a time.
import { bitsToEvaluate } from '../../relations/many-targets/growing-search.js';
import { dualOf, isAlternating, type SumIndex } from '../../words/signed-index.js';
import type { Executor } from './executor.js';
import type { PreparedBasis } from './prepare-basis.js';
import type { KnownValue } from './reduce-shard.js';
import type { Shard } from './shards.js';
import { isHeld, isRootSum } from './table-sum.js';

/** The blocks of all threads have this many shards together, and at weight 20 take about 300 MB. */
const SHARDS_AT_ONCE = 64;
const LEAST_SHARDS = 4;
/** So many values may wait for their duals: all that weight 22 needs. */
const MOST_WAITING = 2 ** 19;

/** Runs of shards of one basis. They start short and double, so that the first rows come soon. */
export function* blocksOf(shards: Iterable<Shard>, threads: number): Generator<Shard[]> {
  const longest = Math.max(Math.floor(SHARDS_AT_ONCE / threads), LEAST_SHARDS);
  let [block, length] = [[] as Shard[], 1];
  for (const shard of shards) {
    const isSameBasis = shard.basisId === (block[0] ?? shard).basisId;
    if (block.length === length || !isSameBasis) {
      yield block;
      [block, length] = [[], isSameBasis ? Math.min(2 * length, longest) : 1];
    }
    block.push(shard);
  }
  if (block.length > 0) yield block;
}

/** A place among the values of a block. */
interface Pending {
  values: Promise<KnownValue[]>;
  place: number;
}

/** Evaluates the blocks of one table. A sum without a bar has the value of its dual, so only the first of the two is summed. */
export class BlockEvaluator {
  /** By the basis and the index of the dual. */
  private readonly waiting = new Map<string, Pending>();

  constructor(private readonly executor: Executor) {}

  /** The values of each shard's sums. It gives none where evaluation is too small a part of a row to matter. */
  async valuesOf({ basis, lattice }: PreparedBasis, block: readonly Shard[]): Promise<KnownValue[][]> {
    if (!lattice || block.some(({ indices }) => indices.some((sum) => isRootSum(sum) || !isHeld(basis, sum))))
      return [];
    const bits = bitsToEvaluate(lattice.search.seenExp, lattice.generators.length);
    const fresh: SumIndex[] = [];
    // This runs once the list is filled.
    const values = Promise.resolve().then(() => this.executor.evaluate(fresh, bits));
    const pendingOf = (index: SumIndex): Pending => {
      const known = this.waiting.get(`${basis.id} ${index}`);
      if (known && this.waiting.delete(`${basis.id} ${index}`)) return known;
      const own = { values, place: fresh.push(index) - 1 };
      const mayWait = !isAlternating(index) && 2 * index.length <= basis.weight && this.waiting.size < MOST_WAITING;
      if (mayWait) this.waiting.set(`${basis.id} ${dualOf(index)}`, own);
      return own;
    };
    const pending = (block as readonly Shard<SumIndex>[]).map(({ indices }) => indices.map(pendingOf));
    await values;
    return Promise.all(pending.map((shard) => Promise.all(shard.map(async (own) => (await own.values)[own.place]!))));
  }
}
