import { setImmediate } from 'node:timers/promises';
import { evaluateSums } from '../../constants/euler/evaluate-batch.js';
import { addressLimit, THREAD_CODE_MEGABYTES, threadsWithin } from '../../kernels/address-space.js';
import { builtFile } from '../../support/built-file.js';
import type { Control } from '../../support/control.js';
import type { SumIndex } from '../../words/signed-index.js';
import type { Discriminated, TableRow } from '../results.js';
import type { BasisOrder } from './prepare-basis.js';
import { type KnownValue, type PreparedBasis, prepareBasis, reduceShard } from './reduce-shard.js';
import type { TableSum } from './table-sum.js';

/** Where the work of a table is done. */
export interface Executor {
  readonly threads: number;
  prepare(shard: BasisOrder): Promise<PreparedBasis>;
  evaluate(indices: SumIndex[], bits: number): Promise<KnownValue[]>;
  reduce(
    prepared: PreparedBasis,
    indices: TableSum[],
    values?: KnownValue[],
  ): Promise<Iterable<Discriminated<TableRow>>>;
  /** Stops whatever is still running. */
  close(): Promise<void>;
}

/** For quick work. Between shards the event loop gets a turn. */
export const inThisThread = (control: Control): Executor => ({
  threads: 1,
  prepare: async (shard) => prepareBasis(shard, control),
  evaluate: async (indices, bits) => evaluateSums(indices, bits, control),
  reduce: (prepared, indices, values) => setImmediate().then(() => reduceShard(prepared, indices, control, values)),
  close: async () => {},
});

function* parsedInTurn({ buffer }: Uint8Array): Generator<Discriminated<TableRow>> {
  const lines = Buffer.from(buffer);
  for (let start = 0; start < lines.length; ) {
    const end = lines.indexOf('\n', start) + 1;
    yield JSON.parse(lines.toString('utf8', start, end));
    start = end;
  }
}

export async function inThreads(wanted: number): Promise<Executor> {
  const limit = addressLimit();
  const threads = limit ? Math.min(wanted, threadsWithin(limit)) : wanted;
  const resourceLimits = limit ? { codeRangeSizeMb: THREAD_CODE_MEGABYTES } : {};
  const { Piscina } = await import('piscina');
  const filename = builtFile('bin/children/table-thread.js');
  // Idle threads are kept, as each holds the decoded searches and the constants.
  const pool = new Piscina({
    filename,
    resourceLimits,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Number.POSITIVE_INFINITY,
  });
  // One long text passes to a thread far faster than the matrices in it would.
  const texts = new WeakMap<PreparedBasis, string>();
  const textOf = (prepared: PreparedBasis): string =>
    texts.get(prepared) ?? texts.set(prepared, JSON.stringify(prepared)).get(prepared)!;
  return {
    threads,
    prepare: (shard) => pool.run(shard, { name: 'prepare' }),
    evaluate: (indices, bits) => pool.run({ indices, bits }, { name: 'evaluate' }),
    reduce: (prepared, indices, values) =>
      pool.run({ prepared: textOf(prepared), indices, values }, { name: 'reduce' }).then(parsedInTurn),
    close: () => pool.destroy(),
  };
}
