// What a spreadsheet makes of a line: quotes, empty neighbours, and columns with or without a header.
import { createRequire } from 'node:module';
import { splitOutsideBrackets } from '../split-items.js';
import { type Content, isData, refusal, type Wanted } from './entry.js';

/** What a program or a spreadsheet writes for a value that it lacks. It is neither a comment nor a heading. */
export const MISSING_VALUE =
  /^(?:#(?:N\/A|NAME\?|[A-Z/0]+!)|[-+]?(?:nan|inf|infinity|n\/?a|null|none|indeterminate))$/i;

const DELIMITERS = ['\t', ';', ','];
/** Names of columns, the likeliest first. */
const INPUT_NAMES = 'input sum expression expr equation identity lhs left value number formula constant'.split(' ');
const EQUATION_NAMES = ['equation', 'identity'];
const RIGHT_NAMES = ['formula', 'rhs', 'right', 'value'];
const LABEL_NAMES = ['label', 'name', 'id', 'title', 'key', 'description'];

const isSeparator = (character: string): boolean => ',;'.includes(character) || character.trim() === '';

/** The line's one cell, without the quotes and the empty neighbours that a spreadsheet adds. */
export function onlyCell(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isSeparator(text[start]!)) start++;
  while (start < end && isSeparator(text[end - 1]!)) end--;
  // ",5" may be a half written with a decimal comma; the parser will say so.
  if (start === 1 && /^,\d/.test(text)) start = 0;
  const cell = text.slice(start, end);
  const quoted = /^=?"([^"]*)"$|^'([^']*)'?$|^“([^”]*)”$/.exec(cell);
  return quoted ? (quoted[1] ?? quoted[2] ?? quoted[3] ?? '').trim() : cell;
}

let csv: { parse(text: string, options: object): string[][] } | undefined;

/** Undefined if a quote is left open. */
function cellsOf(text: string, delimiter: string): string[] | undefined {
  // By hand, z(2,1) is seldom quoted.
  if (!text.includes('"')) return splitOutsideBrackets(text, new RegExp(delimiter)).map((cell) => cell.trim());
  csv ??= createRequire(import.meta.url)('csv-parse/sync');
  try {
    const [cells] = csv!.parse(text, { delimiter, relax_quotes: true, trim: delimiter !== '\t' });
    return cells?.map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}

const isName = (cell: string): boolean => /^[\p{L}#][^*^=+/\\,;\t]*$/u.test(cell) && !/\w[([]/.test(cell);

export const isColumnName = (text: string): boolean => INPUT_NAMES.includes(text.toLowerCase().replace(/s$/, ''));

/** A word beside a formula is its name, even if it is a constant too, as Euler and Catalan are. */
function placeOfLabel(pair: string[]): number {
  if (/^\d+$/.test(pair[0]!) && /^[\p{L}\\]/u.test(pair[1]!)) return 0;
  return pair.findIndex(
    (cell, at) => isName(cell) && !MISSING_VALUE.test(cell) && !(isName(pair[1 - at]!) && isData(cell)),
  );
}

/** Without a header, a line of two cells is read only if one is data and the other can only be its name. */
export function labelledCell(text: string): Content | undefined {
  // Most lines with a comma are one sum, and a file may hold millions.
  if (/^\w*\([^()]*\)$/.test(text)) return undefined;
  for (const delimiter of DELIMITERS.filter((candidate) => text.includes(candidate))) {
    const cells = cellsOf(text, delimiter)?.filter((cell) => cell !== '') ?? [];
    // In "x 1,5" the comma may be a decimal point.
    if (cells.length !== 2 || (delimiter === ',' && /\d,\d+(?![\d.])/.test(text) && /^\d+$/.test(cells[1]!))) continue;
    const at = placeOfLabel(cells);
    if (at >= 0 && isData(cells[1 - at]!)) return { text: cells[1 - at]!, label: cells[at] };
  }
  return undefined;
}

/** Two cells side by side would otherwise be read as a product. */
const hasSeveralCells = (cell: string): boolean => /[\w)"] *\t[ \t]*[-+\w("]|"\s*[,;]|[,;]\s*"/.test(cell);

/** Why a cell cannot go to the parser, which would misread it or name the wrong cause. */
export function faultOf(text: string, label = ''): string | undefined {
  if (`${text}${label}`.includes('\ufffd'))
    return 'The line has bytes that are not UTF-8 or UTF-16; save the file as UTF-8';
  if (text === '') return 'The line has no input';
  if (hasSeveralCells(text))
    return 'The line has several cells; give one input a line, or a header such as "label,input"';
  if (MISSING_VALUE.test(text)) return `The line has ${text} in place of a value`;
  if (/^\(\d*\.\d+\)$/.test(text)) return 'A number in brackets may stand for its negative; write its sign';
  if (/^\d+\.(?![eEdDqQ][-+]?\d)[\p{L}\\]/u.test(text))
    return 'This may be a numbered item or a product; write a space or "*"';
  return undefined;
}

export interface Columns {
  /** The name of the column that holds the inputs. */
  name: string;
  /** Whether the line has more than one cell. */
  fits(text: string): boolean;
  row(text: string): Content;
}

function columnsNamed(names: string[], delimiter: string, wanted: Wanted): Columns | undefined {
  const plain = names.map((name) => name.toLowerCase().replace(/(?<![hu])s$/, ''));
  const find = (choices: string[]): number => plain.indexOf(choices.find((name) => plain.includes(name)) ?? '\n');
  const other = (taken: number): number => names.findIndex((name, at) => at !== taken && name !== '');
  const [equation, named] = [wanted === 'equation' ? find(EQUATION_NAMES) : -1, find(LABEL_NAMES)];
  const isPair = names.filter(Boolean).length === 2;
  const input = [equation, find(INPUT_NAMES), isPair && named >= 0 ? other(named) : -1].find((at) => at >= 0);
  if (input === undefined) return undefined;
  const right = equation < 0 && find(RIGHT_NAMES) !== input ? find(RIGHT_NAMES) : -1;
  const label = named < 0 && input > 0 ? 0 : named < 0 && isPair && right < 0 ? other(input) : named;

  function row(text: string): Content {
    const cells = cellsOf(text, delimiter);
    if (!cells) throw refusal('A quote on this line is not closed, or not followed by a separator');
    if (cells.slice(names.length).some(Boolean) || cells.length <= input!) {
      throw refusal(`The header has ${names.length} cells, but this line has ${cells.length}`);
    }
    const content = { text: onlyCell(cells[input!]!), label: cells[label] || undefined };
    return { ...content, equals: cells[right] || undefined, isResult: plain.includes('status') };
  }
  return { name: names[input]!, fits: (text) => cellsOf(text, delimiter)?.length !== 1, row };
}

/** The columns that a line names, if it is a header of several. */
export function columnsOf(text: string, wanted: Wanted): Columns | undefined {
  for (const delimiter of DELIMITERS.filter((candidate) => text.includes(candidate))) {
    const names = cellsOf(text, delimiter) ?? [];
    const given = names.filter(Boolean);
    if (given.length < 2 || !given.every(isName)) continue;
    // "value,pi" is a row; in a wider header, a column may well be called e or gamma.
    if (given.length > 2 || !given.some(isData)) return columnsNamed(names, delimiter, wanted);
  }
  return undefined;
}
