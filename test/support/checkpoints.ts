import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { CancelledError, type ControlOptions, type Progress } from '../../src/engine/index.js';

/** A store of one text. */
export function memoryStore(text?: string) {
  const store = {
    text,
    read: () => store.text,
    write(_name: string, written: string) {
      store.text = written;
    },
  };
  return store;
}

/** Runs a task with a checkpoint, and cancels it once its searches have made `stopAfter` reports. */
export function runPart<Result>(
  task: (options: ControlOptions) => Result,
  checkpoint: ControlOptions['checkpoint'],
  stopAfter = Number.POSITIVE_INFINITY,
) {
  const [signal, reports] = [{ aborted: false }, [] as Progress[]];
  function onProgress(progress: Progress) {
    if (progress.iterations !== undefined && !progress.found) reports.push(progress);
    signal.aborted = reports.length >= stopAfter;
  }
  try {
    return { result: task({ checkpoint, signal, onProgress }), reports };
  } catch (error) {
    if (error instanceof CancelledError) return { reports };
    throw error;
  }
}

/** The checkpoint with its JSON edited and a checksum to match, as only a fault of ours could write it. */
export function rewritten(text: string, edit: (contents: ReturnType<typeof JSON.parse>) => void) {
  const [title, , json] = text.split('\n');
  const contents = JSON.parse(json!);
  edit(contents);
  const body = `${JSON.stringify(contents)}\n`;
  return `${title}\n${createHash('sha256').update(body).digest('hex')}\n${body}`;
}

/** The environment of a process whose searches crawl, and are saved at every step or else only when stopped. */
export const slowClock = (savesOften: boolean) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(resolve('test/support/slow-clock.cjs'))}`,
  CLOCK_STEP: savesOften ? '1e6' : '0',
});

/** A search of hundreds of quick steps, whose bound shows any departure from its path. */
export const LONG_SEARCH = { kind: 'minpoly', input: 'pi', degree: 8, maxNorm: '1e400' } as const;

/** How far the one search of a checkpoint has come, in bits. */
export const weightIn = (text?: string | null): number =>
  text ? JSON.parse(text.split('\n')[2]!).entries[0].data.weight : 0;
