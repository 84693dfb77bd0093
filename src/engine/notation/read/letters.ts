// Single letters, Latin or Greek: the variables of sums and integrals, and the name that a writer gives to a formula.
import { type Expression, IMAGINARY_UNIT, mapChildren, substitute } from '../expression.js';
import type { Reader, Scope } from './reader.js';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega';
const COMMANDS = GREEK.split(' ').map((name) => `(?:var)?${name}|${name[0]!.toUpperCase()}${name.slice(1)}`);
export const LETTER_SOURCE = `(?:theta|phi)(?![A-Za-z])|[A-Za-zΑ-Ωα-ωϑϕϵℓ]|\\\\(?:${COMMANDS.join('|')}|ell|[ij]math)(?![A-Za-z])`;

const LETTER = new RegExp(LETTER_SOURCE, 'y');

/** In a term, n stands alone or runs on, as in nH_n and 2^nn^2. But h(n) is a harmonic number, and z(2) a sum. */
const RUNNING_LETTER = new RegExp(
  `(?![hH]\\s*[([]|[zZ]\\s*\\([-\\d\\s,]+\\)|H[\u0304\u0305])(${LETTER_SOURCE})(?=\\1?(?:H(?:armonic|(?!\\p{L}))|(?![\\p{L}_])))`,
  'uy',
);

/** Letters that name something else, unless a sum or an integral declares them as its variable. */
const TAKEN = /^(?:[eEzZGH]|\\(?:pi|zeta|gamma))$/;
const IMAGINARY = /^(?:[iI]|\\imath)$/;
/** Letters that name a function when its arguments follow. */
const CALLED =
  /[SC]\s*[([][^()]{0,40},|(?:\\(?:b?eta|[pP]si)|[βηψΨ])\s*(?:[([']|\^\s*(?:\{\s*[(\\]|[(\\]|\{?\d+\}?\s*\())/y;

/** The names in the tree, by depth. None of them names anything else. */
const NAMES: Readonly<Record<Scope['kind'], string>> = { series: 'nkmjlpr', integral: 'xytuvws' };

export const declaredScope = (reader: Reader, letter: string): Scope | undefined =>
  reader.scopes.findLast((scope) => scope.letter === letter);

const scopeOf = (reader: Reader, letter: string): Scope | undefined =>
  declaredScope(reader, letter) ?? reader.scopes.findLast((scope) => scope.letter === undefined);

const isFactorLetter = (reader: Reader, letter: string): boolean =>
  /^[ie]$/.test(letter) || declaredScope(reader, letter) !== undefined;

/** The first of the names that the letters fall into, the longest first. */
function firstName(reader: Reader, letters: string): string | undefined {
  for (let length = letters.length; length > 0; length--) {
    const [head, rest] = [letters.slice(0, length), letters.slice(length)];
    const endsRun = rest === '' && (head === 'H' || (/^d.$/.test(head) && declaredScope(reader, head[1]!)));
    const isName = endsRun || (length === 1 ? isFactorLetter(reader, head) : head === 'pi' || reader.isFunction(head));
    if (isName && (rest === '' || firstName(reader, rest))) return head;
  }
  return undefined;
}

/** In a term or an integrand, the first name of a word that is really several: mn, inx, xe, xlog, sinx or xdx. */
export function headOfRun(reader: Reader): string | undefined {
  const run = reader.scopes.length > 0 && reader.peek(/[A-Za-z]{2,8}(?![\p{L}\p{M}]|_[a-z]{2})/uy);
  if (!run) return undefined;
  // LaTeX gives a name a backslash, so the im of e^{im} is a product.
  const isProduct = reader.isLatex && [...run].every((letter) => isFactorLetter(reader, letter));
  if (isProduct && !reader.sees(/[A-Za-z]+\(/y)) return run[0];
  return reader.isName(run) ? undefined : firstName(reader, run);
}

/** The letter of the variable that is next, if one is. */
export function peekVariable(reader: Reader): string | undefined {
  if (reader.scopes.length === 0) return undefined;
  const letter = reader.peek(RUNNING_LETTER) ?? headOfRun(reader)?.match(/^.$/)?.[0];
  if (!letter || declaredScope(reader, letter)) return letter;
  const isOther = TAKEN.test(letter) || reader.sees(CALLED) || (IMAGINARY.test(letter) && !scopeOf(reader, letter));
  return isOther ? undefined : letter;
}

/** In a sum that declares no variable, i is the variable if no other letter is. Until that is known, it has this name. */
const pendingName = ({ name }: Scope): string => `i or ${name}`;

export const readLetter = (reader: Reader): string =>
  reader.sees(/\{/y) ? reader.bracketed(() => readLetter(reader)) : reader.expect(LETTER, 'a letter as the variable');

export function readVariable(reader: Reader): Expression {
  const position = reader.position;
  const letter = readLetter(reader);
  const scope = scopeOf(reader, letter);
  if (!scope) {
    const inner = reader.scopes.at(-1);
    const range = inner ? `This ${inner.kind === 'series' ? 'sum' : 'integral'} runs over ${inner.letter}, and ` : '';
    reader.fail('syntax', `${range}"${letter}" has no value`, position);
  }
  if (!scope.letter && IMAGINARY.test(letter)) return { kind: 'variable', name: pendingName(scope), position };
  scope.letter = letter;
  return { kind: 'variable', name: scope.name, position };
}

/** A name that no enclosing sum or integral has. */
export const freeName = (reader: Reader, kind: Scope['kind']): string =>
  [...NAMES[kind]].find((name) => reader.scopes.every((scope) => scope.name !== name)) ??
  reader.fail('limit', 'This exceeds the limit of 7 sums or integrals in one another');

/** A factor that was read inside an integral and stands outside it. Its own integrals are one less deep. */
export function outsideOf(scope: Scope, node: Expression): Expression {
  const names = [...NAMES.integral];
  const moved = (name: string): string =>
    names.indexOf(name) > names.indexOf(scope.name) ? names[names.indexOf(name) - 1]! : name;
  if (node.kind === 'variable') return { ...node, name: moved(node.name) };
  const inner = mapChildren(node, (child) => outsideOf(scope, child));
  return inner.kind === 'integral' ? { ...inner, variable: moved(inner.variable) } : inner;
}

/** From here on, the letter is a variable. */
export function openScope(reader: Reader, kind: Scope['kind'], letter?: string): Scope {
  const scope: Scope = { kind, name: freeName(reader, kind), letter, isDeclared: letter !== undefined };
  reader.scopes.push(scope);
  return scope;
}

/** Closes the innermost scope, and gives the body that was read in it. */
export function closeScope(reader: Reader, body: Expression): Expression {
  const scope = reader.scopes.pop()!;
  if (scope.isDeclared) return body;
  return substitute(body, pendingName(scope), scope.letter ? IMAGINARY_UNIT : { kind: 'variable', name: scope.name });
}

const LABEL_MARKS = /\d{1,9}|_\s?(?:\w|\{[^{}]{1,40}\})|\s?\([\d,\s]{1,20}\)/;
const LABEL = new RegExp(
  `(?:${LETTER_SOURCE}|\\{\\s*(?:${LETTER_SOURCE})\\s*\\})\\s{0,20}(?:${LABEL_MARKS.source}){0,2}\\s*(?::=|=(?!=))`,
  'y',
);

/** Skips the S = or S_1 := before a formula, and gives its letter. But G = … and z(2) = … are equations. */
export function skipLabel(reader: Reader): string | undefined {
  const label = reader.peek(LABEL);
  const letter = label && new RegExp(LETTER_SOURCE).exec(label)![0];
  if (!letter || ((TAKEN.test(letter) || letter === 'g') && !/:=$|^H\s*=/.test(label))) return undefined;
  reader.accept(LABEL);
  return letter;
}
