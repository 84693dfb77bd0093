// The shapes of formula that are tried. Their shares of the code add up to 1 with those of algebraic.ts and
// whole-bases.ts. The reaches keep the longest search, of about a million sets, to a few tenths of a second.
import { Ball } from '../../arithmetic/ball.js';
import { exp, log } from '../../arithmetic/elementary.js';
import { Rational } from '../../arithmetic/rational.js';
import { call, type Expression, integer } from '../../notation/expression.js';
import { CATALOGUE_BITS, catalogueWith, E, type Entry, type Exponent, exponents, logarithmEntry } from './catalogue.js';
import type { Combination, Form, SetSize } from './few-terms.js';
import type { Summand } from './guesses.js';
import { alone, ONE, positiveFirst, productOf, raised, sumOf } from './spelling.js';

const ALL = Number.POSITIVE_INFINITY;

const SUMS: readonly SetSize[] = [
  { share: 0.21, mixed: [0, ALL] },
  { share: 0.22, mixed: [160, 500], oneWeight: [30, 150] },
  { share: 0.2, mixed: [90, 170], oneWeight: [22, 50] },
  { share: 0.05, mixed: [20, 60], oneWeight: [12, 26] },
];

const PRODUCTS: readonly SetSize[] = [
  { share: 0.02, mixed: [0, ALL] },
  { share: 0.03, mixed: [ALL, ALL] },
  { share: 0.02, mixed: [ALL, ALL] },
  { share: 0.01, mixed: [12, ALL] },
  { share: 0.005, mixed: [8, ALL] },
];

/** For a sum under a root, a logarithm or a fraction bar. */
const inside = (one: number, two: number): SetSize[] => [
  { share: one, mixed: [0, 300] },
  { share: two, mixed: [30, 100] },
];

const summandsOf = (combination: readonly Combination<Entry>[]): Summand[] =>
  positiveFirst(combination.map(({ coefficient, entry }) => ({ coefficient, term: entry.term() })));

/** A larger whole power of a prime is left as a power. */
const MOST_MULTIPLIED_OUT = 16n;

function productOfPowers(combination: readonly Combination<Exponent>[], sign: number): Summand[] {
  let coefficient = Rational.of(sign);
  const factors: Expression[] = [];
  for (const { coefficient: exponent, entry } of combination) {
    const { base } = entry;
    if (base?.kind === 'integer' && exponent.isInteger() && exponent.abs().numerator <= MOST_MULTIPLIED_OUT) {
      coefficient = coefficient.mul(Rational.of(base.value).pow(Number(exponent.numerator)));
    } else if (base) factors.push(raised(base, exponent));
  }
  const powersOfE = combination.filter(({ entry }) => !entry.base);
  const [first] = powersOfE;
  if (powersOfE.length === 1 && first!.entry.term() === ONE) factors.push(raised(E, first!.coefficient));
  else if (first) factors.push(call('exp', sumOf(summandsOf(powersOfE))));
  return [{ coefficient, term: productOf(factors) }];
}

/** No sum of a few small terms, and no exponential of one, lies beyond 2^±this. */
const MOST_MAGNITUDE = 120;

/** `given` are the user's constants. */
export function formsOf(number: Ball, given: readonly Entry[]): Form[] {
  const bits = CATALOGUE_BITS;
  const x = number.round(bits);
  const sign = x.mid < 0n ? -1 : 1;
  const size = sign < 0 ? x.neg() : x;
  const entries = catalogueWith(given);
  const wrapped = (target: Ball, sizes: SetSize[], wrap: (sum: Expression) => Summand[]): Form => ({
    target,
    entries,
    half: 8,
    sizes,
    summandsOf: (combination) => wrap(sumOf(summandsOf(combination))),
  });
  const rooted = (degree: number, sizes: SetSize[]): Form =>
    wrapped(size.pow(degree, bits), sizes, (sum) => alone(raised(sum, Rational.of(1, degree)), sign));
  const bases = given.map(({ term, value }) =>
    value.mid < 0n ? logarithmEntry(call('abs', term()), value.neg()) : logarithmEntry(term(), value),
  );
  const product: Form<Exponent> = {
    target: log(size, bits),
    entries: [...bases.slice(0, 8), ...exponents()].filter(({ value }) => !value.containsZero()),
    half: 5,
    sizes: PRODUCTS,
    summandsOf: (combination) => productOfPowers(combination, sign),
  };
  const forms: Form[] = [
    { target: x, entries, half: 25, sizes: SUMS, summandsOf },
    product,
    rooted(2, inside(0.03, 0.02)),
    rooted(3, inside(0.005, 0.002)),
    wrapped(Ball.ONE.div(size, bits), inside(0.002, 0.015), (sum) => alone(productOf([integer(1)], [sum]), sign)),
    ...(x.magnitude() < 6 && x.radiusMagnitude() < -1
      ? [wrapped(exp(x, bits), inside(0.015, 0.01), (sum) => alone(call('log', sum)))]
      : []),
  ];
  return forms.filter(({ target }) => !target.containsZero() && Math.abs(target.magnitude()) < MOST_MAGNITUDE);
}
