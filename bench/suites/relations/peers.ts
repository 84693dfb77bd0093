import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Ball } from '../../../src/engine/arithmetic/ball.js';
import type { Peer } from '../../harness/bench.js';
import { isInstalled } from '../../harness/machine.js';
import { gp, mpmath } from '../../harness/programs.js';

/** A peer's program for numbers given as the integers nearest 10^digits times them. */
export type RelationPeer = (scaled: readonly bigint[], digits: number) => Peer;

/** A peer that misses the relation gets this many times the digits, up to `MOST_TRIES` times. */
const MORE_DIGITS = 1.04;
const MOST_TRIES = 12;

const latticeRows = (scaled: readonly bigint[]): string[] =>
  scaled.map((number, row) => `${number} ${scaled.map((_, column) => (row === column ? 1 : 0)).join(' ')}`);

const inFplllFormat = (scaled: readonly bigint[]): string => `[[${latticeRows(scaled).join(']\n[')}]]\n`;

export const lindep: RelationPeer = (scaled, digits) =>
  gp(`v = [${scaled}] / 10^${digits};\nprint(timed(() -> lindep(v, ${digits})))`, 'PARI/GP lindep');

/** Its default tolerance would leave a quarter of the digits unused. */
export const mpmathPslq: RelationPeer = (scaled, digits) =>
  mpmath(`mp.dps = ${digits}
v = [mpf(number) / 10**${digits} for number in [${scaled}]]
tolerance = mpf(10)**(${Math.ceil((2 * digits) / scaled.length)} - ${digits})
print(timed(lambda: pslq(v, tol=tolerance, maxcoeff=10**${digits}, maxsteps=10**9)))`);

export const fplll: RelationPeer = (scaled) => ({
  name: 'fplll -d 0.75',
  needs: 'fplll',
  command: ['fplll', '-d', '0.75'],
  input: inFplllFormat(scaled),
  timing: 'process',
  runs: scaled.length < 60 ? 5 : 1,
});

export const fplllBkz = (scaled: readonly bigint[]): Peer => ({
  ...fplll(scaled, 0),
  name: 'fplll -a bkz -b 20',
  command: ['fplll', '-a', 'bkz', '-b', '20'],
});

export const flatter: RelationPeer = (scaled) => ({
  name: 'flatter',
  needs: 'flatter',
  command: ['env', 'OMP_NUM_THREADS=1', 'OPENBLAS_NUM_THREADS=1', 'flatter'],
  input: inFplllFormat(scaled),
  timing: 'process',
  runs: scaled.length < 60 ? 3 : 1,
});

const FLINT_SOURCE = fileURLToPath(new URL('../../peers/flint-lll.c', import.meta.url));
const FLINT_DRIVER = fileURLToPath(new URL('../../../node_modules/.cache/flint-lll', import.meta.url));

export const flint: RelationPeer = (scaled) => {
  if (isInstalled('FLINT')) execFileSync('cc', ['-O2', FLINT_SOURCE, '-o', FLINT_DRIVER, '-lflint', '-lmpfr', '-lgmp']);
  return {
    name: 'FLINT',
    needs: 'FLINT',
    command: [FLINT_DRIVER],
    input: `${scaled.length} ${scaled.length + 1} ${latticeRows(scaled).join(' ')}\n`,
    timing: 'warm',
  };
};

/** Whether our relation, or its negative, ends the first line. A lattice's row has the residual before it. */
export function givesRelation(theirs: string, ours: string): boolean {
  const relation = ours.split(' ').map(BigInt);
  const row = (theirs.split('\n')[0]!.match(/-?\d+/g) ?? []).map(BigInt).slice(-relation.length);
  return [1n, -1n].some((sign) => relation.every((entry, place) => sign * entry === row[place]));
}

/** The peer on just the digits that it needs, which is its best case: from `digits` up, until it finds the relation. */
export function onFewestDigits(peer: RelationPeer, balls: readonly Ball[], digits: number, tries = 1): Peer {
  const unit = 10n ** BigInt(digits);
  const scaled = balls.map(({ mid, exp }) => (((mid * unit) << BigInt(exp + 1)) + 1n) >> 1n);
  const program = peer(scaled, digits);
  return {
    ...program,
    name: `${program.name}, ${digits} digits`,
    agrees: givesRelation,
    retry: () =>
      tries < MOST_TRIES ? onFewestDigits(peer, balls, Math.ceil(MORE_DIGITS * digits), tries + 1) : undefined,
  };
}
