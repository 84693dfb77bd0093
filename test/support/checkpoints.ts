import { createHash } from 'node:crypto';
import { CancelledError, type ControlOptions, type Progress } from '../../src/engine/index.js';
import { planted } from './relations.js';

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

/** Decimals with `places` places, and their one relation, whose coefficients go up to 99. */
export function plantedDecimals(size: number, places: number) {
  const { numbers, relation } = planted(size, size, 2);
  const inputs = numbers.map((number) => {
    const { mid, exp } = number(4 * places + 200);
    const digits = (((mid < 0n ? -mid : mid) * 10n ** BigInt(places)) << BigInt(exp))
      .toString()
      .padStart(places + 1, '0');
    return `${mid < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  });
  return { inputs, relation: relation.map(String) };
}
