import { afterEach, describe, expect, it, vi } from 'vitest';
import { Ball } from '../../../src/engine/arithmetic/ball.js';
import { LatticeKernel } from '../../../src/engine/kernels/lattice.js';
import { findRelation } from '../../../src/engine/relations/find-relation.js';
import { LatticeSearch } from '../../../src/engine/relations/pslq/lattice-search.js';
import type { Tuning } from '../../../src/engine/relations/pslq/tuning.js';
import { Control } from '../../../src/engine/support/control.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { combination, planted, randomReal, sourceOf } from '../../support/relations.js';
import { checkPlantedRelation } from './planted.js';

// These paths are taken among hundreds of numbers, which takes too long. Another tuning brings them on at once.
const overrides = vi.hoisted(() => ({ current: {} as Partial<Tuning> }));
vi.mock(import('../../../src/engine/relations/pslq/tuning.js'), async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, tuningFor: (size: number) => ({ ...original.tuningFor(size), ...overrides.current }) };
});

afterEach(() => {
  overrides.current = {};
  vi.restoreAllMocks();
});

const inGp = (rows: bigint[][]) => `Mat([${rows.map((row) => row.join(',')).join(';')}])`;

describe('digits carried by blocks', () => {
  it.each([
    [37, 4, 0],
    [50, 2, 0],
    [63, 3, 40],
  ])('give the relation among %i numbers with %i digits within 10^±%i', (size, digits, spread) => {
    const carrying = { windowSize: 12, depth: 8, rows: 24, sweeps: 2, rise: 6 };
    overrides.current = { carrying, windowSize: 8, levelBits: 4 };
    const sweep = vi.spyOn(LatticeKernel.prototype, 'sweep');
    checkPlantedRelation(1, size, digits, spread);
    expect(sweep.mock.calls.map(([{ reach }]) => reach)).toEqual(expect.arrayContaining(['end', 'blocks']));
  });
});

it('undoes a step that outgrows exact arithmetic, and takes smaller ones', () => {
  overrides.current = { feedBits: 64, precisionBits: 80 };
  const sweep = vi.spyOn(LatticeKernel.prototype, 'sweep');
  checkPlantedRelation(1, 5, 100, 0);
  checkPlantedRelation(1, 12, 20, 50);
  expect(sweep.mock.results.map(({ value }) => value)).toContain('overflow');
});

describe('a basis that is far too steep for doubles', () => {
  /** Reduced for a weight of 1,200 bits, and then given one `excess` bits greater. */
  function steepSearch(size: number, excess: number) {
    const balls = Array.from(
      { length: size },
      (_, seed) => new Ball(randomReal(seed)(2000).withExp(-1999).mid, 0n, -1999),
    );
    const search = new LatticeSearch(size, Control.none);
    search.setNumbers(balls, 2000);
    search.settle(1200);
    search.setNumbers(balls, 2000, { basis: search.basis(), weight: 1200 + excess });
    return { search, numbers: balls.map(({ mid }) => mid) };
  }

  it.skipIf(!findTool('gp')).each([
    [6, 60],
    [25, 45],
    [25, 300],
    [18, 120],
  ])('has a bound just below its least exact Gram–Schmidt length, for %i numbers and %i bits', (size, excess) => {
    const { search, numbers } = steepSearch(size, excess);
    const rows = `B = ${inGp(search.basis().reverse())}; M = concat(B, B * [${numbers}]~ / 2^${800 - excess})`;
    const least = BigInt(
      runGp(`${rows}; G = qfgaussred(M * M~); print(sqrtint(floor(vecmin(vector(#G, j, G[j, j])))))`)[0]!,
    );
    expect(search.certifiedBound()).toBeLessThanOrEqual(least);
    expect(search.certifiedBound()).toBeGreaterThanOrEqual((least * 999n) / 1000n);
  });

  it('is sorted all the same, with its longest rows first', () => {
    const shifts = [0, 1, 5, 50, 52, 90, 93, 260];
    const rows = shifts.map((shift, row) => shifts.map((_, place) => BigInt(place === row) << BigInt(shift)));
    const search = new LatticeSearch(shifts.length, Control.none);
    search.setNumbers(planted(1, shifts.length, 20).source.ballsAt(600), 500, { basis: rows, weight: -100 });
    search.settle(-100);
    expect(search.basis()).toEqual(rows.toReversed());
  });
});

// New digits then reach the first rows, not the last window. The sizes span more than doubles do.
it.each([5, 7])('finds a relation among 230 numbers that each lie %i bits below the one before', (step) => {
  const numbers = Array.from({ length: 229 }, (_, place) => randomReal(place, -step * place));
  const coefficients = numbers.map((_, place) => BigInt(1 + (place % 9)));
  const source = sourceOf(combination(coefficients, numbers, -1n), ...numbers);
  const sweep = vi.spyOn(LatticeKernel.prototype, 'sweep');
  expect(findRelation(source, { maxDigits: 5000 })).toMatchObject({ relation: [1n, ...coefficients] });
  expect(sweep.mock.calls.map(([{ reach }]) => reach)).toContain('end');
});
