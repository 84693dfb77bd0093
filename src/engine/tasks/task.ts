import type { ControlOptions } from '../support/control.js';
import type { OptionSpecs } from './option-spec.js';

/** A result in words: a first line that answers, and remarks that say what it rests on. */
export interface Answer {
  headline: string;
  remarks: string[];
}

/** What a task's own file exports as `task`. It gets only options that fit their descriptions. */
export interface Task<Subject, Options, Result> {
  /** Throws the `InputError` that the request earns. It evaluates nothing. */
  check(subject: Subject, options: Options): unknown;
  run(subject: Subject, options: Options & ControlOptions): Result;
  /** Absent for a task whose command prints more than an answer. */
  answer?(result: Result): Answer;
  /** The task for many subjects that all come with these options, if it can share work among them. */
  forMany?(options: Options): Task<Subject, Options, Result>;
}

/** For each kind of subject, the field of a request that holds it. */
export const SUBJECT_FIELDS = {
  expression: 'input',
  equation: 'input',
  expressions: 'inputs',
  name: 'name',
  nothing: undefined,
} as const;

/** What the registry says of a task, without loading its code. */
export interface TaskEntry {
  readonly takes: keyof typeof SUBJECT_FIELDS;
  readonly options: OptionSpecs;
  /** It takes a checkpoint, which serves every search that is given the task's `Control`. */
  readonly searches?: true;
  /** Its help. With this, the CLI makes its command; without, the task has a command of its own. */
  readonly command?: { readonly argument: string; readonly summary: string; readonly examples: readonly string[] };
  load(): Promise<{ task: Task<unknown, object, object> }>;
}
