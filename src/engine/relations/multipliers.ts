// Short relations between a number x and a few terms, in doubles, for a search that tries a million sets of terms.
//
// Let r_j be term j over x. A multiplier is an integer n that brings every n·r_j within some small δ_j of an integer.
// If Σ p_j·r_j + q·r is an integer for one more term r, then q·(n·r) lies within Σ |p_j·δ_j| of an integer. So one
// lattice reduction for the first terms leaves a problem in one dimension for each last term, which Euclid's algorithm
// solves. With k terms and x known to 1/K, δ is about K^(-1/k), and coefficients up to about 2·K^(1/2k) are found.
// Nothing here is certified: it proposes, and balls decide.
import type { Ball } from '../arithmetic/ball.js';

/** A term over x. Its distance from the nearest integer is `high + low`, to twice the precision of a double. */
export interface Ratio {
  readonly value: number;
  readonly high: number;
  readonly low: number;
}

const FRACTION_BITS = 240;
const UNIT = 2 ** FRACTION_BITS;

/** Of the midpoints. */
export function ratioOf(term: Ball, x: Ball): Ratio {
  const fixed = (term.mid << BigInt(FRACTION_BITS + term.exp - x.exp)) / x.mid;
  const fraction = BigInt.asIntN(FRACTION_BITS, fixed);
  const high = Number(fraction);
  return { value: Number(fixed) / UNIT, high: high / UNIT, low: Number(fraction - BigInt(high)) / UNIT };
}

/** `Math.round` is several times slower. */
const nearest = (value: number): number => Math.floor(value + 0.5);

/** Splits a double into halves whose products are exact (Veltkamp and Dekker). */
const SPLITTER = 2 ** 27 + 1;

/** n·ratio less the nearest integer, for an integer n below 2^53. */
function offset(n: number, { high, low }: Ratio): number {
  const product = n * high;
  const nTop = n * SPLITTER - (n * SPLITTER - n);
  const top = high * SPLITTER - (high * SPLITTER - high);
  const lost = nTop * top - product + nTop * (high - top) + (n - nTop) * top + (n - nTop) * (high - top);
  const sum = product - nearest(product) + (lost + n * low);
  return sum - nearest(sum);
}

/** The most bits of x that doubles can use, for 1 to 5 terms: n must stay below 2^48, and δ well above q·2^-53. */
const MOST_BITS = [48, 68, 70, 63, 59];
/** About how many coefficients of a last term are tried. Four times as many would double the reach. A lone term needs few. */
const trialsFor = (count: number): number => (count < 3 ? count : 8);
const MOST_TRIALS = 24;
/** Keeps a divisor from 0. */
const TINY = 1e-100;
const LOVASZ = 0.75;
/** A reduction takes a few dozen steps. More mean that rounding errors have made a cycle. */
const MOST_STEPS = 400;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at]! * b[at]!;
  return sum;
}

/** Gauss–Jordan elimination, in place. Each equation ends in its right side. */
function solve(table: number[][]): number[] {
  const size = table.length;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let at = column + 1; at < size; at++) {
      if (Math.abs(table[at]![column]!) > Math.abs(table[best]![column]!)) best = at;
    }
    const pivot = table[best]!;
    table[best] = table[column]!;
    table[column] = pivot;
    for (const row of table) {
      const factor = row[column]! / pivot[column]!;
      if (row !== pivot) for (let at = column; at <= size; at++) row[at]! -= factor * pivot[at]!;
    }
  }
  return table.map((row, at) => row[size]! / row[at]!);
}

/** Gets the integers of a relation denominator·x = Σ numerators[j]·term[j]. None is zero. */
export type RelationVisitor = (denominator: number, numerators: number[]) => void;

/** A multiplier, with its vector (n·weight, δ_1, δ_2, …). */
interface Row {
  n: number;
  readonly vector: number[];
}

function subtract(row: Row, multiple: number, other: Row): void {
  row.n -= multiple * other.n;
  for (let at = 0; at < row.vector.length; at++) row.vector[at]! -= multiple * other.vector[at]!;
}

/**
 * Brings the last entries, which are new, down to the size of the others, by Brun's algorithm: the row with the largest
 * is reduced by the row with the next. Unlike LLL it lets no n grow far beyond its final size.
 */
function levelLastEntries(rows: readonly Row[], ratio: Ratio): void {
  const last = rows.length - 1;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    let largest = rows[0]!;
    let next = rows[1]!;
    for (let at = 1; at <= last; at++) {
      const row = rows[at]!;
      const size = Math.abs(row.vector[last]!);
      if (size > Math.abs(largest.vector[last]!)) {
        next = largest;
        largest = row;
      } else if (size > Math.abs(next.vector[last]!)) next = row;
    }
    const pivot = next.vector[last]!;
    if (2 * pivot * pivot <= dot(next.vector, next.vector)) return;
    subtract(largest, nearest(largest.vector[last]! / pivot), next);
    // The subtraction has cancelled its leading bits.
    largest.vector[last] = offset(largest.n, ratio);
  }
}

/** The algorithm of Lenstra, Lenstra and Lovász. */
function reduce(rows: Row[]): void {
  const size = rows.length;
  const orthogonal = rows.map(({ vector }) => vector.slice());
  const squares = rows.map(({ vector }) => dot(vector, vector));
  for (let at = 0, steps = 0; at < size && steps < MOST_STEPS; steps++) {
    const row = rows[at]!;
    for (let lower = at - 1; lower >= 0; lower--) {
      const multiple = nearest(dot(row.vector, orthogonal[lower]!) / squares[lower]!);
      if (multiple !== 0) subtract(row, multiple, rows[lower]!);
    }
    const rest = orthogonal[at]!;
    let share = 0;
    for (let place = 0; place < size; place++) rest[place] = row.vector[place]!;
    for (let lower = 0; lower < at; lower++) {
      share = dot(rest, orthogonal[lower]!) / squares[lower]!;
      for (let place = 0; place < size; place++) rest[place]! -= share * orthogonal[lower]![place]!;
    }
    squares[at] = dot(rest, rest);
    if (at > 0 && squares[at]! < (LOVASZ - share * share) * squares[at - 1]!) {
      rows[at] = rows[at - 1]!;
      rows[--at] = row;
    } else at++;
  }
}

/** A reduced basis of the multipliers of the first terms. */
export class Multipliers {
  /** The largest coefficient that is sought. */
  private readonly reach: number;
  /** For each row, how far a relation within reach can leave q·(n·r) from an integer. */
  private readonly margins: number[];
  /** Of the ratios together. */
  private readonly size: number;

  private constructor(
    private readonly ratios: readonly Ratio[],
    private readonly rows: readonly Row[],
  ) {
    const lengths = rows.map(({ vector }) => Math.sqrt(dot(vector, vector)));
    // A first row that is short by luck leaves the others long, and they would let everything pass.
    const usual = lengths.reduce((product, length) => product * length) ** (1 / rows.length);
    this.reach = Math.sqrt(trialsFor(rows.length) / Math.max(2 * lengths[0]!, usual));
    this.size = ratios.reduce((sum, { value }) => sum + Math.abs(value), 0);
    this.margins = lengths.map((length) => length * this.reach);
  }

  /** With no terms yet, on the way to `count` of them, for an x of this relative radius. */
  static start(radius: number, count: number): Multipliers {
    return new Multipliers([], [{ n: 1, vector: [Math.max(radius, 2 ** -MOST_BITS[count - 1]!)] }]);
  }

  /** With one more term. Undefined if terms that are nearly dependent drive an n beyond the integers of a double. */
  with(ratio: Ratio): Multipliers | undefined {
    const rows = this.rows.map(({ n, vector }) => ({ n, vector: vector.concat(offset(n, ratio)) }));
    rows.push({ n: 0, vector: rows[0]!.vector.map((_, at) => (at < this.rows.length ? 0 : 1)) });
    levelLastEntries(rows, ratio);
    reduce(rows);
    return rows.every(({ n }) => Number.isSafeInteger(n)) ? new Multipliers([...this.ratios, ratio], rows) : undefined;
  }

  /**
   * Visits the short vectors that may be relations with this last term. By Slater's three-gap theorem, the q that
   * bring q·θ into a window follow each other by one of two steps, or by their sum.
   */
  tryLast(ratio: Ratio, visit: RelationVisitor): void {
    const { rows, margins, reach } = this;
    // Terms that are small beside x cannot add up to it.
    if (reach * (this.size + Math.abs(ratio.value)) < 1) return;
    const first = offset(rows[0]!.n, ratio);
    const second = rows.length > 1 ? offset(rows[1]!.n, ratio) : 0;
    const secondMargin = rows.length > 1 ? margins[1]! : 0;
    const window = Math.min(2 * margins[0]!, 0.5);
    // Adding `up` to q moves q·θ by `rise`, and adding `down` by -`fall`.
    let up = 1;
    let rise = Math.abs(first) + TINY;
    let down = 0;
    let fall = 1;
    while ((rise >= window || fall >= window) && up <= reach && down <= reach) {
      if (fall > rise) {
        const count = Math.floor((fall - Math.max(window - rise, 0)) / rise);
        fall = Math.abs(fall - count * rise) + TINY;
        down += count * up;
      } else {
        const count = Math.floor((rise - Math.max(window - fall, 0)) / fall);
        rise = Math.abs(rise - count * fall) + TINY;
        up += count * down;
      }
    }
    // A step beyond reach may have lost its size to rounding, and must not hide the other.
    if (up > reach) rise = 1;
    if (down > reach) fall = 1;
    for (let q = 0, position = window / 2, trial = 0; trial < MOST_TRIALS; trial++) {
      // As 0 and 1, since a branch on these could not be predicted.
      const rises = +(position + rise < window) | +(position < fall);
      const falls = +(position + rise >= window);
      q += rises * up + falls * down;
      position += rises * rise - falls * fall;
      if (q > reach) return;
      if (Math.abs(q * second - nearest(q * second)) <= secondMargin) this.tryCoefficient(ratio, q, visit);
    }
  }

  private tryCoefficient(ratio: Ratio, q: number, visit: RelationVisitor): void {
    const { rows, margins } = this;
    for (let at = 2; at < rows.length; at++) {
      const angle = q * offset(rows[at]!.n, ratio);
      if (Math.abs(nearest(angle) - angle) > margins[at]!) return;
    }
    this.visitSolution(ratio, q, visit);
  }

  private visitSolution(ratio: Ratio, q: number, visit: RelationVisitor): void {
    const equations = this.rows.map(({ n, vector }) => {
      const angle = q * offset(n, ratio);
      return vector.concat(nearest(angle) - angle);
    });
    // The first unknown is the residual, in units of the weight.
    const numerators = solve(equations).slice(1).map(nearest);
    const denominator = nearest(numerators.reduce((sum, p, at) => sum + p * this.ratios[at]!.value, q * ratio.value));
    numerators.push(q);
    if ([denominator, ...numerators].every((entry) => entry !== 0 && Number.isSafeInteger(entry))) {
      visit(denominator, numerators);
    }
  }
}
