import { open } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Writable } from 'node:stream';
import { InputError } from '../../engine/support/errors.js';
import type { TableFormat } from '../../engine/tasks/options.js';
import { messageOf } from '../errors.js';

const FORMAT_OF_EXTENSION: Readonly<Record<string, TableFormat>> = {
  '.csv': 'csv',
  '.tex': 'latex',
  '.gp': 'gp',
  '.wl': 'mathematica',
  '.mpl': 'maple',
  '.frm': 'form',
  '.py': 'sympy',
  '.sage': 'sage',
};

export const formatFor = (path: string | undefined, format: TableFormat | undefined): TableFormat =>
  format ?? FORMAT_OF_EXTENSION[extname(path ?? '').toLowerCase()] ?? 'jsonl';

export async function openOutput(path: string | undefined): Promise<Writable> {
  if (path === undefined || path === '-') return process.stdout;
  try {
    return (await open(path, 'w')).createWriteStream({ highWaterMark: 2 ** 20 });
  } catch (error) {
    throw new InputError('option', `Cannot write the table: ${messageOf(error)}`);
  }
}
