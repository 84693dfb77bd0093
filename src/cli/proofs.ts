// Where the command line keeps proved weights, and writes certificates.
import { accessSync, appendFileSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { folderStore } from '../engine/proofs/folder-store.js';
import type { ProofResources } from '../engine/support/control.js';
import { InputError } from '../engine/support/errors.js';
import { messageOf, printError } from './errors.js';

/** By the XDG rules, a relative path counts as unset. A user may have no home. */
function cacheFolder(): string | undefined {
  const { XDG_CACHE_HOME = '' } = process.env;
  try {
    const base = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache');
    return isAbsolute(base) ? join(base, 'zetamine', 'proofs') : undefined;
  } catch {
    return undefined;
  }
}

/** Checks the path before the work, and leaves an existing file as it is until something is proved. */
function certificateWriter(path: string, otherPaths: readonly (string | undefined)[]): (text: string) => void {
  try {
    if (path === '' || path === '-') throw new Error('it needs the name of a file');
    if (otherPaths.some((other) => other && resolve(path) === resolve(other)))
      throw new Error(`${path} is in use for something else`);
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error(`${path} is a folder`);
    accessSync(existsSync(path) ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw new InputError('option', `Cannot write the certificate: ${messageOf(error)}`);
  }
  let isBegun = false;
  process.once('beforeExit', () => isBegun || printError(`Nothing was proved, so ${path} was not written`));
  return (text) => {
    (isBegun ? appendFileSync : writeFileSync)(path, text);
    isBegun = true;
  };
}

/** `otherPaths` are the command's other files, which the certificate must not overwrite. */
export function proofResources(certificate: string | undefined, ...otherPaths: (string | undefined)[]): ProofResources {
  const folder = cacheFolder();
  return {
    store: folder === undefined ? undefined : folderStore(folder),
    onCertificate: certificate === undefined ? undefined : certificateWriter(certificate, otherPaths),
  };
}
