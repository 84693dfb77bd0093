import type { Generator } from '../../bases/basis.js';
import { ladderFor, requireFit } from '../../bases/choose.js';
import { profileOf, unknownProfile } from '../../bases/profile.js';
import type { Profile } from '../../constants/descriptor.js';
import { withOneEvenZeta } from '../../constants/even-zetas.js';
import { Formula, type Term } from '../../constants/formula.js';
import { monomialWeight } from '../../constants/monomial.js';
import { readExpression } from '../../expansion/read.js';
import { toComplexFormula, toFormula, withinLimits } from '../../expansion/to-formula.js';
import { type Expression, nodesOf } from '../../notation/expression.js';
import { InputError } from '../../support/errors.js';
import { enforceLimit, LIMITS } from '../../support/limits.js';
import { range } from '../../support/range.js';
import { WorkBudget } from '../../support/work-budget.js';
import { readGiven } from '../identify/identify-measurement.js';
import { statesError } from '../identify/measurement.js';
import type { ReduceOptions } from '../options.js';
import { itemsOf, parseEach } from '../parse-list.js';
import type { BareNumber } from './bare-number.js';
import { hasProducts } from './factors.js';
import { highestWeight } from './highest-weight.js';
import { type GivenTerms, readTerms } from './read-terms.js';

/** The terms of an input that have one weight. */
export interface WeightPart {
  formula: Formula;
  profile: Profile;
}

/** How an input is to be reduced: weight by weight, as a bare number at given weights or at none, or in given terms. */
export type ReductionProblem = { expression: Expression } & (
  | { kind: 'formula'; parts: WeightPart[]; imaginaryParts: WeightPart[]; extra: Generator[] }
  | ({ kind: 'number' } & BareNumber)
  | { kind: 'noWeight'; given: Expression[] }
  | { kind: 'terms'; terms: GivenTerms }
);

function asGenerator(expression: Expression, at: number): Generator {
  const [term, ...others] = toFormula(expression)?.terms ?? [];
  const weight = term && monomialWeight(term.monomial);
  if (!term || others.length > 0 || !weight || term.monomial.some(({ power }) => power < 0)) {
    const rule =
      'must be a sum or a constant that has a weight, or a product of them; the option terms takes any number';
    throw new InputError('option', `Item ${at + 1} of the option with ${rule}`);
  }
  return { monomial: withOneEvenZeta(term).monomial, weight, depth: 1 };
}

const parseWith = (options: ReduceOptions): Expression[] =>
  parseEach(itemsOf(options.with), options, (place) => `Item ${place} of the option with`);

/** Highest weight first. Undefined if a term has no weight, or a negative one that is not from a division by π. */
export function splitByWeight(formula: Formula): WeightPart[] | undefined {
  const groups = new Map<number, Term[]>(formula.isZero() ? [[0, []]] : []);
  for (const term of formula.terms) {
    const weight = monomialWeight(term.monomial);
    const isOverPi = term.monomial.every(({ constant, power }) => power > 0 || constant.kind === 'pi');
    if (weight === undefined || weight < (isOverPi ? -LIMITS.weight : 0)) return undefined;
    enforceLimit('weight', weight, `A term of weight ${weight}`);
    if (!groups.has(weight)) groups.set(weight, []);
    groups.get(weight)!.push(term);
  }
  return [...groups]
    .sort(([a], [b]) => b - a)
    .map(([weight, terms]) => {
      const part = Formula.of(terms);
      return { formula: part, profile: profileOf(part, weight) };
    });
}

function weightsToTry(
  expression: Expression,
  { weight, maxWeight }: ReduceOptions,
): Omit<BareNumber, 'extra'> | undefined {
  if (weight !== undefined) return { weights: [weight] };
  if (maxWeight !== undefined) return { weights: range(0, maxWeight) };
  const isSummed = nodesOf(expression).some(
    (node) => node.kind === 'polylog' || (node.kind === 'series' && node.summed),
  );
  const highest = isSummed ? withinLimits(() => highestWeight(expression, new WorkBudget())) : undefined;
  if (highest !== undefined && highest <= LIMITS.weight) return { weights: range(0, highest), hasOwnWeight: true };
  return undefined;
}

/** Without a weight there is no basis, and so no use for the options that steer the search in one. */
function readWithoutWeight(input: string, expression: Expression, options: ReduceOptions): ReductionProblem {
  if (statesError(input)) {
    throw new InputError(
      'syntax',
      'The bracket may be a factor or an error: write * before it, or give the number to identify',
    );
  }
  const limits = ['maxDigits', 'maxNorm'] as const;
  const clash = (options.basis ?? 'auto') === 'auto' ? limits.find((name) => options[name] !== undefined) : 'basis';
  if (!clash) return { expression, kind: 'noWeight', given: readGiven(options) };
  const remedy = `give the option weight or the option maxWeight, or drop the option ${clash}`;
  throw new InputError('option', `This number has no weight of its own, which the option ${clash} needs: ${remedy}`);
}

/** Parses and checks the request, with no evaluation and no search. */
export function readReduction(input: string, options: ReduceOptions, terms?: GivenTerms): ReductionProblem {
  const expression = readExpression(input, options);
  if (options.terms !== undefined) return { expression, kind: 'terms', terms: terms ?? readTerms(options) };
  if (options.weight !== undefined && options.maxWeight !== undefined) {
    throw new InputError('option', 'Give the option weight or the option maxWeight, not both');
  }
  const formula = withinLimits(() => toComplexFormula(expression, new WorkBudget()));
  const parts = formula && splitByWeight(formula.re);
  const imaginaryParts = formula && (formula.isReal() ? [] : splitByWeight(formula.im));
  const { weight, maxWeight = weight } = options;
  const isAsked = ({ profile }: WeightPart): boolean =>
    maxWeight === undefined || (profile.weight >= (weight ?? 0) && profile.weight <= maxWeight);
  // A part that is 0 has every weight.
  const asked = parts &&
    imaginaryParts && [...(formula.re.isZero() && !formula.isReal() ? [] : parts), ...imaginaryParts];
  const hasParts = asked?.every(isAsked);
  const bare = hasParts ? undefined : weightsToTry(expression, options);
  if (!hasParts && !bare) return readWithoutWeight(input, expression, options);
  const extra = parseWith(options).map(asGenerator);
  const problem: ReductionProblem = bare
    ? { expression, kind: 'number', ...bare, extra }
    : { expression, kind: 'formula', parts: parts!, imaginaryParts: imaginaryParts!, extra };

  const { basis = 'auto' } = options;
  // A product needs only the bases of its factors.
  const heaviest =
    problem.kind === 'number'
      ? unknownProfile(problem.weights.at(-1)!)
      : asked!.find((part) => !hasProducts(part.formula))?.profile;
  if (basis !== 'auto' && heaviest) requireFit(ladderFor(basis, heaviest).at(-1)!);
  return problem;
}
