// Only the command line reads the terms from a file. The engine, and so a job, gets them as a list.
import { existsSync } from 'node:fs';
import { type InputLine, isExpression } from '../engine/notation/files/entry.js';
import { readInputs } from '../engine/notation/files/whole-file.js';
import { splitDefinition } from '../engine/notation/term-names.js';
import { InputError } from '../engine/support/errors.js';
import type { ReduceOptions } from '../engine/tasks/options.js';
import { itemsOf } from '../engine/tasks/parse-list.js';
import { readTerms } from '../engine/tasks/reduce/read-terms.js';
import { printNotice, readBytes } from './input.js';

interface Item {
  text: string;
  /** Where it stands, if in a file. */
  place?: string;
}

/** A file is named with @. That may be left out where the name is no formula. */
function pathOf(item: string): string | undefined {
  if (item.startsWith('@')) return item.slice(1);
  return existsSync(item) && !isExpression(item) ? item : undefined;
}

/** A label that can be a name becomes one. */
function itemsOfLine(input: InputLine, path: string): Item[] {
  const place = `${path}, line ${input.line}`;
  if (input.error) throw new InputError(input.error.code, `${place}: ${input.error.message}`);
  const { text, label = '' } = input;
  if (label && isExpression(label) && !/\d\.\d/.test(text)) {
    throw new InputError('syntax', `${place}: This may be two terms, or a name and its value; give one term a line`);
  }
  const isName = splitDefinition(`${label} =`).name === label;
  if (!isName && /^\p{L}/u.test(label))
    printNotice({ line: input.line, notice: `has a label that is no name: ${label}` }, `${path}, `);
  // A space alone may part a name from its decimal, unless the two are a product.
  const spaced = isExpression(text) ? text : text.replace(/^(\w+) +(?=[-+]?\d*\.\d)/, '$1 = ');
  const named = isName && !splitDefinition(text).name ? `${label} = ${text}` : spaced;
  return itemsOf(named).map((each) => ({ text: each, place }));
}

async function itemsOfFile(path: string): Promise<Item[]> {
  const { lines, notices } = readInputs(await readBytes(path), 'term');
  for (const notice of notices) printNotice(notice, `${path}, `);
  if (lines.length === 0) throw new InputError('syntax', `${path} holds no terms`);
  return lines.flatMap((line) => itemsOfLine(line, path));
}

/** The option `terms`, with the terms of each file in the place of its name. A bad term is refused here, once. */
export async function termsWithFiles(options: ReduceOptions): Promise<ReduceOptions['terms']> {
  const items: Item[] = [];
  for (const text of itemsOf(options.terms)) {
    const path = pathOf(text);
    items.push(...(path === undefined ? [{ text }] : await itemsOfFile(path)));
  }
  if (!items.some(({ place }) => place)) return options.terms;
  const terms = items.map(({ text }) => text);
  readTerms({ ...options, terms }, (place) => items[place - 1]!.place);
  return terms;
}
