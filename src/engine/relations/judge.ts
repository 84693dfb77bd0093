import { type Height, heightOfSum, NO_HEIGHT } from '../arithmetic/height.js';
import { bitLength } from '../arithmetic/integer.js';
import { type Candidate, candidateFrom } from './candidate.js';
import { checkSteps, isCheckable } from './check-depth.js';
import { checkRelation, residualOf, termMagnitudes, type Verdict } from './check-relation.js';
import type { NumberSupply } from './number-supply.js';
import { squaredNorm } from './sizes.js';

export interface CheckedRelation {
  relation: bigint[];
  checkedDigits: number;
}

export const withPositiveLead = (row: bigint[]): bigint[] =>
  row.find((entry) => entry !== 0n)! < 0n ? row.map((entry) => -entry) : row;

/** On the last typed digits every row fits. After this many that chance explains, it explains the longer ones too. */
const MOST_BY_CHANCE = 12;

/** Puts the rows that a search suspects to the check on unseen digits. */
export class Judge {
  /** The first row that too few typed digits were left to confirm, if one stood well clear of chance. */
  candidate: Candidate | undefined;
  /** A row held on every digit within the limit, and its height calls for more. No search can get past it. */
  isOutOfDepth = false;

  constructor(readonly supply: NumberSupply) {}

  /** The shortest of the rows that passes. */
  shortestRelation(rows: readonly bigint[][], seenMagnitude: number): CheckedRelation | undefined {
    return this.relationsAmong(rows, seenMagnitude).next().value;
  }

  /** The rows that pass, shortest first, but for any that are `known`. Rows of a unimodular matrix are primitive. */
  *relationsAmong(
    rows: readonly bigint[][],
    seenMagnitude: number,
    isKnown?: (row: bigint[]) => boolean,
  ): Generator<CheckedRelation, undefined> {
    const { supply } = this;
    const { factorsOf } = supply.source;
    const byNorm = rows.map((row) => ({ row, norm: squaredNorm(row) })).sort((a, b) => Number(a.norm - b.norm));
    let byChance = 0;
    for (const { row } of byNorm) {
      if (byChance >= MOST_BY_CHANCE) return;
      if (isKnown?.(row)) continue;
      // Factoring is dear, so only a row that passes is factored.
      if (factorsOf && checkRelation(row, supply.balls, seenMagnitude).status === 'fails') continue;
      for (const relation of (factorsOf?.(row) ?? [row]).map(withPositiveLead)) {
        const verdict = this.check(relation, seenMagnitude);
        if (verdict.status === 'fails') continue;
        if (!isCheckable(this.heightOf(relation))) this.isOutOfDepth = true;
        else if (verdict.status === 'holds') yield { relation, checkedDigits: verdict.checkedDigits };
        else {
          const candidate = candidateFrom(relation, supply.balls);
          this.candidate ??= candidate;
          if (!candidate) byChance++;
        }
      }
    }
  }

  /** Whether more than one of the rows holds on the digits in hand. */
  seesSeveral(rows: readonly bigint[][], seenMagnitude: number): boolean {
    return rows.filter((row) => checkRelation(row, this.supply.balls, seenMagnitude).status === 'holds').length > 1;
  }

  /** What passes on the digits in hand is checked again on more, if the numbers could come closer than by chance. */
  private check(relation: readonly bigint[], seenMagnitude: number): Verdict {
    const { supply } = this;
    let verdict = checkRelation(relation, supply.balls, seenMagnitude);
    if (verdict.status === 'fails') return verdict;
    for (const bits of checkSteps(this.heightOf(relation), supply.bits)) {
      verdict = checkRelation(relation, supply.raiseTo(bits), seenMagnitude);
      if (verdict.status === 'fails') return verdict;
    }
    const parts = supply.source.partsAt?.(supply.bits) ?? [];
    return parts.every((balls) => residualOf(relation, balls).containsZero()) ? verdict : { status: 'fails' };
  }

  /**
   * The height of the relation's left side. Its coefficients count, since a Padé approximant holds about as far as
   * they are long, and then as far again as the numbers allow. A typed decimal has no such form to approximate.
   */
  private heightOf(relation: readonly bigint[]): Height {
    const { source } = this.supply;
    if (!source.heightAt) return { ...NO_HEIGHT, total: this.spreadOf(relation) };
    const height = heightOfSum(relation.flatMap((entry, place) => (entry === 0n ? [] : [source.heightAt!(place)])));
    const coefficientBits = relation.reduce((total, entry) => total + bitLength(entry), 0);
    return height.typed > 0 ? height : { ...height, total: height.total + coefficientBits };
  }

  /**
   * For numbers of unknown form, their sizes are the only guide. A false relation may have left out the smallest. Or
   * its terms may begin a series, whose next term is as far again below them: z(400) - 1 - 2^-400 is about 3^-400.
   */
  private spreadOf(relation: readonly bigint[]): number {
    const { balls } = this.supply;
    const terms = termMagnitudes(relation, balls);
    const numbers = balls.filter((ball) => !ball.containsZero()).map((ball) => ball.magnitude());
    const largest = Math.max(...terms);
    return Math.max(largest - Math.min(...numbers), 2 * (largest - Math.min(...terms)), 0);
  }
}
