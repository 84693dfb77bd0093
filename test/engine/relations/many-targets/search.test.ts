import { describe, expect, it } from 'vitest';
import { Ball } from '../../../../src/engine/arithmetic/ball.js';
import { sqrt } from '../../../../src/engine/arithmetic/elementary.js';
import { Rational } from '../../../../src/engine/arithmetic/rational.js';
import { Decoder } from '../../../../src/engine/relations/many-targets/decoder.js';
import { Excluder, searchToExclude } from '../../../../src/engine/relations/many-targets/exclusion.js';
import { GrowingSearch } from '../../../../src/engine/relations/many-targets/growing-search.js';
import { LatticeDecoder } from '../../../../src/engine/relations/many-targets/lattice-decoder.js';
import {
  samplesForLattice,
  searchInLattice,
  searchNarrow,
  searchWide,
} from '../../../../src/engine/relations/many-targets/learn.js';
import { Control } from '../../../../src/engine/support/control.js';
import { range } from '../../../../src/engine/support/range.js';
import { seededRandom } from '../../../support/random.js';

const PRIMES = range(2, 300).filter((n) => range(2, n - 1).every((divisor) => n % divisor !== 0));
const random = seededRandom(12);
const signed = (bits: number) => random.bits(bits + 1) - (1n << BigInt(bits));

/** Square roots of primes, which are independent. */
const rootsOf = (size: number) => ({
  size,
  ballsAt: (bits: number) => PRIMES.slice(0, size).map((prime) => sqrt(Ball.exact(prime), bits + 4)),
});

function combination(coefficients: readonly Rational[], bits: number) {
  const roots = rootsOf(coefficients.length).ballsAt(bits + 400);
  return roots.reduce((total, root, i) => total.add(root.scale(coefficients[i]!, bits + 400), bits + 400), Ball.ZERO);
}

describe('searches that learn from samples', () => {
  const source = rootsOf(12);
  // The first number alone has a large denominator, and the second alone a large size.
  const draw = () => range(0, 11).map((i) => Rational.of(signed([70, 50][i] ?? 8), i === 0 ? 2n ** 61n - 1n : 12n));
  const samples = Array.from({ length: 20 }, draw);
  const learned = searchWide(
    source,
    samples.map((sample) => (bits) => combination(sample, bits)),
    Control.none,
  );
  const wide = new Decoder(learned.search, source, Control.none);
  const narrow = new Decoder(searchNarrow(source, learned, Control.none), source, Control.none);

  it('learn the coefficients and their denominator', () => {
    expect(learned.solved).toEqual(samples);
    expect(learned.denominator).toBe(12n * (2n ** 61n - 1n));
  });

  it('then settle new targets with under a third of the digits', () => {
    expect(narrow.digits).toBeLessThan(wide.digits / 3);
    for (const coefficients of Array.from({ length: 50 }, () =>
      draw().map((c) => c.mul(Rational.of(random.pick([1, -1])))),
    )) {
      const found = narrow.decode(combination(coefficients, narrow.targetBits));
      expect(found?.coefficients).toEqual(coefficients);
      expect(found?.checkedDigits).toBeGreaterThanOrEqual(30);
    }
  });

  it('find a new factor of the denominator', () => {
    const coefficients = draw().map((c) => c.div(Rational.of(101)));
    const target = combination(coefficients, wide.targetBits);
    expect(wide.decode(target, learned.denominator)).toBeUndefined();
    expect(wide.decodeAnyDenominator(target, learned.denominator)?.coefficients).toEqual(coefficients);
  });

  it('refuse a target that is right only on the digits that they saw', () => {
    const target = combination(draw(), narrow.targetBits);
    // Errors of a unit in the numbers, times the coefficients, are as much as the search can tell of a target.
    const unseen = narrow.see(target).exp + narrow.rowBits - 95;
    expect(narrow.decode(target)).toBeDefined();
    expect(narrow.decode(target.add(Ball.ONE.shift(unseen), 10_000))).toBeUndefined();
    expect(narrow.decode(target.widen(unseen))).toBeUndefined();
  });
});

it('settles targets whose coordinates are too large to be rounded one by one', () => {
  const source = rootsOf(60);
  const rooms = range(1, 60).map(() => ({ denominator: 1n, bits: 0 }));
  const decoder = new Decoder(new GrowingSearch(source, rooms, Control.none).withMargin(20), source, Control.none);
  const { integer } = seededRandom(13);
  for (const _ of range(1, 20)) {
    const coefficients = rooms.map(() => Rational.of(integer(-60_000, 60_000)));
    expect(decoder.clearance(coefficients)).toBe(0);
    expect(decoder.decode(combination(coefficients, decoder.targetBits))?.coefficients).toEqual(coefficients);
  }
});

describe('a search in the lattice of the targets', () => {
  const source = rootsOf(8);
  const hidden = Array.from({ length: 8 }, () => Array.from({ length: 8 }, () => Rational.of(signed(60), 360n << 52n)));
  const pointAt = (coordinates: bigint[]) =>
    hidden.map((_, i) =>
      hidden.reduce((sum, row, j) => sum.add(row[i]!.mul(Rational.of(coordinates[j]!))), Rational.ZERO),
    );
  const draw = () => pointAt(hidden.map(() => signed(6)));
  const samples = Array.from({ length: samplesForLattice(8) }, draw).map((c) => (bits: number) => combination(c, bits));
  const narrow = searchNarrow(source, searchWide(source, samples, Control.none), Control.none);
  const lattice = searchInLattice(source, narrow, samples, Control.none)!;
  const decoder = new LatticeDecoder(lattice, source, Control.none);
  const decode = (coefficients: Rational[]) => decoder.decode(combination(coefficients, decoder.targetBits));

  it('settles new targets with under a quarter of the digits', () => {
    expect(lattice.search.seenExp).toBeGreaterThan(narrow.seenExp / 4);
    for (const coefficients of Array.from({ length: 30 }, () => pointAt(hidden.map(() => signed(5))))) {
      expect(decode(coefficients)?.coefficients).toEqual(coefficients);
      expect(decode(coefficients)?.checkedDigits).toBeGreaterThanOrEqual(30);
    }
  });

  it('leaves a target off the lattice, or right only on the digits seen', () => {
    expect(decode(hidden[0]!.map((c) => c.div(Rational.of(2))))).toBeUndefined();
    const target = combination(draw(), decoder.targetBits);
    const unseen = decoder.see(target).exp - 50;
    expect(decoder.decode(target.add(Ball.ONE.shift(unseen), 10_000))).toBeUndefined();
  });

  it('gives a far multiple of a generator its true coefficients, or none', () => {
    for (const generator of lattice.generators) {
      for (let bits = 0n; bits < 40n; bits++) {
        const coefficients = generator.map((entry, i) =>
          Rational.of(BigInt(entry) << bits, BigInt(lattice.denominators[i]!)),
        );
        expect(decode(coefficients)?.coefficients ?? coefficients).toEqual(coefficients);
      }
    }
  });

  it('is not made from samples that the narrow search leaves', () => {
    const outside = samples.map(() => (bits: number) => sqrt(Ball.exact(41), bits + 4));
    expect(searchInLattice(source, narrow, outside, Control.none)).toBeUndefined();
  });
});

describe.each([2, 3, 5, 12])('exclusion among %i numbers', (size) => {
  const source = rootsOf(size);
  const decoder = new Decoder(searchToExclude(source, 10n ** 20n, Control.none), source, Control.none);
  const excluder = new Excluder(decoder, Control.none);

  it('passes the norm asked for, outside the span', () => {
    for (const prime of [41, 43, 47, 53, 59, 61, 67]) {
      expect(excluder.bound(sqrt(Ball.exact(prime), decoder.targetBits))).toBeGreaterThan(10n ** 20n);
    }
  });

  it('never passes a planted norm, and finds a relation below the norm asked for', () => {
    for (let bits = 1; bits <= 110; bits++) {
      const denominator = 1n + random.bits(random.pick([0, bits >> 1, bits]));
      const numerators = Array.from({ length: size }, () => signed(bits));
      const coefficients = numerators.map((numerator) => Rational.of(numerator, denominator));
      const target = combination(coefficients, decoder.targetBits);
      const squaredNorm = [denominator, ...numerators].reduce((total, entry) => total + entry ** 2n, 0n);
      expect(excluder.bound(target) ** 2n).toBeLessThanOrEqual(squaredNorm);
      if (squaredNorm < 10n ** 40n) expect(decoder.decodeAnyDenominator(target)?.coefficients).toEqual(coefficients);
    }
  });
});
