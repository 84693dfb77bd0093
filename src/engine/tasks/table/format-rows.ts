import type { Format } from '../../constants/descriptor.js';
import type { Monomial } from '../../constants/monomial.js';
import { FORM_DECLARATIONS } from '../../notation/formats/form.js';
import { printFormula } from '../../notation/print.js';
import type { EvenStyle, TableFormat } from '../options.js';
import type { TableRow } from '../results.js';
import { closingRules, gatheringRules, type SumReducer } from './closing-rules.js';
import { styledRow, termsOfRow } from './row-formula.js';
import { spellSum, sumOfRow } from './table-sum.js';

export interface TableStyle {
  even?: EvenStyle;
  /** CSV then has the column `proved`. */
  hasProofs?: boolean;
  /** Some rows are of a level, for which the header must prepare. */
  hasLevels?: boolean;
}

/** A table as a file: the header, each row in turn, and the ending. Each piece ends its own lines. */
export interface TableWriter {
  header: string;
  row(row: TableRow): string;
  /** The closing rules for the rows so far, and the last lines. Empty unless the format is for substitution. */
  end(reduce: SumReducer): Promise<string>;
}

const CSV_COLUMNS = [
  'input',
  'weight',
  'depth',
  'status',
  'class',
  'value',
  'formula',
  'basis',
  'basisId',
  'digits',
  'checkedDigits',
  'bound',
  'reason',
] as const satisfies readonly (keyof TableRow)[];

/**
 * A spreadsheet would run "-1/2*z(2)" as a formula, take "1/2" for a date and cut a decimal to 15 digits, quoted or not.
 * A tab in front keeps such a cell text, and unlike an apostrophe it is white space to a program that parses the cell.
 */
function csvCell(value: string | number | boolean | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /^[a-z]/i.test(value) ? value : `\t${value}`;
  return /[",\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

interface Layout {
  header?: string[];
  /** The line of the header that the rows of a level need, which comes before its last. */
  forLevels?: string;
  /** For a table that is applied by substitution: the lines before and after its closing rules. */
  closing?: { before: string[]; after: string[]; appliesInTurn?: true };
  equation(left: string, right: string, row?: TableRow): string;
  comment(text: string): string;
}

/** A point such as exp(Pi*I/3) is inexact in gp, and cannot be part of a key. */
const indexInGp = ({ index, level, roots, part }: TableRow): string =>
  level === undefined ? `${index}` : `"${part === 're' ? 'Re' : 'Im'}",${level},[${index}],[${roots}]`;

const tuple = (items: readonly number[]): string => `(${items}${items.length === 1 ? ',' : ''})`;

const indexInPython = ({ index, level, roots, part }: TableRow): string =>
  level === undefined ? tuple(index) : `"${part === 're' ? 'Re' : 'Im'}",${level},${tuple(index)},${tuple(roots!)}`;

/** A dictionary by index, since these systems rewrite some sums as soon as they are typed, and lack others. */
const inPython = (...imports: string[]): Layout => ({
  header: [
    '# reductions[(2,1)] is the formula of z(2,1). Keys list indices outermost first.',
    ...imports,
    'reductions = {}',
  ],
  forLevels: '# "Im",4,(2,1),(1,0) is the key of Im(polylogmult([2,1],[x^1,x^0])), at x = exp(2*pi*i/4).',
  equation: (_, right, row) => `reductions[${indexInPython(row!)}] = ${right}`,
  comment: (text) => `# ${text}`,
});

const LAYOUTS: Readonly<Record<Format, Layout>> = {
  text: {
    equation: (left, right) => `${left} = ${right}`,
    comment: (text) => `# ${text}`,
  },
  latex: {
    header: ['% One paragraph for each sum, so that long formulas break across lines. Include it with \\input.'],
    equation: (left, right) => `\\noindent$\\displaystyle ${left} = ${right}$\\par`,
    comment: (text) => `% ${text}`,
  },
  gp: {
    header: [
      '\\\\ reduction([2,1]) evaluates the formula of z(2,1); mapget(reductions, [2,1]) shows it.',
      'reductions = Map();',
      'reduction(index) = mapget(reductions, index)();',
    ],
    forLevels: '\\\\ ["Im",4,[2,1],[1,0]] is the index of imag(polylogmult([2,1],[x^1,x^0])), at x = exp(2*Pi*I/4).',
    // As closures, the formulas cost nothing to load, and follow the precision of the call.
    equation: (_, right, row) => `mapput(reductions, [${indexInGp(row!)}], () -> ${right});`,
    comment: (text) => `\\\\ ${text}`,
  },
  mathematica: {
    header: ['(* Apply with: Expand[expression /. reductions] *)', 'reductions = {'],
    equation: (left, right) => `${left} -> ${right},`,
    comment: (text) => `(* ${text} *)`,
    closing: {
      before: ['Nothing};', 'closingRules = {'],
      after: ['Nothing};', 'reductions = Map[(First[#] -> (Last[#] /. closingRules)) &, reductions];'],
    },
  },
  maple: {
    header: ['# Apply with: expand(subs(reductions, expression))', 'reductions := ['],
    equation: (left, right) => `${left} = ${right},`,
    comment: (text) => `# ${text}`,
    closing: {
      before: ['NULL]:', 'closingRules := ['],
      after: ['NULL]:', 'reductions := map(row -> (lhs(row) = subs(closingRules, rhs(row))), reductions):'],
    },
  },
  form: {
    header: ['* Apply with: #include this file, then #call reductions', FORM_DECLARATIONS, '#procedure reductions'],
    forLevels: 'CFunctions Re, Im, Li, polylogmult;',
    equation: (left, right) => `id ${left} = ${right};`,
    comment: (text) => `* ${text}`,
    closing: { before: ['* Closing rules'], after: ['#endprocedure', '.sort'], appliesInTurn: true },
  },
  sympy: inPython('from sympy import *'),
  sage: inPython(),
};

const asLines = (lines: readonly string[] = []): string => lines.map((line) => `${line}\n`).join('');

function equationWriter(format: Format, { even, hasLevels }: TableStyle): TableWriter {
  const { header = [], forLevels, closing, equation, comment } = LAYOUTS[format];
  const monomials = new Set<Monomial>();
  let weight = 0;

  function line(row: TableRow): string {
    if (row.terms === undefined) return comment(`${row.input}: ${row.status}. ${row.reason}`);
    const terms = termsOfRow(row, even);
    if (closing) for (const { monomial } of terms) monomials.add(monomial);
    weight = Math.max(weight, row.weight);
    const caveat = row.proved === false ? `${comment(`${row.input} is not proved.`)}\n` : '';
    return caveat + equation(spellSum(sumOfRow(row), format), printFormula({ terms }, format), row);
  }

  async function end(reduce: SumReducer): Promise<string> {
    if (!closing) return '';
    const { rules, open } = await closingRules(monomials, weight, reduce);
    // The other systems evaluate an even zeta to a power of π by themselves.
    if (closing.appliesInTurn && even !== 'pi') rules.push(...gatheringRules(weight));
    return asLines([
      ...closing.before,
      ...rules.map(({ left, right }) => equation(printFormula(left, format), printFormula(right, format))),
      ...open.map((name) => comment(`${name} has no closing rule, so a true identity may not cancel.`)),
      ...closing.after,
    ]);
  }
  const opening = hasLevels && forLevels ? header.toSpliced(-1, 0, forLevels) : header;
  return { header: asLines(opening), row: (row) => `${line(row)}\n`, end };
}

/** How to write rows, whose own `formula` is in the text format, as one file. */
export function tableFormat(format: TableFormat, style: TableStyle = {}): TableWriter {
  const { even, hasProofs } = style;
  const end = async (): Promise<string> => '';
  if (format === 'jsonl') return { header: '', row: (row) => `${JSON.stringify(styledRow(row, even))}\n`, end };
  if (format !== 'csv') return equationWriter(format, style);
  const columns = hasProofs ? ([...CSV_COLUMNS, 'proved'] as const) : CSV_COLUMNS;
  const csvLine = (row: TableRow): string => `${columns.map((column) => csvCell(row[column])).join(',')}\r\n`;
  return { header: `${columns.join(',')}\r\n`, row: (row) => csvLine(styledRow(row, even)), end };
}
