import type { ComponentChildren, VNode } from 'preact';
import type { SearchResult } from '../../../src/engine/tasks/results.js';
import { counted, formatCount } from '../support/wording.js';
import { Sentence } from '../typeset/sentence.js';

/** The outcome in plain words, set like the statement of a theorem. */
export function Verdict({ word, children }: { word: string; children: ComponentChildren }): VNode {
  return (
    <p class="verdict" role="status">
      <b>{word}.</b> {children}
    </p>
  );
}

type Searched = SearchResult & {
  candidate?: { digitsNeeded: number };
  proved?: boolean;
};

export const aboutCandidate = ({ digitsNeeded }: { digitsNeeded: number }): string =>
  `The candidate below stands well clear of chance, but is unconfirmed: that would take ${counted(digitsNeeded, 'digit')}.`;

interface SearchVerdictProps {
  result: Searched;
  /** What the search looks for, such as "relation", and how many it found. */
  sought: string;
  count?: number;
}

export function SearchVerdict({ result, sought, count = 1 }: SearchVerdictProps): VNode {
  const { status, digits, checkedDigits = 0, reason = '', candidate, proved } = result;
  if (status === 'found') {
    const subject = count > 1 ? `each of these ${formatCount(count)} independent ${sought}s` : `this ${sought}`;
    return (
      <Verdict word={proved ? 'Proved' : 'Found'}>
        {digits > 0
          ? `The search saw ${counted(digits, 'digit')}, and ${subject} then held on ${formatCount(checkedDigits)} more that it never saw.`
          : `This ${sought} needed no search, and held on ${counted(checkedDigits, 'digit')}.`}{' '}
        {proved ? 'Exact algebra then proved it.' : 'That is strong numerical evidence, not a proof.'}
      </Verdict>
    );
  }
  return (
    <Verdict word={status === 'excluded' ? 'Excluded' : 'Inconclusive'}>
      <Sentence text={reason} /> {digits > 0 && `That bound is certified, from ${counted(digits, 'digit')}.`}
      {candidate && ` ${aboutCandidate(candidate)}`}
    </Verdict>
  );
}
