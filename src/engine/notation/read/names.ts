// The allow-list: every name that an input may hold, and how what follows it is read.
import { type Constant, PI } from '../../constants/constant.js';
import { closestName } from '../../support/closest-name.js';
import { constantExpression, type Expression, type FunctionName, IMAGINARY_UNIT } from '../expression.js';
import { withLeadingPower } from './arguments.js';
import { quoted, WORD } from './cursor.js';
import {
  readBars,
  readBinom,
  readBinomial,
  readCall,
  readFraction,
  readInverse,
  readLogarithm,
  readRational,
  readRoot,
} from './functions.js';
import { readBarredHarmonic, readHarmonic } from './harmonic.js';
import { readIntegral } from './integrals.js';
import { headOfRun, peekVariable, readVariable } from './letters.js';
import {
  readHarmonicPolylog,
  readIterated,
  readNielsen,
  readPolylog,
  readPolylogmult,
  readZetamult,
} from './polylogs.js';
import { readGpCall } from './ranges.js';
import type { Name, Reader } from './reader.js';
import { readSum } from './series.js';
import { readClausen, readDirichlet, readHurwitz, readPsi, readTangentIntegral } from './special.js';
import { readFormSum, readMultizeta, readStarSum, readWeightedSum, readZeta } from './sums.js';

type NameReader = (reader: Reader, name: Name) => Expression;

const constant =
  (value: Constant): NameReader =>
  () =>
    constantExpression(value);

/** gamma(3), \Gamma^2(3) and catalan(3) are other functions, not multiples of the constants. */
const constantWithNamesake =
  (value: Constant): NameReader =>
  (reader, name) => {
    const isCalled = name.text === '\\Gamma' || reader.sees(/^G[aA]/.test(name.text) ? /[([^]/y : /[([]/y);
    if (!isCalled) return constantExpression(value);
    return reader.fail(
      'unsupported',
      `The function ${name.text} is not covered; to multiply by the constant, write *`,
      name.position,
    );
  };

const eulerGamma = constantWithNamesake({ kind: 'eulergamma' });

/** FORM's euler(-2,1) has a negative entry. SymPy's and Maple's euler(4) is an Euler number. */
const euler: NameReader = (reader, name) => (reader.sees(/\([\d\s,]*-/y) ? readFormSum : eulerGamma)(reader, name);

const dilog: NameReader = (reader, { position }) =>
  reader.fail('unsupported', 'dilog(x) is Li(2,x) in gp and Sage, but Li(2,1-x) in Maple: write it with Li', position);

const powered =
  (read: NameReader): NameReader =>
  (reader, name) =>
    withLeadingPower(reader, name, () => read(reader, name));

const call =
  (meaning: FunctionName): NameReader =>
  (reader, name) =>
    readCall(reader, name, meaning);

const catalan = constantWithNamesake({ kind: 'catalan' });

/** G is Catalan's constant, unless letters and an argument follow. */
const letterG: NameReader = (reader, name) => {
  const isCall = name.text === 'G' && reader.sees(/[([]/y) && reader.items().length > 1;
  return (isCall ? readIterated : catalan)(reader, name);
};

/** GiNaC's H({2,-1},x), and H(2,-1;x), are harmonic polylogarithms. */
const letterH: NameReader = (reader, name) =>
  reader.sees(/[([]\s*(?:[{[][-\d\s,]+[}\]]\s*,|[-\d\s,]+;)/y)
    ? readHarmonicPolylog(reader, name)
    : readHarmonic(reader, name);

type Spelling = readonly [names: string, read: NameReader];

const CONSTANTS: readonly Spelling[] = [
  ['pi pi_', constant(PI)],
  ['e ee ee_', constant({ kind: 'e' })],
  ['eulergamma euler_gamma em em_', constant({ kind: 'eulergamma' })],
  ['i i_ imath', () => IMAGINARY_UNIT],
  ['gamma', eulerGamma],
  ['catalan', catalan],
  ['g', letterG],
];

const CIRCULAR: Readonly<Partial<Record<FunctionName, string>>> = {
  sin: 'sin sin_',
  cos: 'cos cos_',
  tan: 'tan tan_ tg',
  cot: 'cot cotan ctg',
  sec: 'sec',
  csc: 'csc cosec',
  sinh: 'sinh',
  cosh: 'cosh',
  tanh: 'tanh',
  coth: 'coth cotanh',
  sech: 'sech',
  csch: 'csch',
};

/** Each with its inverse: atan, arctan, and for the hyperbolic ones also artanh. */
const circularSpellings = (): Spelling[] =>
  (Object.entries(CIRCULAR) as [FunctionName, string][]).flatMap(([meaning, names]): Spelling[] => [
    [names, call(meaning)],
    [
      names.replace(/\S+/g, meaning.endsWith('h') ? 'a$& arc$& ar$&' : 'a$& arc$&'),
      (reader, name) => readInverse(reader, name, meaning),
    ],
  ]);

/** The names that end in an underscore are FORM's. */
const FUNCTIONS: readonly Spelling[] = [
  ['zeta z', powered(readZeta)],
  ['zstar zetastar', readStarSum],
  ['multizeta', readMultizeta],
  ['mzv mzv_ euler_ mzvhalf mzvhalf_', readFormSum],
  ['euler', euler],
  ['zp', readWeightedSum],
  ['zetamult multiplezeta', readZetamult],
  ['polylogmult multipolylog multiplepolylog', readPolylogmult],
  ['li polylog', readPolylog],
  ['dilog', dilog],
  ['nielsen nielsenpolylog', readNielsen],
  ['generalizedpolylog', readIterated],
  ['hpl harmonicpolylog', readHarmonicPolylog],
  ['cl clausen', readClausen],
  ['ti', readTangentIntegral],
  ['beta dirichletbeta dirichlet_beta eta dirichleteta dirichlet_eta altzeta', readDirichlet],
  ['psi polygamma digamma trigamma', readPsi],
  ['zetahurwitz hurwitzzeta hurwitz_zeta hurwitz', readHurwitz],
  ['sum summation nsum', readSum],
  ['suminf sumalt sumpos sumnum', (reader, { position }) => readGpCall(reader, 'series', position, false)],
  ['int integrate integral nintegrate intnum', readIntegral],
  ['harmonic harmonicnumber harmonic_number', (reader, name) => readHarmonic(reader, name)],
  ['h', letterH],
  ['log ln', readLogarithm],
  ['ln_', call('log')],
  ['sqrt sqrt_', readRoot],
  ['exp exp_', call('exp')],
  ...circularSpellings(),
  ['re real real_part', call('re')],
  ['im imag imag_part', call('im')],
  ['conj conjugate', call('conj')],
  ['abs abs_', call('abs')],
  ['lvert', (reader) => readBars(reader, false)],
  [
    'factorial fac_',
    (reader, name) => readCall(reader, name, reader.acceptTouching(/2(?=[([])/y) ? 'doubleFactorial' : 'factorial'),
  ],
  ['doublefactorial', call('doubleFactorial')],
  ['binomial binom_ comb', readBinomial],
  ['rational', readRational],
  ['binom dbinom tbinom', readBinom],
  ['frac dfrac tfrac cfrac', readFraction],
];

const byName = (spellings: readonly Spelling[]): ReadonlyMap<string, NameReader> =>
  new Map(spellings.flatMap(([names, read]) => names.split(' ').map((name) => [name, read] as const)));

/** By name in lower case, without a backslash. */
const READERS = byName([...FUNCTIONS, ...CONSTANTS]);
const FUNCTION_READERS = byName(FUNCTIONS);

/** Letters and marks that name a function only as they stand here. */
const MARKED: readonly (readonly [RegExp, NameReader])[] = [
  [/S(?=_\s*\{\s*\d+\s*,\s*\d+\s*\}\s*\(|\s*[([]\s*\d+\s*,)/y, readNielsen],
  [/C(?=\s*\([^()]{1,40},|_\s*\{\s*2[^{}]{1,20}\}\s*\^)/y, readBinomial],
  [/[βη]/y, readDirichlet],
  [/[ψΨ]/y, readPsi],
  [/\\(?:bar|overline)(?=[{\s]*H)/y, readBarredHarmonic],
  [/H[\u0304\u0305]/y, (reader, name) => readHarmonic(reader, name, true)],
];

export const isName = (word: string): boolean => READERS.has(word.toLowerCase());
export const takesArguments = (name: string): boolean => FUNCTION_READERS.has(name.toLowerCase());

function refuseWord(reader: Reader): never {
  const position = reader.position;
  const text = reader.expect(WORD, 'a number, a name or a bracket');
  if (/^\\(?:tilde|widetilde)$/.test(text) && reader.sees(/[{\s]*H/y)) {
    reader.fail('syntax', 'Authors differ on what an H with a tilde is: write H(n,-p), which is Σ(-1)^k/k^p', position);
  }
  const backslash = text.startsWith('\\') ? '\\' : '';
  const closest = closestName(text.slice(backslash.length), [...READERS.keys()]);
  const hint = closest ? `. Did you mean "${backslash}${closest}"?` : '';
  reader.fail('syntax', `Unknown name ${quoted(text)}${hint}`, position);
}

/** harmonic_number and FORM's pi_. */
const UNDERSCORED_NAME = /[A-Za-z]+_(?:[A-Za-z]+|(?![\w{\\]))/y;
/** A known name is not cut out of a longer word, as from log_gamma. A subscript may follow it: H_nn, sum_nH_n. */
const PLAIN_NAME = /(?:[hH](?=_)|\\[A-Za-z]+|[A-Za-z]+(?![\p{L}\p{M}]|_[a-z]{2}))/uy;

export const USER_NAME = /[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)*/;
const WHOLE_USER_NAME = new RegExp(`${USER_NAME.source}(?![\\w([{])`, 'y');

/** Reads a name, and the arguments that belong to it. */
export function readNamed(reader: Reader): Expression {
  // Inside a sum or an integral, a letter is its variable.
  const own = reader.scopes.length === 0 && reader.options.names?.get(reader.peek(WHOLE_USER_NAME) ?? '');
  if (own && reader.accept(WHOLE_USER_NAME)) return own;
  if (peekVariable(reader)) return readVariable(reader);
  const position = reader.position;
  const marked = MARKED.find(([pattern]) => reader.sees(pattern));
  if (marked) return marked[1](reader, { text: reader.accept(marked[0])!, position });
  const head = headOfRun(reader);
  if (head && isName(head))
    return READERS.get(head.toLowerCase())!(reader, { text: reader.accept(new RegExp(head, 'y'))!, position });
  for (const pattern of [UNDERSCORED_NAME, PLAIN_NAME]) {
    const read = READERS.get(reader.peek(pattern)?.replace('\\', '').toLowerCase() ?? '');
    if (read) return read(reader, { text: reader.accept(pattern)!, position });
  }
  return refuseWord(reader);
}
