// Moves every pole of a summand to 0, where all are integers and all sums have the scale 1.
// Over n ≥ start, and for an f that tends to 0,
//   Σ f(n) = Σ f(n - 1) - f(start - 1) = Σ f(n + 1) + f(start).
// Each use moves a pole one step. The harmonic numbers add poles too, but only at 0, or at -1 in the second form.
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { Rational } from '../../arithmetic/rational.js';
import { type Link, solveRecurrence } from './recurrence.js';
import { negate, type Summand, type SummandAlgebra, type SummandTerm, valueAt, weightInN } from './summand.js';
import { TermTable } from './term-table.js';

/** The sum of a series is `settled`, whose terms have the exponent 0 and are taken at one n, plus the sum of `rest`. */
export interface PartlySummed {
  readonly settled: Summand;
  readonly rest: Summand;
}

type Direction = 1 | -1;

const shiftOf = ({ shift }: SummandTerm): number => Number(shift.numerator);

const farthestOf = (summand: Summand, direction: Direction): number =>
  summand.reduce((most, term) => Math.max(most, -direction * shiftOf(term)), 0);

/** Poles no farther than this move step by step, since a recurrence needs the step of every term that can arise. */
const NEAR = 8;

/** The n at which a move in this direction leaves its `settled` terms. */
const edgeOf = (start: number, direction: Direction): number => (direction < 0 ? start - 1 : start);

/**
 * Brings the poles on one side to the distance 1, if any is far. Partial fractions are homogeneous: when a step lowers the weight of a
 * term by w, and the old and new poles lie d apart, its coefficient is that for d = 1, over d^w.
 */
function leap(summand: Summand, start: number, direction: Direction, algebra: SummandAlgebra): PartlySummed {
  const distanceOf = (term: SummandTerm): number => -direction * shiftOf(term);
  const far = summand.filter((term) => distanceOf(term) > 1);
  const farthest = farthestOf(far, direction);
  if (farthest <= NEAR) return { settled: [], rest: summand };
  const [newPole, sampleShift] = direction < 0 ? [0, 2] : [1, -1];
  // Step t moves the poles from the shift `origin + direction·t`.
  const origin = -direction * (farthest + 1);
  const apart = direction * (origin + direction - newPole);
  const fromEdge = direction * (origin + edgeOf(start, direction));

  const table = new TermTable<'moving' | 'arrived' | 'settled'>();
  const movingPlace = (term: SummandTerm): number =>
    table.placeOf('moving', { ...term, shift: Rational.of(sampleShift) });
  const inputs = far.map((term) => ({
    step: farthest - distanceOf(term),
    to: movingPlace(term),
    value: term.coefficient,
  }));
  const links: Link<Cyclotomic>[] = [];
  for (const [from, { role, term }] of table.entries.entries()) {
    if (role !== 'moving') {
      links.push({ from, to: from, factor: Cyclotomic.ONE, offset: apart });
      continue;
    }
    const atEdge = table.placeOf('settled', { ...term, shift: Rational.ZERO, exponent: 0 });
    // H(0) is 0.
    if (edgeOf(start, direction) > 0 || term.sums.length === 0) {
      links.push({ from, to: atEdge, factor: Cyclotomic.of(direction), offset: fromEdge });
    }
    for (const part of algebra.at([term], 1, direction)) {
      const to = shiftOf(part) === newPole ? table.placeOf('arrived', part) : movingPlace(part);
      links.push({ from, to, factor: part.coefficient, offset: apart });
    }
  }
  const grades = table.entries.map(({ term }) => -weightInN(term));
  const values = solveRecurrence({ grades, links, inputs, lastStep: farthest - 1 }, (steps) => algebra.spend(steps));
  const inRole = (wanted: string): Summand =>
    table.entries.flatMap(({ role, term }, place) =>
      role === wanted ? [{ ...term, coefficient: values[place]! }] : [],
    );
  const moved = inRole('moving').map((term) => ({ ...term, shift: Rational.of(-direction) }));
  const near = summand.filter((term) => distanceOf(term) <= 1);
  return { settled: inRole('settled'), rest: [...near, ...moved, ...inRole('arrived')] };
}

/** Clears the poles on one side of 0, step by step: those with a positive shift, for the direction -1. */
function sweep(summand: Summand, direction: Direction, algebra: SummandAlgebra): { moved: Summand; rest: Summand } {
  const moved: Summand[] = [];
  let rest = summand;
  const farthest = farthestOf(summand, direction);
  // This also keeps the distance among the safe integers, where it can count down.
  algebra.spend(farthest);
  for (let distance = farthest; distance > 0; distance--) {
    algebra.spend(rest.length / 10);
    const current = algebra.sum(rest.filter((term) => shiftOf(term) === -direction * distance));
    moved.push(current);
    rest = [...rest.filter((term) => shiftOf(term) !== -direction * distance), ...algebra.at(current, 1, direction)];
  }
  return { moved: moved.flat(), rest: algebra.sum(rest) };
}

function clearSide(summand: Summand, start: number, direction: Direction, algebra: SummandAlgebra): PartlySummed {
  const near = leap(summand, start, direction, algebra);
  const { moved, rest } = sweep(near.rest, direction, algebra);
  const atEdge = valueAt(moved, edgeOf(start, direction));
  return { settled: algebra.sum([...near.settled, ...(direction < 0 ? negate(atEdge) : atEdge)]), rest };
}

/** For a summand without a polynomial part, summed over n ≥ start. `settled` is taken at start - 1. */
export function movePolesToZero(summand: Summand, start: number, algebra: SummandAlgebra): PartlySummed {
  const forward = clearSide(summand, start, 1, algebra);
  const back = clearSide(forward.rest, start, -1, algebra);
  return { settled: [...valueAt(algebra.at(forward.settled, 1, 1), start - 1), ...back.settled], rest: back.rest };
}

/** The summand as B(n) - B(n - 1), for the `boundary` B, plus a `rest` whose poles are at 0. */
export function telescopePoles(summand: Summand, algebra: SummandAlgebra): { boundary: Summand; rest: Summand } {
  const forward = sweep(summand, 1, algebra);
  const back = sweep(forward.rest, -1, algebra);
  return { boundary: [...negate(algebra.at(forward.moved, 1, 1)), ...back.moved], rest: back.rest };
}
