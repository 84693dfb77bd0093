import type { Basis } from '../../bases/basis.js';
import { mzvDimension } from '../../bases/mzv-dimensions.js';
import { LAST_PINNED_WEIGHT } from '../../bases/mzv-generators.js';
import { defaultNorm } from '../../bases/norms.js';
import { evaluateMonomials } from '../../constants/evaluate-formula.js';
import type { NumberSource } from '../../relations/find-relation.js';
import { searchToExclude } from '../../relations/many-targets/exclusion.js';
import type { SharedSearch } from '../../relations/many-targets/growing-search.js';
import type { LatticeOfTargets } from '../../relations/many-targets/lattice-decoder.js';
import {
  type Sample,
  samplesForLattice,
  searchInLattice,
  searchNarrow,
  searchWide,
} from '../../relations/many-targets/learn.js';
import { Control } from '../../support/control.js';
import type { BasisName, Selection } from '../options.js';
import { familyOf, sampleSums } from './samples.js';
import { countSums } from './selection.js';
import type { Shard } from './shards.js';
import { basisOfSum, evaluateTableSums, type TableSum } from './table-sum.js';

/** Samples for the common denominator alone, and for each monomial's own. A row unlike them all is only slower. */
const WIDE_SAMPLES = 8;
const NARROW_SAMPLES = 64;
/** A smaller family would not repay the further samples and the second search. */
const NARROW_FROM_SUMS = 400;
/** Learning the lattice costs as much as 25 rows a term. Below these bits, evaluation is the lesser part of a row. */
const LATTICE_FROM = { sumsPerTerm: 35, bits: 2000 } as const;

/** Preparation grows as about the fourth power of the size, so a basis this near the whole costs over 40% of it. */
const NEARLY_WHOLE = 0.8;

/** The service stores prepared bases under this number. Raise it whenever their shape or meaning changes. */
export const PREPARED_FORM = 3;

/** The searches that all sums of one basis share. Plain JSON, and the same in every process. */
export interface PreparedBasis {
  requested: BasisName;
  basis: Basis;
  /** The basis of the next three searches. It has all the monomials of the other. */
  searched: Basis;
  /** For the sums that the basis is conjectured to hold: the searches that are tried in turn, the cheapest first. */
  lattice?: LatticeOfTargets;
  narrow?: SharedSearch;
  wide?: { search: SharedSearch; denominator: string };
  /** For the other sums. A basis that holds a whole family leaves it until one of them turns up. */
  excluding?: SharedSearch;
}

export const sourceOf = ({ monomials }: Basis, control: Control): NumberSource => ({
  size: monomials.length,
  ballsAt: (bits) => evaluateMonomials(monomials, bits, control),
});

export const excludingSearch = (basis: Basis, control: Control): SharedSearch =>
  searchToExclude(sourceOf(basis, control), defaultNorm(basis.weight), control);

/** With fewer than two terms there is no lattice to share. */
export const isShared = (basis: Basis): boolean => basis.monomials.length >= 2;

function learnFamily(
  basis: Basis,
  family: Selection,
  model: TableSum,
  rows: number,
  control: Control,
): Pick<PreparedBasis, 'lattice' | 'narrow' | 'wide'> {
  const source = sourceOf(basis, control);
  const samplesOf = (count: number, kind: 'spread' | 'typical'): Sample[] =>
    sampleSums(family, model, count, kind).map((sum) => (bits) => evaluateTableSums([sum], bits, control)[0]!);
  const isLarge = rows >= NARROW_FROM_SUMS;
  const learned = searchWide(source, samplesOf(isLarge ? NARROW_SAMPLES : WIDE_SAMPLES, 'spread'), control);
  const wide = { search: learned.search, denominator: String(learned.denominator) };
  if (!isLarge) return { wide };
  const narrow = searchNarrow(source, learned, control);
  if (rows < LATTICE_FROM.sumsPerTerm * source.size || -narrow.seenExp < LATTICE_FROM.bits) return { wide, narrow };
  const lattice = searchInLattice(source, narrow, samplesOf(samplesForLattice(source.size), 'typical'), control);
  return { wide, narrow, ...(lattice && { lattice }) };
}

/** The `mzv` bases of most depths are nearly the whole basis of their weight, and use its searches. */
export function searchedBasisOf(basis: Basis, control: Control = Control.none): Basis {
  const { name, weight, monomials } = basis;
  if (name !== 'mzv' || weight > LAST_PINNED_WEIGHT) return basis;
  const share = monomials.length / mzvDimension(weight, weight);
  if (!(share >= NEARLY_WHOLE && share < 1)) return basis;
  // No sum is deeper than this one, once duality is counted.
  const deepest = [2 + (weight % 2), ...Array<number>((weight >> 1) - 1).fill(2)];
  return basisOfSum('mzv', deepest, control);
}

/** `alone` says that no other shard will use the searches. */
export type BasisOrder = Pick<Shard, 'basis' | 'indices'> & { alone?: boolean };

/** Runs the searches for a shard's basis. The result serves every shard with the same `basis` and `basisId`. */
export function prepareBasis(shard: BasisOrder, control: Control = Control.none): PreparedBasis {
  const model = shard.indices[0]!;
  const basis = basisOfSum(shard.basis, model, control);
  const searched = shard.alone ? basis : searchedBasisOf(basis, control);
  const prepared = { requested: shard.basis, basis, searched };
  if (!isShared(basis)) return prepared;
  const family = familyOf(searched);
  if (!family) return { ...prepared, excluding: excludingSearch(basis, control) };
  return { ...prepared, ...learnFamily(searched, family, model, shard.alone ? 0 : countSums(family), control) };
}

let latest: { text: string; prepared: PreparedBasis } | undefined;

/** Reads the JSON of a prepared basis. Shards of one basis come in long runs, so the latest is kept. */
export function parsePreparedBasis(text: string): PreparedBasis {
  if (latest?.text !== text) latest = { text, prepared: JSON.parse(text) };
  return latest.prepared;
}
