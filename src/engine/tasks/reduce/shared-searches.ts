import type { Ball } from '../../arithmetic/ball.js';
import type { RelationOutcome } from '../../relations/find-relation.js';
import { SharedTerms } from '../../relations/many-targets/shared-terms.js';
import { squaredNorm } from '../../relations/sizes.js';
import type { Control } from '../../support/control.js';
import {
  candidateOf,
  joinNumbers,
  type Numbers,
  optionsOf,
  ranOutOf,
  type SearchLimits,
  search,
  sourceOf,
} from '../search-numbers.js';
import { digitsForTie, type Searches } from './fit.js';

/** Work for the terms is done this far ahead, so that targets of rising lengths do not repeat it each time. */
const AHEAD = 1.25;
/** Beyond the accuracy asked for, as an evaluation leaves. */
const GUARD_BITS = 32;

function remembered(numbers: Numbers): Numbers {
  let [known, balls] = [0, [] as Ball[]];
  return {
    ...numbers,
    ballsAt(bits, control) {
      if (bits > known) [balls, known] = [numbers.ballsAt(Math.ceil(AHEAD * bits), control), Math.ceil(AHEAD * bits)];
      return balls.map((ball) => ball.round(bits + GUARD_BITS));
    },
  };
}

/** The searches of `fit` on one list of terms, for any number of targets. */
export class SharedSearches implements Searches {
  private readonly terms: Numbers;
  private readonly shared: SharedTerms;
  /** The search among the terms alone, and the digits that it was allowed. */
  private among: { outcome: RelationOutcome; maxDigits: number } | undefined;

  constructor(terms: Numbers) {
    this.terms = remembered(terms);
    this.shared = new SharedTerms(terms.size, (digits, control) => {
      const outcome = this.searchAmong(digitsForTie(digits), control);
      return outcome.status !== 'found' && !candidateOf(outcome);
    });
  }

  withTarget(target: Numbers, limits: SearchLimits, control: Control): RelationOutcome {
    const numbers = joinNumbers(target, this.terms);
    // A checkpoint can hold only a search of its own.
    if (this.terms.size < 2 || control.journal) return search(numbers, limits, control);
    const options = optionsOf(limits, control);
    const among = this.among?.outcome;
    // A search with the target would end in this relation, or else be followed by the one that found it.
    const isMet = among?.status === 'found' && among.digits <= Math.min(digitsForTie(0), options.maxDigits);
    if (isMet && squaredNorm(among.relation) <= limits.maxNorm! ** 2n) {
      return { ...among, relation: [0n, ...among.relation] };
    }
    return this.shared.find(sourceOf(numbers, control), options);
  }

  tie(maxDigits: number, control: Control): bigint[] | undefined {
    const outcome = this.searchAmong(maxDigits, control);
    return outcome.status === 'found' && outcome.digits <= maxDigits ? outcome.relation : undefined;
  }

  private searchAmong(digits: number, control: Control): RelationOutcome {
    const { among } = this;
    if (among && (among.maxDigits >= digits || !ranOutOf(among.outcome, 'max-digits'))) return among.outcome;
    const maxDigits = among ? Math.ceil(AHEAD * digits) : digits;
    const outcome = search(this.terms, { maxDigits }, control);
    if (!ranOutOf(outcome, 'timeout')) this.among = { outcome, maxDigits };
    return outcome;
  }
}
