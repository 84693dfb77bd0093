// The names that a user gives to terms, as in C81 = 116.69….
import type { Format } from '../constants/descriptor.js';
import type { Expression } from './expression.js';
import { isExpression } from './files/entry.js';
import { isName, USER_NAME } from './read/names.js';

const DEFINITION = new RegExp(`^(${USER_NAME.source})\\s*:?=(?!=)`);

/** The name before the "=" of a term, and the text with spaces in its place, so that positions stay true. */
export function splitDefinition(text: string): { name?: string; value: string } {
  const [head, name] = DEFINITION.exec(text) ?? [''];
  return { name, value: ' '.repeat(head.length) + text.slice(head.length) };
}

/** Values in gp, Mathematica or Maple, beside those that our notation reads. */
const FOREIGN_VALUES = /^(?:oo|infinity|random|Digits|Order|true|false|FAIL|NULL|undefined)$/;

/** Whether a formula with this name in it could be read as something else. */
export const isTaken = (name: string): boolean => isName(name) || isExpression(name) || FOREIGN_VALUES.test(name);

/** The free names in a formula that we printed. */
export const namesIn = (text: string): string[] =>
  (text.match(new RegExp(`\\b${USER_NAME.source}`, 'g')) ?? []).filter((name) => !isTaken(name));

const SPELLINGS: Readonly<Record<Format, (name: string) => string>> = {
  text: (name) => name,
  latex: (name) => (name.length === 1 ? name : `\\mathit{${name.replaceAll('_', '\\_')}}`),
  // These are functions there, or protected.
  gp: (name) => (/^(?:O|omega|sigma|theta)$/.test(name) ? `${name}_` : name),
  maple: (name) => (/^(?:D|O|Chi|Ci|Ei|Si)$/.test(name) ? `${name}_` : name),
  // An underscore makes a pattern, and a built-in symbol has a capital. The context is that of any new symbol.
  mathematica: (name) => (/^(?:[CDKNO]|[A-Z][A-Za-z]+)$/.test(name) ? `Global\`${name}` : name.replaceAll('_', '$')),
  // FORM keeps the underscore for itself, and our programs call their formulas F1, F2, ….
  form: (name) => (/_|^F\d+$/.test(name) ? `[${name}]` : name),
  sympy: (name) => `Symbol('${name}')`,
  sage: (name) => `SR.symbol('${name}')`,
};

/** What the parser is to make of each name, for a tree that is only printed. */
export const symbolsFor = (names: Iterable<string>, format: Format): Map<string, Expression> =>
  new Map([...names].map((name) => [name, { kind: 'variable', name: SPELLINGS[format](name) }]));
