import { InputError } from '../../support/errors.js';
import { parseEquation, parseExpression } from '../parse.js';
import { splitOutsideBrackets } from '../split-items.js';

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
