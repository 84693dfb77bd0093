import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inFieldWords } from '../../dashboard/src/support/field-words.js';

const FIELDS = [
  { name: 'maxWeight', label: 'Weight up to' },
  { name: 'order', label: 'Index order' },
];

test.each([
  ['The option maxWeight exceeds the limit', 'The field “Weight up to” exceeds the limit'],
  ['The field maxWeight must be <= 400', 'The field “Weight up to” must be <= 400'],
  ['Try --max-weight', 'Try the field “Weight up to”'],
  ['give --order ascending or --order descending', 'set “Index order” to ascending or descending'],
  ['Use reduce for Euler sums', 'Use the task “Reduce” for Euler sums'],
  ['not "the option maxWeight"', 'not "the option maxWeight"'],
])('%s is shown as %s', (message, shown) => {
  expect(inFieldWords(message, FIELDS)).toBe(shown);
});

test('a form with no field for the order does not point to one', () => {
  expect(inFieldWords('If so, use --order ascending', [])).toBe('If so, reverse them');
});

/** Without comments. */
const sourcesIn = (folder: string, isLeftOut = /^$/) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !isLeftOut.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, ''))
    .join('\n');

test('each option that a text of the engine names has a field, and is reworded', () => {
  const names = sourcesIn('dashboard/src').match(/(?<=name: '|wholeNumber\(')\w+/g)!;
  const fields = names.map((name) => ({ name, label: 'Label' }));
  // These never reach the page: the CLI's help and answers, node's flags, and the options that no job takes.
  const texts = sourcesIn('src/engine', /^kernels|registry|answer/)
    .match(/'[^'\n]*'|"[^"\n]*"|`[^`\n]*`/g)!
    .filter((text) => !/(option |--)(checkpoint|threads)/.test(text));
  const namesOption = (text: string) => /[Tt]he option \w|[ '`]--[a-z]{2}/.test(text);
  const naming = texts.filter(namesOption);
  expect(naming.length).toBeGreaterThan(10);
  expect(naming.map((text) => inFieldWords(text, fields)).filter(namesOption)).toEqual([]);
});
