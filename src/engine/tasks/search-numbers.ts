import type { Ball } from '../arithmetic/ball.js';
import type { Height } from '../arithmetic/height.js';
import { type AllRelations, findAllRelations } from '../relations/all-relations/find-all.js';
import { OUT_OF_DEPTH } from '../relations/check-depth.js';
import {
  findRelation,
  type NumberSource,
  type RelationOptions,
  type RelationOutcome,
} from '../relations/find-relation.js';
import type { Control } from '../support/control.js';
import { LIMITS } from '../support/limits.js';
import { parseNorm } from './option-spec.js';
import type { RelateOptions } from './options.js';
import type { RelateResult } from './results.js';

/** Numbers that can be computed to any precision, or to the digits typed. */
export interface Numbers extends Pick<NumberSource, 'size' | 'factorsOf'> {
  ballsAt(bits: number, control: Control): Ball[];
  heightAt(place: number, control: Control): Height;
  partsAt?(bits: number, control: Control): Ball[][];
}

export type Unsettled = Exclude<RelationOutcome, { status: 'found' }>;

/** How a search ended, or a check that stood in for one. */
export type Outcome = Unsettled | { status: 'found'; digits: number; checkedDigits: number };

/** One number, followed by others. */
export const joinNumbers = (first: Numbers, rest: Numbers): Numbers => ({
  size: 1 + rest.size,
  ballsAt: (bits, control) => [...first.ballsAt(bits, control), ...rest.ballsAt(bits, control)],
  heightAt: (place, control) => (place === 0 ? first.heightAt(0, control) : rest.heightAt(place - 1, control)),
});

export interface SearchLimits extends Pick<RelateOptions, 'digits' | 'maxDigits'> {
  /** Absent when a relation is sure to exist. */
  maxNorm?: bigint;
}

/** The caller's limits, with `norm` where they set none. */
export const limitsOf = ({ digits, maxDigits, maxNorm }: RelateOptions, norm: bigint | undefined): SearchLimits => ({
  digits,
  maxDigits,
  maxNorm: maxNorm === undefined ? norm : parseNorm(maxNorm),
});

export const sourceOf = (numbers: Numbers, control: Control): NumberSource => ({
  ...numbers,
  ballsAt: (bits) => numbers.ballsAt(bits, control),
  heightAt: (place) => numbers.heightAt(place, control),
  partsAt: (bits) => numbers.partsAt?.(bits, control) ?? [],
});

export function optionsOf(limits: SearchLimits, control: Control): RelationOptions & { control: Control } {
  const { digits: startDigits, maxDigits = LIMITS.digits, maxNorm } = limits;
  return { startDigits, maxDigits, maxNorm, control };
}

export const search = (numbers: Numbers, limits: SearchLimits, control: Control): RelationOutcome =>
  findRelation(sourceOf(numbers, control), optionsOf(limits, control));

export const searchAll = (numbers: Numbers, limits: SearchLimits, control: Control): AllRelations =>
  findAllRelations(sourceOf(numbers, control), { ...optionsOf(limits, control), maxNorm: limits.maxNorm! });

/** A norm in a sentence, rounded down: 4.27e30. */
export function shortNorm(norm: bigint | string): string {
  const digits = String(norm);
  return digits.length <= 6 ? digits : `${digits[0]}.${digits.slice(1, 3)}e${digits.length - 1}`;
}

export const OUT_OF_TIME = 'The time ran out.';

const CAUSES = {
  'max-digits': 'The search reached its limit on digits.',
  'typed-digits': 'The typed digits ran out.',
  timeout: OUT_OF_TIME,
  depth: `A relation may hold, but cannot be confirmed. ${OUT_OF_DEPTH}`,
} as const;

type UnsettledFields = Pick<Unsettled, 'status' | 'digits'> & { bound: string; reason: string };
type FoundFields = { status: 'found'; relation: string[]; digits: number; checkedDigits: number };

/** Why nothing was found, and what is known. `scope` completes "No relation …": "among these numbers". */
export function describeUnsettled(outcome: Unsettled, scope: string): UnsettledFields {
  const { status, digits, bound } = outcome;
  const known = `No relation ${scope} has a norm below ${shortNorm(bound)}.`;
  const reason = outcome.status === 'excluded' ? known : `${CAUSES[outcome.cause]} ${known}`;
  return { status, digits, bound: String(bound), reason };
}

export const candidateOf = (outcome: Outcome): { relation: bigint[]; digitsNeeded: number } | undefined =>
  outcome.status === 'inconclusive' ? outcome.candidate : undefined;

/** The relation of an outcome, whether checked or only a candidate. */
export const relationOf = (outcome: RelationOutcome): bigint[] | undefined =>
  outcome.status === 'found' ? outcome.relation : candidateOf(outcome)?.relation;

export const ranOutOf = (outcome: Outcome, cause: keyof typeof CAUSES): boolean =>
  outcome.status === 'inconclusive' && outcome.cause === cause;

/** The fields that `relate` and `minpoly` share. */
export function describeRelation(
  outcome: RelationOutcome,
  scope: string,
): FoundFields | (UnsettledFields & Pick<RelateResult, 'candidate'>) {
  if (outcome.status === 'found') {
    const { status, relation, digits, checkedDigits } = outcome;
    return { status, relation: relation.map(String), digits, checkedDigits };
  }
  const candidate = candidateOf(outcome);
  return {
    ...describeUnsettled(outcome, scope),
    ...(candidate && { candidate: { relation: candidate.relation.map(String), digitsNeeded: candidate.digitsNeeded } }),
  };
}
