// Where a search stands, as JSON, so that a checkpoint can hold it. A stage only steers: no result rests on it.

import type { Effort } from './deepening.js';

/** One feeding of digits, up to the bits that the search has been given. */
export type Pass = {
  /** Feed all the digits in, and reduce strictly. */
  isLast: boolean;
  /** How often the running bound has passed the norm while no such bound could be certified. */
  misses: number;
  /** The last step of block reduction, and whether it found anything. */
  deepened?: Effort & { hasFound: boolean };
} & (
  | { digits: 'computed' }
  /** Only `known` bits were typed. The reserve is kept back for the check, and then goes in too, for a candidate. */
  | { digits: 'typed'; known: number }
  | { digits: 'reserve' }
  /** There is a candidate. The search has started afresh without the reserve, to find it by block reduction. */
  | { digits: 'again' }
);

export type Stage =
  /** Evaluate the numbers, for a pass of this many bits. */
  | { name: 'evaluate'; bits: number }
  /** Look at the rows for a relation or an exclusion. `reached` says that the pass is over. */
  | { name: 'examine'; pass: Pass; reached: boolean }
  /** Run one round. */
  | { name: 'feed'; pass: Pass }
  /** Take one step of block reduction. */
  | { name: 'deepen'; pass: Pass; effort: Effort };

/** A stage whose fields change their meaning must take a new name. */
const NAMES: Readonly<Record<Stage['name'], true>> = { evaluate: true, examine: true, feed: true, deepen: true };

/** A stage that another release saved may be unknown to this one, which then decides anew what to do with its B. */
export const resumedStage = (stage: Stage | undefined, bits: number): Stage =>
  stage && Object.hasOwn(NAMES, stage.name) ? stage : { name: 'evaluate', bits };
