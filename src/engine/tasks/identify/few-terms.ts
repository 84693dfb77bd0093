// Tries small sets of terms from a list, for a rational combination that equals a number.
import type { Ball } from '../../arithmetic/ball.js';
import { Rational } from '../../arithmetic/rational.js';
import { residualOf } from '../../relations/check-relation.js';
import { Multipliers, type Ratio, ratioOf } from '../../relations/multipliers.js';
import type { Control } from '../../support/control.js';
import { groupBy } from '../../support/group-by.js';
import { CATALOGUE_BITS, type Entry } from './catalogue.js';
import { coefficientsCost, commonDivisor, costOfShare, eitherCost, leastCoefficientsCost, rankCost } from './chance.js';
import { type Guess, type Guesses, log10Of, log10Radius } from './guesses.js';

/** The last term of a set is among the first `last` of a list, and the others among the first `rest`. */
type Reach = readonly [rest: number, last: number];

/** The sets of one size that are tried, and the share of the code that goes to them. */
export interface SetSize {
  readonly share: number;
  readonly mixed: Reach;
  /** In the list of each weight. */
  readonly oneWeight?: Reach;
}

export interface Combination<Item> {
  readonly coefficient: Rational;
  readonly entry: Item;
}

/** One way to write x: some function of it is a combination of a few entries. */
export interface Form<Item extends Entry = Entry> {
  /** The value of that function. */
  readonly target: Ball;
  readonly entries: readonly Item[];
  /** So many entries share half of the code. */
  readonly half: number;
  /** For one term, two terms, and so on. */
  readonly sizes: readonly SetSize[];
  summandsOf(combination: Combination<Item>[]): Guess['summands'];
}

/** A lone term is a common one more often than a term of a sum is. */
const LONE_STEEPNESS = 2;
/** The sets of three from a longer list take a noticeable time. */
const LARGE_LIST = 100;
/** As `half`, among the entries of one weight. */
const HALF_OF_WEIGHT = 5;
/** Of the sums of several terms, this share is expected to have one weight. */
const ONE_WEIGHT_SHARE = 0.4;
/**
 * A lattice at the full precision overlooks a formula that misses by thousands of radii, so the sets of up to two terms
 * are tried again with a radius this many times larger.
 */
const COARSER = 1000;

/** An entry at its place in the list. */
interface Listed<Item> {
  readonly entry: Item;
  readonly place: number;
  readonly ratio: Ratio;
  readonly cost: number;
  costInWeight: number;
}

/** One run through the sets of `count` terms from a list, for formulas that miss by at least `leastMiss` radii. */
interface Pass<Item> {
  readonly list: readonly Listed<Item>[];
  readonly count: number;
  readonly reach: Reach;
  readonly leastMiss: number;
}

const areTwins = ({ entry: a }: Listed<Entry>, { entry: b }: Listed<Entry>): boolean =>
  a.key !== undefined && a.key === b.key;

export class FewTerms<Item extends Entry> {
  private readonly target: Ball;
  private readonly items: readonly Listed<Item>[];
  private readonly byWeight: readonly Listed<Item>[][];
  private readonly offered = new Set<string>();

  constructor(
    private readonly form: Form<Item>,
    private readonly guesses: Guesses,
    private readonly control: Control,
  ) {
    this.target = form.target.round(CATALOGUE_BITS - 16);
    const longest = Math.max(...form.sizes.map(({ mixed }) => mixed[1]));
    this.items = form.entries.slice(0, longest).map((entry, place) => ({
      entry,
      place,
      ratio: ratioOf(entry.value, this.target),
      cost: rankCost(place, form.half),
      costInWeight: Number.POSITIVE_INFINITY,
    }));
    const weighted = this.items.filter(({ entry }) => entry.weight !== undefined);
    this.byWeight = [...groupBy(weighted, ({ entry }) => `${entry.weight}`).values()];
    for (const list of this.byWeight) {
      for (const [place, item] of list.entries()) item.costInWeight = rankCost(place, HALF_OF_WEIGHT);
    }
  }

  get isLarge(): boolean {
    return this.items.length > LARGE_LIST;
  }

  /** Offers the combinations of `count` terms. */
  search(count: number): void {
    const size = this.form.sizes[count - 1];
    if (!size) return;
    const mostMiss = count <= 2 ? this.guesses.mostMiss : COARSER;
    for (let leastMiss = 1; leastMiss < mostMiss || leastMiss === 1; leastMiss *= COARSER) {
      const start = Multipliers.start(10 ** log10Radius(this.target) * leastMiss, count);
      this.extend(start, [], 0, { list: this.items, count, reach: size.mixed, leastMiss });
      if (!size.oneWeight) continue;
      for (const list of this.byWeight) this.extend(start, [], 0, { list, count, reach: size.oneWeight, leastMiss });
    }
  }

  /** Of the choice of these terms, in any order. It never falls when the last gives way to a later one of its list. */
  private costOf(set: readonly Listed<Item>[], isOneWeight: boolean): number {
    const size = this.form.sizes[set.length - 1]!;
    // The first term picks the weight.
    let mixed = set[0]!.cost;
    let inWeight = mixed;
    let orders = 1;
    for (let at = 1; at < set.length; at++) {
      mixed += set[at]!.cost;
      inWeight += set[at]!.costInWeight;
      orders *= at + 1;
    }
    const own = costOfShare(size.share * orders);
    if (set.length === 1) return own + rankCost(set[0]!.place, this.form.half / LONE_STEEPNESS);
    if (!size.oneWeight) return own + mixed;
    mixed += costOfShare(1 - ONE_WEIGHT_SHARE);
    return own + (isOneWeight ? eitherCost(mixed, inWeight + costOfShare(ONE_WEIGHT_SHARE)) : mixed);
  }

  private extend(multipliers: Multipliers, set: readonly Listed<Item>[], from: number, pass: Pass<Item>): void {
    const { list, count, reach } = pass;
    const isLast = set.length === count - 1;
    const end = this.endWithinBudget(set, from, Math.min(reach[isLast ? 1 : 0], list.length), pass);
    if (isLast) {
      let at = from;
      const visit = (denominator: number, numerators: number[]): void => {
        if (!set.some((item) => areTwins(item, list[at]!))) this.offer([...set, list[at]!], denominator, numerators);
      };
      for (; at < end; at++) multipliers.tryLast(list[at]!.ratio, visit);
      return;
    }
    this.control.check();
    for (let at = from; at < end; at++) {
      const next = list[at]!;
      const longer = !set.some((item) => areTwins(item, next)) && multipliers.with(next.ratio);
      if (longer) this.extend(longer, set.concat(next), at + 1, pass);
    }
  }

  /** The first place at which the next term makes every set too costly, by bisection. */
  private endWithinBudget(set: readonly Listed<Item>[], from: number, end: number, pass: Pass<Item>): number {
    const { list, count, leastMiss } = pass;
    const { guesses } = this;
    const budget = (leastMiss > 1 ? guesses.budgetAfter(leastMiss) : guesses.budget) - leastCoefficientsCost(count);
    const fits = (at: number): boolean => {
      const cheapest = set.slice();
      while (cheapest.length < count) cheapest.push(list[at]!);
      return this.costOf(cheapest, list !== this.items) <= budget;
    };
    if (from >= end || fits(end - 1)) return end;
    let [low, high] = [from, end - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (fits(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private offer(set: readonly Listed<Item>[], denominator: number, numerators: number[]): void {
    const { weight } = set[0]!.entry;
    const isOneWeight = weight !== undefined && set.every(({ entry }) => entry.weight === weight);
    const cost = this.costOf(set, isOneWeight) + coefficientsCost(denominator, numerators);
    if (cost > this.guesses.budget || numerators.reduce(commonDivisor, denominator) !== 1) return;
    const relation = [-denominator, ...numerators].map(BigInt);
    const { mid, rad } = residualOf(relation, [this.target, ...set.map(({ entry }) => entry.value)]);
    const miss = mid === 0n ? 0 : 10 ** (log10Of(mid) - log10Of(rad));
    const name = `${set.map(({ place }) => place)} ${relation}`;
    if (this.offered.has(name)) return;
    this.offered.add(name);
    // Doubles reach a coefficient H with about H^(2·count), in the worst case.
    const digitsToFind = 2 * set.length * Math.log10(Math.max(...[denominator, ...numerators].map(Math.abs)));
    this.guesses.offer(cost, miss, () => {
      const combination = set.map(({ entry }, at) => ({
        coefficient: Rational.of(numerators[at]!, denominator).mul(entry.multiple ?? Rational.ONE),
        entry,
      }));
      return { summands: this.form.summandsOf(combination), cost, digitsToFind };
    });
  }
}
