import { availableParallelism } from 'node:os';
import { type BasisPlan, plannedSize } from '../../bases/build.js';
import { Control, type ControlOptions, type Progress } from '../../support/control.js';
import { CancelledError, InputError } from '../../support/errors.js';
import { checkOptions } from '../option-spec.js';
import type { Selection } from '../options.js';
import { TABULATE_OPTIONS, type TabulateOptions } from '../options.js';
import { provedRow } from '../prove/rows.js';
import { ProofSession, wantsProof } from '../prove/session.js';
import type { TableRow } from '../results.js';
import { type Discriminated, withNotes } from '../results.js';
import { BlockEvaluator, blocksOf } from './blocks.js';
import type { SumReducer } from './closing-rules.js';
import { type Executor, inThisThread, inThreads } from './executor.js';
import { searchedBasisOf } from './prepare-basis.js';
import type { KnownValue, PreparedBasis } from './reduce-shard.js';
import { styledRow } from './row-formula.js';
import { checkSelection, countSums, leadingSums } from './selection.js';
import { planShards, type Shard } from './shards.js';
import { basisOfSum, planOfSum } from './table-sum.js';

const MAX_THREADS = 256;
/** Within both of these, no step of the work holds up the event loop for long. */
const QUICK = { basisSize: 40, weight: 16 } as const;
/** So few quick sums are done in about the time that threads take to start. */
const FEW_SUMS = 1500;
const REPORT_MS = 100;

const isQuick = (plan: BasisPlan): boolean => plan.weight <= QUICK.weight && plannedSize(plan) <= QUICK.basisSize;

function needsNoThreads(selection: Selection, threads: number): boolean {
  const plans = leadingSums(selection).map((sum) => planOfSum(selection.basis ?? 'auto', sum));
  return plans.every(isQuick) && (threads === 1 || countSums(selection) <= FEW_SUMS);
}

/** Work that is started early may fail before its turn, or be dropped with the table. Only awaiting it reports that. */
function early<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}

/** The same items, with `count` of them taken before the first is given. */
function* ahead<Item>(items: Iterable<Item>, count: number): Generator<Item> {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= count) yield taken.shift()!;
  yield* taken;
}

interface StartedBlock {
  shards: Shard[];
  prepared: Promise<PreparedBasis>;
  values: Promise<KnownValue[][]>;
}

interface StartedShard {
  prepared: Promise<PreparedBasis>;
  rows: Promise<Iterable<Discriminated<TableRow>>>;
}

/** The shards in order, with a block and two shards under way for each thread. `known` holds searches that were run already. */
function* startShards(
  selection: Selection,
  executor: Executor,
  known?: Map<string, PreparedBasis>,
): Generator<StartedShard> {
  const { basis } = selection;
  const preparations = new Map<string, Promise<PreparedBasis>>();
  /** By the id of the basis that is searched, which several bases may share. */
  const searches = new Map<string, Promise<PreparedBasis>>();
  function prepare(shard: Shard): Promise<PreparedBasis> {
    const ready = known?.get(shard.basisId);
    if (ready) return Promise.resolve({ ...ready, requested: shard.basis });
    if (preparations.has(shard.basisId)) return preparations.get(shard.basisId)!;
    const own = basisOfSum(shard.basis, shard.indices[0]!);
    const { id } = searchedBasisOf(own);
    if (!searches.has(id)) searches.set(id, executor.prepare(shard));
    preparations.set(shard.basisId, early(searches.get(id)!.then((shared) => ({ ...shared, basis: own }))));
    return preparations.get(shard.basisId)!;
  }

  // The last basis is the dearest, and one thread prepares it while the others do the lower weights.
  if (executor.threads > 1)
    for (const last of planShards({ basis, indices: leadingSums(selection).slice(-1) })) prepare(last);
  const evaluator = new BlockEvaluator(executor);
  function* startBlocks(): Generator<StartedBlock> {
    for (const shards of blocksOf(planShards(selection), executor.threads)) {
      const prepared = prepare(shards[0]!);
      yield { shards, prepared, values: early(prepared.then((ready) => evaluator.valuesOf(ready, shards))) };
    }
  }
  function* startRows(): Generator<StartedShard> {
    for (const { shards, prepared, values } of ahead(startBlocks(), executor.threads)) {
      for (const [at, { indices }] of shards.entries()) {
        const rows = Promise.all([prepared, values]).then(([ready, all]) => executor.reduce(ready, indices, all[at]));
        yield { prepared, rows: early(rows) };
      }
    }
  }
  yield* ahead(startRows(), 2 * executor.threads);
}

/** Awaits the work, calling `tick` now and then. An error from `tick` ends the wait. */
function whileTicking<T>(work: Promise<T>, tick: () => void): Promise<T> {
  let timer: NodeJS.Timeout;
  const interruption = new Promise<never>((_, reject) => {
    timer = setInterval(() => Promise.resolve().then(tick).catch(reject), REPORT_MS);
  });
  return Promise.race([work, interruption]).finally(() => clearInterval(timer));
}

/** The notes go with every row, since a reader may keep only some. */
async function* streamRows(
  options: TabulateOptions & ControlOptions,
  notes: string[],
): AsyncGenerator<Discriminated<TableRow>> {
  const { threads = availableParallelism(), timeout, signal } = options;
  const control = new Control(options);
  const executor = needsNoThreads(options, threads)
    ? inThisThread(new Control({ timeout, signal }))
    : await inThreads(threads);
  const proofs = wantsProof(options) ? new ProofSession(options, control) : undefined;
  const total = countSums(options);
  let done = 0;
  const report = (stage: Progress['stage']): void => control.report({ stage, done, total });
  try {
    for (const shard of startShards(options, executor, proofs?.prepared)) {
      report('tabulating');
      const prepared = await whileTicking(shard.prepared, () => report('searching'));
      proofs?.prepared.set(prepared.basis.id, prepared);
      const rows = await whileTicking(shard.rows, () => report('tabulating'));
      for (const row of rows) {
        yield withNotes(styledRow(proofs ? provedRow(row, proofs) : row, options.even), notes);
        done++;
      }
    }
    options.onProgress?.({ stage: 'tabulating', done, total });
  } finally {
    await executor.close();
  }
}

/**
 * The reductions of all the selected sums, in a fixed order. It computes only a little ahead of its reader, and stops
 * when the reader does. A bad option throws at once.
 */
export function tabulate(options: TabulateOptions & ControlOptions): AsyncIterable<Discriminated<TableRow>> {
  const notes = checkOptions(options, TABULATE_OPTIONS);
  if ((options.checkpoint ?? undefined) !== undefined) {
    throw new InputError(
      'option',
      'A table takes no checkpoint. Use "zetamine build", which stores each row and carries on after a kill',
    );
  }
  checkSelection({ ...options, prove: wantsProof(options) });
  const { threads = 1 } = options;
  if (threads > MAX_THREADS) {
    throw new InputError('option', `The option threads must be a whole number from 1 to ${MAX_THREADS}`);
  }
  return streamRows(options, notes);
}

/** Reduces the sums of a table's closing rules. While that takes long it calls `tick`, which may cancel it. */
export const localReducer =
  (tick: () => void): SumReducer =>
  async (basis, indices) => {
    const executor = isQuick(planOfSum(basis, indices[0]!)) ? inThisThread(Control.none) : await inThreads(1);
    try {
      const rows = executor.prepare({ basis, indices, alone: true }).then((shared) => executor.reduce(shared, indices));
      return [...(await whileTicking(early(rows), tick))];
    } catch (error) {
      if (error instanceof CancelledError) return [];
      throw error;
    } finally {
      await executor.close();
    }
  };
