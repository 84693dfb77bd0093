import type { Command } from 'commander';
import { entryOf, TASK_KINDS, type TaskKind } from '../../engine/tasks/registry.js';
import type { ComputeFlags } from '../compute.js';
import { checkpointFlag, examples, fileFlag, flagsOf, jsonFlag } from '../flags.js';
import { addFlags } from '../program.js';

/** The tasks that answer a question about an input. Their commands all work alike. */
export const ANSWERING_KINDS: readonly TaskKind[] = TASK_KINDS.filter((kind) => entryOf(kind).command);

export function registerCompute(program: Command): void {
  for (const kind of ANSWERING_KINDS) {
    const { options, searches, command: help } = entryOf(kind);
    const flags = [...flagsOf(options), ...(searches ? [checkpointFlag()] : []), fileFlag(), jsonFlag()];
    addFlags(program.command(`${kind} ${help!.argument}`), flags)
      .description(help!.summary)
      .addHelpText('after', examples(...help!.examples.map((words) => `${kind} ${words}`)))
      .action(async (_, chosen: ComputeFlags, command: Command) => {
        const { compute } = await import('../compute.js');
        await compute(kind, command.args, chosen);
      });
  }
}
