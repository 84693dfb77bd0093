import { type ComponentChildren, type Context, createContext, type VNode } from 'preact';
import { useContext, useId } from 'preact/hooks';
import { inFieldWords } from '../support/field-words.js';
import { asSentence } from '../support/wording.js';

/** One field of a form, named as the API names it. */
export interface FieldSpec {
  name: string;
  label: string;
  /** What a blank field means. */
  blank?: string;
  /** Makes it a menu: each value, with its label. The values of a switch are `true` and `false`. */
  choices?: Record<string, string>;
  /** Makes it a whole number within these limits. */
  range?: readonly [min: number, max?: number];
  wide?: boolean;
  /** Makes it a box for several items, between semicolons or a line each. */
  list?: boolean;
}

/** What is typed in each field, by name. */
export type FieldValues = Record<string, string>;

/** The fields of the form that a message is about. */
export const FieldsInView: Context<readonly FieldSpec[]> = createContext<readonly FieldSpec[]>([]);

/** A message of the server as a sentence that speaks of the fields in view. */
export function useSentence(message: string): string {
  return asSentence(inFieldWords(message, useContext(FieldsInView)));
}

interface FieldsProps {
  specs: readonly FieldSpec[];
  values: FieldValues;
  onChange: (values: FieldValues) => void;
  /** Fields of other kinds, to set first. */
  children?: ComponentChildren;
}

export function Fields({ specs, values, onChange, children }: FieldsProps): VNode {
  return (
    <div class="fields">
      {children}
      {specs.map((spec) => (
        <Field
          key={spec.name}
          spec={spec}
          value={values[spec.name] ?? ''}
          onChange={(value) => onChange({ ...values, [spec.name]: value })}
        />
      ))}
    </div>
  );
}

function Field({
  spec,
  value,
  onChange,
}: {
  spec: FieldSpec;
  value: string;
  onChange: (value: string) => void;
}): VNode {
  const id = useId();
  const typed = {
    id,
    value,
    placeholder: spec.blank,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  } as const;
  return (
    <div class={spec.list ? 'field list' : spec.wide ? 'field wide' : 'field'}>
      <label for={id}>{spec.label}</label>
      {spec.choices ? (
        <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
          <option value="">{spec.blank}</option>
          {Object.entries(spec.choices).map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      ) : spec.list ? (
        <textarea rows={1} {...typed} />
      ) : (
        <input type="text" inputMode={spec.range ? 'numeric' : 'text'} {...typed} />
      )}
    </div>
  );
}

/** The lines that are not blank. A backslash continues a line. */
export const linesOf = (text: string): string[] => text.split(/(?<!\\)\n/).filter((line) => line.trim());

/** The filled fields, as the API takes them: whole numbers as numbers, switches as booleans, and the rest as text. */
export function filledFields(
  specs: readonly FieldSpec[],
  values: FieldValues,
): Record<string, string | number | boolean> {
  const filled = specs.flatMap(({ name, range, choices, list }) => {
    const text = values[name]?.trim();
    if (!text) return [];
    if (list) return [[name, linesOf(text).join('; ')]];
    return [[name, range ? Number(text) : choices?.true ? text === 'true' : text]];
  });
  return Object.fromEntries(filled);
}

/** Names the first field that should hold a whole number in its range, and does not. */
export function fieldFault(specs: readonly FieldSpec[], values: FieldValues): string | undefined {
  for (const { name, label, range } of specs) {
    const text = values[name]?.trim();
    if (!range || !text) continue;
    const [min, max] = range;
    if (/^\d{1,15}$/.test(text) && Number(text) >= min && Number(text) <= (max ?? Number.POSITIVE_INFINITY)) continue;
    const limits = max === undefined ? `, at least ${min}` : ` from ${min} to ${max}`;
    return `The field “${label}” must be a whole number${limits}, and “${text}” is not.`;
  }
  return undefined;
}
