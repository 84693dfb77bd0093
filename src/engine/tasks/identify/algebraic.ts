// Fractions, and the algebraic numbers that radicals can write: those of degree up to 4.
import type { Ball } from '../../arithmetic/ball.js';
import { trimmed } from '../../arithmetic/polynomial/integer-polynomial.js';
import { residualOf } from '../../relations/check-relation.js';
import { irreducibleFactors } from '../../relations/factor-polynomial.js';
import { reduceLattice } from '../../relations/reduce-lattice.js';
import { largestMagnitude } from '../../relations/sizes.js';
import type { Control } from '../../support/control.js';
import { range } from '../../support/range.js';
import { coefficientsCost, costOfShare, denominatorCost, numeratorCost } from './chance.js';
import { type Guesses, log10Of } from './guesses.js';
import { rootNear } from './radicals.js';

/** The share of the code for each degree. */
const SHARES = [0.09, 0.025, 0.008, 0.005];
/** The share of the inner coefficients that are 0. */
const ZERO_SHARE = 0.25;
/** Powers that differ by more would need coefficients beyond the range of doubles. */
const MOST_SPREAD_BITS = 400;

function polynomialCost(polynomial: readonly bigint[]): number {
  const [leading = 1, ...others] = polynomial.map(Number).reverse();
  const share = costOfShare(SHARES[others.length - 1]!);
  if (others.length === 1) return share + coefficientsCost(-leading, others);
  const costs = others.map((each) =>
    each === 0 ? costOfShare(ZERO_SHARE) : numeratorCost(each) + costOfShare(1 - ZERO_SHARE),
  );
  return costs.reduce((total, cost) => total + cost, share + denominatorCost(Math.abs(leading)));
}

/** How far x is from the root, in its radii, by a step of Newton's method. */
function missOf(polynomial: readonly bigint[], powers: readonly Ball[], x: Ball): number {
  const value = residualOf(polynomial, powers);
  const slope = residualOf(
    polynomial.slice(1).map((coefficient, at) => coefficient * BigInt(at + 1)),
    powers,
  );
  if (value.mid === 0n || slope.mid === 0n) return slope.mid === 0n ? Number.POSITIVE_INFINITY : 0;
  const log10Scale = (value.exp - slope.exp - x.exp) * Math.log10(2);
  return 10 ** (log10Of(value.mid) - log10Of(slope.mid) - log10Of(x.rad) + log10Scale);
}

export function offerAlgebraic(guesses: Guesses, control: Control): void {
  const { x } = guesses;
  const bits = x.accuracy();
  for (const degree of range(1, SHARES.length)) {
    if (degree * Math.abs(x.magnitude()) > MOST_SPREAD_BITS) return;
    const powers = range(0, degree).map((exponent) => x.midpoint().pow(exponent, 2 * bits + 64));
    // The lattice counts bits from its largest number, which for a small x is 1.
    const known = bits + largestMagnitude(powers) - largestMagnitude(powers.slice(1));
    for (const row of reduceLattice(powers, known, control.silent()).basis) {
      const polynomial = trimmed(row);
      if (polynomial.length <= degree || polynomial[0] === 0n) continue;
      const cost = polynomialCost(polynomial);
      if (!(cost <= guesses.budget) || irreducibleFactors(polynomial, control)[0]!.length <= degree) continue;
      guesses.offer(cost, missOf(polynomial, powers, x), () => {
        const summands = rootNear(polynomial, x);
        const digitsToFind = (degree + 1) * Math.max(...polynomial.map((each) => log10Of(each || 1n))) + 2;
        return summands && { summands, cost, digitsToFind, ...(degree > 1 && { polynomial }) };
      });
    }
  }
}
