import { describe, expect, it } from 'vitest';
import { findCommonDenominator } from '../../../../src/engine/relations/many-targets/common-denominator.js';
import { floorSqrt } from '../../../../src/engine/relations/many-targets/fixed-point.js';
import { PackedMatrix } from '../../../../src/engine/relations/many-targets/packed-matrix.js';
import { RowSolver } from '../../../../src/engine/relations/many-targets/row-solver.js';
import { latticeBasisOf } from '../../../../src/engine/relations/many-targets/target-lattice.js';
import { Control } from '../../../../src/engine/support/control.js';
import { seededRandom } from '../../../support/random.js';

const random = seededRandom(7);
const signed = (bits: number) => random.bits(bits + 1) - (1n << BigInt(bits));
const matrixOf = (height: number, width: number, bits: number) =>
  Array.from({ length: height }, () => Array.from({ length: width }, () => signed(bits)));
const combine = (factors: bigint[], rows: bigint[][]) =>
  rows[0]!.map((_, i) => rows.reduce((total, row, j) => total + factors[j]! * row[i]!, 0n));

describe('the integer tools of the shared search', () => {
  it('combines packed rows, up to the ends of a lane', () => {
    const rows = Array.from({ length: 7 }, () => Array.from({ length: 5 }, () => signed(90)));
    const factors = rows.map(() => signed(40));
    expect(new PackedMatrix(rows, 133).combine(factors)).toEqual(combine(factors, rows));
    expect(new PackedMatrix([[255n, -255n, 0n, -255n]], 8).combine([-1n])).toEqual([-255n, 255n, 0n, 255n]);
  });

  it('inverts a unimodular matrix, and no other', () => {
    const rows = [0, 1, 2, 3, 4, 5].map((j, _, all) => all.map((i) => BigInt(i === j)));
    for (let step = 0; step < 60; step++) {
      const [first, multiple] = [rows.shift()!, signed(12)];
      rows.push(first.map((entry, i) => entry + multiple * rows[step % 5]![i]!));
    }
    const unit = [0n, 0n, 1n, 0n, 0n, 0n];
    expect(combine(new RowSolver(rows, Control.none).solve(unit)!, rows)).toEqual(unit);
    for (const entry of [0n, 2n, 3n]) expect(new RowSolver([[entry]], Control.none).solve([1n])).toBeUndefined();
  });

  it('solves in a span of lower rank, and refuses what lies outside it', () => {
    const rows = matrixOf(3, 7, 80);
    const factors = rows.map(() => signed(300));
    const solver = new RowSolver(rows, Control.none);
    expect(solver.solve(combine(factors, rows))).toEqual(factors);
    expect(solver.solve(combine(factors, rows).with(6, 1n))).toBeUndefined();
    expect(new RowSolver([...rows, combine(factors, rows)], Control.none).rank).toBe(3);
  });

  it.each([8, 11])('finds small coordinates in a hidden lattice of rank 8 among %i columns', (width) => {
    const hidden = matrixOf(8, width, 90);
    const vectors = matrixOf(20, 8, 5).map((coordinates) => combine(coordinates, hidden));
    const { generators, coordinates } = latticeBasisOf(vectors, Control.none)!;
    expect(generators).toHaveLength(8);
    expect(coordinates.map((row) => combine(row, generators))).toEqual(vectors);
    expect(coordinates.flat().filter((entry) => entry ** 2n > 100n ** 2n)).toEqual([]);
  });

  it('bounds the shortest vector from below, and closely', () => {
    for (let round = 0; round < 100; round++) {
      const fractions = [signed(15), signed(15), signed(15)];
      let shortest = 1n << 32n;
      for (let q = 1n; (20n * q) ** 2n < shortest; q++) {
        const square = fractions.reduce((total, f) => total + BigInt.asIntN(16, q * f) ** 2n, (20n * q) ** 2n);
        if (square < shortest) shortest = square;
      }
      const { leastSquare } = findCommonDenominator(fractions, 16, 20n);
      expect(leastSquare).toBeLessThanOrEqual(shortest);
      expect(8n * leastSquare).toBeGreaterThanOrEqual(shortest - 8n);
    }
  });

  it('rounds square roots down', () => {
    const root = 10n ** 40n + 7n;
    expect([0n, 1n, 3n, 4n, root ** 2n - 1n, root ** 2n].map(floorSqrt)).toEqual([0n, 1n, 1n, 2n, root - 1n, root]);
  });
});
