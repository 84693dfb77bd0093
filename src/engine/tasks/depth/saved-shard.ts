// A shard's entry in a checkpoint. It is stored data: see support/checkpoint/format.ts.

import { z } from '../../compendium/algebra/shorthand.js';
import { compareSides } from '../../compendium/compare.js';
import { monomialName } from '../../constants/monomial.js';
import { digestOf } from '../../support/checkpoint/format.js';
import type { Control } from '../../support/control.js';
import type { SumIndex } from '../../words/signed-index.js';
import { formulaOfTerms, listOfBasis, type RowTerm } from '../table/row-formula.js';
import type { Shard } from '../table/shards.js';

export interface Reduced {
  index: SumIndex;
  terms: readonly RowTerm[];
}

/** For each sum, the coefficient of each monomial of the basis, with spaces between them. The basis id pins their order. */
type Data = string[];

/** The first check took hundreds of digits, and most of the time. This one has only to catch a fault. */
const CHECKED_DIGITS = 30;

/** The reductions of a shard's sums, in order: from the task's checkpoint if they hold there, or else from `reduce`. */
export function savedShard(shard: Shard<SumIndex>, control: Control, reduce: () => Reduced[]): Reduced[] {
  const { basisId, weight, indices } = shard;
  const slot = control.journal?.slot<Data>(`rows ${basisId} ${digestOf(JSON.stringify(indices))}`);
  if (slot === undefined) return reduce();
  const list = listOfBasis(basisId, weight);

  function rowOf(index: SumIndex, at: number): Reduced {
    const coefficients = slot!.saved![at]!.split(' ');
    const terms = list.map(({ factors }, place) => ({ coefficient: coefficients[place]!, monomial: factors }));
    return { index, terms: terms.filter(({ coefficient }) => coefficient !== '0') };
  }
  const holds = ({ index, terms }: Reduced): boolean =>
    compareSides([z(index), formulaOfTerms(terms)], CHECKED_DIGITS, control).verdict !== 'differ';
  const saved = slot.saved && indices.map(rowOf);
  if (saved?.every(holds)) return saved;

  const rows = reduce();
  slot.keep(() =>
    rows.map(({ terms }) => {
      const byName = new Map(terms.map(({ coefficient, monomial }) => [monomialName(monomial), coefficient]));
      return list.map(({ name }) => byName.get(name) ?? '0').join(' ');
    }),
  );
  return rows;
}
