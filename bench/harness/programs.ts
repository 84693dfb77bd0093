import { join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import type { Peer } from './bench.js';
import { GP, PYTHON } from './machine.js';
import type { Program } from './measure.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const BARE_NODE: Program = { name: 'node', command: [process.execPath, '-e', '0'], timing: 'process' };

/** The built command line of the checkout at `root`, timed as a whole process. */
export const cliOf = (root: string, args: readonly string[]): Program => ({
  name: 'zetamine',
  command: [process.execPath, join(root, 'dist/bin/zetamine.js'), ...args],
  timing: 'process',
});

export const cli = (...args: string[]): Program => cliOf(ROOT, args);

/** Sends a probe's imports of the product's sources to their built files, and leaves packages to Node. */
function resolveToBuilt(root: string, source: string, importer?: string): { id: string; external: true } | undefined {
  if (importer === undefined) return undefined;
  if (!source.startsWith('.')) return { id: source, external: true };
  const path = relative(root, resolve(importer, '..', source));
  return /^(src|api|workers)\b/.test(path)
    ? { id: pathToFileURL(join(root, 'dist', path)).href, external: true }
    : undefined;
}

/**
 * Compiles bench/probes/NAME.ts, which uses harness/probe.ts, and gives its program for any input. A probe runs in plain
 * Node, since a TypeScript loader would add its own time and memory.
 */
export async function probe<Input>(name: string, root = ROOT): Promise<(input: Input) => Program> {
  const file = join(ROOT, 'node_modules/.cache/zetamine-bench', `${name}${root === ROOT ? '' : '.baseline'}.mjs`);
  await build({
    input: join(root, 'bench/probes', `${name}.ts`),
    platform: 'node',
    plugins: [{ name: 'built-code', resolveId: (source, importer) => resolveToBuilt(root, source, importer) }],
    output: { file },
  });
  return (input) => ({
    name: 'zetamine',
    command: [process.execPath, file],
    input: JSON.stringify(input),
    timing: 'warm',
  });
}

/** A sample is the mean of as many calls as fill 20 ms, because gp's clock counts milliseconds. */
const GP_TIMED = `timed(f) = {
  my(start = getwalltime(), samples = 0, value);
  until(samples >= 15 || getwalltime() - start > 1000,
    my(before = getwalltime(), calls = 0);
    until(getwalltime() - before >= 20, value = f(); calls++);
    printf("seconds %.9f\\n", (getwalltime() - before) / 1000. / calls);
    samples++);
  value};`;

/** gp is fastest on a small stack that grows. On a huge one, lindep fills it before it collects, and takes three times as long. */
const GP_DEFAULTS = ['parisize=24M', 'parisizemax=20G', 'debugmem=0', 'nbthreads=1', 'recover=0', 'colors=no'];

/** A PARI/GP script. In it, `timed(() -> work)` repeats the work for about a second, and returns its value. */
export const gp = (script: string, name = 'PARI/GP'): Peer => ({
  name,
  needs: 'PARI/GP',
  command: [GP, '-q', '-f', ...GP_DEFAULTS.flatMap((setting) => ['-D', setting])],
  input: `${GP_TIMED}\n${script}\nquit\n`,
  timing: 'warm',
});

const PYTHON_TIMED = `from mpmath import *
from time import perf_counter
def timed(work):
    start = perf_counter()
    for _ in range(15):
        before = perf_counter()
        value = work()
        print("seconds", perf_counter() - before)
        if perf_counter() - start > 1: break
    return value`;

/** A Python script with mpmath's names. In it, `timed(lambda: work)` acts as in gp. */
export const mpmath = (script: string): Peer => ({
  name: 'mpmath',
  needs: 'mpmath',
  command: [PYTHON ?? 'python3', '-'],
  input: `${PYTHON_TIMED}\n${script}\n`,
  timing: 'warm',
});
