import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { BuildCount, BuildRequest } from '../../../api/schemas/builds.js';
import { countBuild, countUpload, startBuild, startUpload } from '../server/api.js';
import { useAction } from '../server/use-action.js';
import { type Resource, useResource } from '../server/use-resource.js';
import { counted } from '../support/wording.js';
import { Choices } from '../widgets/choices.js';
import { Fault } from '../widgets/fault.js';
import {
  BASIS,
  DEPTH,
  FAMILY_NAMES,
  MAX_DEPTH,
  MAX_WEIGHT,
  MIN_DEPTH,
  ORDER,
  WEIGHT,
  wholeNumber,
} from '../widgets/field-specs.js';
import { type FieldSpec, Fields, type FieldValues, fieldFault, filledFields } from '../widgets/fields.js';
import { RejectedLines } from './rejected-lines.js';

const SOURCES = [
  ['selection', 'From a selection'],
  ['list', 'From a list'],
] as const;

const SELF_DUAL: FieldSpec = { name: 'selfDual', label: 'Duality', blank: 'any', choices: { true: 'self-dual only' } };
const { alternating: DEFAULT_FAMILY, ...OTHER_FAMILIES } = FAMILY_NAMES;
const FAMILY: FieldSpec = { name: 'family', label: 'Family', blank: DEFAULT_FAMILY, choices: OTHER_FAMILIES };
const PROVE: FieldSpec = { name: 'prove', label: 'Proofs', blank: 'none', choices: { true: 'prove the rows' } };
const SELECTION_FIELDS = [WEIGHT, MAX_WEIGHT, FAMILY, BASIS, PROVE];
const NARROWING_FIELDS = [DEPTH, MIN_DEPTH, MAX_DEPTH, wholeNumber('maxEntry', 'Entries up to'), SELF_DUAL];
const LIST_FIELDS = [BASIS, ORDER, PROVE];

export const BUILD_FIELDS: FieldSpec[] = [...SELECTION_FIELDS, ...NARROWING_FIELDS, ORDER];

interface FormProps {
  onStarted: () => void;
}

export function BuildForm({ onStarted }: FormProps): VNode {
  const [source, setSource] = useState<'selection' | 'list'>('selection');
  return (
    <section aria-label="Start a build">
      <Choices legend="Source of the sums" choices={SOURCES} value={source} onChange={setSource} />
      {source === 'selection' ? <SelectionForm onStarted={onStarted} /> : <ListForm onStarted={onStarted} />}
    </section>
  );
}

function SelectionForm({ onStarted }: FormProps): VNode {
  const [values, setValues] = useState<FieldValues>({});
  const specs = [...SELECTION_FIELDS, ...NARROWING_FIELDS];
  const fault = fieldFault(specs, values);
  const selection: BuildRequest = filledFields(specs, values);
  const weight = selection.weight ?? selection.maxWeight;
  const count = useResource<BuildCount>(
    async (signal) => {
      if (fault) return { error: { code: 'option', message: fault } };
      return weight ? countBuild(selection, signal) : {};
    },
    [values],
    { typed: true },
  );
  return (
    <CountedForm
      count={count}
      hint="Give a weight, to see how many sums it selects."
      start={() => startBuild(selection).then(onStarted)}
    >
      <Fields specs={SELECTION_FIELDS} values={values} onChange={setValues} />
      <details>
        <summary>Narrow the selection</summary>
        <Fields specs={NARROWING_FIELDS} values={values} onChange={setValues} />
      </details>
    </CountedForm>
  );
}

function ListForm({ onStarted }: FormProps): VNode {
  const [values, setValues] = useState<FieldValues>({});
  const [list, setList] = useState<File>();
  const options = filledFields(LIST_FIELDS, values);
  const count = useResource<BuildCount>(
    async (signal) => (list ? countUpload(list, options, signal) : {}),
    [list?.name, list?.size, list?.lastModified, options],
  );
  return (
    <CountedForm
      count={count}
      hint="Choose a text file with one sum a line, such as z(2,1,-2,-2)."
      start={() => startUpload(list!, options).then(onStarted)}
    >
      <Fields specs={LIST_FIELDS} values={values} onChange={setValues}>
        <div class="field wide">
          <label for="list">List of sums</label>
          <input id="list" type="file" onChange={(event) => setList(event.currentTarget.files?.[0])} />
        </div>
      </Fields>
    </CountedForm>
  );
}

interface CountedFormProps {
  count: Resource<BuildCount>;
  hint: string;
  start: () => Promise<void>;
  children: ComponentChildren;
}

/** A form that can be submitted only once it shows how many sums the build would hold. */
function CountedForm({ count, hint, start, children }: CountedFormProps): VNode {
  const action = useAction();
  const { total, rejected, notices, error = count.error ?? action.error } = count.value ?? {};

  function submit(event: Event): void {
    event.preventDefault();
    action.run(start);
  }

  return (
    <form onSubmit={submit}>
      {children}
      <div class="actions">
        <button type="submit" class="primary" disabled={count.loading || !total}>
          Start the build
        </button>
        <span role="status">
          {total === undefined
            ? !error && <span class="placeholder">{hint}</span>
            : `This selects ${counted(total, 'sum')}.`}
        </span>
      </div>
      {error && <Fault message={error.message} />}
      <RejectedLines rejected={rejected} open />
      {notices && (
        <ul class="aside">
          {notices.map(({ line, notice }) => (
            <li key={`${line} ${notice}`}>
              Line {line} {notice}
            </li>
          ))}
        </ul>
      )}
    </form>
  );
}
