import { InputError } from '../../support/errors.js';
import { parseEquation, parseExpression } from '../parse.js';

/** What the reader of a file wants of each line. A term keeps the name before its "=". */
export type Wanted = 'expression' | 'equation' | 'term';

/** One input of a file, or the reason why its line cannot be read. `line` counts from 1. */
export type InputLine = { line: number; label?: string } & (
  | { text: string; error?: undefined }
  | { error: InputError }
);

/** Says that a line was passed over, or read in one of several possible ways. It follows the words "line N". */
export interface Notice {
  line: number;
  notice: string;
}

/** What a line holds: a number or an equation, and in a result or a table perhaps what it equals. */
export interface Content {
  text: string;
  equals?: string;
  label?: string;
  /** A result that may have no formula, and so no equation. */
  isResult?: boolean;
}

export const refusal = (message: string): InputError => new InputError('syntax', message);

/** The parts of a text between those separators that stand outside all brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  if (!separator.test(text)) return [text];
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: found, 1: bracket, index } of text.matchAll(new RegExp(`([()[\\]{}])|${separator.source}`, 'g'))) {
    if (bracket) depth += '([{'.includes(bracket) ? 1 : -1;
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + found.length;
    }
  }
  return [...parts, text.slice(start)];
}

export const sidesOf = (text: string): string[] => splitOutsideBrackets(text, /==?|≈|\\approx/);

function isWellFormed(parse: (text: string) => unknown, text: string): boolean {
  try {
    parse(text);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A sum that diverges, or is too large, is still data.
    return error.code === 'divergent' || error.code === 'limit';
  }
}

export const isExpression = (text: string): boolean => isWellFormed(parseExpression, text);

export const isData = (text: string): boolean =>
  isExpression(text) || (sidesOf(text).length > 1 && isWellFormed(parseEquation, text));
