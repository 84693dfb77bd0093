// A search's entry in a checkpoint. It is stored data: see support/checkpoint/format.ts. It holds no values of the
// numbers, so whatever a resumed search finds is checked on digits that its own run has computed.

import { Ball } from '../arithmetic/ball.js';
import { seemsUnimodular } from '../arithmetic/unimodular.js';
import type { Journal, Slot } from '../support/checkpoint/checkpoint.js';
import type { Candidate } from './candidate.js';
import type { Judge } from './judge.js';
import type { NumberSupply } from './number-supply.js';
import type { Cause, CheckedFind, Find } from './outcome.js';
import type { SearchSnapshot } from './pslq/lattice-search.js';
import { largestMagnitude } from './sizes.js';

export interface Standing {
  /** The bits that the search has seen, and those to which the numbers were evaluated. */
  bits: number;
  evaluatedBits: number;
  /** The best that was certified so far. */
  bound: bigint;
  candidate?: Candidate;
  /** They are only suspects, until `checkAgain` has passed them. */
  finds: readonly Find[];
}

export type SavedSearch<Stage> = Standing &
  (
    | ({ state: 'running'; stage: Stage } & SearchSnapshot)
    | { state: 'found'; sawMore?: true }
    /** `cause` is absent for an exclusion. The ending holds only under the same `limits`. */
    | { state: 'ended'; cause?: Cause; limits: string }
  );

/** Integers are in hexadecimal, which converts in linear time, and a vector is one text with spaces between them. */
interface Data {
  /** Each number's midpoint, radius and exponent, to `MARK_BITS`. They tell the searches of a task apart. */
  marks: string[];
  state: SavedSearch<unknown>['state'];
  bits: number;
  evaluatedBits: number;
  bound: string;
  candidate?: { relation: string; digitsNeeded: number };
  finds: (Omit<Find, 'relation'> & { relation: string })[];
  basis?: string[];
}

const MARK_BITS = 128;

const textOf = (vector: readonly bigint[]): string => vector.map((entry) => entry.toString(16)).join(' ');

function vectorOf(text: string, size: number): bigint[] {
  const vector = text
    .split(' ')
    .map((entry) => (entry[0] === '-' ? -BigInt(`0x${entry.slice(1)}`) : BigInt(`0x${entry}`)));
  if (vector.length !== size) throw new RangeError('A vector has the wrong size');
  return vector;
}

function markOf(ball: Ball): string {
  const { mid, rad, exp } = ball.round(MARK_BITS);
  return textOf([mid, rad, BigInt(exp)]);
}

function hasMarks(data: Data, balls: readonly Ball[]): boolean {
  try {
    return balls.every((ball, place) => {
      const [mid, rad, exp] = vectorOf(data.marks[place]!, 3);
      return ball.overlaps(new Ball(mid!, rad!, Number(exp)));
    });
  } catch {
    return false;
  }
}

function encode<Stage>(saved: SavedSearch<Stage>, balls: readonly Ball[]): Data {
  const { bound, candidate } = saved;
  return {
    marks: balls.map(markOf),
    ...saved,
    bound: textOf([bound]),
    candidate: candidate && { ...candidate, relation: textOf(candidate.relation) },
    basis: saved.state === 'running' ? saved.basis.map(textOf) : undefined,
    finds: saved.finds.map(({ relation, bits, evaluatedBits }) => ({
      relation: textOf(relation),
      bits,
      evaluatedBits,
    })),
  };
}

function decode<Stage>({ marks: _, ...data }: Data, size: number): SavedSearch<Stage> {
  const { state, candidate, finds } = data;
  const isWhole = state === 'found' ? finds.length === 1 : state === 'running' || state === 'ended';
  const counts = [data, ...finds].flatMap(({ bits, evaluatedBits }) => [bits, evaluatedBits]);
  if (!isWhole || !counts.every((count) => Number.isInteger(count) && count > 0))
    throw new RangeError('A field is amiss');
  return {
    ...data,
    bound: vectorOf(data.bound, 1)[0],
    candidate: candidate && { ...candidate, relation: vectorOf(candidate.relation, size) },
    ...(state === 'running' && { basis: data.basis!.map((row) => vectorOf(row, size)) }),
    finds: data.finds.map((find) => ({ ...find, relation: vectorOf(find.relation, size) })),
  } as SavedSearch<Stage>;
}

/** Puts saved relations to the check that they passed before, on the same digits. Undefined unless all pass. */
export function checkAgain(finds: readonly Find[], judge: Judge): CheckedFind[] | undefined {
  const passed: CheckedFind[] = [];
  for (const find of finds) {
    const seenMagnitude = largestMagnitude(judge.supply.raiseTo(find.evaluatedBits)) - find.bits;
    const checked = judge.shortestRelation([find.relation], seenMagnitude);
    if (checked === undefined) return undefined;
    passed.push({ ...find, ...checked });
  }
  return passed;
}

/** The place of one search in the checkpoint of its task. */
export class SearchSlot<Stage> {
  private readonly slot: Slot<Data>;

  /** It evaluates the numbers, to a few digits, only if a search of this size is waiting to be resumed. */
  constructor(
    journal: Journal,
    kind: string,
    private readonly supply: NumberSupply,
  ) {
    const { source } = supply;
    let rough: Ball[] | undefined;
    this.slot = journal.slot(`${kind} ${source.size}`, (data) => {
      rough ??= source.ballsAt(MARK_BITS);
      return hasMarks(data, rough);
    });
  }

  /** Every bound rests on B being unimodular, so that is tested here, whatever the checksum said. */
  load(): SavedSearch<Stage> | undefined {
    const { slot } = this;
    const { size } = this.supply.source;
    let saved: SavedSearch<Stage> | undefined;
    try {
      saved = slot.saved && decode(slot.saved, size);
    } catch {
      return void slot.refuse('a search in it cannot be read');
    }
    if (saved?.state !== 'running' || (saved.basis.length === size && seemsUnimodular(saved.basis))) return saved;
    return void slot.refuse('the matrix of a search in it is not unimodular');
  }

  isDue(): boolean {
    return this.slot.isDue();
  }

  keep(saved: () => SavedSearch<Stage>): void {
    this.slot.keep(() => encode(saved(), this.supply.balls));
  }
}
