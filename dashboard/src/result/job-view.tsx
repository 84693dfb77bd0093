import type { VNode } from 'preact';
import type { Job } from '../../../api/schemas/jobs.js';
import { draftFrom, EMPTY_DRAFT } from '../discover/draft.js';
import { formatMoment } from '../support/wording.js';
import { viewOf } from '../tasks/all-views.js';
import { CopyButtons } from '../widgets/copy-buttons.js';
import { FieldsInView } from '../widgets/fields.js';
import { Loaded } from '../widgets/loaded.js';
import { Title } from '../widgets/title.js';
import { timeTaken } from '../work/job-wording.js';
import { JobOutcome, useJob } from './job-outcome.js';
import { ResultForm } from './result-form.js';
import { SearchFigure } from './search-figure.js';

export function JobView({ id }: { id: string }): VNode {
  const resource = useJob(id);
  return <Loaded resource={resource}>{(job) => <JobPage job={job} onChange={resource.reload} />}</Loaded>;
}

function JobPage({ job, onChange }: { job: Job; onChange: () => void }): VNode {
  const asked = draftFrom(job.request);
  const { noun, form } = viewOf(job.kind);
  return (
    <FieldsInView value={form?.options ?? []}>
      <ResultForm asked={asked ?? EMPTY_DRAFT} />
      <Title text={noun} tab={job.title}>
        {!asked && <code>{job.title}</code>}
      </Title>
      <JobOutcome job={job} onChange={onChange} />
      <SearchFigure trace={job.trace} settled={job.outcome === 'found'} />
      <Colophon job={job} />
    </FieldsInView>
  );
}

function Colophon({ job }: { job: Job }): VNode {
  const took = job.fromDatabase ? 'answered from the database' : timeTaken(job) && `computed in ${timeTaken(job)}`;
  const texts = { 'permanent link': location.href, ...(job.result && { JSON: JSON.stringify(job.result, null, 2) }) };
  return (
    <div class="colophon">
      <p>
        Submitted {formatMoment(job.createdAt)}
        {job.result && took && `; ${took}`}.
      </p>
      <CopyButtons lead="Copy the" texts={texts} />
    </div>
  );
}
