import { formatBall } from '../../src/engine/arithmetic/decimal.js';
import { digitsToBits } from '../../src/engine/arithmetic/integer.js';
import { fixedSequence } from '../../src/engine/support/fixed-sequence.js';
import { combination, type Real, randomReal } from '../../test/support/relations.js';
import type { Bench } from '../harness/bench.js';
import { formatRatio, formatSeconds } from '../harness/format.js';
import { probe } from '../harness/programs.js';
import type { FitsInput } from '../probes/fits.js';

const TITLE = '1,000 decimals against 50 terms';
const [LINES, TERMS] = [1000, 50];
/** Separate searches are timed on so many of the lines, and counted for all. */
const SAMPLE = 40;

/** Each line has its own denominator, as long as its numerators. One line in `strayEvery` has no relation. */
const CASES = [
  { name: 'coefficients of 3 digits, lines of 300', size: 10 ** 3, digits: [300, 300], strayEvery: 0 },
  { name: 'coefficients of 9 digits, lines of 1,100', size: 10 ** 9, digits: [1100, 1100], strayEvery: 0 },
  { name: 'lines of 300 to 600 digits, 1 in 10 with no relation', size: 10 ** 3, digits: [300, 600], strayEvery: 10 },
] as const;

const typed = (number: Real, digits: number): string => formatBall(number(digitsToBits(digits + 30)), digits)!;

export default async function fits(bench: Bench): Promise<void> {
  const program = await probe<FitsInput>('fits');
  const rows: string[][] = [];
  for (const { name, size, digits, strayEvery } of CASES.filter((each) => bench.selects(`${TITLE}: ${each.name}`))) {
    const below = fixedSequence();
    const balls = Array.from({ length: TERMS }, (_, at) => randomReal(at, at % 7)(digitsToBits(digits[1] + 100)));
    const numbers = balls.map((ball) => () => ball);
    const terms = numbers.map((number, at) => `C${at} = ${typed(number, digits[1])}`);
    const lines = Array.from({ length: LINES }, (_, at) => {
      const numerators = numbers.map(() => BigInt(below(2 * size) - size));
      const isStray = at % strayEvery === 0;
      const number = isStray ? randomReal(TERMS + at) : combination(numerators, numbers, BigInt(1 + below(size)));
      return typed(number, digits[0] + below(digits[1] - digits[0] + 1));
    });

    const shared = await bench.measure(program({ terms, lines, isShared: true }));
    const separate = await bench.measure(program({ terms, lines: lines.slice(0, SAMPLE), isShared: false }));
    const answers = shared.answer.split(';');
    const strays = strayEvery && LINES / strayEvery;
    bench.check(answers.slice(0, SAMPLE).join(';') === separate.answer, `${name}: the answers differ`);
    bench.check(answers.filter((each) => each === 'inconclusive').length === strays, `${name}: a line was not found`);
    const seconds = (separate.seconds * LINES) / SAMPLE;
    bench.check(10 * shared.seconds < seconds, `${name}: sharing saves less than nine tenths`);
    rows.push([name, formatSeconds(shared.seconds), formatSeconds(seconds), formatRatio(seconds / shared.seconds)]);
  }
  bench.table(TITLE, ['Case', 'Shared', `Separate, from ${SAMPLE} lines`, 'Ratio'], rows);
}
