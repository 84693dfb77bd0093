import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inFieldWords } from '../../dashboard/src/support/field-words.js';
import { SELECTION_OPTIONS } from '../../src/engine/tasks/options.js';
import { TASKS } from '../../src/engine/tasks/registry.js';

const FIELDS = [
  { name: 'maxWeight', label: 'Weight up to' },
  { name: 'order', label: 'Index order' },
];

test.each([
  ['The option maxWeight exceeds the limit', 'The field “Weight up to” exceeds the limit'],
  ['The field maxWeight must be <= 400', 'The field “Weight up to” must be <= 400'],
  ['Try --max-weight', 'Try the field “Weight up to”'],
  ['give --order ascending or --order descending', 'set “Index order” to ascending or descending'],
  ['not "the option maxWeight"', 'not "the option maxWeight"'],
])('%s is shown as %s', (message, shown) => {
  expect(inFieldWords(message, FIELDS)).toBe(shown);
});

test('a form with no field for the order does not point to one', () => {
  expect(inFieldWords('If so, use --order ascending', [])).toBe('If so, reverse them');
});

test('no text of the engine names an option in a way that the page leaves as it is', () => {
  const specs = [SELECTION_OPTIONS, ...Object.values(TASKS).map(({ options }) => options)];
  const fields = specs.flatMap(Object.keys).map((name) => ({ name, label: 'Label' }));
  // The registry's texts are the CLI's help, and only the CLI and the library have threads and kernels' flags.
  const files = readdirSync('src/engine', { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.ts') && !/^kernels|registry|tabulate|answer/.test(file),
  );
  const texts = files.flatMap((file) => {
    const code = readFileSync(`src/engine/${file}`, 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
    return code.match(/'[^'\n]*'|"[^"\n]*"|`[^`\n]*`/g) ?? [];
  });
  const namesOption = (text: string) => /[Tt]he option \w|[ '`]--[a-z]{2}/.test(text);
  const naming = texts.filter(namesOption);
  expect(naming.length).toBeGreaterThan(10);
  expect(naming.map((text) => inFieldWords(text, fields)).filter(namesOption)).toEqual([]);
});
