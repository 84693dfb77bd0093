import { showInstance } from '../../src/engine/tasks/paper/show.js';
import type { CompendiumInstance } from '../../src/engine/tasks/paper/types.js';
import type { TaskRequest } from '../../src/engine/tasks/registry.js';
import type { ReduceResult, TableRow } from '../../src/engine/tasks/results.js';
import { prepareBasis, reduceShard } from '../../src/engine/tasks/table/reduce-shard.js';
import type { Shard } from '../../src/engine/tasks/table/shards.js';
import { answerFromRow } from '../../src/engine/tasks/table/stored-answers.js';
import { readBuild, readUpload } from './read-build.js';
import { readFilter } from './read-filter.js';
import { readJob } from './read-job.js';
import { preview, render, typesetRows } from './typeset.js';
import { WORK } from './work.js';

/** All that a compute process can be asked for. Each takes one argument, and after it a listener for progress. */
export const OPERATIONS = {
  ...WORK,
  // The API has its input read here too, because reading can be heavy: a harmonic sum is expanded as it is read.
  readJob,
  readBuild,
  readUpload,
  readFilter,
  preview,
  render,
  typesetRows,
  answerFromRow: ({ request, row }: { request: TaskRequest; row: TableRow }): ReduceResult =>
    answerFromRow(request, row),
  reduceAlone: (shard: Pick<Shard, 'basis' | 'indices'>): TableRow[] =>
    reduceShard(prepareBasis({ ...shard, alone: true }), shard.indices),
  showInstance: ({ id, parameters }: { id: string; parameters: Record<string, number> }): CompendiumInstance =>
    showInstance(id, parameters),
};

export type Operation = keyof typeof OPERATIONS;
export type InputOf<Name extends Operation> = Parameters<(typeof OPERATIONS)[Name]>[0];
export type OutputOf<Name extends Operation> = Awaited<ReturnType<(typeof OPERATIONS)[Name]>>;
