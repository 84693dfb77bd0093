import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const DRAFT = /^\.(\d+)-[0-9a-z]*\.draft$/;

/** A name beside `path` that no other writer has. */
export const draftOf = (path: string): string => `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.draft`;

/** A reader sees the old file or the new one, and never half of either, even after a loss of power. */
export function writeAtomically(path: string, text: string): void {
  const draft = draftOf(path);
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Removes the drafts of `path` that were being written when their process was killed. */
export function removeDeadDrafts(path: string): void {
  const [folder, name] = [dirname(path), basename(path)];
  for (const file of readdirSync(folder)) {
    const pid = file.startsWith(name) ? DRAFT.exec(file.slice(name.length))?.[1] : undefined;
    if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, file), { force: true });
  }
}
