// Runs a linear recurrence over thousands of steps exactly, by binary splitting: the matrices of the steps are
// multiplied in a balanced tree. An entry that rises by g grades has the denominator lcm(bases)^g, so the entries are
// held as integers over that, and no fraction is reduced before the end.
import { smallLcm } from '../../arithmetic/cyclotomic/basis.js';
import { Cyclotomic } from '../../arithmetic/cyclotomic.js';
import { bitLength, gcd, lcm } from '../../arithmetic/integer.js';
import { Rational } from '../../arithmetic/rational.js';
import { fractionCost, heightBits, productCost } from '../../arithmetic/rational-cost.js';
import { sumCost } from './number-cost.js';

/** At step t, the value `to` receives the value `from` times factor / |t + offset|^rise. It keeps nothing else. */
export interface Link<Value = Rational> {
  readonly from: number;
  readonly to: number;
  readonly factor: Value;
  readonly offset: number;
}

/** What is added to the value `to` after the links of a step. Step 0 has no links. */
export interface Input<Value = Rational> {
  readonly step: number;
  readonly to: number;
  readonly value: Value;
}

export interface Recurrence<Value = Rational> {
  /** One for each value. The rise of a link is the grade of `to` less that of `from`, and is never negative. */
  readonly grades: readonly number[];
  readonly links: readonly Link<Value>[];
  readonly inputs: readonly Input<Value>[];
  readonly lastStep: number;
}

interface Entry {
  readonly to: number;
  readonly value: bigint;
}

/** A run of steps, with a row for each value and a last row for the inputs. */
interface Matrix {
  readonly rows: readonly (readonly Entry[])[];
  readonly scale: bigint;
  readonly steps: number;
}

/** The budget's price for one product of small integers and its addition, as measured. */
const STEPS_PER_PRODUCT = 0.1;

function powersOf(base: bigint): (exponent: number) => bigint {
  const powers: bigint[] = [];
  return (exponent) => (powers[exponent] ??= base ** BigInt(exponent));
}

/** An entry stands for value / (scale^rise · stepDivisor^steps), and in the last row also over `inputDivisor`. */
class Splitting {
  private readonly grades: readonly number[];
  private readonly stepDivisor: bigint;
  private readonly inputDivisor: bigint;
  private readonly inputsByStep = new Map<number, Input[]>();
  private readonly offsets: readonly number[];
  /** How fast the entries grow apart from their scale, for the budget. */
  private readonly bitsPerStep: number;

  constructor(
    private readonly recurrence: Recurrence,
    private readonly spend: (steps: number) => void,
  ) {
    const { grades, links, inputs } = recurrence;
    this.grades = [...grades, grades.reduce((least, grade) => Math.min(least, grade))];
    this.stepDivisor = links.reduce((all, { factor }) => lcm(all, factor.denominator), 1n);
    this.inputDivisor = inputs.reduce((all, { value }) => {
      spend(fractionCost(bitLength(all), heightBits(value)));
      return lcm(all, value.denominator);
    }, 1n);
    for (const input of inputs)
      this.inputsByStep.set(input.step, [...(this.inputsByStep.get(input.step) ?? []), input]);
    this.offsets = [...new Set(links.map(({ offset }) => offset))];
    this.bitsPerStep = links.reduce(
      (most, { from, to, factor }) => Math.max(most, from === to ? heightBits(factor) - 1 : 0),
      0,
    );
  }

  private rise(from: number, to: number): number {
    return this.grades[to]! - this.grades[from]!;
  }

  private single(step: number): Matrix {
    const baseOf = (offset: number): bigint => BigInt(Math.abs(step + offset));
    const scale = step === 0 ? 1n : this.offsets.reduce((all, offset) => lcm(all, baseOf(offset)), 1n);
    const rows: Entry[][] = this.grades.map(() => []);
    for (const { from, to, factor, offset } of step === 0 ? [] : this.recurrence.links) {
      const whole = factor.numerator * (this.stepDivisor / factor.denominator);
      rows[from]!.push({ to, value: whole * (scale / baseOf(offset)) ** BigInt(this.rise(from, to)) });
    }
    const last = rows.length - 1;
    rows[last]!.push({ to: last, value: this.stepDivisor });
    for (const { to, value } of this.inputsByStep.get(step) ?? []) {
      const whole = value.numerator * this.stepDivisor * scale ** BigInt(this.rise(last, to));
      rows[last]!.push({ to, value: whole * (this.inputDivisor / value.denominator) });
    }
    return { rows, scale, steps: 1 };
  }

  /** About the size of an entry, for the budget. */
  private bitsOf(from: number, to: number, scaleBits: number, steps: number): number {
    return this.rise(from, to) * scaleBits + this.bitsPerStep * steps;
  }

  private rescaled({ rows, scale, steps }: Matrix, factor: bigint): Matrix['rows'] {
    const power = powersOf(factor);
    const [scaleBits, factorBits] = [bitLength(scale), bitLength(factor)];
    return rows.map((row, from) =>
      row.map((entry) => {
        const { to, value } = entry;
        const rise = this.rise(from, to);
        if (rise === 0 || factor === 1n) return entry;
        this.spend(productCost(this.bitsOf(from, to, scaleBits, steps), rise * factorBits));
        return { to, value: value * power(rise) };
      }),
    );
  }

  private multiply(early: Matrix, late: Matrix): Matrix {
    const common = gcd(early.scale, late.scale);
    const scale = early.scale * (late.scale / common);
    const scaleBits = bitLength(scale);
    this.spend(fractionCost(scaleBits / 2, scaleBits / 2));
    const lateRows = this.rescaled(late, early.scale / common);
    const totals = Array<bigint | undefined>(lateRows.length).fill(undefined);
    const rows = this.rescaled(early, late.scale / common).map((row, from) => {
      const places: number[] = [];
      for (const first of row) {
        const firstBits = this.bitsOf(from, first.to, scaleBits, early.steps);
        const seconds = lateRows[first.to]!;
        let cost = STEPS_PER_PRODUCT * seconds.length;
        for (const { to } of seconds) cost += productCost(firstBits, this.bitsOf(first.to, to, scaleBits, late.steps));
        this.spend(cost);
        for (const { to, value } of seconds) {
          if (totals[to] === undefined) places.push(to);
          totals[to] = (totals[to] ?? 0n) + first.value * value;
        }
      }
      const entries = places.map((to) => ({ to, value: totals[to]! }));
      for (const to of places) totals[to] = undefined;
      return entries;
    });
    return { rows, scale, steps: early.steps + late.steps };
  }

  private product(first: number, last: number): Matrix {
    if (first === last) return this.single(first);
    const middle = Math.floor((first + last) / 2);
    return this.multiply(this.product(first, middle), this.product(middle + 1, last));
  }

  solve(): Rational[] {
    const { rows, scale, steps } = this.product(0, this.recurrence.lastStep);
    const last = rows.length - 1;
    const values = this.recurrence.grades.map(() => Rational.ZERO);
    for (const { to, value } of rows[last]!.filter((entry) => entry.to !== last)) {
      // One factor at a time, since several short gcds cost less than a long one.
      const divisors = [
        ...Array<bigint>(this.rise(last, to)).fill(scale),
        this.stepDivisor ** BigInt(steps),
        this.inputDivisor,
      ];
      const quotient = divisors.reduce((rest, divisor) => {
        this.spend(fractionCost(heightBits(rest), bitLength(divisor)));
        return rest.div(Rational.of(divisor));
      }, Rational.of(value));
      values[to] = values[to]!.add(quotient);
    }
    return values;
  }
}

/**
 * The values after the last step. `spend` is told the cost of the work, in the steps of a WorkBudget. A value is carried
 * as its rational coordinates on the powers of one root of unity, of which only those that can arise get a place.
 */
export function solveRecurrence(recurrence: Recurrence<Cyclotomic>, spend: (steps: number) => void): Cyclotomic[] {
  const { grades, lastStep } = recurrence;
  const numbers = [...recurrence.links.map(({ factor }) => factor), ...recurrence.inputs.map(({ value }) => value)];
  const order = numbers.reduce((all, number) => smallLcm(all, number.order), 1);
  const coordinatesOf = (z: Cyclotomic): [number, Rational][] => z.terms().map(([k, c]) => [(k * order) / z.order, c]);
  const places = new Map<number, number>();
  const placeOf = (value: number, power: number): number => {
    const key = value * order + (power % order);
    if (!places.has(key)) places.set(key, places.size);
    return places.get(key)!;
  };
  const inputs = recurrence.inputs.flatMap(({ step, to, value }) =>
    coordinatesOf(value).map(([power, part]) => ({ step, to: placeOf(to, power), value: part })),
  );
  const leaving: Link<Cyclotomic>[][] = grades.map(() => []);
  for (const link of recurrence.links) leaving[link.from]!.push(link);
  const links: Link[] = [];
  for (const [key, from] of places) {
    for (const { to, factor, offset } of leaving[Math.floor(key / order)]!) {
      spend(factor.order);
      for (const [power, part] of coordinatesOf(factor)) {
        links.push({ from, to: placeOf(to, key + power), factor: part, offset });
      }
    }
  }
  const values = grades.map(() => Cyclotomic.ZERO);
  if (places.size === 0) return values;
  spend(lastStep * (3 + 2 * links.length * STEPS_PER_PRODUCT));
  // Measured at the orders 23 to 100: the matrices fill up, and their products cost thrice what `Splitting` reckons.
  const charge = (steps: number): void => spend(order === 1 ? steps : 3 * steps);
  const owners = [...places.keys()].map((key) => Math.floor(key / order));
  const parts = new Splitting(
    { grades: owners.map((owner) => grades[owner]!), links, inputs, lastStep },
    charge,
  ).solve();
  for (const [key, place] of places) {
    const part = Cyclotomic.rootOfUnity(key % order, order).mul(parts[place]!);
    spend(sumCost(values[owners[place]!]!, part));
    values[owners[place]!] = values[owners[place]!]!.add(part);
  }
  return values;
}
