import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { delimiter, join } from 'node:path';

/** What a command prints, or undefined if it is missing or fails. */
function outputOf(command: string, ...args: string[]): string | undefined {
  const run = spawnSync(command, args, { input: '', encoding: 'utf8' });
  return run.status === 0 ? run.stdout + run.stderr : undefined;
}

const versionIn = (text: string | undefined): string | undefined => text?.match(/\d+(\.\d+)+/)?.[0];

const isOnPath = (command: string): boolean => outputOf('sh', '-c', 'command -v "$0"', command) !== undefined;

const versionOfGp = (program: string): string | undefined => versionIn(outputOf(program, '--version-short'));

/** The newest on PATH: `lindep` is up to four times faster in 2.18 than in Debian's 2.15. */
export const GP: string =
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => ({ program: join(folder, 'gp'), version: versionOfGp(join(folder, 'gp')) ?? '' }))
    .sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }))[0]?.program ?? 'gp';

const pythonWith = (modules: string): string | undefined =>
  ['python3', '/usr/bin/python3'].find((python) => outputOf(python, '-c', `import ${modules}`) !== undefined);

/** A Python that has mpmath, with its fast back end if there is one. The distribution's may not be first on PATH. */
export const PYTHON: string | undefined = pythonWith('mpmath, gmpy2') ?? pythonWith('mpmath');

/** The folder of another checkout of zetamine, built, to time beside this one. */
export const BASELINE: string | undefined = process.env.ZETAMINE_BASELINE
  ? realpathSync(process.env.ZETAMINE_BASELINE)
  : undefined;

/** The peers' versions; undefined for one that is not installed. */
const VERSIONS = {
  'PARI/GP': versionOfGp(GP),
  mpmath: PYTHON && outputOf(PYTHON, '-c', 'import mpmath as m; print(m.__version__, "on", m.libmp.BACKEND, end="")'),
  // ginsh has no flag that prints its version.
  GiNaC: isOnPath('ginsh') ? (versionIn(outputOf('dpkg-query', '--show', 'ginac-tools')) ?? 'as on PATH') : undefined,
  fplll: versionIn(outputOf('fplll', '--version')),
  FLINT: versionIn(outputOf('cc', '-E', '-dM', '-include', 'flint/flint.h', '-')?.match(/ FLINT_VERSION .*/)?.[0]),
  flatter: isOnPath('flatter') ? 'as on PATH' : undefined,
  baseline: BASELINE && (outputOf('git', '-C', BASELINE, 'rev-parse', '--short', 'HEAD')?.trim() ?? 'outside git'),
};

export type PeerName = keyof typeof VERSIONS;

export const isInstalled = (peer: PeerName): boolean => VERSIONS[peer] !== undefined;

const lastCore = outputOf('taskset', '-pc', String(process.pid))?.match(/(\d+)\s*$/)?.[1];

/** Put before a command, this pins it to one core. */
export const PIN: readonly string[] = lastCore === undefined ? [] : ['taskset', '-c', lastCore];

export const HAS_GNU_TIME: boolean = outputOf('time', '-f', '%M', 'true') !== undefined;

export function describeMachine(capSeconds: number): string {
  const peers = Object.entries(VERSIONS).map(([name, version]) => `${name} ${version ?? 'not installed'}`);
  return [
    '# Benchmark\n',
    `- Machine: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`,
    `- Versions: Node ${process.versions.node}, ${peers.join(', ')}`,
    `- Programs run in turn, ${PIN.length > 0 ? 'each pinned to one core unless noted' : 'unpinned (no taskset)'}.`,
    `- A peer is stopped after ${capSeconds} s. Times are medians of elapsed time; a ratio is the peer's over ours.`,
    '- "Warm" is timed inside a running program; "process" is the whole process. Memory is the peak of the process.',
  ].join('\n');
}
