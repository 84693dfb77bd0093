// The fewest decimals from which a planted relation, with coefficients up to 99, is a candidate, and is found.
import { plantedDecimals } from '../../test/support/relations.js';
import type { Bench } from '../harness/bench.js';
import { formatSeconds } from '../harness/format.js';
import { isInstalled } from '../harness/machine.js';
import { cli } from '../harness/programs.js';
import { fplllBkz, givesRelation } from './relations/peers.js';

const TITLE = 'Typed digits';
const MOST_STEPS = 20;

interface Success {
  places: number;
  seconds: number;
}

/** Rises by `step` until an attempt gives its time. */
async function fewest(
  first: number,
  step: number,
  attempt: (places: number) => Promise<number | undefined>,
): Promise<Success> {
  for (let places = first; places < first + MOST_STEPS * step; places += step) {
    const seconds = await attempt(places);
    if (seconds !== undefined) return { places, seconds };
  }
  throw new Error(`No attempt from ${first} decimals on succeeded`);
}

const cells = (success?: Success): string[] =>
  success ? [`${success.places}`, formatSeconds(success.seconds)] : ['', ''];

async function row(bench: Bench, size: number, seed: number, first: number, step: number): Promise<string[]> {
  const ours = (status: string) => async (places: number) => {
    const { inputs, relation } = plantedDecimals(size, places, seed);
    // A candidate exits with 1.
    const run = await bench.measure({
      ...cli('relate', '--file', '-', '--json'),
      input: inputs.join('\n'),
      exitCodes: [0, 1],
    });
    const result = JSON.parse(run.answer);
    const given = result.relation ?? result.candidate?.relation;
    bench.check(!given || `${given}` === `${relation}`, `A wrong relation among ${size} numbers`);
    return given && result.status === status ? run.seconds : undefined;
  };
  async function theirs(places: number): Promise<number | undefined> {
    const { inputs, relation } = plantedDecimals(size, places, seed);
    const run = await bench.measure(fplllBkz(inputs.map((input) => BigInt(input.replace('.', '')))));
    return givesRelation(run.answer, relation.join(' ')) ? run.seconds : undefined;
  }
  const candidate = await fewest(first, step, ours('inconclusive'));
  const found = await fewest(candidate.places + 30, 5, ours('found'));
  const peer = size <= 100 && isInstalled('fplll') ? await fewest(first, step, theirs) : undefined;
  return [`${size}`, `${seed}`, ...[candidate, found, peer].flatMap(cells)];
}

export default async function typedDigits(bench: Bench): Promise<void> {
  const rows: string[][] = [];
  for (const [size, seeds, first, step] of [
    [50, 1, 114, 2],
    [100, 3, 255, 3],
    [200, 1, 630, 10],
  ] as const) {
    if (!bench.selects(`${TITLE}: ${size} numbers`)) continue;
    for (let seed = 1; seed <= seeds; seed++) rows.push(await row(bench, size, seed, first, step));
  }
  const columns = ['Numbers', 'Seed', 'Candidate', 'Time', 'Found', 'Time', 'fplll BKZ-20', 'Time'];
  bench.table(`${TITLE}: the fewest decimals, and the time of the whole process on them`, columns, rows);
}
