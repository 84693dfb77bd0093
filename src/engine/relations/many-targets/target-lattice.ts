// The lattice that the coefficient vectors of a family of targets span. It is far sparser than their denominators and
// sizes suggest: in a reduced basis of it, a sum of weight 18 has coordinates of 14 bits, against numerators of about 38.
import { Ball } from '../../arithmetic/ball.js';
import type { Control } from '../../support/control.js';
import { fixedSequence } from '../../support/fixed-sequence.js';
import { type LatticeState, reduceLattice } from '../reduce-lattice.js';
import { dot } from '../sizes.js';
import { largestBitLength } from './fixed-point.js';
import { columnsOf, type Matrix } from './packed-matrix.js';
import { RowSolver } from './row-solver.js';

/** The bits for each vector by which the reduction advances between looks at its rows. */
const STEP_BITS = 2;
/** The reduction gives up at the bits of all columns and these for each vector. Tables need about a third of that. */
const SPARE_BITS = 24;

/** vectors = coordinates · generators */
export interface LatticeBasis {
  generators: bigint[][];
  coordinates: bigint[][];
}

/** Factors, otherwise random, with which the vectors sum to 0 modulo a number of about `bits` bits. */
function randomDependence(vectors: Matrix, solver: RowSolver, bits: number): { factors: bigint[]; modulus: bigint } {
  const below = fixedSequence();
  const word = (): string =>
    below(2 ** 16)
      .toString(16)
      .padStart(4, '0');
  const random = vectors.map(() => BigInt(`0x${Array.from({ length: Math.ceil(bits / 16) + 4 }, word).join('')}`));
  const sum = columnsOf(vectors).map((column) => dot(column, random));
  const { factors, modulus } = solver.solveModulo(sum, bits);
  return { factors: random.map((factor, j) => (factor - factors[j]!) % modulus), modulus };
}

/**
 * A basis of the lattice that the vectors span, in which their coordinates are small. There must be more vectors than
 * their rank. Undefined if the reduction does not find one.
 *
 * A column of coordinates is a list of integers that obeys every linear dependence among the vectors, and all such lists
 * are spanned by the columns. Those are the short relations of one random dependence, so one reduction finds them all.
 */
export function latticeBasisOf(vectors: Matrix, control: Control): LatticeBasis | undefined {
  const solver = new RowSolver(vectors, control);
  const columns = columnsOf(vectors);
  const mostBits = columns.reduce((total, column) => total + largestBitLength(column), SPARE_BITS * vectors.length);
  const { factors, modulus } = randomDependence(vectors, solver, mostBits);
  const integers = [...factors, modulus];
  const balls = integers.map((integer) => new Ball(integer, 0n, 0));
  let state: LatticeState | undefined;
  for (let bits = STEP_BITS * balls.length; bits < mostBits; bits += STEP_BITS * balls.length) {
    state = reduceLattice(balls, bits, control, state);
    const relations = state.basis.filter((row) => dot(row, integers) === 0n).map((row) => row.slice(0, -1));
    if (relations.length < solver.rank) continue;
    const inRelations = new RowSolver(relations, control);
    const solved = columns.map((column) => inRelations.solve(column));
    if (!solved.every((column) => column !== undefined)) return undefined;
    return { generators: columnsOf(solved), coordinates: columnsOf(relations) };
  }
  return undefined;
}
