import { describe, expect, it } from 'vitest';
import { Ball } from '../../../src/engine/arithmetic/ball.js';
import { bitLength } from '../../../src/engine/arithmetic/integer.js';
import { residualOf } from '../../../src/engine/relations/check-relation.js';
import { LatticeSearch } from '../../../src/engine/relations/pslq/lattice-search.js';
import { reduceLattice } from '../../../src/engine/relations/reduce-lattice.js';
import { Control } from '../../../src/engine/support/control.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { randomReal } from '../../support/relations.js';

const numbers = (size: number, bits: number, step = 0) =>
  Array.from({ length: size }, (_, place) => randomReal(place, -step * ((7 * place) % size))(bits + 8));
const inGp = (rows: bigint[][]) => `Mat([${rows.map((row) => row.join(',')).join(';')}])`;

it('gives short rows with small y, at once or in steps', () => {
  const balls = numbers(30, 1500);
  const resumed = reduceLattice(balls, 1500, Control.none, reduceLattice(numbers(30, 700), 700));
  for (const { basis } of [reduceLattice(balls, 1500), resumed]) {
    expect(Math.max(...basis.flat().map(bitLength))).toBeLessThan(1500 / 30 + 8);
    for (const row of basis) expect(residualOf(row, balls).magnitude()).toBeLessThan(1500 / 30 - 1500 + 8);
  }
});

it('does not see the digits below those it is given', () => {
  const coarse = numbers(12, 400).map((ball) => ball.withExp(-299));
  const altered = coarse.map(({ mid, exp }) => new Ball((mid << 50n) + 12345n, 1n, exp - 50));
  expect(reduceLattice(altered, 300)).toEqual(reduceLattice(coarse, 300));
});

describe.skipIf(!findTool('gp'))('against PARI/GP', () => {
  it.each([
    [1, 100, 0],
    [7, 3000, 0],
    [40, 2000, 25],
    [70, 2000, 0],
    [115, 1500, 0],
  ])('B is unimodular, for %i numbers of %i bits, %i bits apart', (size, bits, step) => {
    const { basis } = reduceLattice(numbers(size, bits, step), bits);
    expect(runGp(`print(abs(matdet(${inGp(basis)})))`)).toEqual(['1']);
  });

  it('stays within the lattice that it starts from', () => {
    const start = [300, 120, 119, 40, 0].map((shift, row, all) =>
      all.map((_, i) => (i === row ? 1n << BigInt(shift) : 0n)),
    );
    const { basis } = reduceLattice(numbers(5, 2000), 2000, Control.none, { basis: start, bits: 0 });
    expect(runGp(`U = ${inGp(basis)} / ${inGp(start)}; print([denominator(U), abs(matdet(U))])`)).toEqual(['[1, 1]']);
    expect(Math.max(...basis.flat().map(bitLength))).toBeLessThan((2000 + 579) / 5 + 4);
  });

  it.each([
    [6, 0],
    [25, 0],
    [25, 30],
  ])('the bound is just below the least exact Gram–Schmidt length, for %i numbers %i bits apart', (size, step) => {
    const balls = numbers(size, 1000, step).map((ball) => new Ball(ball.withExp(-999).mid, 0n, -999));
    const search = new LatticeSearch(size, Control.none);
    search.setNumbers(balls, 1000);
    search.settle(950);
    const script = `B = ${inGp(search.basis().reverse())}; M = concat(B, B * [${balls.map(({ mid }) => mid)}]~ / 2^50);
      G = qfgaussred(M * M~); print(sqrtint(floor(vecmin(vector(#G, j, G[j, j])))))`;
    const least = BigInt(runGp(script.replaceAll('\n', ''))[0]!);
    expect(search.certifiedBound()).toBeLessThanOrEqual(least);
    expect(search.certifiedBound()).toBeGreaterThanOrEqual((least * 999n) / 1000n);
  });
});
