// Tries small sets of terms from a list, for a rational combination that equals a number.
import type { Ball } from '../../arithmetic/ball.js';
import { Rational } from '../../arithmetic/rational.js';
import { residualOf } from '../../relations/check-relation.js';
import { Multipliers, ratioOf } from '../../relations/multipliers.js';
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
const LARGE_LIST = 100;
/** As `half`, among the entries of one weight. */
const HALF_OF_WEIGHT = 5;
/** Of the sums of several terms, this share is expected to have one weight. */
const ONE_WEIGHT_SHARE = 0.4;
/**
 * A lattice at the full precision overlooks a formula that misses by thousands of radii, so the sets of up to two terms
 * are tried again with so many digits fewer.
 */
const COARSER_DIGITS = 3;

export class FewTerms<Item extends Entry> {
  private readonly target: Ball;
  private readonly items;
  private readonly byWeight;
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
    const spare = count <= 2 ? Math.log10(this.guesses.mostMiss) : 0;
    for (let dropped = 0; dropped === 0 || dropped < spare; dropped += COARSER_DIGITS) {
      const start = Multipliers.start(10 ** (log10Radius(this.target) + dropped), count);
      this.extend(start, [], this.items, 0, count, size.mixed, dropped);
      if (!size.oneWeight) continue;
      for (const list of this.byWeight) this.extend(start, [], list, 0, count, size.oneWeight, dropped);
    }
  }

  /** Of the choice of these terms, in any order. It never falls when the last gives way to a later one of its list. */
  private costOf(set: typeof this.items, isOneWeight: boolean): number {
    const size = this.form.sizes[set.length - 1]!;
    let [mixed, inWeight, orders] = [0, set[0]!.cost - set[0]!.costInWeight, 1];
    for (const [at, item] of set.entries()) {
      mixed += item.cost;
      inWeight += item.costInWeight;
      orders *= at + 1;
    }
    const own = costOfShare(size.share * orders);
    if (set.length === 1) return own + rankCost(set[0]!.place, this.form.half / LONE_STEEPNESS);
    if (!size.oneWeight) return own + mixed;
    mixed += costOfShare(1 - ONE_WEIGHT_SHARE);
    return own + (isOneWeight ? eitherCost(mixed, inWeight + costOfShare(ONE_WEIGHT_SHARE)) : mixed);
  }

  private extend(
    multipliers: Multipliers,
    set: typeof this.items,
    list: typeof this.items,
    from: number,
    count: number,
    reach: Reach,
    dropped: number,
  ): void {
    const missing = count - set.length;
    const end = this.endWithinBudget(
      set,
      list,
      from,
      count,
      Math.min(reach[missing === 1 ? 1 : 0], list.length),
      dropped,
    );
    if (missing === 1) {
      let at = from;
      const visit = (denominator: number, numerators: number[]): void =>
        this.offer([...set, list[at]!], denominator, numerators);
      for (; at < end; at++) multipliers.tryLast(list[at]!.ratio, visit);
      return;
    }
    this.control.check();
    for (let at = from; at < end; at++) {
      const item = list[at]!;
      if (set.some(({ entry }) => entry.key && entry.key === item.entry.key)) continue;
      const longer = multipliers.with(item.ratio);
      if (longer) this.extend(longer, [...set, item], list, at + 1, count, reach, dropped);
    }
  }

  /** The first place at which the next term makes every set too costly, by bisection. */
  private endWithinBudget(
    set: typeof this.items,
    list: typeof this.items,
    from: number,
    count: number,
    end: number,
    dropped: number,
  ): number {
    const budget = this.guesses.budget - leastCoefficientsCost(count) - dropped;
    const fits = (at: number): boolean => {
      const cheapest = [...set];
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

  private offer(set: typeof this.items, denominator: number, numerators: number[]): void {
    const { weight } = set[0]!.entry;
    const isOneWeight = weight !== undefined && set.every(({ entry }) => entry.weight === weight);
    const cost = this.costOf(set, isOneWeight) + coefficientsCost(denominator, numerators);
    if (cost > this.guesses.budget || numerators.reduce(commonDivisor, denominator) !== 1) return;
    const relation = [-denominator, ...numerators].map(BigInt);
    const { mid, rad } = residualOf(relation, [this.target, ...set.map(({ entry }) => entry.value)]);
    const miss = mid === 0n ? 0 : 10 ** (log10Of(mid) - log10Of(rad));
    const name = `${set.map(({ place }) => place)} ${relation}`;
    const hasTwins = set.some(
      ({ entry }, at) => entry.key && entry.key === set.at(-1)!.entry.key && at < set.length - 1,
    );
    if (miss > this.guesses.mostMiss || hasTwins || this.offered.has(name)) return;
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
