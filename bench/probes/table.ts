import { bitsToDigits } from '../../src/engine/arithmetic/integer.js';
import type { Selection } from '../../src/engine/tasks/options.js';
import { prepareBasis, reduceShard } from '../../src/engine/tasks/table/reduce-shard.js';
import { planShards } from '../../src/engine/tasks/table/shards.js';
import { probeInput } from '../harness/probe.js';

/** Of the basis that most sums of a selection have. The time of one sum is the probe's own. */
export interface TableCost {
  terms: number;
  /** Of each search that there is: wide, narrow, and in the lattice. */
  digits: number[];
  /** Seconds. */
  preparation: number;
  rowBytes: number;
  allFound: boolean;
}

const TIMED_SHARDS = 4;

const all = [...planShards(probeInput<Selection>())];
const middle = all[all.length >> 1]!;
const shards = all.filter(({ basisId }) => basisId === middle.basisId);
const count = Math.min(TIMED_SHARDS, shards.length);
const spaced = Array.from({ length: count }, (_, at) => shards[Math.floor(((at + 0.5) * shards.length) / count)]!);

const start = performance.now();
const prepared = prepareBasis(middle);
const ready = performance.now();
let [rows, bytes, allFound] = [0, 0, true];
for (const { indices } of spaced) {
  for (const row of reduceShard(prepared, indices)) {
    rows++;
    bytes += JSON.stringify(row).length + 1;
    allFound &&= row.status === 'found';
  }
}
console.log(`seconds ${(performance.now() - ready) / 1000 / rows}`);

const cost: TableCost = {
  terms: prepared.basis.monomials.length,
  digits: [prepared.wide?.search, prepared.narrow, prepared.lattice?.search].flatMap((search) =>
    search ? [bitsToDigits(-search.seenExp)] : [],
  ),
  preparation: (ready - start) / 1000,
  rowBytes: bytes / rows,
  allFound,
};
console.log(JSON.stringify(cost));
