// What a thread of `tabulate` can be asked to do.
import { evaluateSums } from '../../constants/euler/evaluate-batch.js';
import { Control } from '../../support/control.js';
import type { SumIndex } from '../../words/signed-index.js';
import { parsePreparedBasis } from './prepare-basis.js';
import { type KnownValue, rowsOfShard } from './reduce-shard.js';
import type { TableSum } from './table-sum.js';

export { prepareBasis as prepare } from './reduce-shard.js';

export const evaluate = ({ indices, bits }: { indices: SumIndex[]; bits: number }): KnownValue[] =>
  evaluateSums(indices, bits);

/** The rows as JSON. A row is hundreds of objects, which cost little only while each row's die before the next is made. */
export function reduce(order: { prepared: string; indices: TableSum[]; values?: KnownValue[] }): string[] {
  const rows = rowsOfShard(parsePreparedBasis(order.prepared), order.indices, Control.none, order.values);
  return Array.from(rows, (row) => JSON.stringify(row));
}
