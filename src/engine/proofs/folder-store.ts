import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { TextStore } from '../support/text-store.js';
import { writeAtomically } from '../support/write-atomically.js';

/** A fault of the folder only costs a search. */
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Keeps each text in a file of the folder, which it makes if need be. Many processes may share it. */
export function folderStore(folder: string): TextStore {
  const pathOf = (name: string): string => join(folder, `${name}.txt`);
  return {
    read: (name) => quietly(() => (statSync(pathOf(name)).isFile() ? readFileSync(pathOf(name), 'latin1') : undefined)),
    write(name, text) {
      quietly(() => {
        mkdirSync(folder, { recursive: true });
        writeAtomically(pathOf(name), text);
      });
    },
  };
}
