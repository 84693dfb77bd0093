import type { Progress } from '../../engine/support/control.js';
import type { InputErrorCode } from '../../engine/support/errors.js';
import type { TaskKind } from '../../engine/tasks/registry.js';

export type Subject = string | readonly string[];

/** A command with a checkpoint. `inputs` are all that it will run. */
export interface Command {
  kind: TaskKind;
  inputs: readonly string[];
  options: object;
  path: string;
}

export interface ThreadData extends Command {
  wantsCertificate: boolean;
  /** Shared memory, whose one entry is set to stop the task. */
  stop: Int32Array;
}

/** To the thread. It opens the checkpoint first, and saves it last. */
export type Order = { type: 'open' } | { type: 'run'; subject: Subject } | { type: 'close' };

/** `code` is that of an `InputError`. */
export interface Fault {
  message: string;
  code?: InputErrorCode;
  position?: number;
  source?: string;
}

/** From the thread. Each order ends in one `done` or `failed`. */
export type Reply =
  | { type: 'progress'; progress: Progress }
  | { type: 'certificate' | 'warning'; text: string }
  | { type: 'done'; output: unknown }
  | { type: 'failed'; fault: Fault };
