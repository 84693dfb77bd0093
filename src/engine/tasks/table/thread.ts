// What a thread of `tabulate` can be asked to do.
import { Piscina } from 'piscina';
import { evaluateSums } from '../../constants/euler/evaluate-batch.js';
import { Control } from '../../support/control.js';
import type { SumIndex } from '../../words/signed-index.js';
import { parsePreparedBasis } from './prepare-basis.js';
import { type KnownValue, rowsOfShard } from './reduce-shard.js';
import type { TableSum } from './table-sum.js';

export { prepareBasis as prepare } from './reduce-shard.js';

export const evaluate = ({ indices, bits }: { indices: SumIndex[]; bits: number }): KnownValue[] =>
  evaluateSums(indices, bits);

interface ShardOrder {
  prepared: string;
  indices: TableSum[];
  values?: KnownValue[];
}

/**
 * The rows as lines of JSON, in bytes that change threads without a copy. A row is hundreds of objects, which cost little
 * only while each row's die before the next is made.
 */
export function reduce(order: ShardOrder): ReturnType<typeof Piscina.move> {
  const rows = rowsOfShard(parsePreparedBasis(order.prepared), order.indices, Control.none, order.values);
  const lines = Array.from(rows, (row) => Buffer.from(`${JSON.stringify(row)}\n`));
  return Piscina.move(new Uint8Array(Buffer.concat(lines)));
}
