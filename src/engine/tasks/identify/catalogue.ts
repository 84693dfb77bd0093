// The terms that short formulas are made of, the commonest first.
import { Ball } from '../../arithmetic/ball.js';
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { log } from '../../arithmetic/elementary.js';
import { Rational } from '../../arithmetic/rational.js';
import { alternatingGenerators } from '../../bases/generators.js';
import { levelGenerators } from '../../bases/level-generators.js';
import { CATALAN, type Constant, constantName, eulerSum, LN2, PI } from '../../constants/constant.js';
import { evaluateConstants } from '../../constants/evaluate-constant.js';
import { logarithmOf } from '../../constants/kinds/logarithm.js';
import { evaluateExpression } from '../../evaluation/evaluate-expression.js';
import { call, constantExpression, type Expression, integer, plus, quotient } from '../../notation/expression.js';
import { memoise } from '../../support/memoise.js';
import { range } from '../../support/range.js';
import { ONE, productOf, raised } from './spelling.js';

/** The accuracy of the catalogue's values. */
export const CATALOGUE_BITS = 144;

export interface Entry {
  readonly value: Ball;
  /** Undefined if a factor has none. */
  readonly weight?: number;
  /** Entries with the same key are rational multiples of each other. */
  readonly key?: string;
  /** The value is `term` times this, or times 1. */
  readonly multiple?: Rational;
  term(): Expression;
}

/** One power of one constant. `rarity` only orders the catalogue; that of a product is the sum of its factors'. */
interface Factor extends Entry {
  readonly rarity: number;
}

/** Exponents, each with its rarity. */
type Powers = readonly (readonly [exponent: number, rarity: number])[];

const rising = (first: number, step: number, count: number): Powers =>
  range(1, count).map((exponent) => [exponent, first + step * (exponent - 1)]);

const halves = (exponent: number): Rational => Rational.of(2 * exponent, 2);
const whole = (term: Expression): Ball => evaluateExpression(term, CATALOGUE_BITS);
const root = (n: number): Expression => call('sqrt', integer(n));
const logOfPrime = (prime: number): Constant => logarithmOf('logarithm', Cyclotomic.of(prime));

function powersOf(name: string, base: Expression, weight: number | undefined, powers: Powers): Factor[] {
  const value = whole(base);
  return powers.map(([exponent, rarity]) => {
    const term = (): Expression => raised(base, halves(exponent));
    return {
      value: Number.isInteger(exponent) ? value.pow(exponent, CATALOGUE_BITS) : whole(term()),
      weight: weight && weight * exponent,
      key: `${name}^${exponent}`,
      term,
      rarity,
    };
  });
}

export const E: Expression = constantExpression({ kind: 'e' });
const GAMMA = constantExpression({ kind: 'eulergamma' });
const pi = constantExpression(PI);
const SILVER = plus(ONE, root(2));
const GOLDEN = quotient(plus(ONE, root(5)), integer(2));

/** The generators that people meet more often than their weight would suggest. */
const FAMILIAR: Readonly<Record<string, Powers>> = {
  ln2: [...rising(0.9, 0.55, 8), [-1, 2.9]],
  ln3: rising(1.6, 0.8, 4),
  catalan: rising(1.4, 1.3, 2),
  'z(3)': [...rising(1.3, 1, 3), [-1, 3.2]],
  'z(5)': rising(1.8, 1.2, 2),
  'z(7)': [[1, 2.3]],
  'Li(4,1/2)': [[1, 1.9]],
  'Li(5,1/2)': [[1, 2.3]],
  'Cl(2,pi/3)': rising(1.7, 1.7, 2),
  'beta(4)': [[1, 2.3]],
  'Im(Li(3,(1+i)/2))': [[1, 2.3]],
};

/** The generators of every level, as far as a few terms of theirs make an answer. */
function generatorFactors(): Factor[][] {
  const generators = [
    ...alternatingGenerators(7),
    ...levelGenerators('level4', 4),
    ...levelGenerators('level3', 4),
    ...levelGenerators('level6', 3),
  ].map(({ monomial, weight }) => ({ constant: monomial[0]!.constant, weight }));
  const zetas = [[9], [11], [13], [5, 3]].map((index) => ({
    constant: eulerSum(...index),
    weight: index.reduce((a, b) => a + b),
  }));
  const named = new Map([...generators, ...zetas].map((each) => [constantName(each.constant), each]));
  // One batch shares work, and leaves the values in the cache.
  evaluateConstants(
    [...named.values()].map(({ constant }) => constant),
    2 * CATALOGUE_BITS,
  );
  return [...named].map(([name, { constant, weight }]) =>
    powersOf(name, constantExpression(constant), weight, FAMILIAR[name] ?? [[1, 2.6 + 0.04 * weight]]),
  );
}

/** π^n comes also as ζ(n), beside which a coefficient such as 17/4 is short. */
function piFactors(): Factor[] {
  const [zeta2, ...evenZetas] = range(2, 12, 2).map((weight): Factor => {
    const term = constantExpression(eulerSum(weight));
    return { value: whole(term), weight, key: `pi^${weight}`, term: () => term, rarity: 1.5 + weight / 8 };
  });
  const sixth = { ...zeta2!, term: () => raised(pi, Rational.of(2)), multiple: Rational.of(1, 6), rarity: 2.3 };
  // biome-ignore format: a table
  const others: Powers = [[-1, 1.4], [-2, 2.1], [-3, 2.9], [-4, 3.3], [0.5, 2], [-0.5, 2.8], [1.5, 2.9], [2.5, 3.6]];
  return [...powersOf('pi', pi, 1, [...rising(0.7, 0.3, 10), ...others]), sixth, ...evenZetas];
}

/** A term has at most one factor from each group. They stand in the order in which they are printed. */
function groups(): Factor[][] {
  const once = (name: string, base: Expression, weight: number | undefined, rarity: number): Factor[] =>
    powersOf(name, base, weight, [[1, rarity]]);
  // biome-ignore format: a table
  const roots = [[2, 1.3], [3, 1.2], [5, 1.9], [6, 2.5], [7, 2.6], [10, 3.2]] as const;
  return [
    roots.flatMap(([n, rarity]) => once(`sqrt${n}`, root(n), 0, rarity)),
    piFactors(),
    // biome-ignore format: a table
    powersOf('e', E, undefined, [[1, 1.9], [-1, 2.4], [2, 2.8], [0.5, 3.2], [-2, 3.4]]),
    powersOf('gamma', GAMMA, 1, rising(1.5, 0.8, 4)),
    ...generatorFactors(),
    powersOf('ln5', constantExpression(logOfPrime(5)), 1, rising(2, 1.3, 2)),
    once('ln7', constantExpression(logOfPrime(7)), 1, 2.5),
    powersOf('lnpi', call('log', pi), 1, rising(2.1, 1.4, 2)),
    powersOf('lnsilver', call('log', SILVER), 1, rising(1.9, 0.8, 3)),
    powersOf('lngolden', call('log', GOLDEN), 1, rising(2.2, 0.6, 3)),
    powersOf('ln(2+sqrt3)', call('log', plus(integer(2), root(3))), 1, rising(2.3, 1, 2)),
    once('atan2', call('atan', integer(2)), 1, 2.8),
    once('atansqrt2', call('atan', root(2)), 1, 3),
    [
      ...once('coth', call('coth', pi), undefined, 2.4),
      ...once('csch', quotient(ONE, call('sinh', pi)), undefined, 2.7),
      ...once('sin', call('sin', ONE), undefined, 3),
      ...once('cos', call('cos', ONE), undefined, 3),
    ],
  ];
}

/** Terms this rare end the catalogue, at about two thousand. */
const MOST_RARITY = 4.75;

function productEntry(factors: readonly Entry[]): Entry {
  const hasWeight = factors.every(({ weight }) => weight !== undefined);
  return {
    value: factors.reduce((all, { value }) => all.mul(value, CATALOGUE_BITS), Ball.ONE),
    weight: hasWeight ? factors.reduce((total, { weight }) => total + weight!, 0) : undefined,
    key: factors.map(({ key }) => key).join(),
    multiple: factors.find(({ multiple }) => multiple)?.multiple,
    term: () => productOf(factors.map(({ term }) => term())),
  };
}

export const catalogue: () => readonly Entry[] = memoise(String, () => {
  let products = [{ factors: [] as Factor[], rarity: 0 }];
  for (const group of groups()) {
    const longer = products.flatMap(({ factors, rarity }) =>
      group
        .filter((factor) => rarity + factor.rarity <= MOST_RARITY)
        .map((factor) => ({ factors: [...factors, factor], rarity: rarity + factor.rarity })),
    );
    products = [...products, ...longer];
  }
  return products.sort((a, b) => a.rarity - b.rarity).map(({ factors }) => productEntry(factors));
});

export const givenEntry = (term: Expression, value: Ball, place: number): Entry => ({
  value,
  key: `given${place}`,
  term: () => term,
});

/** The catalogue, with the user's constants near its head and their commonest products further on. */
export function catalogueWith(given: readonly Entry[]): readonly Entry[] {
  const own = catalogue();
  if (given.length === 0) return own;
  const inverse = (entry: Entry): Entry => ({
    value: Ball.ONE.div(entry.value, CATALOGUE_BITS),
    key: `/${entry.key}`,
    term: () => quotient(ONE, entry.term()),
  });
  const square = (entry: Entry): Entry => ({
    ...productEntry([entry, entry]),
    term: () => raised(entry.term(), Rational.of(2)),
  });
  const mixed = given.flatMap((entry, at) => given.slice(at + 1).map((other) => productEntry([entry, other])));
  const relatives = [...given.map(square), ...given.map(inverse), ...mixed].slice(0, own.length);
  const products = own
    .slice(1, Math.ceil(own.length / 4 / given.length))
    .flatMap((other) => given.map((entry) => productEntry([other, entry])));
  const added = [...products.slice(0, 3 * given.length), ...relatives, ...products.slice(3 * given.length)];
  // They take every fourth place.
  const rest = own.flatMap((entry, at) =>
    at % 3 === 2 && added[(at - 2) / 3] ? [entry, added[(at - 2) / 3]!] : [entry],
  );
  return [...given, ...rest];
}

/** A term of a logarithm. With a `base`, it is the logarithm of that; without, it stands in the exponent of e. */
export interface Exponent extends Entry {
  readonly base?: Expression;
}

export const logarithmEntry = (base: Expression, value: Ball = whole(base)): Exponent => ({
  base,
  value: log(value, CATALOGUE_BITS),
  term: () => call('log', base),
});

/** What the logarithm of a product of powers is made of. */
export const exponents: () => readonly Exponent[] = memoise(String, () => {
  const [catalan, zeta3, ln2] = [CATALAN, eulerSum(3), LN2].map(constantExpression) as [
    Expression,
    Expression,
    Expression,
  ];
  const of = (...bases: (number | Expression)[]): Exponent[] =>
    bases.map((base) => logarithmEntry(typeof base === 'number' ? integer(base) : base));
  const plain = (...terms: Expression[]): Exponent[] => terms.map((term) => ({ value: whole(term), term: () => term }));
  return [
    ...of(2, pi, 3),
    ...plain(ONE),
    ...of(5, 7),
    ...plain(pi, GAMMA),
    ...of(
      GOLDEN,
      SILVER,
      ln2,
      zeta3,
      catalan,
      GAMMA,
      11,
      13,
      plus(integer(2), root(3)),
      constantExpression(logOfPrime(3)),
      call('log', integer(10)),
    ),
    ...plain(quotient(catalan, pi), root(2), productOf([root(3), pi]), productOf([root(2), pi]), E),
    ...plain(raised(pi, Rational.of(2)), productOf([zeta3], [raised(pi, Rational.of(2))]), productOf([root(2), ln2])),
    ...of(17, 19),
  ];
});
