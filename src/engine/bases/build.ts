import { eulerSum, PI, squareRoot } from '../constants/constant.js';
import { type Monomial, monomialOf } from '../constants/monomial.js';
import { Control } from '../support/control.js';
import { memoise } from '../support/memoise.js';
import {
  type Basis,
  basisOf,
  type Generator,
  isLevelBasis,
  MAX_BASIS_SIZE,
  type NamedBasis,
  productsOf,
  single,
} from './basis.js';
import { alternatingGenerators, doubleGenerators, polylogGenerators, zetaGenerators } from './generators.js';
import { LAST_LEVEL_WEIGHT, levelGenerators } from './level-generators.js';
import { type Part, productsOfPart } from './levels.js';
import { mzvDimension } from './mzv-dimensions.js';
import { arePinned, mzvGenerators } from './mzv-generators.js';

export interface BasisPlan {
  readonly name: Basis['name'];
  readonly weight: number;
  /** Leaves out the deeper products of `zeta` and `mzv`, which a sum of this depth cannot need. */
  readonly maxDepth?: number;
  readonly extra?: readonly Generator[];
  /** Keeps the products of one parity, with any power of π. A level's basis has that of real parts unless told. */
  readonly part?: Part;
  /** Each product is times √3, as are the odd ones in a series at 3rd or 6th roots of unity. */
  readonly hasRoot?: boolean;
}

/** Its size, a Fibonacci number, is 987 here. */
const LAST_ALTERNATING_WEIGHT = 15;

function generatorsOf(
  name: NamedBasis,
  weight: number,
  maxDepth: number,
  control: Control,
): readonly Generator[] | undefined {
  switch (name) {
    case 'zeta':
      return zetaGenerators(weight);
    case 'polylog':
      return polylogGenerators(weight);
    case 'double':
      return doubleGenerators(weight);
    case 'alternating':
      return weight <= LAST_ALTERNATING_WEIGHT ? alternatingGenerators(weight) : undefined;
    case 'mzv':
      return mzvDimension(weight, maxDepth) <= MAX_BASIS_SIZE ? mzvGenerators(weight, maxDepth, control) : undefined;
    default:
      return weight <= LAST_LEVEL_WEIGHT[name] ? levelGenerators(name, weight) : undefined;
  }
}

function piPower(weight: number): Basis {
  if (weight === 0) return basisOf('pi', 0, [[]]);
  return basisOf('pi', weight, [weight % 2 === 0 ? single(eulerSum(weight)) : single(PI, weight)]);
}

const depthLimit = ({ name, weight, maxDepth }: BasisPlan): number => (name === 'double' ? 2 : (maxDepth ?? weight));

/** The plan's basis, or undefined if it has more terms than a relation may, or is of a level that ends below its weight. */
export function buildBasis(plan: BasisPlan, control: Control = Control.none): Basis | undefined {
  const { name, weight, extra = [], part = isLevelBasis(name) ? 're' : undefined } = plan;
  if (name === 'pi') return piPower(weight);
  const generators = generatorsOf(name, weight, depthLimit(plan), control);
  if (!generators) return undefined;
  const all = [...generators, ...extra];
  const products = part ? productsOfPart(all, weight, part) : productsOf(all, weight, depthLimit(plan));
  const timesRoot = (monomial: Monomial): Monomial => monomialOf([...single(squareRoot(3)), ...monomial]);
  return products && basisOf(name, weight, plan.hasRoot ? products.map(timesRoot) : products);
}

const builtSize = (plan: BasisPlan): number | undefined => buildBasis(plan)?.monomials.length;
/** A list of sums asks about the same few plans for each. A plan without `extra` is plain JSON. */
const knownSize = memoise((plan: BasisPlan) => JSON.stringify(plan), builtSize);

/** The number of terms in the plan's basis, found without picking generators; ∞ past the limit. For `mzv`, without `extra`. */
export function plannedSize(plan: BasisPlan): number {
  const sizeOf = plan.extra?.length ? builtSize : knownSize;
  const size = plan.name === 'mzv' ? mzvDimension(plan.weight, depthLimit(plan)) : sizeOf(plan);
  return size !== undefined && size <= MAX_BASIS_SIZE ? size : Number.POSITIVE_INFINITY;
}

/** Whether the plan's generators are part of the stored format, so that rows may be written in them. */
export const isPinned = (plan: BasisPlan): boolean => plan.name !== 'mzv' || arePinned(plan.weight, depthLimit(plan));
