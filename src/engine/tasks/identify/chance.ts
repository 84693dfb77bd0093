// How complex a formula is, and how likely one as simple is to fit by chance. A cost is the length of a formula in
// decimal digits, in a code that gives short words to what answers usually hold: 10^-cost adds up to about 1 over all
// formulas. Every constant of the code is a choice, and only the count of formulas, at the end, is measured.

export const costOfShare = (share: number): number => -Math.log10(share);

/** The cost of something that has two codes. */
export const eitherCost = (a: number, b: number): number => Math.min(a, b) - Math.log10(1 + 10 ** -Math.abs(a - b));

/** Of the item at this place, from 0, in an endless list whose first `half` items share half of the code. */
export const rankCost = (place: number, half: number): number =>
  costOfShare(half / (place + half) / (place + half + 1));

/** The share of a positive integer by its size: 1/7 for 1, 1/50 for 10, and 1/1400 for 100. */
const sizeCost = (n: number): number => costOfShare(0.6 / 3) + 1.6 * Math.log10((n + 2.5) / 3);

/** For each small prime, how much rarer one more factor of it makes a number such as 360 or 5760. */
const SMOOTH = [
  [2, 0.65],
  [3, 0.45],
  [5, 0.25],
  [7, 0.12],
] as const;

function smoothCost(n: number): number {
  if (!Number.isSafeInteger(n)) return Number.POSITIVE_INFINITY;
  let [rest, share] = [n, 1];
  for (const [prime, ratio] of SMOOTH) {
    for (share *= 1 - ratio; rest % prime === 0; rest /= prime) share *= ratio;
  }
  return rest === 1 ? costOfShare(share) : Number.POSITIVE_INFINITY;
}

/** The costs of positive integers, when this share of them is smooth. Those of small ones are kept. */
function integerCosts(smoothShare: number): (n: number) => number {
  const known = new Float64Array(1 << 14);
  const costOf = (n: number): number =>
    eitherCost(sizeCost(n) + costOfShare(1 - smoothShare), smoothCost(n) + costOfShare(smoothShare));
  return (n) => {
    if (n < known.length) known[n] ||= costOf(n);
    return known[n] ?? costOf(n);
  };
}

const sizeOfNumerator = integerCosts(0.2);
export const denominatorCost: (n: number) => number = integerCosts(0.5);

const SIGN_COST = costOfShare(1 / 2);

/** Of a non-zero integer, with its sign. */
export const numeratorCost = (n: number): number => SIGN_COST + sizeOfNumerator(Math.abs(n));

export const commonDivisor = (a: number, b: number): number => (b === 0 ? Math.abs(a) : commonDivisor(b, a % b));

/** About this share of the code of a numerator and a denominator goes to fractions in lowest terms. */
const LOWEST_TERMS_COST = costOfShare(0.6);

/** Of the coefficient 1 of a lone term: people often bring a constant itself. */
const BARE_COST = costOfShare(0.25);

/** Of the fractions numerators[j]/denominator: each in lowest terms, or over their common denominator. */
export function coefficientsCost(denominator: number, numerators: readonly number[]): number {
  if (numerators.length === 1 && numerators[0] === denominator) return BARE_COST;
  let apart = 0;
  let together = denominatorCost(Math.abs(denominator));
  for (const numerator of numerators) {
    // Larger integers have been rounded, to multiples of a power of 2.
    const common =
      Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator) ? commonDivisor(numerator, denominator) : 1;
    apart += numeratorCost(numerator / common) + denominatorCost(Math.abs(denominator) / common) - LOWEST_TERMS_COST;
    together += numeratorCost(numerator);
  }
  return eitherCost(apart, together) + costOfShare(1 / 2);
}

/** No coefficient costs less than a numerator of 1. */
export const leastCoefficientsCost = (count: number): number => (count === 1 ? BARE_COST : count * numeratorCost(1));

/**
 * The logarithm of the factor by which a chance grows when the formula misses by `miss` radii. It is more than
 * log10(miss), so that all such fits together are rarer than those within the radius: they add 0.7 to 0.8 to each.
 */
export const log10ForMiss = (miss: number): number => (miss <= 1 ? 0 : 0.7 + 1.25 * Math.log10(miss));

/**
 * Pairs of a cost and the logarithm of a count N: a decimal with the relative radius ρ is fitted by about ρ·N formulas
 * of at most that cost, misses included. They were counted on random decimals of 2 to 100 digits between 0.1 and 10, and
 * test/engine/tasks/identify.slow.ts holds them to it. The curve flattens where the searches reach their limits. Its
 * last slope is that of the integers' own code, which alone goes on. There the counts are those that hold at the small
 * chances of candidates, so they overstate large ones.
 */
// biome-ignore format: a table
const COUNTS = [
  [0, -0.5], [2.4, 0.2], [3.65, 1.35], [5, 2.9], [7.3, 5.05], [10.4, 8.1], [13.8, 11.1], [16, 12.95], [19.6, 15.75],
  [23.5, 18.45], [26.6, 20.5], [30.7, 21.9], [37.3, 24.65], [41.8, 27.75], [157.3, 99.75],
] as const;

/** From one column of the table to the other, along straight lines. */
function interpolate(value: number, from: 0 | 1, to: 0 | 1): number {
  const at = Math.max(
    COUNTS.findLastIndex((pair, place) => pair[from] <= value && place < COUNTS.length - 1),
    0,
  );
  const [low, high] = [COUNTS[at]!, COUNTS[at + 1]!];
  return low[to] + ((value - low[from]) * (high[to] - low[to])) / (high[from] - low[from]);
}

export const log10Formulas = (cost: number): number => interpolate(cost, 0, 1);

/** The inverse of `log10Formulas`. */
export const costAt = (log10Count: number): number => interpolate(log10Count, 1, 0);

/** Doubles end near here, and a chance of 0 would claim a proof. */
const LEAST_CHANCE = 1e-300;

/** The chance of at least one fit, by Poisson's law, to two digits. */
export const chanceOf = (log10Count: number): number =>
  Number(Math.max(-Math.expm1(-(10 ** log10Count)), LEAST_CHANCE).toPrecision(2));
