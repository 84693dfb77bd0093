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

export const EMPTY_DRAFT: Draft = { kind: 'reduce', text: '', options: {} };

/** Kept outside the view, so that going back from a result finds the form as it was left. */
export const draft: Store<Draft> = new Store<Draft>(EMPTY_DRAFT);

/** A relation takes several numbers, between semicolons or a line each. A backslash continues a line. */
export function inputsOf({ kind, text }: Draft): string[] {
  const inputs = kind === 'relate' ? linesOf(text).flatMap((line) => splitItems(line)) : [text];
  return inputs.map((input) => input.trim()).filter(Boolean);
}

const POWER = String.raw`(?:[ed][-+]?\d+)?`;
const DECIMAL = String.raw`[-+−]?\d*\.\d+(?:…|\.\.\.)?${POWER}`;
const ERROR = String.raw`[\d.]+${POWER}`;
/** Without its spaces: 0.5822, 0.5822(3), 0.5822 ± 3e-4, or (0.5822, 3e-4). */
const MEASUREMENT = new RegExp(
  String.raw`^(?:${DECIMAL}(?:\([\d.]+\)${POWER}|(?:±|\+/-|\\pm)${ERROR})?|\(${DECIMAL},${ERROR}\))$`,
  'i',
);

/** These mean the same to a reduction and to an identification. */
const SHARED_OPTIONS = ['with', 'order', 'timeout'];

/** The task that the form would run. A bare decimal is identified, unless an option asks for a reduction. */
export function taskOf({ kind, text, options }: Draft): TaskKind {
  if (kind !== 'reduce' || !MEASUREMENT.test(text.replace(/\s/g, ''))) return kind;
  const filled = Object.keys(filledFields(formOf(kind).options, options));
  return filled.every((name) => SHARED_OPTIONS.includes(name)) ? 'identify' : kind;
}

export function requestFrom(form: Draft): JobRequest {
  const inputs = inputsOf(form);
  const subject = form.kind === 'relate' ? { inputs } : { input: inputs[0] };
  return { kind: taskOf(form), ...subject, ...filledFields(formOf(form.kind).options, form.options) } as JobRequest;
}

/** The form that would submit this request, if there is one. */
export function draftFrom(request: JobRequest): Draft | undefined {
  if (!FORM_KINDS.includes(request.kind)) return undefined;
  const fields = Object.entries(request).map(([name, value]) => [name, [value].flat().join('; ')]);
  const { kind, input, inputs, ...options } = Object.fromEntries(fields);
  return { kind, text: input ?? inputs, options };
}
