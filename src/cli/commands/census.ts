import type { Command } from 'commander';
import { TASKS } from '../../engine/tasks/registry.js';
import { checkpointFlag, examples, flagsOf, jsonFlag } from '../flags.js';
import type { CensusFlags } from '../paper/census.js';
import { addFlags } from '../program.js';

export function registerCensus(program: Command): void {
  addFlags(program.command('census'), [...flagsOf(TASKS.census.options), checkpointFlag(), jsonFlag()])
    .description("rerun one of the paper's searches, or test one of its remarks on depth")
    .argument('[name]', 'without it, the censuses are listed')
    .addHelpText(
      'after',
      examples('census', 'census unit-depth-7', 'census self-dual-small --weight 16 --digits 300', 'census parity'),
    )
    .action(async (name: string | undefined, chosen: CensusFlags) => {
      const { runCensus } = await import('../paper/census.js');
      await runCensus(name, chosen);
    });
}
