import { isDeepStrictEqual } from 'node:util';
import type { ProveResult } from '../src/engine/tasks/prove/prove.js';
import type { TaskResult } from '../src/engine/tasks/registry.js';
import type { ReduceResult, TableRow } from '../src/engine/tasks/results.js';
import type { SumIndex } from '../src/engine/words/signed-index.js';
import type { Report } from '../src/service/records.js';
import { claimJob, finishJob, reportOnJob } from '../src/service/store/jobs.js';
import { markProved, unprovedOfSum } from '../src/service/sums/rows.js';
import { CheckpointKeeper } from './checkpoint-keeper.js';
import type { ComputePool } from './compute/pool.js';
import type { Shift } from './shift.js';

type Proof = ReduceResult | ProveResult;

const isProof = (result: TaskResult): result is Proof =>
  ('proved' in result && result.proved === true) || ('status' in result && result.status === 'proved');

/** Marks the stored rows of a sum that state just what a job has proved. */
async function upgradeRows(shift: Shift, sum: SumIndex | undefined, proof: Proof): Promise<void> {
  if (sum === undefined) return;
  const isProved = ({ input, formula, terms }: TableRow): boolean =>
    'terms' in proof
      ? proof.input === input && isDeepStrictEqual(proof.terms, terms)
      : proof.input === `${input} = ${formula}`;
  const rows = await shift.patiently(() => unprovedOfSum(shift.store, sum));
  for (const row of rows.filter(isProved)) await shift.patiently(() => markProved(shift.store, [row]));
}

/** Handles an entry of the jobs queue. */
export async function processJob(shift: Shift, pool: ComputePool, id: string): Promise<void> {
  const { store, service } = shift;
  const job = await shift.patiently(() => claimJob(store, id, shift.claimant));
  if (job === undefined) return;
  const request = { ...job.request, timeout: job.request.timeout ?? service.settings.jobTimeoutSeconds };

  let report: Report | undefined;
  let pendingWrite: NodeJS.Timeout | undefined;
  // The last report is stored with the result, so a report waits a moment to see whether it is the last.
  function onReport(latest: Report): void {
    report = latest;
    pendingWrite ??= setTimeout(async () => {
      await reportOnJob(store, job!, report!).catch(shift.onOutage);
      pendingWrite = undefined;
    }, 10);
  }

  await shift.hold({
    lane: 'jobs',
    lease: job,
    submissionId: id,
    async work(signal) {
      const checkpoint = new CheckpointKeeper(shift, job);
      const running = pool.run('runJob', request, { signal, seconds: request.timeout, onReport, checkpoint });
      const result = await running.finally(() => clearTimeout(pendingWrite));
      if (isProof(result)) await upgradeRows(shift, await pool.run('sumOfJob', request, { signal }), result);
      await shift.patiently(() => finishJob(store, job, { result, ...report }));
      service.log.info({ id, kind: request.kind }, 'job done');
    },
    async storeFailure(error) {
      await finishJob(store, job, { error, ...report });
      service.log.info({ id, kind: request.kind, cause: error.code }, 'job failed');
    },
  });
}
