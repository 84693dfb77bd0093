import { plannedSize } from '../../bases/build.js';
import { nextBasis } from '../../bases/next-basis.js';
import { unknownProfile } from '../../bases/profile.js';
import type { ReduceOptions } from '../options.js';
import type { ReduceResult } from '../results.js';
import { ranOutOf } from '../search-numbers.js';
import type { Ending } from './climb.js';
import { GUESS_SIZE } from './level-attempts.js';
import type { ReductionProblem } from './problem.js';

/** For a search that found nothing: the terms that its bound is about, and the basis to try next. */
export function whatNext(
  { outcome, tried }: Ending,
  problem: ReductionProblem,
  { basis = 'auto' }: ReduceOptions,
): Pick<ReduceResult, 'tried' | 'nextBasis'> {
  if (!tried) return {};
  const { terms, plans } = tried;
  if (outcome.status !== 'excluded' && !ranOutOf(outcome, 'typed-digits')) return { tried: terms };
  const plan = plans?.at(-1);
  if (!plan) return { tried: terms, nextBasis: 'auto' };
  const parts = problem.kind === 'formula' ? [...problem.parts, ...problem.imaginaryParts] : [];
  const profile = parts.find((part) => part.profile.weight === plan.weight)?.profile ?? unknownProfile(plan.weight);
  // A mixture of weights is judged by its highest. `auto` has been through the small bases of every level.
  const size = Math.max(plannedSize(plan), basis === 'auto' ? GUESS_SIZE : 0);
  const next = nextBasis(plan.name, size, { ...profile, isOdd: plan.part === 'im' || profile.isOdd });
  return { tried: terms, ...(next && { nextBasis: next }) };
}
