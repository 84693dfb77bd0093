import { describe, expect, it } from 'vitest';
import { findRelation } from '../../../src/engine/relations/find-relation.js';
import { squaredNorm } from '../../../src/engine/relations/sizes.js';
import { Control } from '../../../src/engine/support/control.js';
import { TimeoutError } from '../../../src/engine/support/errors.js';
import { findTool, runGp } from '../../support/external-tools.js';
import { normalised, planted, powersOfRootDifference, resultantScript } from '../../support/relations.js';
import { checkRandomPlantedRelation } from './planted.js';

it('finds 1,000 planted relations, invents none, and keeps every bound below them', () => {
  for (let seed = 1001; seed <= 2000; seed++) checkRandomPlantedRelation(seed);
});

it.each([300, 400, 600])('finds a relation among %i numbers', (size) => {
  const { source, relation } = planted(1, size, 1);
  expect(findRelation(source, { maxDigits: 20_000 })).toMatchObject({ relation });
});

it('owes a bound when it is stopped among more numbers than doubles can prove one for', () => {
  const { source, relation } = planted(1, 560, 8);
  const stop = () => {
    throw new TimeoutError(1);
  };
  const control = new Control({ onProgress: ({ log10Bound }) => log10Bound! > 2 && stop() });
  const outcome = findRelation(source, { maxDigits: 20_000, control });
  expect(outcome).toMatchObject({ status: 'inconclusive', cause: 'timeout' });
  if (outcome.status !== 'inconclusive') return;
  expect(outcome.bound).toBeGreaterThan(30n);
  expect(outcome.bound ** 2n).toBeLessThan(squaredNorm(relation));
});

describe.skipIf(!findTool('gp'))('with PARI/GP', () => {
  it('finds the minimal polynomial of 2^(1/16) - 3^(1/16)', () => {
    const relation = normalised(runGp(resultantScript(2, 16, 3, 16)).map(BigInt));
    expect(findRelation(powersOfRootDifference(2, 16, 3, 16), { maxDigits: 50_000 })).toMatchObject({ relation });
  });
});
