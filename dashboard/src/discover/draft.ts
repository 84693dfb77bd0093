import type { JobRequest } from '../../../api/schemas/job-request.js';
import { splitItems } from '../../../src/engine/notation/split-items.js';
import type { TaskKind } from '../../../src/engine/tasks/registry.js';
import { Store } from '../support/store.js';
import { FORM_KINDS, formOf } from '../tasks/all-views.js';
import { type FieldValues, filledFields, linesOf } from '../widgets/fields.js';

/** What stands in the form. */
export interface Draft {
  kind: TaskKind;
  text: string;
  options: FieldValues;
}

/** Kept outside the view, so that going back from a result finds the form as it was left. */
export const draft: Store<Draft> = new Store<Draft>({ kind: 'reduce', text: '', options: {} });

/** A relation takes several numbers, between semicolons or a line each. A backslash continues a line. */
export function inputsOf({ kind, text }: Draft): string[] {
  const inputs = kind === 'relate' ? linesOf(text).flatMap((line) => splitItems(line)) : [text];
  return inputs.map((input) => input.trim()).filter(Boolean);
}

export function requestFrom(form: Draft): JobRequest {
  const inputs = inputsOf(form);
  const subject = form.kind === 'relate' ? { inputs } : { input: inputs[0] };
  return { kind: form.kind, ...subject, ...filledFields(formOf(form.kind).options, form.options) } as JobRequest;
}

/** The form that would submit this request, if there is one. */
export function draftFrom(request: JobRequest): Draft | undefined {
  if (!FORM_KINDS.includes(request.kind)) return undefined;
  const fields = Object.entries(request).map(([name, value]) => [name, [value].flat().join('; ')]);
  const { kind, input, inputs, ...options } = Object.fromEntries(fields);
  return { kind, text: input ?? inputs, options };
}
