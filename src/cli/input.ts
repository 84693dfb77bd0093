import { createReadStream, fstatSync } from 'node:fs';
import type { InputLine, Notice, Wanted } from '../engine/notation/files/entry.js';
import { InputReader } from '../engine/notation/files/input-reader.js';
import { InputError } from '../engine/support/errors.js';
import { enforceLimit } from '../engine/support/limits.js';
import { printable } from './errors.js';

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Long enough for a writer with more to say to be scheduled, and short beside a person's or a program's wait. */
const PAUSE_MILLISECONDS = 5;

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError('option', `Cannot read ${path}: ${FILE_FAULTS[code] ?? message}`);
  }
}

export async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path)) {
    size += chunk.length;
    enforceLimit('inputBytes', size, 'The file');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Whether the wait for `next` outlasts a pause. The immediate lets input that is already there go first. */
function isSlow(next: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => setImmediate(resolve, true), PAUSE_MILLISECONDS);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    next.then(settle, settle);
  });
}

async function* entriesOf(path: string, wanted: Wanted, isLive: boolean): AsyncGenerator<InputLine | Notice> {
  const reader = new InputReader(wanted);
  if (isLive) {
    const chunks = chunksOf(path);
    try {
      for (;;) {
        const next = chunks.next();
        if (await isSlow(next)) yield* reader.pause();
        const { done, value } = await next;
        if (done) break;
        yield* reader.push(value);
      }
    } finally {
      process.stdin.destroy();
    }
  } else {
    yield* reader.push(await readBytes(path));
  }
  yield* reader.end();
}

export function printNotice({ line, notice }: Notice, file = ''): void {
  process.stderr.write(`zetamine: ${printable(file)}line ${line} ${printable(notice)}\n`);
}

/** The inputs of a file, or of standard input for `-`: with `isLive`, each as it arrives. Notices go to standard error. */
export async function* readInputLines(path: string, wanted: Wanted, isLive: boolean): AsyncGenerator<InputLine> {
  let isEmpty = true;
  for await (const entry of entriesOf(path, wanted, isLive && path === '-' && !fstatSync(0).isFile())) {
    if ('notice' in entry) {
      printNotice(entry);
    } else {
      isEmpty = false;
      yield entry;
    }
  }
  if (isEmpty) throw new InputError('syntax', `${path === '-' ? 'Standard input' : path} holds no input`);
}
