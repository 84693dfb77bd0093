// What we print round an expression: the words of a result, JSON, and the frames of programs and tables.
import { withoutMultizetas } from '../formats/sage.js';
import { splitOutsideBrackets } from '../split-items.js';
import { type Content, refusal, sidesOf, type Wanted } from './entry.js';

/** Lines of a program or a table that hold no formula. */
const FRAME = [
  /^(?:(?:Symbols|CFunctions) [\w, ]+;|Print;|\.end|\.sort|#endprocedure|\* Apply with: .*)$/,
  /^(?:reductions :?= (?:[[{]|Map\(\);|[Mm]ap.*closingRules.*)|reduction\(index\) = mapget.*|Nothing\};|NULL\]:)$/,
  /^(?:from sympy import \*|reductions = \{\})$/,
];

/** The rules from here to the next frame rewrite generators and products. They are equations, but no rows. */
export const CLOSING_RULES = /^(?:\* Closing rules|closingRules :?= [[{])$/;

export const isFrame = (text: string): boolean => [...FRAME, CLOSING_RULES].some((pattern) => pattern.test(text));

/** `compendium` prints an identity in general, and then a heading over each instance of it. */
export const STATEMENT = /^Equation \w+: .* in the paper\)$/;
export const INSTANCE_HEADING = /^As (?:printed|corrected)(?:, at .*)?:$/;

const STATUS = /: (?:found|holds|fails|proved|unproved|excluded|inconclusive|least depth .*)$/;

/** A table writes a row without a formula as a comment. */
export function unreducedRow(comment: string): Content | undefined {
  const text = /^((?:z|Re|Im)\(\S+\)): (?:excluded|inconclusive)\. /.exec(comment)?.[1];
  return text === undefined ? undefined : { text, isResult: true };
}

/** gp's table has the points of a level as the powers of one root. */
const rowOfLevel = (_: string, part: string, level: string, index: string, roots: string, right: string): string =>
  `${part}(polylogmult(${index},[${roots.replace(/\d+/g, `exp(2*pi*i*$&/${level})`)}])) = ${right}`;

/** A row of a table for SymPy or Sage, as gp's has it. There, Multizeta is known to be Sage's. */
const rowOfPython = (_: string, key: string, right: string): string =>
  `mapput(reductions, [${key.replace(/\((.*?),?\)/g, key.startsWith('"') ? '[$1]' : '$1')}], () -> ${withoutMultizetas(right)})`;

/** A row of a table, a statement of a program or the first line of a result, as a plain expression or equation. */
export function unwrap(line: string): Content {
  if (STATUS.test(line)) return { text: line.replace(STATUS, ''), isResult: true };
  const text = line
    .replace(/^reductions\[([^\]]+)\] = (.*)$/, rowOfPython)
    .replace(/^mapput\(reductions, \[([-\d, ]+)\], \(\) -> (.*)\)$/, 'z($1) = $2')
    .replace(/^mapput\(reductions, \["(Re|Im)",(\d),(\[[\d,]+\]),\[([\d,]+)\]\], \(\) -> (.*)\)$/, rowOfLevel)
    .replace(/^\\noindent\$\\displaystyle (.*)\$\\par$/, '$$$1$$')
    .replace(/^id |^Local \w+ = |^F\d+ = /, '');
  return { text: text.includes('->') ? splitOutsideBrackets(text, /->/).join('=') : text };
}

const rootEquation = (polynomial: string, root: string): string =>
  `${polynomial.replaceAll('x', () => `(${root})`)} = 0`;

/** Remarks that follow a result, and are known to hold no input. */
export const KNOWN_REMARK =
  /^(?:Found (?:at|in|to|checked)|From a known|The value of|It holds to|Left minus right|No relation|In Borwein|The formula was|By exact algebra|Not proved)\b.*\.$/;

/** What an indented line makes of the result that it follows, where the first line alone does not tell the input. */
export function amend(first: Content, remark: string, wanted: Wanted): Content[] | undefined {
  const after = (pattern: RegExp): string | undefined => pattern.exec(remark)?.[1];
  const label = after(/^Labels?: (.*)$/);
  if (label !== undefined) return [remark.startsWith('Label:') ? { ...first, label } : first];
  const input = after(/^The value of (.*), (?:exactly|to within \S+)\.$/);
  if (input && wanted === 'equation') return [{ text: input, equals: first.text }];
  const root = after(/^It has the root (.*)\.$/);
  if (root) return [{ text: wanted === 'equation' ? rootEquation(first.text, root) : root }];
  const numbers = after(/^The numbers: (.*)$/);
  if (numbers) return numbers.split('; ').map((text) => ({ text, isResult: true }));
  if (/: least depth /.test(first.text) && sidesOf(remark).length === 2) return [{ text: remark }];
  if (!/^\[-?\d+(?:, -?\d+)+\]$/.test(first.text) || !remark.endsWith(' = 0')) return undefined;
  if (wanted === 'equation') return [{ text: remark }];
  const sizes = first.text.match(/[1-9]\d*/g) ?? [];
  const terms = splitOutsideBrackets(remark.slice(0, -' = 0'.length), / [-+] /);
  return terms.map((term, at) => ({ text: sizes[at] === '1' ? term : term.replace(/^\d+\*/, '') }));
}

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {});
const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function rightSideOf({ formula, terms, value, radius }: Fields): string | undefined {
  if (radius !== undefined) return textOf(value);
  // Beside LaTeX, the input's pi^12 would be read as pi^1*2.
  if (!textOf(formula)?.includes('\\')) return textOf(formula);
  const products = listOf(terms).map((term) => `(${fieldsOf(term).coefficient})*(${fieldsOf(term).monomial})`);
  return products.join(' + ') || undefined;
}

/** A line of `--json`: a result, a row of a table, or a job. */
export function readJson(line: string, wanted: Wanted): Content[] {
  let outer: Fields;
  try {
    outer = fieldsOf(JSON.parse(line));
  } catch {
    throw refusal('The line is not whole JSON; give one object a line');
  }
  const fields = fieldsOf(outer.result ?? outer.request ?? outer);
  const [input, polynomial, label] = [fields.input, fields.polynomial, outer.label].map(textOf);
  const isResult = 'status' in fields;
  if (input !== undefined) {
    if (polynomial && wanted === 'equation') return [{ text: rootEquation(polynomial, input), label }];
    return [{ text: input, equals: rightSideOf(fields), label, isResult }];
  }
  const inputs = listOf(fields.inputs);
  const relations = listOf(fields.relations ?? (fields.relation && [fields.relation])).map(listOf);
  if (wanted === 'equation' && relations.length > 0) {
    const sumOf = (row: unknown[]): string => inputs.map((number, at) => `(${row[at]})*(${number})`).join(' + ');
    return relations.map((relation) => ({ text: sumOf(relation), equals: '0' }));
  }
  const equalities = [...listOf(fields.equalities), ...listOf(fields.corrected)];
  const texts = [...inputs, ...equalities.map((equality) => fieldsOf(equality).text)].map(textOf);
  if (texts.length === 0 || texts.includes(undefined)) throw refusal('This JSON has no "input" as a string');
  return texts.map((text, at) => ({ text: text!, label: textOf(listOf(fields.labels)[at]), isResult }));
}
