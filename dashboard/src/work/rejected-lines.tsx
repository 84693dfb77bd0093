import type { VNode } from 'preact';
import type { Build } from '../../../api/schemas/builds.js';
import { counted } from '../support/wording.js';
import { Sentence } from '../typeset/sentence.js';

/** The lines of an uploaded list that could not be read as sums. */
export function RejectedLines({ rejected, open }: { rejected: Build['rejected']; open?: boolean }): VNode | null {
  if (!rejected?.count) return null;
  const unlisted = rejected.count - rejected.lines.length;
  return (
    <details open={open}>
      <summary class="fault">{counted(rejected.count, 'line')} left out</summary>
      <ul class="aside">
        {rejected.lines.map(({ line, message }) => (
          <li key={line}>
            Line {line}: <Sentence text={message} />
          </li>
        ))}
        {unlisted > 0 && <li>And {counted(unlisted, 'more line')}.</li>}
      </ul>
    </details>
  );
}
