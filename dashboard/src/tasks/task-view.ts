import type { VNode } from 'preact';
import type { ResultOf, TaskKind, TaskRequest, TaskResult } from '../../../src/engine/tasks/registry.js';
import type { FieldSpec } from '../widgets/fields.js';

export type RequestOf<Kind extends TaskKind> = Extract<TaskRequest, { kind: Kind }>;

/** How the page shows one task. Each file `views/KIND.tsx` exports one as `view`. */
export interface TaskView<Kind extends TaskKind = TaskKind> {
  /** What a job of this kind is called. */
  readonly noun: string;
  /** For a task that the first page offers. `rank` orders them there. */
  readonly form?: { rank: number; verb: string; placeholder: string; options: FieldSpec[] };
  /** `latex` holds the inputs as they were read, unless they were too long to set. */
  show(result: TaskKind extends Kind ? TaskResult : ResultOf<Kind>, latex: string[], request: RequestOf<Kind>): VNode;
}
