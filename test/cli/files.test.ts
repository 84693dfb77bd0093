import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { describe, expect, it } from 'vitest';
import { FORMATS } from '../../src/engine/constants/descriptor.js';
import { readExpression } from '../../src/engine/expansion/read.js';
import { evaluate, verify } from '../../src/engine/index.js';
import { readInputs } from '../../src/engine/notation/files/whole-file.js';
import { sumIndexOf } from '../../src/engine/notation/notes.js';
import { TABLE_FORMATS } from '../../src/engine/tasks/options.js';
import { CLI, zetamine } from '../support/cli.js';

const inputsOf = (output: string, wanted?) =>
  readInputs(Buffer.from(output), wanted).lines.map((line) => line.error?.message ?? line.text);
const statusesOf = (output: string) => inputsOf(output, 'equation').map((equation) => verify(equation).status);

describe('our own output', () => {
  it.each(TABLE_FORMATS)('is read back from a table in %s', (format) => {
    // The zeta basis leaves z(-3,1) and others without a formula.
    const { stdout } = zetamine(['table', '--weight', '4', '--depth', '2', '--basis', 'zeta', '--format', format]);
    const sums = inputsOf(stdout).map((text) => `${sumIndexOf(readExpression(text))}`);
    expect(sums.sort()).toEqual('3,1 3,-1 -3,1 -3,-1 2,2 2,-2 -2,2 -2,-2 -1,3 -1,-3'.split(' ').sort());
    expect(new Set(statusesOf(stdout))).toEqual(new Set(['holds']));
    expect(statusesOf(stdout.replace(/3\/4|Rational\(3,4|frac\{3\}\{4\}/, (part) => part.replace('3', '5')))).toContain(
      'fails',
    );
  });

  it.each([
    [['reduce', 'z(3,1)'], ['z(3,1)'], ['holds']],
    [['reduce', 'z(5,3)', '--basis', 'zeta'], ['z(5,3)'], []],
    [['verify', 'z(2,1) = z(2)'], ['z(2,1)'], ['fails']],
    [['relate', 'pi^2', 'z(2)'], ['pi^2', 'z(2)'], ['holds']],
    [['relate', 'pi', 'e', '--max-norm', '100'], ['pi', 'e'], []],
    [['minpoly', 'sqrt(2) + 1'], ['sqrt(2) + 1'], ['holds']],
    [['depth', 'z(4,2)'], ['z(4,2)'], ['holds']],
    [['compendium', '63', 'n=1'], ['z(2,1,3)'], ['holds']],
  ])('is read back from %j, in words and as JSON', (args, inputs, statuses) => {
    for (const { stdout } of [zetamine(args), zetamine([...args, '--json'])]) {
      expect(inputsOf(stdout)).toEqual(inputs);
      expect(statusesOf(stdout)).toEqual(statuses);
    }
  });

  it('is read back from eval', () => {
    const { stdout } = zetamine(['eval', 'pi', '--digits', '20']);
    expect(inputsOf(stdout)).toEqual(['3.1415926535897932385']);
    expect(inputsOf(stdout, 'equation')).toEqual(['pi = 3.1415926535897932385']);
  });

  it.each(FORMATS)('is read back from reduce --format %s', (format) => {
    const { stdout } = zetamine(['reduce', '--file', '-', '--format', format], 'z(-3,1)\nz(-2)');
    const values = inputsOf(stdout).map((text) => evaluate(text, { digits: 12 }).value);
    // From PARI/GP: polylogmult([3,1],[-1,1]) and -Pi^2/12.
    expect(values).toEqual(['0.0877856715687', '-0.822467033424']);
  });
});

describe('--file -', () => {
  function converse(command: string) {
    const child = spawn(process.execPath, [CLI, command, '--file', '-', '--json']);
    const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
    const ask = async (text: string) => {
      child.stdin.write(text);
      return JSON.parse((await answers.next()).value);
    };
    const end = async () => (await once(child.stdin.end() && child, 'exit'))[0];
    return { ask, end };
  }

  it('answers each line while the pipe stays open', async () => {
    const { ask, end } = converse('reduce');
    expect(await ask('label,sum\nEuler,"z(2,1)"\n')).toMatchObject({ label: 'Euler', formula: 'z(3)' });
    expect(await ask('next,"z(3,1)"\n')).toMatchObject({ label: 'next', formula: '1/4*z(4)' });
    expect(await end()).toBe(0);
  });

  it('answers a first word too, and withdraws an answer that a later line changes', async () => {
    const { ask, end } = converse('verify');
    expect(await ask('hello\n')).toMatchObject({ line: 1, error: expect.any(String) });
    expect(await ask('z(2,1) = z(3)\n')).toMatchObject({ status: 'holds' });
    expect(await ask('  * z(2)\n')).toMatchObject({ line: 3, error: expect.stringMatching(/line 2.*void/) });
    expect(await end()).toBe(2);
  });
});

it.each([
  [['reduce', 'z(1)'], /diverges/],
  [['eval', 'pi', '--digits', 'many'], /whole number/],
  [['table', '--wieght', '3'], /unknown option/],
  [['depth', 'z(2,,1)'], /Expected/],
  [['census', 'none'], /none/],
  [['submit', '--file', 'no/such/file'], /no such file/],
])('refuses %j in JSON under --json', (args, error) => {
  const run = zetamine([...args, '--json']);
  expect([run.code, ...run.objects()]).toMatchObject([2, { error: expect.stringMatching(error) }]);
});
