import { describe, expect, it } from 'vitest';
import { Ball } from '../../../src/engine/arithmetic/ball.js';
import { exactHeight } from '../../../src/engine/arithmetic/height.js';
import { digitsToBits } from '../../../src/engine/arithmetic/integer.js';
import { eulerSum, PI } from '../../../src/engine/constants/constant.js';
import { evaluateConstant } from '../../../src/engine/constants/evaluate-constant.js';
import { findRelation } from '../../../src/engine/relations/find-relation.js';
import { squaredNorm } from '../../../src/engine/relations/sizes.js';
import { Control, type Progress } from '../../../src/engine/support/control.js';
import { CancelledError, LimitError, TimeoutError } from '../../../src/engine/support/errors.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { seededRandom } from '../../support/random.js';
import {
  combination,
  fraction,
  normalised,
  planted,
  powersOfRootDifference,
  type Real,
  randomReal,
  resultantScript,
  sourceOf,
  typed,
  typedFrom,
} from '../../support/relations.js';
import { plainPslq } from './plain-pslq.js';
import { checkPlantedRelation, checkRandomPlantedRelation } from './planted.js';

const z =
  (...index: number[]): Real =>
  (bits) =>
    evaluateConstant(eulerSum(...index), bits);
const piTo =
  (power: number): Real =>
  (bits) =>
    evaluateConstant(PI, bits + 16).pow(power, bits + 16);
const unrelated = (size: number, seed = 0) => Array.from({ length: size }, (_, place) => randomReal(seed + place));
const search = (...numbers: Real[]) => findRelation(sourceOf(...numbers), { maxDigits: 3000, maxNorm: 10n ** 30n });

describe('planted relations', () => {
  it('are found, never invented, and never below a bound', () => {
    for (let seed = 1; seed <= 60; seed++) checkRandomPlantedRelation(seed);
  });

  it.each([
    [2, 1, 100],
    [2, 40, 100],
    [60, 1, 100],
    [60, 40, 100],
    [12, 5, 3000],
    [3, 2000, 0],
    [130, 3, 0],
  ])('hold for %i numbers with %i digits, within 10^±%i', (size, digits, spread) => {
    checkPlantedRelation(7, size, digits, spread);
  });

  it('take few more digits than their coefficients have in all', () => {
    const { source, relation } = planted(1, 40, 20);
    expect(findRelation(source, { maxDigits: 40 * 21 })).toMatchObject({ status: 'found', relation });
  });

  it('agree with a plain PSLQ, in relations and in exclusions', () => {
    for (let seed = 1; seed <= 12; seed++) {
      const size = 3 + (seed % 8);
      const { source } = planted(seed, size, 4);
      const expected = plainPslq(source.ballsAt(600), 600, 10n ** 6n);
      expect(findRelation(source, { maxDigits: 200 })).toMatchObject({ relation: normalised(expected!) });

      const free = sourceOf(...unrelated(size, 100 * seed));
      expect(plainPslq(free.ballsAt(600), 600, 1000n)).toBeUndefined();
      expect(findRelation(free, { maxDigits: 200, maxNorm: 1000n }).status).toBe('excluded');
    }
  });
});

describe.skipIf(!findTool('gp'))("Bailey's problems", () => {
  it.each([
    [7, 8],
    [8, 9],
  ])('give the minimal polynomial of 3^(1/%i) - 2^(1/%i)', (r, s) => {
    const relation = normalised(runGp(resultantScript(3, r, 2, s)).map(BigInt));
    expect(findRelation(powersOfRootDifference(3, r, 2, s), { maxDigits: 5000 })).toMatchObject({ relation });
  });
});

describe('bounds', () => {
  it('come close to the norm of a relation among few numbers', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const { source, relation } = planted(seed, 3, 12);
      const bounds = Array.from({ length: 12 }, (_, more) => findRelation(source, { maxDigits: 30 + more })).flatMap(
        (outcome) => (outcome.status === 'found' ? [] : [outcome.bound ** 2n]),
      );
      for (const square of bounds) expect(square).toBeLessThanOrEqual(squaredNorm(relation));
      expect(bounds.some((square) => square * 1000n > squaredNorm(relation))).toBe(true);
    }
  });

  it('hold for every number within a ball, not just its midpoint', () => {
    // 355/113 is within 3·10^-7 of this.
    const outcome = search(() => new Ball(3294199n, 2n, -20), fraction(1n));
    expect(outcome).toMatchObject({ status: 'inconclusive', cause: 'typed-digits' });
    if (outcome.status === 'inconclusive') expect(outcome.bound ** 2n).toBeLessThanOrEqual(355n ** 2n + 113n ** 2n);
  });

  it('exclude up to the norm asked for, on little more than the digits that takes', () => {
    const outcome = findRelation(sourceOf(...unrelated(20)), { maxDigits: 5000, maxNorm: 10n ** 25n });
    expect(outcome.status).toBe('excluded');
    if (outcome.status === 'excluded') expect(outcome.bound).toBeGreaterThan(10n ** 25n);
    expect(outcome.digits).toBeLessThan(20 * 25 * 1.2);
  });

  it('say when digits ran out', () => {
    const outcome = findRelation(sourceOf(...unrelated(10)), { maxDigits: 100, maxNorm: 10n ** 25n });
    expect(outcome).toMatchObject({ status: 'inconclusive', cause: 'max-digits', digits: 100 });
    if (outcome.status === 'inconclusive') expect(outcome.bound).toBeGreaterThan(10n ** 9n);
  });

  it('exclude any relation of a lone number', () => {
    expect(search(piTo(1)).status).toBe('excluded');
  });
});

describe('near misses', () => {
  it('tells 1 + 10^-200 from 1', () => {
    const source = sourceOf(fraction(1n), fraction(10n ** 200n + 1n, 10n ** 200n));
    expect(findRelation(source, { maxDigits: 1000 })).toMatchObject({ relation: [10n ** 200n + 1n, -(10n ** 200n)] });
  });

  it('checks beyond the digits to which the numbers might agree by construction', () => {
    const source = {
      ...sourceOf(fraction(1n), fraction(10n ** 900n + 1n, 10n ** 900n)),
      heightAt: (place) => exactHeight(2990 * place),
    };
    expect(findRelation(source, { maxDigits: 1000, maxNorm: 10n ** 30n }).status).toBe('excluded');
  });

  it('checks on all the digits that it started with', () => {
    const source = sourceOf(piTo(1), combination([10n ** 400n, 1n], [piTo(1), z(3)], 10n ** 400n));
    expect(findRelation(source, { startDigits: 450, maxDigits: 450, maxNorm: 10n ** 30n }).status).toBe('excluded');
  });

  it('does not take a tiny number for zero, nor drop it from a relation', () => {
    expect(search(piTo(1), randomReal(1, -3000)).status).toBe('excluded');
    const [large, tiny] = [randomReal(1), randomReal(2, -1500)];
    const sum = combination([1n, 7n], [large, tiny]);
    expect(search(large, tiny, sum)).toMatchObject({ relation: [1n, 7n, -1n] });
  });

  it('is not misled by sums that are nearly their first terms', () => {
    expect(search(z(40, 1), z(40, 2)).status).toBe('excluded');
    expect(search(z(400), fraction(1n), fraction(1n, 2n ** 400n)).status).toBe('excluded');
  });
});

describe('special numbers', () => {
  it('finds an exact zero, and a ball round zero', () => {
    expect(search(piTo(1), () => Ball.ZERO)).toMatchObject({ relation: [0n, 1n] });
    expect(search(() => Ball.ZERO)).toMatchObject({ relation: [1n] });
    expect(search((bits) => new Ball(0n, 1n, -bits), piTo(1))).toMatchObject({ relation: [1n, 0n] });
  });

  it('does not confirm a zero that is known to a few digits only', () => {
    expect(search(typed('0.0000000000'), piTo(1)).status).toBe('inconclusive');
  });

  it('relates tiny numbers as it does any others', () => {
    const tiny = randomReal(1, -5000);
    expect(search(tiny, combination([2n], [tiny]))).toMatchObject({ relation: [2n, -1n] });
  });

  it('gives the shortest of several relations', () => {
    // No two of 1/2, 1/3, 1/5, 1/7 are in a ratio below 2:3, but 1/2 = 1/3 + 1/6.
    const reciprocals = [2n, 5n, 3n, 7n, 6n].map((n) => fraction(1n, n));
    expect(search(...reciprocals)).toMatchObject({ relation: [1n, 0n, -1n, 0n, -1n] });
    const free = unrelated(8);
    const long = combination([9n, -8n, 7n, 9n, 5n, -9n, 8n, 6n], free);
    const short = combination([3n, 0n, 0n, -2n, 0n, 0n, 0n, 0n], free);
    expect(search(long, short, ...free)).toMatchObject({ relation: [0n, 1n, -3n, 0n, 0n, 2n, 0n, 0n, 0n, 0n] });
  });
});

describe('typed decimals', () => {
  it('give a candidate from 30 digits of 17/4·ζ(4)', () => {
    expect(search(typed('4.59987374327233731394301571030'), piTo(4))).toMatchObject({
      status: 'inconclusive',
      cause: 'typed-digits',
      candidate: { relation: [360n, -17n] },
    });
  });

  it('confirm a candidate with the digits that it asked for', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const [size, digits] = [2 + (seed % 11), 1 + (seed % 4)];
      const basis = unrelated(size - 1, 100 * seed);
      const random = seededRandom(seed);
      const coefficients = basis.map(() => BigInt(random.integer(1, 10 ** digits)));
      const target = combination(coefficients, basis, 10n ** BigInt(digits) + 1n);
      const relation = normalised([-(10n ** BigInt(digits)) - 1n, ...coefficients]);

      const first = search(typedFrom(target, size * (digits + 1) + 14), ...basis);
      expect(first).toMatchObject({ status: 'inconclusive', candidate: { relation } });
      const needed = first.status === 'inconclusive' ? first.candidate!.digitsNeeded : 0;
      expect(needed).toBeLessThan(size * (digits + 1) + 45);
      expect(search(typedFrom(target, needed - 1), ...basis)).toMatchObject({ status: 'found', relation });
    }
  });

  describe('among many numbers', () => {
    const { numbers, relation } = planted(1, 90, 2);
    const withPlaces = (places: number) => {
      const bits = digitsToBits(places);
      return search(...numbers.map((number) => () => new Ball(number(bits + 99).withExp(-bits).mid, 1n, -bits)));
    };

    it('give a candidate by block reduction where swaps give none, and confirm it with the digits asked for', () => {
      const bySwaps = findRelation(sourceOf(...numbers), { maxDigits: 245 });
      expect(bySwaps.status).toBe('inconclusive');
      const first = withPlaces(245);
      expect(first).toMatchObject({ status: 'inconclusive', candidate: { relation } });
      const needed = first.status === 'inconclusive' ? first.candidate!.digitsNeeded : 0;
      expect(needed).toBeLessThanOrEqual(245 + 40);
      const second = withPlaces(needed);
      expect(second).toMatchObject({ status: 'found', relation });
      expect(second.digits).toBeLessThanOrEqual(needed - 30);
    });

    it('give a true bound when they are too few', () => {
      const outcome = withPlaces(190);
      expect(outcome).toEqual({
        status: 'inconclusive',
        cause: 'typed-digits',
        bound: expect.any(BigInt),
        digits: expect.any(Number),
      });
      if (outcome.status === 'inconclusive') expect(outcome.bound ** 2n).toBeLessThan(squaredNorm(relation));
    });
  });

  it('give no candidate and no relation by chance', () => {
    for (let seed = 1; seed <= 400; seed++) {
      const numbers = unrelated(2 + (seed % 7), 10 * seed);
      const outcome = search(typedFrom(numbers[0]!, 10 + (seed % 45)), ...numbers.slice(1));
      expect(outcome).toEqual({
        status: 'inconclusive',
        cause: 'typed-digits',
        bound: expect.any(BigInt),
        digits: expect.any(Number),
      });
    }
  });

  it('do not hide a relation among the computable numbers beside them', () => {
    expect(search(typed('1.23456789012'), z(2), piTo(2))).toMatchObject({ status: 'found', relation: [0n, 6n, -1n] });
  });
});

describe('control', () => {
  const watch = (source: Parameters<typeof findRelation>[0]) => {
    const reports: Progress[] = [];
    const outcome = findRelation(source, {
      maxDigits: 5000,
      control: new Control({ onProgress: (p) => reports.push(p) }),
    });
    return { outcome, reports };
  };

  it('reports a curve that ends with the drop', () => {
    const { reports } = watch(planted(1, 22, 5).source);
    expect(reports.length).toBeGreaterThanOrEqual(20);
    for (const { iterations, log10Residual, log10Bound } of reports) {
      expect([iterations, log10Residual, log10Bound].every(Number.isFinite)).toBe(true);
    }
    expect(reports.at(-1)!.log10Residual).toBeLessThan(reports.at(-2)!.log10Residual! - 30);
    expect(reports.filter(({ found }) => found)).toEqual([reports.at(-1)]);
    expect(reports.at(-1)!.log10Bound).toBeGreaterThan(4);
  });

  it('runs the same way every time, whatever ran before', () => {
    const first = watch(planted(2, 30, 10, 20).source);
    watch(planted(3, 50, 5).source);
    expect(watch(planted(2, 30, 10, 20).source)).toEqual(first);
  });

  it('asks for digits in few steps', () => {
    const { source } = planted(1, 20, 40);
    const asked: number[] = [];
    findRelation({ size: 20, ballsAt: (bits) => source.ballsAt(asked[asked.push(bits) - 1]!) }, { maxDigits: 5000 });
    expect(asked.length).toBeLessThanOrEqual(5);
    expect(asked.at(-1)).toBeLessThan(1.7 * 20 * 41 * Math.log2(10));
  });

  it('keeps the bound so far when time runs out, in the search or in an evaluation', () => {
    const { source, relation } = planted(1, 20, 40);
    const stop = () => {
      throw new TimeoutError(1);
    };
    const control = new Control({ onProgress: ({ log10Bound }) => log10Bound! > 7 && stop() });
    const slow = { size: 20, ballsAt: (bits: number) => (bits > 1000 ? stop() : source.ballsAt(bits)) };
    for (const outcome of [
      findRelation(source, { maxDigits: 5000, control }),
      findRelation(slow, { maxDigits: 5000 }),
    ]) {
      expect(outcome).toMatchObject({ status: 'inconclusive', cause: 'timeout' });
      if (outcome.status !== 'inconclusive') continue;
      expect(outcome.bound).toBeGreaterThan(10n ** 6n);
      expect(outcome.bound ** 2n).toBeLessThan(squaredNorm(relation));
    }
    expect(findRelation({ size: 2, ballsAt: stop }, { maxDigits: 100 })).toMatchObject({ cause: 'timeout', bound: 1n });
  });

  it('stops when cancelled', () => {
    const control = new Control({ signal: { aborted: true } });
    expect(() => findRelation(planted(1, 10, 5).source, { maxDigits: 500, control })).toThrow(CancelledError);
  });

  it('refuses too many numbers before evaluating any', () => {
    expect(() => findRelation({ size: 1001, ballsAt: () => [] }, { maxDigits: 100 })).toThrow(LimitError);
  });
});
