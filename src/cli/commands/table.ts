import { type Command, Option } from 'commander';
import { PROVING, TABLE_FORMATS, TABULATE_OPTIONS } from '../../engine/tasks/options.js';
import { checkpointFlag, examples, flagsOf, jsonFlag } from '../flags.js';
import { addFlags } from '../program.js';
import type { TableFlags } from '../table/write-table.js';

export function registerTable(program: Command): void {
  const { timeout: _, ...options } = TABULATE_OPTIONS;
  addFlags(program.command('table'), [
    ...flagsOf({ ...options, certificate: PROVING.certificate }),
    new Option('--out <path>', 'write to this file; its extension, such as .csv, sets the default format'),
    new Option('--format <format>', 'how to write the rows (default: jsonl)').choices(TABLE_FORMATS),
    jsonFlag().implies({ format: 'jsonl' }),
    // It is refused, with what to do instead.
    checkpointFlag().hideHelp(),
  ])
    .description('reduce every sum of a selection, from one search for each weight')
    .addHelpText(
      'after',
      examples(
        'table --max-weight 4 --format text',
        'table --weight 8 --out weight8.csv',
        'table --family mzv --weight 12 --self-dual --basis zeta --format text',
        'table --family level4 --weight 3 --format text',
        'table --depth 2 --max-weight 20 --out doubles.gp',
      ),
    )
    .action(async (flags: TableFlags) => {
      const { writeTable } = await import('../table/write-table.js');
      await writeTable(flags);
    });
}
