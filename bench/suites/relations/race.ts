import type { Ball } from '../../../src/engine/arithmetic/ball.js';
import { digitsToBits } from '../../../src/engine/arithmetic/integer.js';
import type { Bench } from '../../harness/bench.js';
import { formatRatio, formatSeconds } from '../../harness/format.js';
import type { Program } from '../../harness/measure.js';
import { probe } from '../../harness/programs.js';
import type { RelationInput } from '../../probes/relations.js';
import { onFewestDigits, type RelationPeer } from './peers.js';
import type { Problem } from './problems.js';

/** Enough for our search's steps, which overshoot by up to 60%, for its check, and for a peer's retries. */
export const ampleBits = (digits: number): number => digitsToBits(2 * digits + 300);

export const asProbeInput = (balls: readonly Ball[]): RelationInput =>
  balls.map(({ mid, rad, exp }) => [`${mid}`, `${rad}`, exp]);

export async function ourSearch(): Promise<(balls: readonly Ball[]) => Program> {
  const program = await probe<RelationInput>('relations');
  return (balls) => program(asProbeInput(balls));
}

/** Problems of growing size, on numbers evaluated beforehand; then a table of our lead over the fastest peer. */
export async function race(
  bench: Bench,
  title: string,
  problems: readonly Problem[],
  peersFor: (size: number) => readonly RelationPeer[],
): Promise<void> {
  const ours = await ourSearch();
  const cases = problems
    .filter(({ name }) => bench.selects(`${title}: ${name}`))
    .map(({ name, digits, ballsAt }) => {
      const balls = ballsAt(ampleBits(digits));
      return {
        name,
        ours: ours(balls),
        peers: peersFor(balls.length).map((peer) => onFewestDigits(peer, balls, digits)),
      };
    });
  const comparisons = await bench.compare(title, cases, { growing: true });
  const rows = comparisons.flatMap(({ name, ours, ratios }) => {
    const [fastest] = [...ratios].sort((a, b) => a[1] - b[1]);
    return fastest ? [[name, formatSeconds(ours.seconds), fastest[0], formatRatio(fastest[1])]] : [];
  });
  bench.table(`${title}: the fastest peer`, ['Case', 'zetamine', 'Peer', 'Ratio (a lower bound if capped)'], rows);
}
