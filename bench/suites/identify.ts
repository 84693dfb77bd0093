import { hasValueOf, isRankedFirst, seededFormulas, TERMS } from '../../test/engine/tasks/identify-samples.js';
import type { Bench } from '../harness/bench.js';
import { formatBytes, formatRatio, formatSeconds } from '../harness/format.js';
import { isInstalled } from '../harness/machine.js';
import { BARE_NODE, cli, mpmath } from '../harness/programs.js';

const SPEED = 'Naming 16 digits, from start to exit';
const SHARES = 'Seeded formulas that are ranked first';

/** Each with the start of its answer. Digits that fit nothing take the longest, since no search can end early. */
const DECIMALS = [
  ['1.166243616123275', '≈ 4*catalan/pi'],
  ['0.5372131936080402', '≈ 7*z(3)/8 - pi^2*ln2/12 + ln2^3/6'],
  ['0.7318406259371048', ': inconclusive'],
] as const;

async function speed(bench: Bench): Promise<void> {
  const bare = await bench.measure({ ...BARE_NODE, runs: 21 });
  const rows = [['node -e 0', formatSeconds(bare.seconds), '', formatBytes(bare.peakBytes)]];
  for (const [decimal, expected] of DECIMALS) {
    const { answer, seconds, peakBytes } = await bench.measure({
      ...cli('identify', decimal),
      runs: 7,
      exitCodes: [1],
    });
    bench.check(answer.includes(expected), `${decimal} was not answered with "${expected}"`);
    const ratio = formatRatio(seconds / bare.seconds);
    rows.push([`zetamine identify ${decimal}`, formatSeconds(seconds), ratio, formatBytes(peakBytes)]);
  }
  bench.table(SPEED, ['Command', 'Time, whole process', 'Over bare Node', 'Memory'], rows);
}

/** Where it finds nothing at once, mpmath goes through every constant as a factor, for minutes. */
const MPMATH_SECONDS = 1;

/** Prints the value of mpmath's first formula for each decimal, or 0. Of 2, 3 and 4 spare digits, 2 did worse. */
const mpmathScript = (cases: readonly (readonly [decimal: string, digits: number, constants: string[]])[]): string => `
import signal
def stop(*_): raise TimeoutError
signal.signal(signal.SIGVTALRM, stop)
mp.dps = 50
values = {name: mpf(eval(name)) for name in ${JSON.stringify(TERMS.map(([, name]) => name))}}
for decimal, digits, names in ${JSON.stringify(cases)}:
    constants = {"c%d" % at: values[name] for at, name in enumerate(names) if name != "1"}
    mp.dps = max(digits, 15)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, ${MPMATH_SECONDS})
        formula = identify(mpf(decimal), constants, tol=mpf(10) ** (3 - digits))
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except TimeoutError:
        formula = None
    mp.dps = 50
    exact = __import__("re").sub(r"(?<![c\\d])(\\d+)", r"mpf(\\1)", formula or "0")
    print(nstr(re(eval(exact, globals(), constants)), 45, strip_zeros=False))
`;

async function shares(bench: Bench): Promise<void> {
  const samples = seededFormulas(300);
  const rowOf = (name: string, hits: readonly boolean[]): (string | number)[] => [
    name,
    ...[1, 2, 3].map((count) => samples.filter(({ terms }, at) => hits[at] && terms.length === count).length),
    `${((100 * hits.filter(Boolean).length) / samples.length).toFixed(1)}%`,
  ];
  const rows = [rowOf('zetamine, told nothing', samples.map(isRankedFirst))];
  const spelt = new Map(TERMS);
  const told = [
    [`all ${TERMS.length} terms`, () => [...spelt.keys()]],
    ["the formula's own terms", (terms: string[]) => terms],
  ] as const;
  for (const [name, choose] of isInstalled('mpmath') ? told : []) {
    const cases = samples.map(
      ({ decimal, digits, terms }) => [decimal, digits, choose(terms).map((term) => spelt.get(term)!)] as const,
    );
    const { answer } = await bench.measure({ ...mpmath(mpmathScript(cases)), timing: 'process' });
    const hits = answer.split('\n').map((value, at) => Number(value) !== 0 && hasValueOf(value, samples[at]!.formula));
    rows.push(rowOf(`mpmath, told ${name}`, hits));
  }
  bench.table(SHARES, ['Program', 'Of 100 with one term', 'Two terms', 'Three terms', 'Share'], rows);
}

export default async function identify(bench: Bench): Promise<void> {
  if (bench.selects(SPEED)) await speed(bench);
  if (bench.selects(SHARES)) await shares(bench);
}
