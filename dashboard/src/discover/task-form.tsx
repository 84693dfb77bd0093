import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { inFieldWords } from '../support/field-words.js';
import { FORM_KINDS, formOf } from '../tasks/all-views.js';
import { Choices } from '../widgets/choices.js';
import { Fault } from '../widgets/fault.js';
import { Fields, FieldsInView, fieldFault, filledFields } from '../widgets/fields.js';
import { useSubmission } from '../work/use-submission.js';
import { type Draft, inputsOf, requestFrom, taskOf } from './draft.js';
import { Readings, useReadings } from './readings.js';

const TASK_CHOICES = FORM_KINDS.map((kind) => [kind, formOf(kind).verb] as const);

interface TaskFormProps {
  form: Draft;
  onChange: (form: Draft) => void;
  box: RefObject<HTMLTextAreaElement | null>;
  /** The page already shows how this text is read. */
  isTypeset?: boolean;
}

/** The input box, with the choice of task, the reading of what is typed, and the options. */
export function TaskForm({ form, onChange, box, isTypeset }: TaskFormProps): VNode {
  const task = formOf(form.kind);
  const options = useRef<HTMLDetailsElement>(null);
  const readings = useReadings(isTypeset ? { ...form, text: '' } : form);
  const submission = useSubmission();
  const optionFault = fieldFault(task.options, form.options);
  const optionCount = Object.keys(filledFields(task.options, form.options)).length;
  const misreading = readings.loading ? undefined : readings.value?.find(({ preview }) => 'error' in preview)?.preview;
  const refusal = misreading && 'error' in misreading ? misreading.error.message : (submission.error?.message ?? '');
  const namesField = optionFault !== undefined || inFieldWords(refusal, task.options) !== refusal;

  useLayoutEffect(submission.dismiss, [form]);
  useLayoutEffect(() => {
    if (namesField) options.current!.open = true;
  }, [namesField]);

  function submit(event: Event): void {
    event.preventDefault();
    if (inputsOf(form).length === 0 || misreading) box.current!.focus();
    else if (!optionFault) submission.submit(requestFrom(form));
  }

  function switchTo(kind: Draft['kind']): void {
    onChange({ ...form, kind });
    box.current!.focus();
  }

  return (
    <form class="task-form" onSubmit={submit}>
      <FieldsInView value={task.options}>
        <Choices
          legend="Task"
          choices={TASK_CHOICES}
          value={form.kind}
          onChange={(kind) => onChange({ ...form, kind })}
        />
        <div class="input-line">
          <textarea
            ref={box}
            class="input-box"
            rows={1}
            aria-label="Input"
            aria-invalid={misreading !== undefined}
            placeholder={task.placeholder}
            autocapitalize="off"
            spellcheck={false}
            value={form.text}
            onInput={(event) => onChange({ ...form, text: event.currentTarget.value })}
            onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && !event.isComposing && submit(event)}
          />
          <button type="submit" class="primary">
            {formOf(taskOf(form)).verb}
          </button>
        </div>
        {optionFault && <Fault message={optionFault} />}
        {submission.error && !misreading && <Fault message={submission.error.message} />}
        {!isTypeset && <Readings form={form} readings={readings} onSwitch={switchTo} />}
        <details ref={options}>
          <summary>Options{optionCount > 0 && ` (${optionCount} set)`}</summary>
          <Fields specs={task.options} values={form.options} onChange={(options) => onChange({ ...form, options })} />
        </details>
      </FieldsInView>
    </form>
  );
}
