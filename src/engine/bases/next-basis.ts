import type { Profile } from '../constants/descriptor.js';
import { NAMED_BASES, type NamedBasis } from './basis.js';
import { type BasisPlan, plannedSize } from './build.js';
import { isCompleteFor, ladderFor } from './choose.js';

const ABOVE_LEVEL_2 = ['level4', 'level6'] as const;

/** The bases that span all that each one does. */
const WIDER: Record<BasisPlan['name'], readonly NamedBasis[]> = {
  pi: ['zeta', 'polylog', 'alternating', ...ABOVE_LEVEL_2],
  zeta: ['polylog', 'alternating', ...ABOVE_LEVEL_2],
  polylog: ['alternating', ...ABOVE_LEVEL_2],
  mzv: ['alternating', ...ABOVE_LEVEL_2],
  double: ['alternating', ...ABOVE_LEVEL_2],
  alternating: ABOVE_LEVEL_2,
  level3: ['level6'],
  level4: ['level6'],
  level6: [],
};

/**
 * What to try for a number that a basis did not hold: the smallest basis within the limits that is either sure to hold
 * it, or is wider and has more than `triedSize` terms. One that `auto` would not pick for such a number is passed over.
 */
export function nextBasis(tried: BasisPlan['name'], triedSize: number, profile: Profile): NamedBasis | undefined {
  if (isCompleteFor(tried, profile)) return undefined;
  const usual = ladderFor('auto', profile).at(-1)!.name;
  const sized = NAMED_BASES.filter((name) => name !== 'double' || name === usual)
    .filter((name) => isCompleteFor(name, profile) || WIDER[tried].includes(name))
    .map((name) => ({ name, size: plannedSize(ladderFor(name, profile).at(-1)!) }));
  const useful = sized.filter(
    ({ name, size }) => Number.isFinite(size) && (size > triedSize || isCompleteFor(name, profile)),
  );
  return useful.sort((a, b) => a.size - b.size)[0]?.name;
}
