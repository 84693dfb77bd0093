import { describe, expect, it } from 'vitest';
import { samplesForLattice, searchInLattice } from '../../../../src/engine/relations/many-targets/learn.js';
import { Control } from '../../../../src/engine/support/control.js';
import { BlockEvaluator, blocksOf } from '../../../../src/engine/tasks/table/blocks.js';
import { inThisThread } from '../../../../src/engine/tasks/table/executor.js';
import { sourceOf } from '../../../../src/engine/tasks/table/prepare-basis.js';
import { prepareBasis, reduceShard } from '../../../../src/engine/tasks/table/reduce-shard.js';
import { sampleSums } from '../../../../src/engine/tasks/table/samples.js';
import { planShards } from '../../../../src/engine/tasks/table/shards.js';
import { evaluateTableSums } from '../../../../src/engine/tasks/table/table-sum.js';

describe('blocks of shards', () => {
  it('keep the order, never mix bases, and double up to their limit', () => {
    const shards = [...'aaaaaaaaaaaabbb'].map(
      (basisId, weight) => ({ basis: 'auto', basisId, weight, indices: [] }) as const,
    );
    const blocks = [...blocksOf(shards, 64)];
    expect(blocks.flat()).toEqual(shards);
    expect(blocks.map((block) => block.map(({ basisId }) => basisId).join(''))).toEqual([
      'a',
      'aa',
      'aaaa',
      'aaaa',
      'a',
      'b',
      'bb',
    ]);
  });

  it('sum one of two duals, and give the rows that each shard gives alone', async () => {
    const selection = { family: 'mzv', weight: 13, basis: 'mzv' } as const;
    const shards = [...planShards(selection)];
    // So small a basis gets no lattice of itself.
    const plain = prepareBasis(shards[1]!);
    const samples = sampleSums(selection, [13], samplesForLattice(plain.basis.monomials.length), 'typical').map(
      (sum) => (bits: number) => evaluateTableSums([sum], bits, Control.none)[0]!,
    );
    const lattice = searchInLattice(sourceOf(plain.basis, Control.none), plain.narrow!, samples, Control.none)!;
    const prepared = { ...plain, lattice };
    const own = shards.filter(({ basisId }) => basisId === plain.basis.id);

    const executor = inThisThread(Control.none);
    let summed = 0;
    const evaluator = new BlockEvaluator({
      ...executor,
      evaluate(indices, bits) {
        summed += indices.length;
        return executor.evaluate(indices, bits);
      },
    });
    const values = (
      await Promise.all([...blocksOf(own, 1)].map((block) => evaluator.valuesOf(prepared, block)))
    ).flat();
    const rows = own.flatMap(({ indices }, at) => reduceShard(prepared, indices, Control.none, values[at]));
    expect(summed).toBe(rows.length / 2);
    expect(rows).toEqual(own.flatMap(({ indices }) => reduceShard(prepared, indices)));
    const narrow = own.flatMap(({ indices }) => reduceShard(plain, indices));
    expect(rows.map(({ formula }) => formula)).toEqual(narrow.map(({ formula }) => formula));
    expect(rows.filter(({ digits }, at) => digits! < narrow[at]!.digits!).length).toBeGreaterThan(0.9 * rows.length);
  });
});
