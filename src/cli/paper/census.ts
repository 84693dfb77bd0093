import { census, listCensuses } from '../../engine/index.js';
import type { ControlOptions } from '../../engine/support/control.js';
import { InputError } from '../../engine/support/errors.js';
import { checkOptions } from '../../engine/tasks/option-spec.js';
import type { CensusOptions, CensusResult } from '../../engine/tasks/paper/types.js';
import { TASKS } from '../../engine/tasks/registry.js';
import { inForeground } from '../foreground.js';
import { censusesText, censusText } from './census-text.js';
import { printList, printResult } from './output.js';

export type CensusFlags = CensusOptions & Pick<ControlOptions, 'timeout'> & { json?: boolean; checkpoint?: string };

export async function runCensus(name: string | undefined, { json, ...flags }: CensusFlags): Promise<void> {
  const censuses = listCensuses();
  if (name === undefined) {
    if (Object.keys(flags).length > 0) throw new InputError('option', 'Name the census; "zetamine census" lists them');
    printList(censuses, json, censusesText);
    return;
  }
  const summary = censuses.find((each) => each.name === name);
  const print = (result: CensusResult): void => printResult(result, json, () => censusText(result, summary!));
  const { checkpoint: path, ...options } = flags;
  if (path === undefined) return print(inForeground((control) => census(name, { ...options, ...control })));
  checkOptions(options, TASKS.census.options);
  const { withCheckpoint } = await import('../checkpoint/with-checkpoint.js');
  await withCheckpoint({ kind: 'census', inputs: [name], options, path }, undefined, async (run) => {
    print((await run(name)) as CensusResult);
  });
}
