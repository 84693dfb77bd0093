import { describe, expect, it } from 'vitest';
import { tableBasis } from '../../../../src/engine/bases/choose.js';
import { evaluateSums } from '../../../../src/engine/constants/euler/evaluate-batch.js';
import { evaluateMonomials } from '../../../../src/engine/constants/evaluate-formula.js';
import { Control } from '../../../../src/engine/support/control.js';
import { reduceWith as reduce } from '../../../../src/engine/tasks/reduce/reduce.js';
import { prepareBasis, reduceShard } from '../../../../src/engine/tasks/table/reduce-shard.js';
import { planShards } from '../../../../src/engine/tasks/table/shards.js';
import { stagesFor } from '../../../../src/engine/tasks/table/stages.js';
import { expanded, PAPER_RESULTS } from '../../../support/formulas.js';

describe('reduceShard', () => {
  it.each(['auto', 'zeta', 'polylog'] as const)('gives the same rows however they are sharded (%s)', (basis) => {
    const shard = [...planShards({ weight: 7, depth: 4, basis })].at(-1)!;
    const prepared = prepareBasis(shard);
    const indices = shard.indices.slice(0, 40);
    const rows = reduceShard(prepared, shard.indices).slice(0, 40);

    // A cache that now holds the constants more finely must change nothing.
    evaluateMonomials(prepared.basis.monomials, 9000);
    const again = JSON.parse(JSON.stringify(prepareBasis({ basis, indices: indices.slice(-1) })));
    expect(again).toEqual(prepared);
    expect(indices.flatMap((index) => reduceShard(again, [index]))).toEqual(rows);
    expect(reduceShard(again, indices.toReversed()).reverse()).toEqual(rows);
  });

  it("finds the paper's equations 69, 70, 73 and 75", () => {
    const indices = [
      [2, 1, -2, -2],
      [-2, -2, 1, 2],
      [-3, 1, -3, 1],
      [4, 2],
    ];
    const rows = [...planShards({ indices })].flatMap((shard) => reduceShard(prepareBasis(shard), shard.indices));
    const expected = PAPER_RESULTS.filter(({ equation }) => equation !== 71 && equation !== 72);
    expect(rows.map(({ formula }) => expanded(formula))).toEqual(expected.map(({ right }) => expanded(right)));
  });

  it('writes rows in their own basis from the searches of a larger one', () => {
    const indices = [
      [6, 2],
      [7, 1],
    ];
    const whole = prepareBasis({ basis: 'mzv', indices });
    const basis = tableBasis('zeta', [7, 1]);
    const rows = reduceShard({ ...whole, basis }, indices.slice(1));
    expect(rows).toMatchObject([{ formula: '-z(3)*z(5) + 5/4*z(8)', basisId: basis.id }]);
    // z(6,2) needs z(5,3), which must not just be dropped.
    const [stage] = stagesFor({ ...whole, basis }, true, Control.none);
    const values = evaluateSums(indices, stage!.targetBits);
    expect(values.map((value) => stage!.settle(value)?.status)).toEqual([undefined, 'found']);
  });

  it('gives a sum its own search when the shared ones cannot settle it', () => {
    const indices = [
      [-2, 1, -3],
      [3, -1, 2],
    ];
    const prepared = prepareBasis({ basis: 'auto', indices });
    const size = prepared.basis.monomials.length;
    const rows = Array.from({ length: size }, (_, j) => Array.from({ length: size }, (_, i) => (i === j ? '1' : '0')));
    const useless = { denominators: Array(size).fill('1'), seenExp: -10, rows };
    const basis = { ...prepared.basis, id: 'with useless searches' };
    const alone = reduceShard(
      { ...prepared, basis, narrow: useless, wide: { search: useless, denominator: '1' } },
      indices,
    );
    expect(alone.map(({ formula }) => formula)).toEqual(indices.map((index) => reduce(`z(${index})`).formula));
    expect(alone.map(({ checkedDigits }) => checkedDigits! >= 30)).toEqual([true, true]);
  });
});
