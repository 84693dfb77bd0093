import { readExpression } from '../expansion/read.js';
import type { Expression } from '../notation/expression.js';
import { splitItems } from '../notation/split-items.js';
import { InputError } from '../support/errors.js';
import type { ReadOptions } from './options.js';

/** Reads several texts. A refusal says which, by `nameOf` its place from 1, and `position` counts within that text. */
export function readEach<Value>(
  texts: readonly string[],
  read: (text: string) => Value,
  nameOf: (place: number) => string,
): Value[] {
  return texts.map((text, at) => {
    try {
      return read(text);
    } catch (error) {
      if (error instanceof InputError) {
        error.message = `${nameOf(at + 1)}: ${error.message}`;
        error.source = text;
      }
      throw error;
    }
  });
}

export const parseEach = (
  texts: readonly string[],
  { order }: ReadOptions,
  nameOf: (place: number) => string,
): Expression[] => readEach(texts, (text) => readExpression(text, { order }), nameOf);

/** The items of a list, or of one text with semicolons between them. */
export const itemsOf = (list: string | readonly (string | bigint)[] = []): string[] =>
  [list]
    .flat()
    .flatMap((text) => splitItems(String(text)))
    .map((text) => text.trim())
    .filter((text) => text !== '');
