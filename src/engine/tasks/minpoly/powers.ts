import { ComplexBall } from '../../arithmetic/complex-ball.js';
import { heightOfFunction, NO_HEIGHT } from '../../arithmetic/height.js';
import { type Polynomial, trimmed } from '../../arithmetic/polynomial/integer-polynomial.js';
import { irreducibleFactors } from '../../relations/factor-polynomial.js';
import type { Control } from '../../support/control.js';
import { byBothParts, type ComplexNumbers } from '../complex-numbers.js';
import type { Numbers } from '../search-numbers.js';

/** A relation among the powers may be a multiple of the minimal polynomial, so its irreducible factors are checked. */
export function powersOf(number: ComplexNumbers, degree: number, control: Control): Numbers {
  const padded = (factor: Polynomial): bigint[] => Array.from({ length: degree + 1 }, (_, at) => factor[at] ?? 0n);
  // The search comes back to its best relation, whose factors are known by then.
  const irreducible = new Set<string>();
  return byBothParts({
    size: degree + 1,
    heightAt: (power) => (power === 0 ? NO_HEIGHT : heightOfFunction(number.heightAt(0, control))),
    factorsOf(relation) {
      if (irreducible.has(relation.join()) || irreducible.has(relation.map((entry) => -entry).join()))
        return [relation];
      const factors = irreducibleFactors(trimmed(relation), control).map(padded);
      for (const factor of factors) irreducible.add(factor.join());
      return factors;
    },
    valuesAt(bits) {
      // A power loses log2(degree) bits to the error of its base, and as many to its roundings.
      const working = bits + 2 * Math.ceil(Math.log2(degree + 1)) + 8;
      const powers = [ComplexBall.ONE, ...number.valuesAt(working, control)];
      // By halves, since each product of complex balls may widen them by √2.
      for (let k = 2; k <= degree; k++) powers.push(powers[k >> 1]!.mul(powers[k - (k >> 1)]!, working));
      return powers;
    },
  });
}
