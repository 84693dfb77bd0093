import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { minpoly, reduce } from '../../src/engine/index.js';
import { LONG_SEARCH, slowClock, weightIn } from '../support/checkpoints.js';
import { CLI, zetamine } from '../support/cli.js';
import { temporaryFolder } from '../support/service.js';
import { until } from '../support/service-process.js';

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const { kind, input, ...options } = LONG_SEARCH;
const file = join(folder, 'search');
const args = [
  kind,
  input,
  '--degree',
  `${options.degree}`,
  '--max-norm',
  options.maxNorm,
  '--json',
  '--checkpoint',
  file,
];
const savedWeight = () => weightIn(existsSync(file) ? readFileSync(file, 'utf8') : undefined);

/** Starts the search, and sends the signal once `isTime`, which is told how often the clock has been read. */
async function stop(signal: NodeJS.Signals, isTime: (readings: number) => boolean) {
  const child = spawn(process.execPath, [CLI, ...args], {
    env: { ...process.env, ...slowClock(signal === 'SIGKILL') },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
    });
  }
  const closed = once(child, 'close');
  await until('the search to advance', () => child.exitCode !== null || isTime(output.length));
  child.kill(signal);
  const [code] = await closed;
  return { code, output: output.replace(/^\.+/, '') };
}

it('carries on after kill -9, SIGTERM and Ctrl-C, to the very same answer', async () => {
  expect(await stop('SIGKILL', () => savedWeight() > 1500)).toEqual({ code: null, output: '' });
  for (const [signal, code] of [
    ['SIGTERM', 143],
    ['SIGINT', 130],
  ] as const) {
    // These few steps would not get as far from the beginning.
    const before = savedWeight();
    const output = `zetamine: interrupted; the same command carries on from ${file}\n`;
    expect(await stop(signal, (readings) => readings > 8)).toEqual({ code, output });
    expect(savedWeight()).toBeGreaterThan(before);
  }
  const whole = minpoly(input, options);
  expect(whole.status).toBe('excluded');
  expect(zetamine(args)).toMatchObject({ code: 1, stdout: `${JSON.stringify(whole)}\n`, stderr: '' });
});

it('keeps one checkpoint for a list, and refuses it for another', () => {
  const [list, certificate] = [join(folder, 'list'), join(folder, 'certificate')];
  const command = ['reduce', '--file', '-', '--json', '--checkpoint', list];
  const first = zetamine([...command, '--certificate', certificate], 'z(2,1)\nz(1)\nz(3,1)\n');
  expect(first.code).toBe(2);
  expect(first.objects()).toMatchObject([
    reduce('z(2,1)', { prove: true }),
    { line: 2, code: 'divergent' },
    { formula: '1/4*z(4)' },
  ]);
  expect(existsSync(certificate)).toBe(true);
  const text = readFileSync(list, 'utf8');
  // An entry's name starts with a digest of its input. A proof adds entries, unless its tables were kept.
  const found = JSON.parse(text.split('\n')[2]!).entries.filter(({ data }) => data.state === 'found');
  expect(new Set(found.map(({ name }) => name.split(' ')[0])).size).toBe(2);
  expect(zetamine(command, 'z(2,1)\nz(3,1)\n')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('another input'),
  });
  expect(readFileSync(list, 'utf8')).toBe(text);
});

it("leaves a file of the user's alone, and tells a table what to do instead", () => {
  const notes = join(folder, 'notes');
  writeFileSync(notes, 'mine');
  const census = zetamine(['census', 'self-dual-12', '--checkpoint', notes]);
  expect(census).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('is some other file') });
  const table = zetamine(['table', '--weight', '3', '--out', notes, '--checkpoint', join(folder, 'table')]);
  expect(table).toMatchObject({ code: 2, stderr: expect.stringContaining('zetamine build') });
  expect(readFileSync(notes, 'utf8')).toBe('mine');
});
