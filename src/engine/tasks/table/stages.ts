import type { Ball } from '../../arithmetic/ball.js';
import { Rational } from '../../arithmetic/rational.js';
import { type Basis, single } from '../../bases/basis.js';
import { defaultNorm } from '../../bases/norms.js';
import { type Monomial, monomialName } from '../../constants/monomial.js';
import { type Combination, Decoder } from '../../relations/many-targets/decoder.js';
import { Excluder } from '../../relations/many-targets/exclusion.js';
import { onGrid } from '../../relations/many-targets/fixed-point.js';
import { LatticeDecoder } from '../../relations/many-targets/lattice-decoder.js';
import type { Control } from '../../support/control.js';
import { numbersOfMonomials } from '../numbers.js';
import { termListOf } from '../reduce/climb.js';
import { fit } from '../reduce/fit.js';
import type { Numbers, Unsettled } from '../search-numbers.js';
import { excludingSearch, isShared, type PreparedBasis, sourceOf } from './prepare-basis.js';
import { constantOf, isHeld, type TableSum } from './table-sum.js';

/** The fractions are formed on demand: those of a whole shard, held at once, would keep the collector busy. */
export type RowOutcome =
  Unsettled | { status: 'found'; digits: number; checkedDigits: number; coefficients(): Rational[] };

/** One shared search, ready for targets. It learns nothing from them, so their order cannot matter. */
export interface Stage {
  /** The accuracy that it needs of a sum. */
  targetBits: number;
  /** Undefined leaves the sum to the next stage. */
  settle(value: Ball): RowOutcome | undefined;
}

const found = ({ digits }: Decoder, combination: Combination | undefined): RowOutcome | undefined =>
  combination && { ...combination, status: 'found', digits, coefficients: () => combination.coefficients };

/** For a search that has learned the denominators. */
function directStage(decoder: Decoder): Stage {
  function settle(value: Ball): RowOutcome | undefined {
    const integers = decoder.findNumerators(value);
    if (integers === undefined) return undefined;
    const coefficients = (): Rational[] => decoder.coefficientsOf(integers);
    return { status: 'found', digits: decoder.digits, checkedDigits: integers.checkedDigits, coefficients };
  }
  return { targetBits: decoder.targetBits, settle };
}

const latticeStage = ({ lattice, searched }: PreparedBasis, control: Control): Stage =>
  directStage(new LatticeDecoder(lattice!, sourceOf(searched, control), control));

const narrowStage = ({ narrow, searched }: PreparedBasis, control: Control): Stage =>
  directStage(new Decoder(narrow!, sourceOf(searched, control), control));

function wideStage({ wide, searched }: PreparedBasis, control: Control): Stage {
  const decoder = new Decoder(wide!.search, sourceOf(searched, control), control);
  const denominator = BigInt(wide!.denominator);
  return {
    targetBits: decoder.targetBits,
    settle: (value) => found(decoder, decoder.decodeAnyDenominator(value, denominator)),
  };
}

function excludingStage({ excluding, basis }: PreparedBasis, control: Control): Stage {
  const decoder = new Decoder(excluding ?? excludingSearch(basis, control), sourceOf(basis, control), control);
  const excluder = new Excluder(decoder, control);
  const maxNorm = defaultNorm(basis.weight);
  function settle(value: Ball): RowOutcome | undefined {
    const bound = excluder.bound(value);
    if (bound > maxNorm) return { status: 'excluded', bound, digits: decoder.digits };
    return found(decoder, decoder.decodeAnyDenominator(value));
  }
  return { targetBits: decoder.targetBits, settle };
}

/** Writes what a stage finds in the searched basis in the prepared one. A sum that needs another monomial is left. */
function inOwnBasis(stage: Stage, { basis, searched }: PreparedBasis): Stage {
  if (searched.monomials.length === basis.monomials.length) return stage;
  const names = searched.monomials.map((monomial) => monomialName(monomial));
  const places = basis.monomials.map((monomial) => names.indexOf(monomialName(monomial)));
  const others = [...names.keys()].filter((place) => !places.includes(place));
  function settle(value: Ball): RowOutcome | undefined {
    const outcome = stage.settle(value);
    if (outcome?.status !== 'found') return outcome;
    const all = outcome.coefficients();
    if (others.some((place) => !all[place]!.isZero())) return undefined;
    return { ...outcome, coefficients: () => places.map((place) => all[place]!) };
  }
  return { ...stage, settle };
}

const BUILDERS = { lattice: latticeStage, narrow: narrowStage, wide: wideStage, excluding: excludingStage } as const;

/** The stages of the latest bases, which the shards that follow will mostly want again. */
const recentStages = new Map<string, Stage>();
/** Four kinds of stage, for the two bases that one weight of a table has. */
const RECENT_STAGES = 8;

function recentStage(kind: keyof typeof BUILDERS, prepared: PreparedBasis, control: Control): Stage {
  const key = `${kind} ${prepared.basis.id} ${prepared.searched.id}`;
  const stage = recentStages.get(key) ?? BUILDERS[kind](prepared, control);
  recentStages.delete(key);
  recentStages.set(key, stage);
  if (recentStages.size > RECENT_STAGES) recentStages.delete(recentStages.keys().next().value!);
  return stage;
}

/** The stages for sums that the basis is conjectured to hold, or for the others. Each is built only when asked for. */
export function* stagesFor(prepared: PreparedBasis, isInside: boolean, control: Control): Generator<Stage> {
  if (!isShared(prepared.basis)) return;
  if (!isInside) return yield recentStage('excluding', prepared, control);
  for (const kind of ['lattice', 'narrow', 'wide'] as const) {
    if (prepared[kind]) yield inOwnBasis(recentStage(kind, prepared, control), prepared);
  }
}

/** Rounded from far finer balls, these numbers do not depend on what the cache of constants holds. */
function repeatableNumbers(monomials: readonly Monomial[]): Numbers {
  const numbers = numbersOfMonomials(monomials);
  const ballsAt = (bits: number, control: Control): Ball[] =>
    numbers.ballsAt(bits + 64, control).map((ball) => onGrid(ball, ball.magnitude() - bits - 4));
  return { ...numbers, ballsAt };
}

/** PSLQ for one sum, when no shared search has settled it. */
export function searchAlone(sum: TableSum, basis: Basis, control: Control): RowOutcome {
  const list = { ...termListOf(basis.monomials), numbersOf: repeatableNumbers };
  const maxNorm = isHeld(basis, sum) ? undefined : defaultNorm(basis.weight);
  const { outcome, combination = [] } = fit(repeatableNumbers([single(constantOf(sum))]), list, { maxNorm }, control);
  // The search takes a time-out for an ending, but a row must not depend on the time.
  control.check();
  if (outcome.status !== 'found') return outcome;
  const coefficients = new Map(combination.map(({ term, coefficient }) => [term, coefficient]));
  return { ...outcome, coefficients: () => basis.monomials.map((term) => coefficients.get(term) ?? Rational.ZERO) };
}
