import { expect, it } from 'vitest';
import { identify } from '../../../src/engine/index.js';
import { Control } from '../../../src/engine/support/control.js';
import { chanceOf } from '../../../src/engine/tasks/identify/chance.js';
import { measure, readMeasurement } from '../../../src/engine/tasks/identify/measurement.js';
import { nameNumber } from '../../../src/engine/tasks/identify/name-number.js';
import { decimalOf, hasValueOf, isRankedFirst, randomDecimals, seededFormulas } from './identify-samples.js';

it('ranks at least 90% of 300 seeded formulas first', () => {
  expect(seededFormulas(300).filter(isRankedFirst).length).toBeGreaterThanOrEqual(270);
});

it('finds each candidate on the digits that it asks for', () => {
  const missed = seededFormulas(60, 7).filter(({ formula, decimal }) => {
    const [best] = identify(decimal).candidates;
    return best && !hasValueOf(identify(decimalOf(formula, best.digitsNeeded)).formula, formula);
  });
  expect(missed).toEqual([]);
});

it('gives a candidate to at most 1% of 1,000 random decimals, and finds none', () => {
  const results = randomDecimals(1000, 8, 30).map((decimal) => identify(decimal));
  expect(results.filter(({ status }) => status === 'found')).toEqual([]);
  expect(results.filter(({ candidates }) => candidates.length > 0).length).toBeLessThanOrEqual(10);
});

/** The chance of the best formula, with no limit on it but 1 - 1/e. */
function bestChance(decimal: string) {
  const measurement = readMeasurement(decimal, {});
  const x = measure(measurement, Control.none);
  const [best] = nameNumber({ measurement, x, given: [], expected: 1 }, Control.none).names;
  return best ? chanceOf(best.log10Count) : 1;
}

it.each([
  [4, 7],
  [8, 30],
])('states chances that agree with the frequencies at %i to %i digits', (fewest, most) => {
  const chances = randomDecimals(1000, fewest, most).map(bestChance);
  for (const stated of [0.005, 0.02, 0.1, 0.3, 0.6]) {
    const [expected, seen] = [1000 * stated, chances.filter((chance) => chance <= stated).length];
    console.log(`${fewest} to ${most} digits: a chance of at most ${stated} came ${seen} times in 1,000`);
    // Three standard deviations, and 30% for the table of counts.
    expect(Math.abs(seen - expected)).toBeLessThanOrEqual(3 * Math.sqrt(expected) + 0.3 * expected);
  }
});
