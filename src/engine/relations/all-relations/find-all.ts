import type { Ball } from '../../arithmetic/ball.js';
import { bitsToDigits } from '../../arithmetic/integer.js';
import { type Collector, findRelation, type RelationOptions, type RelationOutcome } from '../find-relation.js';
import { type Judge, withPositiveLead } from '../judge.js';
import type { NumberSource, NumberSupply } from '../number-supply.js';
import type { CheckedFind } from '../outcome.js';
import type { LatticeSearch } from '../pslq/lattice-search.js';
import { SmallLattice } from '../small-lattice.js';
import { saturate } from './saturate.js';

export interface AllRelations {
  /** An LLL-reduced basis of all the integer vectors that the checked relations span. */
  relations: bigint[][];
  /** The most digits that the search had seen when it found one, and the fewest further ones on which one held. */
  digits: number;
  checkedDigits: number;
  /** How the search for a further, independent relation ended. */
  further: Exclude<RelationOutcome, { status: 'found' }>;
  /** So many relations leave room for no other, of any norm. */
  isFull: boolean;
}

type Options = RelationOptions & { maxNorm: bigint };

const LLL_PERCENT = 99n;
/** Numbers that are known this many bits further than the coarsest are worth a search of their own. */
const FINER_BITS = 32;

/** Gathers the relations of one search, which keeps them as its shortest rows while the others grow. */
class RelationCollector implements Collector {
  readonly lattice = new SmallLattice([], LLL_PERCENT);
  readonly finds: CheckedFind[] = [];
  digits = 0;
  checkedDigits = Number.POSITIVE_INFINITY;
  supply: NumberSupply | undefined;
  /** Rows that the relations are known to span. */
  private readonly spanned = new Set<string>();

  /** One more would make every number zero. */
  get isFull(): boolean {
    const balls = this.supply?.balls ?? [];
    const most = balls.length - Number(balls.some((ball) => !ball.containsZero()));
    return this.lattice.rows.length >= Math.max(most, 1);
  }

  add(relation: bigint[], digits: number, checkedDigits: number): void {
    if (this.lattice.spans(relation)) return;
    this.lattice.add(relation);
    this.digits = Math.max(this.digits, digits);
    this.checkedDigits = Math.min(this.checkedDigits, checkedDigits);
  }

  private take(find: CheckedFind): void {
    this.finds.push(find);
    this.add(find.relation, bitsToDigits(find.bits), find.checkedDigits);
  }

  restore(finds: readonly CheckedFind[], supply: NumberSupply): void {
    this.supply = supply;
    for (const find of finds) this.take(find);
  }

  collect(search: LatticeSearch, judge: Judge): void {
    this.supply = judge.supply;
    const isKnown = (row: bigint[]): boolean => {
      search.control.check();
      return this.spans(row);
    };
    for (const checked of judge.relationsAmong(search.suspects(), search.seenMagnitude, isKnown)) {
      this.take({ ...checked, bits: search.bits, evaluatedBits: judge.supply.bits });
    }
    if (judge.candidate && this.lattice.spans(judge.candidate.relation)) judge.candidate = undefined;
  }

  spannedRows({ size, kernel }: LatticeSearch): number {
    let count = 0;
    while (count < this.lattice.rows.length && this.spans(kernel.basisRow(size - 1 - count))) count++;
    return count;
  }

  private spans(row: bigint[]): boolean {
    const key = row.join();
    if (!this.spanned.has(key) && this.lattice.spans(row)) this.spanned.add(key);
    return this.spanned.has(key);
  }
}

/** The places of the numbers that have digits well beyond the coarsest one's last. */
function finerPlaces({ balls, bits }: NumberSupply): number[] {
  const typed = balls.filter((ball) => ball.accuracy() < bits);
  const coarsest = Math.max(...typed.map((ball) => ball.radiusMagnitude()));
  const isFiner = (ball: Ball): boolean => !typed.includes(ball) || ball.radiusMagnitude() < coarsest - FINER_BITS;
  return [...balls.keys()].filter((place) => isFiner(balls[place]!));
}

function restricted(source: NumberSource, places: readonly number[]): NumberSource {
  const pick = (balls: Ball[]): Ball[] => places.map((place) => balls[place]!);
  return {
    size: places.length,
    ballsAt: (bits) => pick(source.ballsAt(bits)),
    heightAt: source.heightAt && ((place) => source.heightAt!(places[place]!)),
    partsAt: (bits) => source.partsAt?.(bits).map(pick) ?? [],
  };
}

/** Seeks the whole lattice of relations. A time-out gives those found so far. */
export function findAllRelations(source: NumberSource, options: Options): AllRelations {
  const collector = new RelationCollector();
  // With a collector, no search ends in a relation.
  let further = findRelation(source, { ...options, collector }) as AllRelations['further'];
  const { lattice } = collector;
  if (further.status === 'inconclusive' && further.cause === 'typed-digits') {
    // A search stops at the last digit of the coarsest number, where the others may still have much to show.
    const places = finerPlaces(collector.supply!);
    const inner = places.length > 1 && places.length < source.size;
    const finer = inner ? findAllRelations(restricted(source, places), options) : undefined;
    for (const relation of finer?.relations ?? []) {
      const widened = Array.from({ length: source.size }, (_, place) => relation[places.indexOf(place)] ?? 0n);
      collector.add(widened, finer!.digits, finer!.checkedDigits);
    }
    if (further.candidate && lattice.spans(further.candidate.relation)) further = { ...further, candidate: undefined };
    if (collector.isFull) further = { status: 'excluded', bound: options.maxNorm + 1n, digits: further.digits };
  }
  const { rows } = new SmallLattice(saturate(lattice.rows, lattice.determinant), LLL_PERCENT);
  const { digits, checkedDigits, isFull } = collector;
  return { relations: rows.map(withPositiveLead), digits, checkedDigits, further, isFull };
}
