import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { evaluate, reduce } from '../../src/engine/index.js';
import { zetamine } from '../support/cli.js';
import { findTool } from '../support/external-tools.js';

const folder = mkdtempSync(join(tmpdir(), 'zetamine-terms-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const typed = (text: string) => evaluate(text, { digits: 90 }).value;
const basis = `# The basis\r\nF1 = ${typed('sqrt(17)')}\r\nB_3,${typed('-exp(3)')}\r\n\r\nz(3)\r\npi^2*F1;\r\n`;
const lines = ['sqrt(17)/3 + 2*exp(3)', 'ln2', 'z(3)/8 - pi^2*sqrt(17)'].map(typed).join('\n');

it('reads named terms from a file, for each line of another', () => {
  const path = saved('basis.txt', Buffer.from(`\ufeff${basis}`, 'utf16le'));
  const { code, objects } = zetamine(['reduce', '--file', '-', '--terms', `@${path}`, '--json'], lines);
  expect(objects().map(({ formula }) => formula)).toEqual(['1/3*F1 - 2*B_3', undefined, '1/8*z(3) - pi^2*F1']);
  expect(code).toBe(1);
});

it('refuses a bad term once, with its file and line', () => {
  const path = saved('bad.txt', 'pi\n\nC = 1.5 +* 2\n');
  const { code, stdout, stderr } = zetamine(['reduce', '--file', '-', '--terms', path], lines);
  expect([code, stdout, stderr.match(/bad\.txt, line 3/g)?.length]).toEqual([2, '', 1]);
});

it('is no file to the library, and so to a job', () => {
  const path = saved('plain.txt', 'pi\n');
  for (const terms of [path, `@${path}`]) expect(() => reduce('2*pi', { terms })).toThrow(/Item 1 of the option terms/);
});

it.skipIf(!findTool('form'))('declares the names in a FORM program', () => {
  const args = ['reduce', '--file', '-', '--terms', `@${saved('form.txt', basis)}`, '--format', 'form'];
  saved('fits.frm', zetamine(args, lines).stdout);
  const output = execFileSync('form', ['-q', 'fits.frm'], { cwd: folder, encoding: 'utf8' }).replace(/\s/g, '');
  expect(output).toMatch(/F1=-2\*\[B_3\]\+1\/3\*\[F1\];F2=.*1\/8\*mzv\(3\)/);
});
