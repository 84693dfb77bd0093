import { Checkpoint, type CheckpointStore } from '../support/checkpoint/checkpoint.js';
import { digestOf } from '../support/checkpoint/format.js';
import { parseNorm } from './option-spec.js';
import { entryOf, type TaskKind } from './registry.js';

/** Options that change how an answer is written or proved, or when the task stops, and so may differ in a rerun. */
const FREE_OPTIONS: readonly string[] = ['timeout', 'format', 'even', 'prove', 'certificate'];
const LONGEST_VALUE = 64;

/** One input and a list of just that input are the same problem. */
export const inputText = (subject: unknown): string => JSON.stringify([subject].flat());

/** The options must have been checked. `subject` may list the inputs of many runs that are to share the checkpoint. */
export function openCheckpoint(
  place: string | CheckpointStore,
  kind: TaskKind,
  subject: unknown,
  options: object,
): Checkpoint {
  const given = new Map<string, unknown>(Object.entries(options));
  const problem: Record<string, string> = { task: kind, input: digestOf(inputText(subject)) };
  for (const [name, { type }] of Object.entries(entryOf(kind).options).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const value = given.get(name);
    if (value === undefined || value === false || FREE_OPTIONS.includes(name)) continue;
    const text = type === 'norm' ? String(parseNorm(value)) : [value].flat().join('; ');
    problem[name] = text.length <= LONGEST_VALUE ? text : `${text.slice(0, 20)}… (SHA-256 ${digestOf(text)})`;
  }
  return new Checkpoint(place, problem);
}
