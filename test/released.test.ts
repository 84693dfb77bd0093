// What commit 74352c7 exported, accepted and answered. A program written against it must keep working.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../src/engine/index.js';
import { zetamine } from './support/cli.js';
import { rowsOf } from './support/tables.js';

const functions = { ...library };
const released = JSON.parse(readFileSync('test/fixtures/release-74352c7.json', 'utf8'));

it('keeps its exports', () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports.split(' ')));
});

it.each(Object.entries<string>(released.flags))('keeps the flags of %s', (command, flags) => {
  const offered = zetamine([command, '--help']).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(offered).toEqual(expect.arrayContaining(flags.split(' ')));
});

it.each(released.results)('keeps the result of $name($args)', ({ name, args, result }) => {
  // A later release may add fields. Each is named here, so that none comes by accident.
  const added = ['tried', 'nextBasis'];
  const kept = JSON.stringify(functions[name](...args), (field, value) => (added.includes(field) ? undefined : value));
  expect(JSON.parse(kept)).toEqual(result);
});

it('keeps the rows of a table, and their order', async () => {
  expect((await rowsOf({ weight: 4, depth: 2 })).slice(0, released.rows.length)).toEqual(released.rows);
});
