// Runs every `console`, `js` and `python` example in the README and docs/, and follows their links.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CLI } from './support/cli.js';
import { findTool, hasSympy } from './support/external-tools.js';
import { startService, type TestService, temporaryFolder } from './support/service.js';
import { cleanEnvironment } from './support/service-process.js';

const DEFAULT_URL = 'http://127.0.0.1:3000';
const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [join('docs', name)] : [])),
];
const python = findTool('python3');
const folder = temporaryFolder();
let service: TestService;

beforeAll(async () => {
  service = await startService();
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(resolve('.'), join(folder, 'node_modules/zetamine'));
  symlinkSync(CLI, join(folder, 'node_modules/.bin/zetamine'));
});

afterAll(async () => {
  await service.close();
  rmSync(folder, { recursive: true, force: true });
});

function run(program: string, args: string[]) {
  const PATH = [join(folder, 'node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { ...cleanEnvironment(), PATH, ZETAMINE_URL: service.url };
  return new Promise<{ code: number; output: string }>((done) => {
    execFile(program, args, { cwd: folder, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done({ code: error ? Number(error.code) : 0, output: (stdout + stderr).trimEnd() }),
    );
  });
}

/** Printed text as a pattern, in which … stands for anything. */
const patternOf = (text: string) =>
  new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*')}$`, 's');

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const blocks = (language: string) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, body]) => body!);
  const commands = blocks('console').flatMap((block) => block.split(/^\$ /m).slice(1));

  it('links only to files that exist', () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+\.\w+)[^)]*\)/g)].map(([, target]) => target!);
    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });

  for (const example of commands) {
    const [, command, printed] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(example)!;
    it(`$ ${command}`, async () => {
      const { code, output } = await run('bash', ['-c', `exec 2>&1; ${command!.replaceAll(DEFAULT_URL, service.url)}`]);
      if (printed!.trim() === '') expect(code, output).toBeLessThanOrEqual(1);
      else expect(output.replaceAll(service.url, DEFAULT_URL)).toMatch(patternOf(printed!.trimEnd()));
    });
  }

  for (const [place, script] of [...blocks('js'), ...blocks('python')].entries()) {
    const isPython = place >= blocks('js').length;
    const isSkipped = isPython && (!python || (/^import .*sympy/m.test(script) && !hasSympy()));
    it.skipIf(isSkipped)(`script ${place + 1}`, async () => {
      const { code, output } = await (isPython
        ? run(python!, ['-c', script])
        : run(process.execPath, ['--input-type=module', '-e', script]));
      expect(code, output).toBe(0);
      // A comment after console.log(…) or print(…) is what it prints.
      for (const [, printed] of script.matchAll(/(?:console\.log\(.*\); \/\/|print\(.*\) {2}#) (.*)/g))
        expect(output.split('\n')).toContain(printed);
    });
  }
});
