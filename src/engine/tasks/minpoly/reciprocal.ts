// If 1/α is a conjugate of α, then α + 1/α has half the degree. That takes about half the digits, and a tenth of the time.
import { ComplexBall } from '../../arithmetic/complex-ball.js';
import { heightOfFunction } from '../../arithmetic/height.js';
import { digitsToBits } from '../../arithmetic/integer.js';
import { addMultiple, type Polynomial, times, trimmed } from '../../arithmetic/polynomial/integer-polynomial.js';
import { residualOf } from '../../relations/check-relation.js';
import { irreducibleFactors } from '../../relations/factor-polynomial.js';
import type { Candidate, RelationOutcome } from '../../relations/find-relation.js';
import { withPositiveLead } from '../../relations/judge.js';
import type { Control } from '../../support/control.js';
import { TimeoutError } from '../../support/errors.js';
import type { ComplexNumbers } from '../complex-numbers.js';
import { candidateOf, relationOf, type SearchLimits, search } from '../search-numbers.js';
import { powersOf } from './powers.js';

/** This search gives no bound for α, so it leaves some time to the one that does. */
const SHARE_OF_TIME = 0.75;
/** The sum cancels near ±i. So α must be known to this many bits, and the sum to half as many; it then gets them on top. */
const GUARD_BITS = 64;

const withReciprocal = (number: ComplexNumbers): ComplexNumbers => ({
  size: 1,
  heightAt: (_, control) => heightOfFunction(number.heightAt(0, control)),
  valuesAt(bits, control) {
    const working = bits + GUARD_BITS;
    return number.valuesAt(working, control).map((value) => value.add(ComplexBall.ONE.div(value, working), working));
  },
});

function isClearOfZero(number: ComplexNumbers, control: Control): boolean {
  const [{ re, im }] = number.valuesAt(GUARD_BITS, control) as [ComplexBall];
  return [re, im].some((part) => !part.containsZero() && part.accuracy() > GUARD_BITS / 2);
}

/** The minimal polynomial of α, from q, that of α + 1/α. It divides x^k·q(x + 1/x), where k is the degree of q. */
function unfold(q: Polynomial, number: ComplexNumbers, digits: number, control: Control): bigint[] | undefined {
  const whole = q.reduceRight<Polynomial>(
    (sum, entry, power) => {
      const monomial = Array.from({ length: q.length - power }, (_, at) => BigInt(at === q.length - 1 - power));
      return addMultiple(times(sum, [1n, 0n, 1n]), entry, monomial);
    },
    [0n],
  );
  let factors = irreducibleFactors(trimmed(whole), control);
  if (factors.length > 1) {
    const powers = powersOf(number, q.length - 1, control).ballsAt(digitsToBits(digits), control);
    factors = factors.filter((factor) => residualOf(factor, powers).containsZero());
  }
  return factors.length === 1 ? withPositiveLead([...factors[0]!]) : undefined;
}

/** What the powers of α + 1/α show of the minimal polynomial of α, up to `degree`. */
export function searchReciprocal(
  number: ComplexNumbers,
  degree: number,
  limits: SearchLimits,
  whole: Control,
): { found?: RelationOutcome; candidate?: Candidate } {
  const control = whole.forShare(SHARE_OF_TIME);
  const sum = withReciprocal(number);
  try {
    if (!isClearOfZero(number, control) || !isClearOfZero(sum, control)) return {};
    const outcome = search(powersOf(sum, Math.floor(degree / 2), whole), limits, control);
    const q = relationOf(outcome);
    const relation = q && unfold(trimmed(q), number, outcome.digits, whole);
    if (!relation) return {};
    if (outcome.status === 'found') return { found: { ...outcome, relation } };
    return { candidate: { ...candidateOf(outcome)!, relation } };
  } catch (error) {
    if (error instanceof TimeoutError) return {};
    throw error;
  }
}
