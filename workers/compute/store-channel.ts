// A task reads and writes proved weights and its checkpoint in the midst of synchronous work, and only the worker can
// reach the store. So a compute process asks on a pipe of its own, and blocks until the answer comes. Each message is a
// line of JSON.

import { readSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import type { CheckpointStore } from '../../src/engine/support/checkpoint/checkpoint.js';
import type { TextStore } from '../../src/engine/support/text-store.js';
import type { TextKeeper } from '../../src/service/store/tables.js';

/** After the three standard streams, and Node's own channel. */
export const STORE_DESCRIPTOR = 4;

type Shelf = 'proofs' | 'checkpoint';

/** With a text it writes, and without one it reads. */
type Question = [shelf: Shelf, name: string, text?: string];

const NEWLINE = 10;

function ask(...question: Question): string | undefined {
  writeFileSync(STORE_DESCRIPTOR, `${JSON.stringify(question)}\n`);
  const [buffer, pieces] = [Buffer.allocUnsafe(2 ** 18), [] as Buffer[]];
  do {
    const length = readSync(STORE_DESCRIPTOR, buffer);
    if (length === 0) throw new Error('The worker is gone');
    pieces.push(Buffer.from(buffer.subarray(0, length)));
  } while (pieces.at(-1)!.at(-1) !== NEWLINE);
  return JSON.parse(Buffer.concat(pieces).toString()) ?? undefined;
}

const channelTo = (shelf: Shelf): TextStore => ({
  read: (name) => ask(shelf, name),
  write: (name, text) => void ask(shelf, name, text),
});

/** The ends in the compute process. */
export const proofChannel: TextStore = channelTo('proofs');
export const checkpointChannel: CheckpointStore = { ...channelTo('checkpoint'), isScratch: true };

/** The end in the worker. A fault of the store only costs a search, and a process that is killed needs no answer. */
export function answerQuestions(pipe: Duplex, keeperOf: (shelf: Shelf) => TextKeeper | undefined): void {
  const ignore = (): undefined => undefined;
  async function answer(line: string): Promise<void> {
    const [shelf, name, text]: Question = JSON.parse(line);
    const keeper = keeperOf(shelf);
    const work = text === undefined ? keeper?.read(name) : keeper?.write(name, text);
    pipe.write(`${JSON.stringify((await work?.catch(ignore)) ?? null)}\n`);
  }
  createInterface({ input: pipe.on('error', ignore) })
    .on('error', ignore)
    .on('line', (line) => answer(line).catch(ignore));
}
