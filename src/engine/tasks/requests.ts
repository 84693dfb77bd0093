// The one way in to every task: from the library, from a command, and from a job.

import type { ControlOptions, RunOptions } from '../support/control.js';
import { InputError } from '../support/errors.js';
import { inputText, openCheckpoint } from './open-checkpoint.js';
import { checkOptions, shown } from './option-spec.js';
import { entryOf, type TaskKind, type TaskRequest, type TaskResult } from './registry.js';
import { withNotes } from './results.js';
import { SUBJECT_FIELDS, type Task, type TaskEntry } from './task.js';

/** A program in JavaScript may pass anything. A number is refused, since it has already lost its digits. */
function checkSubject(subject: unknown, takes: TaskEntry['takes']): void {
  if (takes === 'nothing') return;
  const texts = takes === 'expressions' ? subject : [subject];
  if (!Array.isArray(texts)) throw new InputError('option', `The numbers must be a list, not ${shown(subject)}`);
  for (const text of texts) {
    if (typeof text !== 'string')
      throw new InputError('option', `An input must be text or a bigint, not ${shown(text)}`);
  }
}

/** Checks the types of the subject and the options, and runs the task, with its checkpoint if it has one. */
export function perform<Subject, Options extends object, Result extends object>(
  kind: TaskKind,
  task: Task<Subject, Options, Result>,
  subject: Subject,
  options: Options & RunOptions,
): Result {
  const entry = entryOf(kind);
  checkSubject(subject, entry.takes);
  const notes = checkOptions(options, entry.options);
  const place = options.checkpoint ?? undefined;
  if (place !== undefined && !entry.searches)
    notes.push('The option checkpoint was ignored: this task has no search to save.');
  if (place === undefined || !entry.searches) return withNotes(task.run(subject, options), notes);

  const checkpoint = openCheckpoint(place, kind, subject, options);
  let result: Result;
  try {
    // A task that runs another must hand on the journal, and not have the place opened again.
    result = task.run(subject, {
      ...options,
      checkpoint: undefined,
      journal: checkpoint.journalOf(inputText(subject)),
    });
  } finally {
    notes.push(...checkpoint.close());
  }
  return withNotes(result, notes);
}

function split({ kind, ...fields }: TaskRequest): { subject: unknown; options: object } {
  const field = SUBJECT_FIELDS[entryOf(kind).takes] ?? '';
  const { [field]: subject, ...options }: Record<string, unknown> = fields;
  return { subject, options };
}

/** Throws the `InputError` that the request's text or options earn. It evaluates nothing. */
export async function checkRequest(request: TaskRequest): Promise<void> {
  const { subject, options } = split(request);
  const entry = entryOf(request.kind);
  checkOptions(options, entry.options);
  (await entry.load()).task.check(subject, options);
}

export async function runRequest(request: TaskRequest, control: ControlOptions = {}): Promise<TaskResult> {
  const { subject, options } = split(request);
  const { task } = await entryOf(request.kind).load();
  // An entry is typed for all tasks alike, which loses the type of its result.
  return perform(request.kind, task, subject, { ...options, ...control }) as TaskResult;
}
