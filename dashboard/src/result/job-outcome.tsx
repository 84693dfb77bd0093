import type { VNode } from 'preact';
import type { Job } from '../../../api/schemas/jobs.js';
import { getJob } from '../server/api.js';
import { type Resource, useResource } from '../server/use-resource.js';
import { viewOf } from '../tasks/all-views.js';
import { Display } from '../typeset/display.js';
import { elideDigits } from '../typeset/latex.js';
import { Sentence } from '../typeset/sentence.js';
import { ProgressBar } from '../widgets/progress-bar.js';
import { describeProgress } from '../work/job-wording.js';
import { isUnfinished, WorkButton } from '../work/work-button.js';
import { NoWorkerWarning } from '../work/workers.js';
import { Verdict } from './verdict.js';

/** The server holds each request this long unless the job ends, which paces the polling. */
const WAIT_SECONDS = 0.4;

export function useJob(id: string): Resource<Job> {
  return useResource((signal) => getJob(id, WAIT_SECONDS, signal), [id], {
    refreshAfter: (job) => (isUnfinished(job) ? 100 : undefined),
  });
}

/** A job's result, or how far it has come. `onChange` is called when the user has cancelled or retried it. */
export function JobOutcome({ job, onChange }: { job: Job; onChange: () => void }): VNode {
  if (job.result) return viewOf(job.kind).show(job.result, job.latex, job.request);
  return (
    <>
      {job.latex.length === 1 && <Display latex={elideDigits(job.latex[0]!)} />}
      {job.state === 'queued' && <NoWorkerWarning />}
      {job.state === 'cancelled' && <Verdict word="Cancelled">The computation was stopped before it ended.</Verdict>}
      {job.error && (
        <Verdict word="Failed">
          <Sentence text={job.error.message} />
        </Verdict>
      )}
      {isUnfinished(job) && <ProgressBar label="Progress" done={job.progress?.done} total={job.progress?.total} />}
      <div class="actions">
        {isUnfinished(job) && <span class="course">{describeProgress(job)}</span>}
        <WorkButton kind="jobs" work={job} onChange={onChange} />
      </div>
    </>
  );
}
