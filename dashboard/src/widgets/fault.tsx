import type { VNode } from 'preact';
import { useSentence } from './fields.js';

const CONTEXT_LENGTH = 40;

interface FaultProps {
  message: string;
  /** The text at fault, and the offset in it to mark. */
  input?: string;
  position?: number;
}

export function Fault({ message, input, position }: FaultProps): VNode {
  return (
    <div class="fault" role="alert">
      {input !== undefined && position !== undefined && <MarkedText text={input} position={position} />}
      <p>{useSentence(message)}</p>
    </div>
  );
}

function MarkedText({ text, position }: { text: string; position: number }): VNode {
  const start = Math.max(0, position - CONTEXT_LENGTH);
  const [marked = ' ', ...after] = text.slice(position, position + CONTEXT_LENGTH);
  return (
    <pre>
      {start > 0 && '…'}
      {text.slice(start, position)}
      <mark>{marked}</mark>
      {after.join('')}
      {text.length > position + CONTEXT_LENGTH && '…'}
      <span class="unseen"> (at character {position + 1})</span>
    </pre>
  );
}
