import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { describe, expect, it } from 'vitest';
import { CLI, zetamine } from '../support/cli.js';
import { findTool, runGp } from '../support/external-tools.js';
import { expanded, PAPER_RESULTS } from '../support/formulas.js';

const flagsOf = (options: object) => Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);

describe('zetamine', () => {
  it.each(PAPER_RESULTS)('finds equation $equation of the paper', ({ left, right, options }) => {
    const run = zetamine(['reduce', left, ...flagsOf(options), '--json']);
    expect(run.code).toBe(0);
    expect(expanded(run.objects()[0].formula)).toEqual(expanded(right));
  });

  it.each([
    [['reduce', 'zeta(2, 1)'], 0, /^z\(2,1\) = z\(3\)\n.*not a proof/],
    [['reduce', 'z(5,3)', '--basis', 'zeta'], 1, /excluded\n.*norm below \d\.\d\de3\d/],
    [['eval', 'z(-1,1,-1)', '--digits', '22'], 0, /^0\.09475300423012770572183\n/],
    [['eval', '-ln2', '--digits', '5'], 0, /^-0\.69315\n/],
    [['relate', '-pi^2', 'z(2)'], 0, /^\[1, 6\]\n {2}\(-pi\^2\) \+ 6\*z\(2\) = 0/],
    [['minpoly', 'sqrt(2)'], 0, /^x\^2 - 2\n/],
    [['identify', '-1.644934'], 1, /^-1\.644934\.\.\. ≈ -pi\^2\/6\n/],
    [['verify', 'z({3,1}_3) = 2*pi^12/14!'], 0, /holds to 50 digits/],
    [['verify', 'z({2}_60) = 0'], 1, /fails/],
    [['reduce', '--help'], 0, /Examples:\n {2}zetamine reduce/],
    [['--version'], 0, /^\d+\.\d+\.\d+\n$/],
  ])('answers %j', (args, code, stdout) => {
    expect(zetamine(args)).toMatchObject({ code, stdout: expect.stringMatching(stdout), stderr: '' });
  });

  it.each([
    [['eval', '2*z(1,2)'], /position 3: .*diverges.*--order ascending\n {2}2\*z\(1,2\)\n {4}\^\n$/],
    [['reduce', 'z(2,,1)'], /position 5: .*\n {2}z\(2,,1\)\n {6}\^\n$/],
    [['eval', 'z({2}_1000000000)'], /limit of weight 400/],
    [['eval', 'pi', '--digits', '100001'], /--digits exceeds the limit of 100,000 digits/],
    [['reduce', '1.2345678901234', '--basis', 'zeta'], /--weight.*--max-weight/],
    [['relate', 'pi', 'zeat(3)'], /zeta/],
    [['reduse', 'z(3)'], /Did you mean reduce/],
    [['reduce', 'z(3)', '--bases', 'zeta'], /Did you mean --basis/],
    [['reduce'], /Give an input/],
    [['eval', '--file', 'no/such/file'], /no such file/],
  ])('refuses %j with exit 2, the cause, and no stack trace', (args, stderr) => {
    const run = zetamine(args);
    expect(run).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(stderr) });
    expect(run.stderr).not.toMatch(/^\s+at /m);
  });

  it('runs the other lines of a file past a bad one', () => {
    const run = zetamine(
      ['reduce', '--file', '-', '--json'],
      Buffer.from('\ufeffsum\r\nz(2,1)\r\nz(1)\r\n"z(-2)"\r\n', 'utf16le'),
    );
    expect(run.objects()).toMatchObject([
      { formula: 'z(3)' },
      { line: 3, error: expect.stringMatching(/diverges/) },
      { formula: '-1/2*z(2)' },
    ]);
    expect(run).toMatchObject({ code: 2, stderr: 'zetamine: line 1 is taken as a heading: sum\n' });
  });

  it('relates numbers as Mathematica, gp and Fortran print them', () => {
    const file = [
      '3.14159265358979323846264338327950288419716939\\',
      '9375105820974944592`63.*^-7',
      '6.28318530717958647692528676655900576839433879875021164194988918 E-7',
      '0.271828182845904523536028747135266249775724709369995957496696763D+01',
    ];
    expect(zetamine(['relate', '--file', '-', '--json'], file.join('\n')).objects()[0].relation).toEqual([
      '2',
      '-1',
      '0',
    ]);
  });

  it('relates nothing when one of the numbers is bad', () => {
    expect(zetamine(['relate', '--file', '-'], 'pi\n2*pi\n1,5\n')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/line 3/),
    });
  });

  it.skipIf(!findTool('gp'))('prints for gp only what gp can run', () => {
    const { stdout } = zetamine(['reduce', 'z(-4,2)', '--format', 'gp']);
    expect(Number(runGp(stdout)[0]) / Number(runGp('polylogmult([4,2],[-1,1])')[0])).toBeCloseTo(1, 14);
  });

  it.skipIf(!findTool('form'))('prints for FORM a whole program', () => {
    const { stdout } = zetamine(['reduce', '--file', '-', '--format', 'form'], 'z(2,1)\nz(-4,2)');
    const run = spawnSync('form', ['-q', '-'], { input: stdout, encoding: 'utf8', cwd: tmpdir() });
    expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/F1 =\s+mzv\(3\);/) });
  });

  it('reduces a plain sum without loading mathjs or the service', () => {
    const listLoaded = `data:text/javascript,import m from "node:module"; process.on("exit", () => console.error(Object.keys(m._cache).join("\\n")))`;
    const loadedFor = (sum: string) =>
      spawnSync(process.execPath, ['--import', listLoaded, CLI, 'reduce', sum], { encoding: 'utf8' }).stderr;
    expect(loadedFor('z(2,1,-2,-2)')).not.toMatch(/mathjs|fastify|bullmq|\/pg\//);
    expect(loadedFor('3!*z(3)')).toMatch(/mathjs/);
  });

  it('keeps finished results and ends cleanly on Ctrl-C', async () => {
    const child = spawn(process.execPath, [CLI, 'reduce', '--file', '-']);
    child.stdin.end('z(2,1)\nz(-2,2,-1,1,-3,1,2,1)\n');
    const stderr = child.stderr.toArray();
    const [first] = await once(child.stdout, 'data');
    setTimeout(() => child.kill('SIGINT'), 500);
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect(`${first}`).toMatch(/^z\(2,1\) = z\(3\)/);
    expect(`${await stderr}`).toBe('zetamine: interrupted\n');
  });
});
