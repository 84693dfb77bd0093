import { createHash } from 'node:crypto';
import { Ball } from '../../src/engine/arithmetic/ball.js';
import { nthRoot } from '../../src/engine/arithmetic/elementary.js';
import { digitsToBits, gcd } from '../../src/engine/arithmetic/integer.js';
import { Rational } from '../../src/engine/arithmetic/rational.js';
import { seededRandom } from './random.js';

/** A number, to at least the given accuracy if it has that many digits. */
export type Real = (bits: number) => Ball;

export const sourceOf = (...numbers: Real[]) => ({
  size: numbers.length,
  ballsAt: (bits: number) => numbers.map((number) => number(bits)),
});

export const fraction =
  (numerator: bigint, denominator = 1n): Real =>
  (bits) =>
    Ball.fromRational(Rational.of(numerator, denominator), bits + 4);

/** A decimal that is known to one unit in its last place. */
export function typed(text: string): Real {
  const [whole, places = ''] = text.split('.');
  const scaled = new Ball(BigInt(whole + places), 1n, 0);
  return () => scaled.div(Ball.exact(10n ** BigInt(places.length)), 4 * text.length + 32);
}

/** The number as someone would type it, with `places` decimals. */
export function typedFrom(number: Real, places: number): Real {
  const { mid, exp } = number(digitsToBits(places) + 200);
  const digits = ((mid * 10n ** BigInt(places)) << BigInt(exp)).toString().padStart(places + 1, '0');
  return typed(`${digits.slice(0, -places)}.${digits.slice(-places)}`);
}

/** 2^exponent times a number between 1 and 2 with endless random bits. A linear generator's would be related. */
export const randomReal =
  (seed: number, exponent = 0): Real =>
  (bits) => {
    const count = 32 * Math.ceil(bits / 32 + 1);
    const hex = createHash('shake256', { outputLength: count / 8 })
      .update(`${seed}`)
      .digest('hex');
    return new Ball(BigInt(`0x1${hex}`), 1n, exponent - count);
  };

export function combination(coefficients: bigint[], numbers: Real[], divisor = 1n): Real {
  return (bits) => {
    const terms = numbers.map((number, place) => number(bits + 64).mul(Ball.exact(coefficients[place]!), bits + 64));
    return terms.reduce((sum, term) => sum.add(term, bits + 64)).div(Ball.exact(divisor), bits + 32);
  };
}

export const greatest = (values: bigint[]) => values.toSorted((a, b) => Number(a - b)).at(-1)!;

export function normalised(relation: bigint[]) {
  const common = relation.reduce(gcd) * (relation.find((entry) => entry !== 0n)! < 0n ? -1n : 1n);
  return relation.map((entry) => entry / common);
}

/** Random numbers within 10^±spread, with just one relation, whose coefficients have up to `digits` digits. */
export function planted(seed: number, size: number, digits: number, spread = 0) {
  const random = seededRandom(seed);
  const coefficient = () =>
    (1n + (random.bits(4 * digits + 8) % (10n ** BigInt(digits) - 1n))) * random.pick([1n, -1n]);
  const exponent = () => random.integer(-digitsToBits(spread), digitsToBits(spread));
  const numbers = Array.from({ length: size - 1 }, () => randomReal(random.integer(0, 2 ** 31), exponent()));
  const relation = numbers.map(coefficient);
  const [place, last] = [random.integer(0, size - 1), coefficient()];
  numbers.splice(place, 0, combination([...relation], [...numbers], -last));
  relation.splice(place, 0, last);
  return { numbers, source: sourceOf(...numbers), relation: normalised(relation) };
}

/** Decimals with `places` places, and their one relation, whose coefficients go up to 99. */
export function plantedDecimals(size: number, places: number, seed = size) {
  const { numbers, relation } = planted(seed, size, 2);
  const inputs = numbers.map((number) => {
    const { mid, exp } = number(4 * places + 200);
    const digits = (((mid < 0n ? -mid : mid) * 10n ** BigInt(places)) << BigInt(exp))
      .toString()
      .padStart(places + 1, '0');
    return `${mid < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  });
  return { inputs, relation: relation.map(String) };
}

/** 1, x, …, x^degree for x = a^(1/r) - b^(1/s). */
export const powersOfRootDifference = (a: number, r: number, b: number, s: number, degree = r * s) => ({
  size: degree + 1,
  ballsAt(bits: number) {
    const working = bits + 64;
    const x = nthRoot(Ball.exact(a), r, working).sub(nthRoot(Ball.exact(b), s, working), working);
    const powers = [Ball.ONE];
    while (powers.length <= degree) powers.push(powers.at(-1)!.mul(x, working));
    return powers;
  },
});

/** The minimal polynomial of a^(1/r) - b^(1/s), lowest power first, as PARI/GP works it out exactly. */
export const resultantScript = (a: number, r: number, b: number, s: number) =>
  `foreach(Vecrev(polresultant((x + y)^${r} - ${a}, y^${s} - ${b}, y)), c, print(c))`;

/**
 * Sets `alpha` in gp to the Poisson number for s, with `digits` digits and some to spare: |θ2·θ4 / (θ1·θ3)|⁴ at q = e^-π
 * and z = (π/2)·(1+i)/s (Bailey, Borwein, Kimberley and Ladd, "Computer discovery and analysis of large Poisson polynomials").
 */
export const poissonScript = (s: number, digits: number) => `default(realprecision, ${digits + 30});
{ my(q = exp(-Pi), w = exp(I * Pi / 2 * (1 + I) / ${s}), v = 1 / w, up = 1, down = 1, step = 1, power = 1, t = [0, 0, 1, 1]);
  for(n = 0, sqrtint(${digits}) + 3,
    up *= w; down *= v; t[1] += (-1)^n * power * (up - down); t[2] += power * (up + down);
    up *= w; down *= v; step *= q; power *= step;
    t[3] += power * (up + down); t[4] -= (-1)^n * power * (up + down); power *= step);
  alpha = abs(t[2] * t[4] / (t[1] * t[3]))^4 };`;
