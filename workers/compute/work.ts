// What compute processes do for workers.

import { sumIndexOf } from '../../src/engine/notation/notes.js';
import { parseEquation, parseExpression } from '../../src/engine/notation/parse.js';
import { Control, type Progress } from '../../src/engine/support/control.js';
import type { Selection } from '../../src/engine/tasks/options.js';
import { provedRow, proveWeightsFor } from '../../src/engine/tasks/prove/rows.js';
import { ProofSession } from '../../src/engine/tasks/prove/session.js';
import { entryOf, type TaskRequest, type TaskResult } from '../../src/engine/tasks/registry.js';
import { runRequest } from '../../src/engine/tasks/requests.js';
import type { TableRow } from '../../src/engine/tasks/results.js';
import { parsePreparedBasis } from '../../src/engine/tasks/table/prepare-basis.js';
import { prepareBasis, reduceShard } from '../../src/engine/tasks/table/reduce-shard.js';
import { learnBasis, type NamedMonomial } from '../../src/engine/tasks/table/row-formula.js';
import { planShards, type Shard, type SumList } from '../../src/engine/tasks/table/shards.js';
import type { SumIndex } from '../../src/engine/words/signed-index.js';
import type { PlannedStep } from '../../src/service/store/steps.js';
import { encodeRows, type RowBatch } from '../../src/service/sums/stored-row.js';
import { checkpointChannel, proofChannel } from './store-channel.js';

function runJob(request: TaskRequest, onProgress: (progress: Progress) => void): Promise<TaskResult> {
  // This replaces any field of that name in the request, so a job can never name a file.
  const checkpoint = entryOf(request.kind).searches && checkpointChannel;
  return runRequest(request, { onProgress, store: proofChannel, checkpoint });
}

/** The payload of a step. */
export type StepShard = Shard & { prove?: boolean };

/** The first shard of a basis also stands for it in the step that prepares it. */
function planBuild(source: string): PlannedStep[] {
  const steps: PlannedStep[] = [];
  const bases = new Set<string>();
  const order: (Selection | SumList) & { prove?: boolean } = JSON.parse(source);
  for (const shard of planShards(order)) {
    const step = { basis_id: shard.basisId, payload: JSON.stringify({ ...shard, prove: order.prove }) };
    if (!bases.has(shard.basisId)) steps.push({ ...step, kind: 'prepare', size: 0 });
    bases.add(shard.basisId);
    steps.push({ ...step, kind: 'shard', size: shard.indices.length });
  }
  return steps;
}

const prepare = (shard: Shard): string => JSON.stringify(prepareBasis(shard));

const tabulateShard = ({ shard, prepared }: { shard: Shard; prepared: string }): RowBatch =>
  encodeRows(reduceShard(parsePreparedBasis(prepared), shard.indices), shard.basis);

const proofSession = (): ProofSession => new ProofSession({ store: proofChannel }, Control.none);

function proveWeights({ indices, basis }: Shard): void {
  proveWeightsFor(indices, basis, proofSession().prover);
}

/** Whether each row's own formula is proved. They are rows of the store, in the basis whose list this is. */
function proveRows({ rows, list }: { rows: TableRow[]; list: NamedMonomial[] }): boolean[] {
  learnBasis(rows[0]!.basisId, list);
  const session = proofSession();
  return rows.map((row) => provedRow(row, session).proved === true);
}

/** The Euler sum that a job reduced, or that stands alone on the left of its equation. */
function sumOfJob(request: TaskRequest): SumIndex | undefined {
  if (request.kind === 'reduce') return sumIndexOf(parseExpression(request.input, request));
  return request.kind === 'prove' ? sumIndexOf(parseEquation(request.input, request).left) : undefined;
}

export const WORK = { runJob, planBuild, prepare, tabulateShard, proveWeights, proveRows, sumOfJob };
