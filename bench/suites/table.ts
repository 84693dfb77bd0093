import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { abs, lcm } from '../../src/engine/arithmetic/integer.js';
import { Rational } from '../../src/engine/arithmetic/rational.js';
import { PARTS } from '../../src/engine/bases/levels.js';
import { monomialName } from '../../src/engine/constants/monomial.js';
import { printMonomial } from '../../src/engine/notation/print.js';
import type { Selection, TableFamily } from '../../src/engine/tasks/options.js';
import type { TableRow } from '../../src/engine/tasks/results.js';
import { prepareBasis, reduceShard } from '../../src/engine/tasks/table/reduce-shard.js';
import { countSums } from '../../src/engine/tasks/table/selection.js';
import { isRootSum, spellSum, type TableSum } from '../../src/engine/tasks/table/table-sum.js';
import type { SumIndex } from '../../src/engine/words/signed-index.js';
import { baselineProbe } from '../harness/baseline.js';
import type { Bench, Peer } from '../harness/bench.js';
import { formatBytes, formatRatio, formatSeconds } from '../harness/format.js';
import { cli, gp, probe } from '../harness/programs.js';
import type { TableCost } from '../probes/table.js';

/** The rows of one sum: itself, or its two parts. */
type Sample = readonly TableSum[];

const alone = (...indices: SumIndex[]): Sample[] => indices.map((index) => [index]);

const atLevel4 = (index: number[], roots: number[]): Sample => PARTS.map((part) => ({ index, level: 4, roots, part }));

/** Sums of middling depth, which is what most of a table is. gp takes seconds for each at weight 10. */
const GP_SAMPLES: readonly { family: TableFamily; weight: number; samples: Sample[] }[] = [
  {
    family: 'alternating',
    weight: 8,
    samples: alone(
      [-1, 2, -1, 1, -2, 1],
      [2, -1, -3, 1, -1],
      [-2, -1, 1, 2, -2],
      [-1, -1, 3, 1, 1, -1],
      [3, -2, -1, -1, 1],
    ),
  },
  { family: 'alternating', weight: 10, samples: alone([-2, 2, -1, 1, -3, 1], [2, -1, -1, 2, 1, -1, -2]) },
  {
    family: 'level4',
    weight: 6,
    samples: [
      atLevel4([1, 2, 1, 1, 1], [1, 2, 3, 0, 1]),
      atLevel4([2, 1, 1, 1, 1], [3, 1, 0, 2, 1]),
      atLevel4([1, 1, 2, 2], [2, 1, 1, 3]),
      atLevel4([1, 1, 1, 1, 1, 1], [1, 0, 2, 3, 3, 1]),
      atLevel4([1, 1, 1, 1, 2], [3, 3, 2, 1, 0]),
    ],
  },
];

const COSTS: readonly Selection[] = [
  ...[7, 8, 9, 10, 11].map((weight) => ({ family: 'alternating', weight }) as const),
  ...[12, 14, 16, 18, 20].map((weight) => ({ family: 'mzv', weight }) as const),
  ...(['level3', 'level4'] as const).flatMap((family) => [6, 7].map((weight) => ({ family, weight }))),
  ...[4, 5].map((weight) => ({ family: 'level6', weight }) as const),
];

const WHOLE = [
  { family: 'mzv', weight: 20 },
  { family: 'alternating', weight: 12 },
] as const;

/** The digits of the largest coefficient of the relation, and a half more, for each number. */
function digitsFor(coefficients: readonly Rational[]): number {
  const all = [Rational.ONE, ...coefficients];
  const common = Rational.of(all.map(({ denominator }) => denominator).reduce(lcm));
  const heights = all.map((coefficient) => Math.log10(Number(abs(coefficient.mul(common).numerator))));
  return Math.ceil(all.length * (Math.max(...heights) + 0.5));
}

function gpArguments(sum: TableSum): string {
  if (!isRootSum(sum)) return `[${sum.map(Math.abs)}], [${sum.map(Math.sign)}]`;
  return `[${sum.index}], [${sum.roots.map((root) => `I^${root}`)}]`;
}

/**
 * gp at its best: the bases are evaluated outside the timing, both parts of a sum come from one value, and each gets
 * only the digits that its relation needs.
 */
function gpReductions(samples: readonly Sample[], tableFile: string): Peer {
  const prepared = samples[0]!.map((sum) => prepareBasis({ basis: 'auto', indices: [sum] }));
  const bases = prepared.map(({ basis }) => `[${basis.monomials.map((monomial) => printMonomial(monomial, 'gp'))}]`);
  const coefficientsOf = ({ terms = [] }: TableRow, part: number): Rational[] =>
    prepared[part]!.basis.monomials.map(monomialName).map((name) =>
      Rational.parse(terms.find(({ monomial }) => monomial === name)?.coefficient ?? '0'),
    );

  const digits = samples.map((parts) =>
    parts.map((sum, part) => digitsFor(coefficientsOf(reduceShard(prepared[part]!, [sum])[0]!, part))),
  );
  const calls = samples.map(([sum], at) => `solve1(${gpArguments(sum!)}, [${digits[at]}])`);
  const script = `default(realprecision, ${Math.max(...digits.flat()) + 20}); bases = [${bases}];
    solve1(s, z, digits) = localprec(vecmax(digits) + 10); my(v = polylogmult(s, z), parts = [real(v), imag(v)]); \\
      vector(#digits, k, my(r = lindep(concat(parts[k], bases[k]), digits[k])); -r[^1]~ / r[1]);
    foreach(concat(timed(() -> [${calls}])), coefficients, print(strjoin(coefficients, ",")));`;

  function agrees(theirs: string): boolean {
    const table = readFileSync(tableFile, 'utf8');
    const rowOf = (sum: TableSum): TableRow => {
      const start = table.indexOf(`{"input":"${spellSum(sum, 'text')}"`);
      return JSON.parse(table.slice(start, table.indexOf('\n', start))) as TableRow;
    };
    const ours = samples.flatMap((parts) => parts.map((sum, part) => coefficientsOf(rowOf(sum), part).join()));
    return theirs === ours.join('\n');
  }
  return { ...gp(script), items: samples.length, agrees };
}

/** Our time is that of the whole command, with its start, its searches and its output. It exits 0 only if all is found. */
async function besideGp(bench: Bench, folder: string): Promise<void> {
  const title = 'A table on one core, per sum, beside polylogmult and lindep';
  const cases = GP_SAMPLES.flatMap(({ family, weight, samples }) => {
    const [name, file] = [`${family}, weight ${weight}`, join(folder, `${family}-${weight}.jsonl`)];
    if (!bench.selects(`${title}: ${name}`)) return [];
    const command = cli('table', '--family', family, '--weight', String(weight), '--threads', '1', '--out', file);
    const items = countSums({ family, weight }) / samples[0]!.length;
    return [{ name, ours: { ...command, items }, peers: [gpReductions(samples, file)] }];
  });
  await bench.compare(title, cases);
}

async function paperDatabases(bench: Bench, folder: string): Promise<void> {
  const selections = ['--max-weight 7', '--depth 2 --max-weight 44', '--family mzv --max-depth 4 --max-weight 14'];
  const cases = selections.map((flags) => ({
    name: `\`${flags}\``,
    ours: cli('table', ...flags.split(' '), '--threads', '1', '--out', join(folder, 'paper.jsonl')),
  }));
  await bench.compare("The paper's three databases, on one core", cases);
}

async function costByWeight(bench: Bench): Promise<void> {
  const title = 'Cost of a table by weight, on one core';
  const ours = await probe<Selection>('table');
  const rows: (string | number)[][] = [];
  for (const selection of COSTS.filter(({ family, weight }) => bench.selects(`${title}: ${family} ${weight}`))) {
    const { seconds, answer, peakBytes } = await bench.measure(ours(selection));
    const { terms, digits, preparation, rowBytes, allFound } = JSON.parse(answer) as TableCost;
    bench.check(allFound, `a row of ${JSON.stringify(selection)} was not found`);
    const count = countSums(selection);
    const times = [preparation, seconds, preparation + count * seconds].map(formatSeconds);
    const sizes = [count * rowBytes, peakBytes].map(formatBytes);
    rows.push([selection.family!, selection.weight!, count, terms, digits.join(' / '), ...times, ...sizes]);
  }
  const columns = ['Family', 'Weight', 'Rows', 'Terms', 'Digits, wide / narrow / lattice', 'Preparation', 'A row'];
  bench.table(title, [...columns, 'All, scaled', 'Output, scaled', 'Memory'], rows);
  if (rows.length > 0) bench.note('"A row" is the mean of a few shards, evenly spaced, each on its own as in a build.');
}

/** The command exits 0 only if every row is found. Its output, of some gigabytes, is counted in a pipe. */
async function wholeTables(bench: Bench): Promise<void> {
  const title = 'The largest tables, whole, on one core';
  const baseline = await baselineProbe<Selection>('table');
  const rows: (string | number)[][] = [];
  for (const selection of WHOLE.filter(({ family, weight }) => bench.selects(`${title}: ${family} ${weight}`))) {
    const { family, weight } = selection;
    const ours = cli('table', '--family', family, '--weight', String(weight), '--threads', '1');
    const command = ['bash', '-c', 'set -o pipefail; "$@" | wc -lc', 'bash', ...ours.command];
    const { seconds, answer, peakBytes } = await bench.measure({ ...ours, command });
    const [count = 0, bytes] = answer.split(/\s+/).map(Number);
    bench.check(count === countSums(selection), `the table ${family} ${weight} has ${count} rows`);
    let beside = ['', ''];
    for (const program of baseline(selection)) {
      const theirs = await bench.measure(program);
      const perSum = theirs.seconds + (JSON.parse(theirs.answer) as TableCost).preparation / count;
      beside = [formatSeconds(perSum), formatRatio((perSum * count) / seconds)];
    }
    const times = [seconds, seconds / count].map(formatSeconds);
    rows.push([family, weight, count, ...times, ...[bytes, peakBytes].map(formatBytes), ...beside]);
  }
  bench.table(
    title,
    ['Family', 'Weight', 'Rows', 'Time', 'A sum', 'Output', 'Memory', 'Baseline, a sum', 'Ratio'],
    rows,
  );
  if (rows.length === 0) return;
  bench.note(
    'Our time is that of the whole command. That of the baseline is the mean of a few shards, evenly spaced, and a share ' +
      'of preparing their basis. It leaves out the smaller bases, threads and writing.',
  );
}

export default async function table(bench: Bench): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'zetamine-bench-'));
  try {
    for (const part of [besideGp, paperDatabases, costByWeight, wholeTables]) await part(bench, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
