import { Display } from '../../typeset/display.js';
import type { TaskView } from '../task-view.js';

export const view: TaskView<'identify'> = {
  noun: 'Identification',
  show: ({ candidates, reason }) => (
    <>
      {candidates.map(({ latex }) => (
        <Display key={latex} latex={latex} />
      ))}
      {reason && <p>{reason}</p>}
    </>
  ),
};
