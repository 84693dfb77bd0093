// The largest searches. With ZETAMINE_BASELINE, another checkout is timed beside this one where it can finish.
import { execFileSync } from 'node:child_process';
import { planted, poissonScript } from '../../test/support/relations.js';
import { baselineCli, baselineProbe } from '../harness/baseline.js';
import type { Bench, Case } from '../harness/bench.js';
import { isInstalled } from '../harness/machine.js';
import { cli } from '../harness/programs.js';
import type { RelationInput } from '../probes/relations.js';
import { ampleBits, asProbeInput, ourSearch } from './relations/race.js';

const PLANTED = 'A planted relation with coefficients up to 99';
const POISSON = 'Poisson polynomials';

async function plantedRelations(bench: Bench): Promise<void> {
  const [ours, baseline] = [await ourSearch(), await baselineProbe<RelationInput>('relations')];
  for (const size of [500, 600, 1000]) {
    const name = `${size} numbers`;
    if (!bench.selects(`${PLANTED}: ${name}`)) continue;
    const { source, relation } = planted(1, size, 2);
    const balls = source.ballsAt(ampleBits(size ** 2 / 60));
    const peers = size <= 500 ? baseline(asProbeInput(balls)) : [];
    const [run] = await bench.compare(PLANTED, [{ name, ours: ours(balls), peers }]);
    bench.check(run!.ours.answer === relation.join(' '), `The relation among ${name} is wrong`);
  }
}

/** For an even s the baseline gets α + 1/α, and so has another answer, which is then checked by its degree alone. */
function poissonCase(s: number, degree: number, digits: number): Case {
  const isFolded = s % 2 === 0;
  const script = `${poissonScript(s, digits)}\nprintf("%.${digits}g\\n%.${digits}g\\n", alpha, alpha + 1 / alpha)`;
  const [alpha, sum] = execFileSync('gp', ['-q', '-f', '-s', '256M'], { input: script, encoding: 'utf8' }).split('\n');
  const args = (number: string, highest: number) => [
    'minpoly',
    number,
    '--degree',
    `${highest}`,
    '--max-norm',
    '1e300',
  ];
  const theirDegree = isFolded ? degree / 2 : degree;
  const agrees = (theirs: string, ours: string): boolean =>
    isFolded
      ? new RegExp(`^(\\d+\\*)?x\\^${theirDegree} `).test(theirs)
      : theirs.split('\n')[0] === ours.split('\n')[0];
  const peers = baselineCli(...args(isFolded ? sum! : alpha!, theirDegree)).map((peer) => ({ ...peer, agrees }));
  return { name: `s = ${s}`, ours: cli(...args(alpha!, degree)), peers };
}

async function poissonPolynomials(bench: Bench): Promise<void> {
  if (!isInstalled('PARI/GP')) return bench.note('The Poisson numbers need PARI/GP.');
  // The degrees are those of Bailey, Borwein, Kimberley and Ladd.
  for (const [s, degree, digits] of [
    [29, 196, 22_000],
    [37, 324, 56_000],
    [64, 512, 75_000],
  ] as const) {
    if (!bench.selects(`${POISSON}: s = ${s}`)) continue;
    const [run] = await bench.compare(POISSON, [poissonCase(s, degree, digits)]);
    bench.check(
      new RegExp(`^(\\d+\\*)?x\\^${degree} `).test(run!.ours.answer),
      `For s = ${s} the degree is not ${degree}`,
    );
  }
}

export default async function largeSearches(bench: Bench): Promise<void> {
  await plantedRelations(bench);
  await poissonPolynomials(bench);
}
