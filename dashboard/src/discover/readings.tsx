import type { VNode } from 'preact';
import type { Preview, Reading } from '../../../api/schemas/notation.js';
import type { Order } from '../../../src/engine/tasks/options.js';
import type { TaskKind } from '../../../src/engine/tasks/registry.js';
import { preview } from '../server/api.js';
import { type Resource, useResource } from '../server/use-resource.js';
import { counted } from '../support/wording.js';
import { formOf } from '../tasks/all-views.js';
import { Display } from '../typeset/display.js';
import { elideDigits } from '../typeset/latex.js';
import { Fault } from '../widgets/fault.js';
import { Notes } from '../widgets/notes.js';
import { type Draft, inputsOf, taskOf } from './draft.js';

/** Each input costs a request, so the rest of a long list is read only when it is submitted. */
const MOST_READINGS = 8;

interface ReadInput {
  input: string;
  preview: Preview;
}

/** How the server reads what is being typed. */
export function useReadings(form: Draft): Resource<ReadInput[]> {
  const inputs = inputsOf(form).slice(0, MOST_READINGS);
  const order = (form.options.order || undefined) as Order | undefined;
  const measured = taskOf(form) === 'identify' || undefined;
  return useResource(
    (signal) =>
      Promise.all(inputs.map(async (input) => ({ input, preview: await preview({ input, order, measured }, signal) }))),
    [inputs, order, measured],
    { typed: true },
  );
}

interface ReadingsProps {
  form: Draft;
  readings: Resource<ReadInput[]>;
  onSwitch: (kind: TaskKind) => void;
}

export function Readings({ form, readings, onSwitch }: ReadingsProps): VNode {
  const shown = readings.value ?? [];
  const unread = inputsOf(form).length - MOST_READINGS;
  const isEquation = shown.some(({ preview }) => 'isEquation' in preview && preview.isEquation);
  const isOneSum = shown.some(({ preview }) => 'isTabulable' in preview);
  return (
    <section class="reading" aria-label="The input as it is read" aria-live="polite" aria-busy={readings.loading}>
      {readings.error ? <Fault message={readings.error.message} /> : shown.length === 0 && <Hint kind={form.kind} />}
      {shown.map(({ input, preview }, place) =>
        'error' in preview ? (
          <Fault key={place} input={input} {...preview.error} />
        ) : (
          <TypesetReading key={place} reading={preview} place={form.kind === 'relate' ? place + 1 : undefined} />
        ),
      )}
      {unread > 0 && <p class="aside centred">and {counted(unread, 'more number')}</p>}
      {isEquation && form.kind !== 'verify' && form.kind !== 'prove' && (
        <Switch because="This is an equation." kind="verify" onSwitch={onSwitch} />
      )}
      {isOneSum && form.kind === 'identify' && (
        <Switch because="This is an exact sum." kind="reduce" onSwitch={onSwitch} />
      )}
    </section>
  );
}

function Switch({
  because,
  kind,
  onSwitch,
}: { because: string; kind: TaskKind } & Pick<ReadingsProps, 'onSwitch'>): VNode {
  return (
    <p class="centred">
      {because}{' '}
      <button type="button" class="link" onClick={() => onSwitch(kind)}>
        Switch to {formOf(kind).verb}
      </button>
    </p>
  );
}

function Hint({ kind }: { kind: TaskKind }): VNode {
  return (
    <p class="placeholder centred">
      {kind === 'relate'
        ? 'Give two or more numbers, between semicolons or a line each.'
        : 'What you type is typeset here, as it is read.'}
    </p>
  );
}

/** `place` numbers one of several inputs. */
function TypesetReading({ reading, place }: { reading: Reading; place?: number }): VNode {
  const { latex, series, index, notes } = reading;
  if (place) {
    return <Display latex={`x_{${place}}=${elideDigits(latex)}`} />;
  }
  const weight = index?.reduce((sum, entry) => sum + Math.abs(entry), 0);
  return (
    <>
      <Display latex={series ? `${latex}=${series}` : elideDigits(latex)} />
      {index && <p class="aside centred">{`weight ${weight}, depth ${index.length}`}</p>}
      <Notes notes={notes} />
    </>
  );
}
