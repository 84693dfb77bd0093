import { Rational } from '../../arithmetic/rational.js';
import { type Basis, isLevelBasis } from '../../bases/basis.js';
import { mzvDimension } from '../../bases/mzv-dimensions.js';
import { profileOf } from '../../bases/profile.js';
import { Formula } from '../../constants/formula.js';
import { fixedSequence } from '../../support/fixed-sequence.js';
import { range } from '../../support/range.js';
import { converges } from '../../words/signed-index.js';
import type { Selection } from '../options.js';
import { type RootSum, rootSumConverges } from './root-sums.js';
import { isRootSum, type TableSum } from './table-sum.js';

/** The sums that a basis is conjectured to hold; undefined for `zeta` and `polylog`, which hold no whole family. */
export function familyOf({ name, weight, monomials }: Basis): Selection | undefined {
  if (name === 'alternating' || isLevelBasis(name)) return { family: name, weight };
  if (name === 'double') return { family: 'alternating', weight, maxDepth: 2 };
  if (name !== 'mzv') return undefined;
  if (monomials.length === mzvDimension(weight, weight)) return { family: 'mzv', weight };
  const everyTerm = Formula.of(monomials.map((monomial) => ({ coefficient: Rational.ONE, monomial })));
  return { family: 'mzv', weight, maxDepth: profileOf(everyTerm, weight).depth };
}

/**
 * Sums of a family, the same each time. A `spread` sample takes each depth in turn, the deepest first, since some
 * monomials occur only in the few deepest sums. A `typical` one has each depth as often as the table does. A basis with a
 * limit on depth serves sums at that limit. `model` is any sum of the basis.
 */
export function sampleSums(
  { family, weight = 0, maxDepth }: Selection,
  model: TableSum,
  count: number,
  kind: 'spread' | 'typical',
): TableSum[] {
  const below = fixedSequence();
  const signs = family === 'alternating' ? [1, -1] : [1];
  // By duality, deeper non-alternating sums repeat shallower ones.
  const deepest = family === 'mzv' ? Math.floor(weight / 2) : weight;
  const depths = range(Math.min(2, weight), deepest).reverse();
  const points = isRootSum(model) ? model.level : signs.length;

  /** A word ends in a point, and without signs it begins with 0. Each other letter is 0 or any of the points. */
  const typicalDepth = (): number =>
    1 + range(family === 'mzv' ? 3 : 2, weight).filter(() => below(points + 1) > 0).length;

  /** Cuts the weight at depth - 1 of the places between its units, all choices being equally likely. */
  function draw(depth: number): TableSum {
    const index: number[] = [];
    for (let places = weight - 1, entry = 1; places >= 0; places--, entry++) {
      if (places > 0 && below(places) >= depth - 1 - index.length) continue;
      index.push(entry * signs[below(signs.length)]!);
      entry = 0;
    }
    if (!isRootSum(model)) return converges(index) ? index : draw(depth);
    const sum: RootSum = { ...model, index, roots: index.map(() => below(model.level)) };
    return rootSumConverges(sum) ? sum : draw(depth);
  }
  return Array.from({ length: count }, (_, at) =>
    draw(maxDepth ?? (kind === 'spread' ? depths[at % depths.length]! : typicalDepth())),
  );
}
