import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../errors.js';
import type { TextStore } from '../text-store.js';
import { draftOf, removeDeadDrafts, writeAtomically } from '../write-atomically.js';
import { mayBeCheckpoint, TITLE_LENGTH } from './format.js';

const FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist, or takes no files',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

export function causeOf(error: unknown): string {
  const { code = '', message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>;
  return FAULTS[code] ?? message;
}

/** Another file may be of any size, so only its first bytes are read. */
function readIfCheckpoint(path: string): string {
  const [descriptor, bytes] = [openSync(path, 'r'), Buffer.alloc(TITLE_LENGTH)];
  try {
    const start = bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, TITLE_LENGTH, 0));
    return mayBeCheckpoint(start) ? readFileSync(descriptor, 'utf8') : start;
  } finally {
    closeSync(descriptor);
  }
}

/** The file behind any links, and its text if it exists. It tries a write, so that a bad place is known before the work. */
function open(path: string): { file: string; text?: string } {
  if (path === '' || path === '-' || /[\\/]$/.test(path)) throw new Error('it needs the name of a file');
  const status = statSync(path, { throwIfNoEntry: false });
  if (status && !status.isFile()) throw new Error(status.isDirectory() ? 'it is a folder' : 'it is not a plain file');
  if (status) accessSync(path, constants.R_OK | constants.W_OK);
  const file = status ? realpathSync(path) : resolve(path);
  const draft = draftOf(file);
  writeFileSync(draft, '', { flag: 'wx' });
  rmSync(draft);
  try {
    removeDeadDrafts(file);
  } catch {
    // They only take up room.
  }
  return { file, text: status && readIfCheckpoint(file) };
}

/** A store of one checkpoint, whatever its name. */
export function fileStore(path: string): TextStore {
  let file = path;
  return {
    read() {
      try {
        const opened = open(path);
        file = opened.file;
        return opened.text;
      } catch (error) {
        throw new InputError('option', `Cannot keep a checkpoint in ${JSON.stringify(path)}: ${causeOf(error)}`);
      }
    },
    write: (_, text) => writeAtomically(file, text),
  };
}
