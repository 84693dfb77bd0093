import type { VNode } from 'preact';
import type { JobRequest } from '../../../api/schemas/job-request.js';
import { Fault } from '../widgets/fault.js';
import { useSubmission } from './use-submission.js';

/** Buttons that each start a job and open its page. `jobs` is keyed by their labels. */
export function JobButtons({ jobs }: { jobs: Record<string, JobRequest> }): VNode {
  const submission = useSubmission();
  return (
    <>
      <div class="actions">
        {Object.entries(jobs).map(([label, request]) => (
          <button key={label} type="button" onClick={() => submission.submit(request)}>
            {label}
          </button>
        ))}
      </div>
      {submission.error && <Fault message={submission.error.message} />}
    </>
  );
}
