import { Ball } from '../../arithmetic/ball.js';
import { formatKnownDigits } from '../../arithmetic/decimal.js';
import { digitsToBits } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import type { Basis } from '../../bases/basis.js';
import type { Term } from '../../constants/formula.js';
import { CHECK_DIGITS } from '../../relations/check-relation.js';
import { Control } from '../../support/control.js';
import type { SumIndex } from '../../words/signed-index.js';
import { prepareDescriber } from '../describe-reduction.js';
import { type Discriminated, type ReduceResult, type TableRow, VALUE_DIGITS, type Without } from '../results.js';
import { describeUnsettled } from '../search-numbers.js';
import type { PreparedBasis } from './prepare-basis.js';
import { conjugateOf, sideOf } from './root-sums.js';
import { type RowOutcome, type Stage, searchAlone, stagesFor } from './stages.js';
import { entriesOf, evaluateTableSums, isHeld, isRootSum, placeOf, spellSum, type TableSum } from './table-sum.js';

export { type PreparedBasis, prepareBasis } from './prepare-basis.js';

const VALUE_BITS: number = digitsToBits(VALUE_DIGITS + 20);

interface Settled {
  value: Ball;
  outcome: RowOutcome;
}

/** The value of an Euler sum, as it passes between threads. */
export type KnownValue = Pick<Ball, 'mid' | 'rad' | 'exp'>;

/** Passes the sums through the stages, each of which sees only what the earlier ones left. */
function settleAll(
  sums: readonly TableSum[],
  stages: Iterable<Stage>,
  control: Control,
  known = new Map<TableSum, Ball>(),
): Map<TableSum, Settled> {
  const settled = new Map<TableSum, Settled>();
  let left = sums;
  if (left.length === 0) return settled;
  for (const stage of stages) {
    const bits = Math.max(stage.targetBits, VALUE_BITS);
    const areKnown = left.every((sum) => known.has(sum) && known.get(sum)!.accuracy() >= bits);
    const values = areKnown ? left.map((sum) => known.get(sum)!) : evaluateTableSums(left, bits, control);
    for (const [at, value] of values.entries()) {
      control.check();
      const outcome = stage.settle(value);
      if (outcome !== undefined) settled.set(left[at]!, { value, outcome });
    }
    left = left.filter((index) => !settled.has(index));
    if (left.length === 0) break;
  }
  return settled;
}

/** The formulas of sums that the basis is conjectured to hold, as structures; undefined where none is found. */
export function shardFormulas(
  prepared: PreparedBasis,
  indices: readonly SumIndex[],
  control: Control,
): (Term[] | undefined)[] {
  const { basis } = prepared;
  const settled = settleAll(indices, stagesFor(prepared, true, control), control);
  return indices.map((index) => {
    const outcome = settled.get(index)?.outcome ?? searchAlone(index, basis, control);
    if (outcome.status !== 'found') return undefined;
    return outcome.coefficients().map((coefficient, at) => ({ coefficient, monomial: basis.monomials[at]! }));
  });
}

/** Of two conjugate sums, the one whose first point off the real line lies above it is settled for both. */
function representativesOf(sums: readonly TableSum[]): TableSum[] {
  const known = new Map<string, TableSum>();
  return sums.map((sum) => {
    if (!isRootSum(sum)) return sum;
    const upper = sideOf(sum) < 0 ? conjugateOf(sum) : sum;
    const key = `${upper.index} ${upper.roots}`;
    if (!known.has(key)) known.set(key, upper);
    return known.get(key)!;
  });
}

/** A search cannot take an exact 0, which the imaginary part of a sum at real points is. */
function settleAlone(sum: TableSum, basis: Basis, control: Control): Settled {
  const value = evaluateTableSums([sum], VALUE_BITS, control)[0]!;
  if (!value.isExactZero()) return { value, outcome: searchAlone(sum, basis, control) };
  const coefficients = (): Rational[] => basis.monomials.map(() => Rational.ZERO);
  return { value, outcome: { status: 'found', coefficients, digits: 0, checkedDigits: CHECK_DIGITS } };
}

const negated = ({ value, outcome }: Settled): Settled => ({
  value: value.neg(),
  outcome:
    outcome.status === 'found'
      ? { ...outcome, coefficients: () => outcome.coefficients().map((c) => c.neg()) }
      : outcome,
});

/**
 * The rows of sums whose basis was prepared, in their order. A row depends on its own sum and the basis alone. `values`
 * may have those of the sums, which spares evaluating them.
 */
export function* rowsOfShard(
  prepared: PreparedBasis,
  sums: readonly TableSum[],
  control: Control = Control.none,
  values: readonly KnownValue[] = [],
): Generator<Discriminated<TableRow>> {
  const { basis, requested } = prepared;
  const known = new Map(values.map(({ mid, rad, exp }, at) => [sums[at]!, new Ball(mid, rad, exp)]));
  const representatives = representativesOf(sums);
  const isInFamily = (sum: TableSum): boolean => prepared.wide !== undefined && isHeld(basis, sum);
  const settleKind = (isInside: boolean): Map<TableSum, Settled> => {
    const own = [...new Set(representatives)].filter((sum) => isInFamily(sum) === isInside);
    return settleAll(own, stagesFor(prepared, isInside, control), control, known);
  };
  const settled = new Map([...settleKind(true), ...settleKind(false)]);
  const describe = prepareDescriber(basis, requested);

  function verdictOf(outcome: RowOutcome): Without<Discriminated<ReduceResult>, 'input' | 'value'> {
    if (outcome.status !== 'found') {
      const scope = `with the ${basis.name} basis of weight ${basis.weight}`;
      return { ...describeUnsettled(outcome, scope), basis: basis.name, notes: [] };
    }
    const { status, digits, checkedDigits } = outcome;
    return { status, ...describe(outcome.coefficients()), digits, checkedDigits };
  }

  for (const [at, sum] of sums.entries()) {
    const representative = representatives[at]!;
    const own = settled.get(representative) ?? settleAlone(representative, basis, control);
    const { value, outcome } = isRootSum(sum) && sum.part === 'im' && sideOf(sum) < 0 ? negated(own) : own;
    yield {
      input: spellSum(sum, 'text'),
      ...placeOf(sum),
      weight: basis.weight,
      depth: entriesOf(sum).length,
      value: formatKnownDigits(value.round(VALUE_BITS), VALUE_DIGITS),
      ...verdictOf(outcome),
      basisId: basis.id,
    };
  }
}

export const reduceShard = (...order: Parameters<typeof rowsOfShard>): Discriminated<TableRow>[] => [
  ...rowsOfShard(...order),
];
