// Runs the searches on the digits that they may see, and judges what they propose on all the digits.
import { Ball } from '../../arithmetic/ball.js';
import { bitsToDigits, digitsToBits } from '../../arithmetic/integer.js';
import { evaluateExpression, measureHeight } from '../../evaluation/evaluate-expression.js';
import type { Expression } from '../../notation/expression.js';
import { typedDigitsOf } from '../../notation/notes.js';
import { printExpression } from '../../notation/print.js';
import { CHECK_DIGITS, reservedBits, residualOf } from '../../relations/check-relation.js';
import { Judge } from '../../relations/judge.js';
import { NumberSupply } from '../../relations/number-supply.js';
import type { Control } from '../../support/control.js';
import { groupBy } from '../../support/group-by.js';
import { range } from '../../support/range.js';
import { offerAlgebraic } from './algebraic.js';
import { CATALOGUE_BITS, type Entry, givenEntry } from './catalogue.js';
import { log10ForMiss, log10Formulas } from './chance.js';
import { FewTerms } from './few-terms.js';
import { formsOf } from './forms.js';
import { type Guess, Guesses, log10Of, RIVAL_DIGITS } from './guesses.js';
import { DOUBLE_DIGITS, digitsOf, isInexact, leadingPlace, type Measurement, measure } from './measurement.js';
import { sumOf } from './spelling.js';
import { offerWholeBases } from './whole-bases.js';

export interface Name extends Guess {
  readonly expression: Expression;
  /** The logarithm of the number of formulas as simple that a random decimal is expected to fit as well. */
  readonly log10Count: number;
  /** The significant digits that would confirm it. */
  readonly digitsNeeded: number;
  /** If the last typed digits are not its own: how many are. */
  readonly agreeingDigits?: number;
  /** If it held on digits that the search never saw. */
  readonly checkedDigits?: number;
}

type Judged = Name & { value: Ball };

export interface Naming {
  /** Best first. */
  readonly names: readonly Name[];
  /** The digits that the search saw. */
  readonly digits: number;
}

export interface NamingRequest {
  readonly measurement: Measurement;
  /** The value of the measurement. It is not zero. */
  readonly x: Ball;
  /** The user's constants. */
  readonly given: readonly Expression[];
  /** The most digits that the search may see. */
  readonly mostDigits?: number;
  /** Formulas are kept so far that a random decimal is expected to get this many. */
  readonly expected: number;
}

/** No search sees more. Bases of 34 terms then have coefficients of 8 digits. */
const MOST_DIGITS = 300;
/** The longest product has this many factors. */
const MOST_TERMS = 5;
/** A number of fewer bits is fitted by anything. */
const LEAST_BITS = 2;

/** The last three digits may be wrong. So may the last six of a double, which numerical integration seldom fills. */
const mostMissOf = (digits: number): number => (Math.abs(digits - DOUBLE_DIGITS) <= 2 ? 1e6 : 1e3);

/** The ball with every bit below 2^exp taken away. */
const cutAt = (x: Ball, exp: number): Ball => new Ball(2n * x.withExp(exp).mid + 1n, 2n, exp - 1);

function guess(guesses: Guesses, given: readonly Entry[], control: Control): Guess[] {
  control.report({ stage: 'searching', digits: bitsToDigits(guesses.x.accuracy()) });
  const searches = formsOf(guesses.x, given).map((form) => new FewTerms(form, guesses, control));
  offerAlgebraic(guesses, control);
  for (const count of range(1, MOST_TERMS)) {
    // The small searches go on, since they may spell the same number better.
    const due = count > 2 && guesses.isSettled() ? searches.filter((search) => !search.isLarge) : searches;
    for (const search of due) search.search(count);
  }
  if (!guesses.isSettled()) offerWholeBases(guesses, control);
  return guesses.best();
}

/** The check on unseen digits, and on as many more as exact numbers call for. */
function confirm(
  { measurement }: NamingRequest,
  formula: Expression,
  seenMagnitude: number,
  control: Control,
): number | undefined {
  const supply = new NumberSupply({
    size: 2,
    ballsAt: (bits) => [measure(measurement, control, bitsToDigits(bits)), evaluateExpression(formula, bits, control)],
    heightAt: (place) => measureHeight(place === 0 ? measurement.expression : formula, control),
  });
  supply.raiseTo(digitsToBits(MOST_DIGITS + 2 * CHECK_DIGITS));
  return new Judge(supply).shortestRelation([[1n, -1n]], seenMagnitude)?.checkedDigits;
}

/** Undefined if the digits refute it. `isCut` says that the search saw only the first of them. */
function judge(
  request: NamingRequest,
  guessed: Guess,
  seen: Ball,
  isCut: boolean,
  control: Control,
): Judged | undefined {
  const { x, measurement } = request;
  const expression = sumOf(guessed.summands);
  const bits = Math.min(x.accuracy(), x.magnitude() - x.exp + digitsToBits(MOST_DIGITS));
  const value = evaluateExpression(expression, bits + CATALOGUE_BITS, control.silent());
  const { mid, rad, exp } = residualOf([1n, -1n], [x, value]);
  const log10Miss = mid === 0n ? 0 : log10Of(mid) - log10Of(rad);
  const log10Unit = rad === 0n ? -MOST_DIGITS : log10Of(rad) + (exp - x.exp) * Math.log10(2) - log10Of(x.mid);
  const checkedDigits = isCut ? confirm(request, expression, seen.radiusMagnitude() - 1, control.silent()) : undefined;
  const isMeasured = isInexact(measurement) || typedDigitsOf(expression) !== undefined;
  if (!checkedDigits && !(isMeasured && 10 ** log10Miss <= mostMissOf(digitsOf(x)))) return undefined;

  const toFind = Math.max(log10Formulas(guessed.cost) + 3, guessed.digitsToFind ?? 0);
  const log10Error = log10Of(mid || 1n) + exp * Math.log10(2);
  return {
    ...guessed,
    expression,
    value,
    log10Count: log10Formulas(guessed.cost) + log10ForMiss(10 ** log10Miss) + log10Unit,
    digitsNeeded: Math.ceil(Math.min(toFind, digitsOf(seen) + 1)) + bitsToDigits(reservedBits(2)) + 1,
    ...(log10Miss > 0 && { agreeingDigits: leadingPlace(x) + 1 - Math.ceil(log10Error) }),
    ...(checkedDigits && { checkedDigits }),
  };
}

const lengthOf = ({ expression }: Name): number => printExpression(expression, 'text').length;

/** Formulas that have one value are one name, in the shortest spelling. The user's constants keep their place in it. */
function merged(equal: readonly Judged[], { given }: NamingRequest): Name {
  const [best] = equal as [Judged];
  const shortest = given.length > 0 ? best : equal.reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a));
  const { polynomial } = equal.find((name) => name.polynomial) ?? best;
  return { ...best, expression: shortest.expression, summands: shortest.summands, polynomial };
}

function ranked(judged: readonly Judged[], request: NamingRequest): Name[] {
  const sorted = judged.toSorted(
    (a, b) => Number(!a.checkedDigits) - Number(!b.checkedDigits) || a.log10Count - b.log10Count,
  );
  const byValue = groupBy(sorted, ({ value }) => sorted.find((other) => other.value.overlaps(value)));
  const distinct = [...byValue.values()].map((equal) => merged(equal, request));
  const most = Math.min(Math.log10(request.expected), (distinct[0]?.log10Count ?? 0) + RIVAL_DIGITS);
  return distinct.filter(({ log10Count, checkedDigits }) => checkedDigits || log10Count <= most);
}

/** Searches with digits kept back for the check, if there are enough; then with all, for candidates. */
export function nameNumber(request: NamingRequest, control: Control): Naming {
  const { x, expected, mostDigits = MOST_DIGITS } = request;
  const values = request.given.map((term) =>
    evaluateExpression(term, digitsToBits(MOST_DIGITS + 2 * CHECK_DIGITS), control),
  );
  const given = request.given.map((term, place) => givenEntry(term, values[place]!.round(CATALOGUE_BITS), place));
  const finest = x.magnitude() - digitsToBits(Math.min(mostDigits, MOST_DIGITS));
  // A typed constant limits the formulas that hold it as a typed number does, so each length of digits has its search.
  const coarser = values
    .map((value) => x.magnitude() - value.accuracy())
    .filter((radius) => radius > x.radiusMagnitude());
  const radii = [x.radiusMagnitude(), ...coarser.sort((a, b) => a - b)];
  const isMeasured = isInexact(request.measurement) || request.given.some((term) => typedDigitsOf(term) !== undefined);
  const cuts = [
    ...radii.map((radius) => ({ exp: Math.max(radius + reservedBits(2), finest), isCut: true })),
    ...(isMeasured ? radii : []).map((radius) => ({ exp: Math.max(radius, finest), isCut: false })),
  ].filter(({ exp }, at, all) => all.findIndex((other) => other.exp === exp) === at);

  const judged: Judged[] = [];
  let digits = 0;
  for (const { exp, isCut } of cuts) {
    const seen = exp === x.radiusMagnitude() ? x : cutAt(x, exp);
    if (seen.accuracy() < LEAST_BITS) continue;
    // What the check will judge needs no margin over chance, and the digits that it was found on have no noise.
    const guesses = isCut ? new Guesses(seen, 1, 1) : new Guesses(seen, mostMissOf(digitsOf(x)), 2 * expected);
    const usable = given.filter((_, place) => values[place]!.accuracy() >= seen.accuracy() - 2);
    judged.push(...guess(guesses, usable, control).flatMap((each) => judge(request, each, seen, isCut, control) ?? []));
    digits = Math.max(digits, digitsOf(seen));
    if (judged.some(({ checkedDigits }) => checkedDigits))
      return { names: ranked(judged, request), digits: digitsOf(seen) };
    if (judged.some(({ log10Count }) => log10Count < -CHECK_DIGITS)) break;
  }
  return { names: ranked(judged, request), digits };
}
