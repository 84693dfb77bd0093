import { describe, expect, it } from 'vitest';
import { range } from '../../../../src/engine/support/range.js';
import type { Selection } from '../../../../src/engine/tasks/options.js';
import { reduceWith as reduce } from '../../../../src/engine/tasks/reduce/reduce.js';
import { prepareBasis, reduceShard } from '../../../../src/engine/tasks/table/reduce-shard.js';
import { planShards } from '../../../../src/engine/tasks/table/shards.js';
import { findTool } from '../../../support/external-tools.js';
import { seededRandom } from '../../../support/random.js';
import { ExactTable, expectAllFound, expectRowsToHoldInGp, rowsOf } from '../../../support/tables.js';

describe('the large tables', () => {
  it.skipIf(!findTool('gp')).each<[Selection, number]>([
    [{ depth: 2, maxWeight: 44 }, 3698],
    [{ maxWeight: 10 }, 39_365],
    [{ family: 'mzv', maxWeight: 16 }, 32_767],
  ])('%j has every row found, as gp and reduce confirm on a sample', async (selection, count) => {
    const rows = await rowsOf(selection);
    expectAllFound(rows, count);
    const { pick } = seededRandom(count);
    const sample = range(1, 40).map(() => pick(rows));
    expectRowsToHoldInGp(sample, 300);
    for (const { input, formula } of sample.slice(0, 3)) expect(reduce(input).formula).toBe(formula);
  });

  it('gives from blocks, duals and the lattice the formulas that the narrow search gives', async () => {
    const selection = { family: 'mzv', weight: 18, minDepth: 8, maxDepth: 10, maxEntry: 3 } as const;
    const rows = await rowsOf({ ...selection, threads: 2 });
    const shards = [...planShards(selection)];
    const prepared = prepareBasis(shards[0]!);
    expect(rows).toEqual(shards.flatMap(({ indices }) => reduceShard(prepared, indices)));
    const narrow = shards.flatMap(({ indices }) => reduceShard({ ...prepared, lattice: undefined }, indices));
    expect(rows.map(({ formula }) => formula)).toEqual(narrow.map(({ formula }) => formula));
    const cheaper = rows.filter(({ digits }, at) => digits! < 0.6 * narrow[at]!.digits!);
    expect(cheaper.length).toBeGreaterThan(0.9 * rows.length);
  });

  it.each([
    ['alternating', 10],
    ['mzv', 16],
  ] as const)(
    'the %s table to weight %i obeys products, duality and the sum rule exactly',
    async (family, maxWeight) => {
      // One basis for all rows: `auto` would write z(5,3) for itself, and in alternating sums where those need it.
      const rows = await rowsOf({ family, maxWeight, basis: family });
      const table = new ExactTable(rows);
      const { integer, sumIndex } = seededRandom(maxWeight);
      for (let round = 0; round < 200; round++) {
        const weight = integer(2, maxWeight - 2);
        const [a, b] = [sumIndex(weight, family !== 'mzv'), sumIndex(maxWeight - weight, family !== 'mzv')];
        expect(table.obeysProducts(a, b), `z(${a})*z(${b})`).toBe(true);
      }
      expect(rows.filter(({ index }) => Math.min(...index) > 0 && !table.obeysDuality(index))).toEqual([]);
      for (const weight of range(2, maxWeight)) {
        expect(range(1, weight - 1).filter((depth) => !table.obeysSumRule(weight, depth))).toEqual([]);
      }
    },
  );
});
