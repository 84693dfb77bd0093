import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

function isExecutable(path: string) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The path of the first of `names` on PATH, for `describe.skipIf(!path)`. A missing tool is announced loudly, and is
 * a failure when ZETAMINE_REQUIRE_TOOLS is set, as it is in CI.
 */
export function findTool(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
  if (path) return path;
  if (process.env.ZETAMINE_REQUIRE_TOOLS) throw new Error(`${names[0]} is required, and is not on PATH`);
  process.stderr.write(`\n!!!!!!!! SKIPPED: the tests that need ${names[0]}, which is not on PATH !!!!!!!!\n\n`);
  return undefined;
}

/** SymPy is a large install, so the tests that need it are skipped without it, in CI too. */
export function hasSympy() {
  const isFound =
    spawnSync('python3', ['-c', 'import importlib.util as u; exit(not u.find_spec("sympy"))']).status === 0;
  if (!isFound) process.stderr.write('\n!!!!!!!! SKIPPED: the tests that need SymPy !!!!!!!!\n\n');
  return isFound;
}

/** Runs a PARI/GP script and returns the lines that it prints. Any gp error throws. */
export function runGp(script: string, mostStack = '2G') {
  const run = spawnSync('gp', ['-q', '-f', '-D', `parisizemax=${mostStack}`, '-D', 'debugmem=0'], {
    input: `${script}\n`,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (run.status !== 0 || run.stderr.includes('***')) throw new Error(`gp failed: ${run.error ?? run.stderr}`);
  return run.stdout.trimEnd().split('\n');
}
