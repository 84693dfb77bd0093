// The real roots of an irreducible polynomial of degree up to 4, in the notation: the formulas of Cardano, Viète and
// Descartes. Each is written down for every choice of signs, and its value picks the one that is meant.
import type { Ball } from '../../arithmetic/ball.js';
import { lcm, trialFactors } from '../../arithmetic/integer.js';
import type { Polynomial } from '../../arithmetic/polynomial/integer-polynomial.js';
import { Rational } from '../../arithmetic/rational.js';
import { PI } from '../../constants/constant.js';
import { evaluateExpression } from '../../evaluation/evaluate-expression.js';
import { call, constantExpression, type Expression, integer } from '../../notation/expression.js';
import { keptReal } from '../../notation/parse.js';
import { irreducibleFactors } from '../../relations/factor-polynomial.js';
import { Control } from '../../support/control.js';
import { InputError } from '../../support/errors.js';
import type { Summand } from './guesses.js';
import { alone, ONE, positiveFirst, productOf, raised, sumOf } from './spelling.js';

type Sum = readonly Summand[];

const SIGNS = [1, -1];
const of = Rational.of;

const constant = (coefficient: Rational): Sum => (coefficient.isZero() ? [] : [{ coefficient, term: ONE }]);
const scale = (sum: Sum, factor: Rational): Sum =>
  factor.isZero() ? [] : sum.map(({ coefficient, term }) => ({ coefficient: coefficient.mul(factor), term }));

/** The sums added up, with their rational terms gathered. */
function add(...sums: Sum[]): Sum {
  const all = sums.flat();
  const rational = all.reduce((total, { coefficient, term }) => (term === ONE ? total.add(coefficient) : total), of(0));
  return positiveFirst([...constant(rational), ...all.filter(({ term }) => term !== ONE)]);
}

/** A root of a sum that is not negative. That of a fraction is written as a fraction times the root of an integer. */
function root(sum: Sum, degree: number): Sum {
  const [first] = sum;
  if (!first) return [];
  if (sum.length > 1 || first.term !== ONE || first.coefficient.sign < 0)
    return alone(raised(sumOf(sum), of(1, degree)));
  const { numerator, denominator } = first.coefficient;
  let [outside, inside] = [1n, 1n];
  for (const [prime, count] of trialFactors(numerator * denominator ** BigInt(degree - 1))) {
    outside *= prime ** BigInt(Math.floor(count / degree));
    inside *= prime ** BigInt(count % degree);
  }
  return [
    { coefficient: of(outside, denominator), term: inside === 1n ? ONE : raised(integer(inside), of(1, degree)) },
  ];
}

/** Of y³ + p·y + q. */
function cubicRoots(p: Rational, q: Rational): Sum[] {
  const [third, half] = [p.div(of(3)), q.div(of(-2))];
  const discriminant = half.pow(2).add(third.pow(3));
  if (discriminant.sign > 0) {
    const surd = root(constant(discriminant), 2);
    // The two cubes are half ± surd, and their product is -(p/3)³, which gives their signs.
    const cubeRoot = (side: number): Sum => {
      const sign = third.sign > 0 ? side : half.sign;
      return scale(root(scale(add(constant(half), scale(surd, of(side))), of(sign)).toSorted(plusFirst), 3), of(sign));
    };
    return [add(...SIGNS.map(cubeRoot))];
  }
  const radius = root(constant(third.neg()), 2);
  const angle = call('acos', sumOf(scale(radius, half.div(third.pow(2)))));
  return [0, 2, -2].map((turn) => {
    const turned = add([{ coefficient: of(1, 3), term: angle }], scale(alone(constantExpression(PI)), of(turn, 3)));
    return [
      {
        coefficient: radius[0]!.coefficient.mul(of(2)),
        term: productOf([radius[0]!.term, call('cos', sumOf(turned))]),
      },
    ];
  });
}

const plusFirst = (a: Summand, b: Summand): number => b.coefficient.sign - a.coefficient.sign;

/** Of y⁴ + p·y² + q·y + r, as a product of y² ± s·y + …, where s² is a root of the resolvent cubic. */
function quarticRoots(p: Rational, q: Rational, r: Rational): Sum[] {
  const both = (sum: Sum): Sum[] => SIGNS.map((sign) => scale(sum, of(sign)));
  if (q.isZero()) return rootsOf([r, p, of(1)]).flatMap((square) => both(root(square, 2)));
  const resolvent = [q.pow(2).neg(), p.pow(2).sub(r.mul(of(4))), p.mul(of(2)), of(1)];
  const common = resolvent.reduce((all, { denominator }) => lcm(all, denominator), 1n);
  const factors = irreducibleFactors(
    resolvent.map((each) => each.mul(of(common)).numerator),
    Control.none,
  );
  const squares = factors.flatMap((factor) => rootsOf(factor.map((each) => of(each))));
  return squares.flatMap((square) =>
    both(root(square, 2)).flatMap((s) => {
      const { coefficient, term } = s[0]!;
      const inverse =
        square.length === 1 && square[0]!.term === ONE
          ? scale(s, of(1).div(square[0]!.coefficient))
          : [{ coefficient: of(1).div(coefficient), term: productOf([ONE], [term]) }];
      const inner = add(scale(square, of(-1)), constant(p.mul(of(-2))), scale(inverse, q.mul(of(-2))));
      return both(root(inner, 2)).map((surd) => scale(add(s, surd), of(1, 2)));
    }),
  );
}

/** Among these are all the real roots. The others have a negative number under a square root. */
function rootsOf(coefficients: readonly Rational[]): Sum[] {
  const degree = coefficients.length - 1;
  const monic = coefficients.map((each) => each.div(coefficients[degree]!));
  const shift = monic[degree - 1]!.div(of(-degree));
  // Horner's scheme moves the roots by the shift, which clears the second highest coefficient.
  for (let last = 0; last < degree; last++) {
    for (let at = degree - 1; at >= last; at--) monic[at] = monic[at]!.add(shift.mul(monic[at + 1]!));
  }
  const [c0, c1, c2] = monic as [Rational, Rational, Rational];
  const centred =
    degree === 1
      ? [[]]
      : degree === 2
        ? SIGNS.map((sign) => scale(root(constant(c0.neg()), 2), of(sign)))
        : degree === 3
          ? cubicRoots(c1, c0)
          : quarticRoots(c2, c1, c0);
  return centred.map((sum) => add(constant(shift), sum));
}

function distance(formula: Expression, x: Ball): number {
  const bits = x.accuracy() + 32;
  try {
    return evaluateExpression(formula, bits).sub(x.midpoint(), bits).magnitude();
  } catch (error) {
    if (error instanceof InputError) return Number.POSITIVE_INFINITY;
    throw error;
  }
}

/** The real root that is nearest to x. */
export function rootNear(polynomial: Polynomial, x: Ball): Sum | undefined {
  const roots = rootsOf(polynomial.map((each) => of(each))).map((sum) => ({
    sum,
    far: distance(keptReal(sumOf(sum)), x),
  }));
  const least = Math.min(...roots.map(({ far }) => far));
  // Of several ways to write one root, the first is the simplest.
  return least < Number.POSITIVE_INFINITY ? roots.find(({ far }) => far <= least + 1)!.sum : undefined;
}
