import { expect } from 'vitest';
import { FORMATS } from '../../../src/engine/constants/descriptor.js';
import { readExpression } from '../../../src/engine/expansion/read.js';
import { evaluate, verify } from '../../../src/engine/index.js';
import { printExpression } from '../../../src/engine/notation/print.js';
import { CancelledError, InputError, TimeoutError } from '../../../src/engine/support/errors.js';
import { reduceWith as reduce } from '../../../src/engine/tasks/reduce/reduce.js';
import { seededRandom } from '../../support/random.js';
import { SPELLINGS, WIDER_SPELLINGS } from './spellings.js';

type Random = ReturnType<typeof seededRandom>;

const VALID = [...SPELLINGS, ...WIDER_SPELLINGS].flat();
const FRAGMENTS = [
  ...'0123456789()[]{}_^*/+-!.,;=`"\'\\$%#|<:?eEnHz \n\0',
  ...['\u0304', '²', 'ⁿ', '½', 'π', '∞', '\ud83d', '😀', '\u202e'],
  ...[
    '99',
    '400',
    '999999',
    '10^',
    '^999',
    '^-1',
    '^(1/2)',
    'e999',
    '/0',
    '*0',
    '-1',
    '1/2',
    '...',
    '^n',
    '(n+1)',
    '(n-1)',
  ],
  ...['sum(', 'H(n)', 'zstar', 'exp', 'log', 'sqrt', 'sin', 'binomial', '\\frac', '\\bar', '\\sum', '(z(2,1)-z(3))'],
  ...['\\color{red}{', '\\boxed{', '\\mathrm', '\\tag', '\\choose', '\\ell', '{}', '^{(2)}', 'S=', 'mzv_', 'é', '\v'],
  ...[
    'i',
    'x',
    'dx',
    '\\int_0^1',
    'oo',
    '..',
    '+...+',
    ',n=',
    '\\ne',
    ' odd',
    '!!',
    'Li(2,',
    'G(0,',
    'psi(',
    'Re',
    '\\tan',
  ],
  ...['config(', '.constructor', '__proto__', 'NaN', 'Infinity'],
];

function mutate(text: string, random: Random) {
  const start = random.integer(0, text.length);
  const end = Math.min(start + random.integer(1, 6), text.length);
  const [before, chosen, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const mutations = [
    () => before + after,
    () => before + random.pick(FRAGMENTS) + chosen + after,
    () => before + random.pick(FRAGMENTS) + text.slice(start + 1),
    () => before + chosen.repeat(random.pick([2, 3, 200])) + after,
    () => before + random.pick(VALID) + after,
    () => before + text.slice(start).replace(/\d+/, `${random.pick([0, 1, 2, 3, 7, 12, 40, 399, 10 ** 6, 10 ** 20])}`),
    () => `(${text})${random.pick([...'+-*/^'])}(${random.pick(VALID)})`,
    () =>
      `${random.pick(['exp', 'log', 'sqrt', 'atan', 'cos', 'asin', 'coth', 'Im', 'psi', 'Li_2', 'H', '1/', '-'])}(${text})`,
  ];
  return random.pick(mutations)();
}

/** What was accepted must print in every format, and its text must read back as itself. */
function expectStableReading(text: string) {
  const expression = readExpression(text);
  for (const format of FORMATS) expect(printExpression(expression, format)).not.toMatch(/undefined|NaN|Infinity/);
  const printed = printExpression(expression, 'text');
  expect(printExpression(readExpression(printed), 'text')).toBe(printed);
}

/** A reduction gives its value whatever its time limit, so only a signal stops that. */
function signalAfter(milliseconds: number) {
  const deadline = Date.now() + milliseconds;
  return {
    get aborted() {
      return Date.now() > deadline;
    },
  };
}

function runTask(task: number, text: string, order: 'ascending' | undefined, random: Random) {
  const options = { timeout: 0.25, order, signal: signalAfter(3000) };
  if (task === 0) reduce(text, { ...options, timeout: 0.02, maxWeight: random.pick([undefined, 3]) });
  else if (task < 3) verify(`${text} = ${random.pick([text, random.pick(VALID)])}`, options);
  else expect(evaluate(text, { ...options, digits: 20 }).value).toMatch(/^-?\d+(\.\d+)?(e[+-]\d+)?$/);
}

/** Runs seeded mutations of valid input. Any outcome but a result, a refusal or a time-out throws. */
export function fuzz(seed: number, count: number) {
  const random = seededRandom(seed);
  const tally = { answered: 0, refused: 0, timedOut: 0, slowest: { text: '', cpuSeconds: 0 } };
  for (let run = 0; run < count; run++) {
    let text = random.pick(VALID);
    for (let left = random.pick([1, 1, 2, 3]); left > 0; left--) text = mutate(text, random);
    const order = random.pick([undefined, undefined, 'ascending'] as const);
    const before = process.cpuUsage();
    let used: NodeJS.CpuUsage | undefined;
    try {
      runTask(run % 10, text, order, random);
      used = process.cpuUsage(before);
      if (!order) expectStableReading(text);
      tally.answered++;
    } catch (error) {
      if (error instanceof InputError && (error.position ?? 0) >= 0 && error.message.length < 400) tally.refused++;
      else if (error instanceof TimeoutError || error instanceof CancelledError) tally.timedOut++;
      else throw new Error(`Mutation ${run} crashed: ${JSON.stringify(text)}`, { cause: error });
    }
    const cpuSeconds = (used ?? process.cpuUsage(before)).user / 1e6;
    if (cpuSeconds > tally.slowest.cpuSeconds) tally.slowest = { text, cpuSeconds };
  }
  return tally;
}
