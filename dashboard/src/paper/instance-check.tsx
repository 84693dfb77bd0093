import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CompendiumEntry, CompendiumInstance, Equality } from '../../../src/engine/tasks/paper/types.js';
import { JobOutcome, useJob } from '../result/job-outcome.js';
import { checkJob, getInstance } from '../server/api.js';
import { useResource } from '../server/use-resource.js';
import { linkTo } from '../support/route.js';
import { counted } from '../support/wording.js';
import { Display } from '../typeset/display.js';
import { Fault } from '../widgets/fault.js';
import { wholeNumber } from '../widgets/field-specs.js';
import { type FieldSpec, Fields, FieldsInView, type FieldValues, fieldFault, filledFields } from '../widgets/fields.js';
import { Loaded } from '../widgets/loaded.js';
import { useSubmission } from '../work/use-submission.js';

const DIGITS = wholeNumber('digits', 'Digits', '300');
/** A rule about many sums, such as duality, has thousands of equalities in one instance. */
const MOST_EQUALITIES = 6;
const LONGEST_LATEX = 6000;

/** Shows an identity at chosen values of its parameters, and checks it there. */
export function InstanceCheck({ entry }: { entry: CompendiumEntry }): VNode {
  const { equation } = entry;
  const examples = Object.fromEntries(entry.parameters.map(({ name, example }) => [name, example]));
  const specs = entry.parameters.map(
    ({ name, min, max, example }): FieldSpec => ({ name, label: name, blank: String(example), range: [min, max] }),
  );
  const [values, setValues] = useState<FieldValues>({});
  const [jobId, setJobId] = useState<string>();
  const submission = useSubmission(setJobId);
  const fault = fieldFault([...specs, DIGITS], values);
  const parameters = { ...examples, ...filledFields(specs, values) } as Record<string, number>;

  const instance = useResource(
    async (signal) => {
      const mistake = fault ?? (await checkJob({ kind: 'compendium', equation, parameters }, signal)).error?.message;
      if (mistake) throw new Error(mistake);
      return getInstance(equation, parameters, signal);
    },
    [parameters, fault],
    { typed: true },
  );

  function change(changed: FieldValues): void {
    setValues(changed);
    setJobId(undefined);
    submission.dismiss();
  }

  function submit(event: Event, prove?: true): void {
    event.preventDefault();
    if (!fault)
      submission.submit({ kind: 'compendium', equation, parameters, prove, ...filledFields([DIGITS], values) });
  }

  const error = instance.error ?? submission.error;
  return (
    <div class="instance">
      <form class="parameters" onSubmit={submit}>
        <Fields specs={[...specs, DIGITS]} values={values} onChange={change} />
        <button type="submit" class="primary">
          Check
        </button>
        <button type="button" onClick={(event) => submit(event, true)}>
          Prove it
        </button>
      </form>
      <FieldsInView value={[DIGITS]}>{error && <Fault message={error.message} />}</FieldsInView>
      {instance.value && <Instance {...instance.value} />}
      {jobId && <CheckOutcome key={jobId} id={jobId} />}
    </div>
  );
}

function Instance({ equalities, corrected }: CompendiumInstance): VNode {
  if (!corrected) return <Equalities equalities={equalities} />;
  return (
    <>
      <p>As printed:</p>
      <Equalities equalities={equalities} />
      <p>As corrected:</p>
      <Equalities equalities={corrected} />
    </>
  );
}

function Equalities({ equalities }: { equalities: Equality[] }): VNode {
  const shown = equalities.filter(({ latex }) => latex.length <= LONGEST_LATEX).slice(0, MOST_EQUALITIES);
  const omitted = equalities.length - shown.length;
  return (
    <>
      {shown.map(({ latex }, place) => (
        <Display key={place} latex={latex} />
      ))}
      {omitted > 0 && <p class="aside centred">The check covers {counted(omitted, 'equation')} not shown here.</p>}
    </>
  );
}

function CheckOutcome({ id }: { id: string }): VNode {
  const resource = useJob(id);
  return (
    <Loaded resource={resource}>
      {(job) => (
        <>
          <JobOutcome job={job} onChange={resource.reload} />
          <p class="aside">
            <a href={linkTo(`jobs/${id}`)}>Permanent link</a>
          </p>
        </>
      )}
    </Loaded>
  );
}
