// The two ways to write a product of words as a combination of words.
import type { Alphabet } from './alphabet.js';
import { blocksOf, ONE, packBlock, type Word } from './word.js';

/** Words, and how often each occurs. */
export type WordCounts = Map<Word, bigint>;

/** Adds factor · head·w to the total, for each word w of the tails. */
export function addPrefixed(total: WordCounts, head: Word, tails: WordCounts, factor = 1n): void {
  for (const [tail, count] of tails) total.set(head + tail, (total.get(head + tail) ?? 0n) + factor * count);
}

/**
 * All paths from (0, 0) to (rows, columns) by steps down, right, or both at once. `piece` gives what a step from
 * (i, j) to (k, l) adds to the word; undefined forbids the step. Equal words are collected as they arise.
 */
function sumOverPaths(
  rows: number,
  columns: number,
  piece: (i: number, j: number, k: number, l: number) => Word | undefined,
): WordCounts {
  let below: WordCounts[] = [];
  for (let i = rows; i >= 0; i--) {
    const row: WordCounts[] = [];
    for (let j = columns; j >= 0; j--) {
      const paths: WordCounts = new Map(i === rows && j === columns ? [['', 1n]] : []);
      const step = (k: number, l: number, tails: WordCounts | undefined): void => {
        const head = tails && piece(i, j, k, l);
        if (tails && head) addPrefixed(paths, head, tails);
      };
      step(i + 1, j, below[j]);
      step(i, j + 1, row[j + 1]);
      step(i + 1, j + 1, below[j + 1]);
      row[j] = paths;
    }
    below = row;
  }
  return below[0]!;
}

/** The paths would build each of these words a letter at a time. */
function insertions(word: Word, letter: Word): WordCounts {
  const counts: WordCounts = new Map();
  for (let at = word.length; at >= 0; at--) {
    const longer = word.slice(0, at) + letter + word.slice(at);
    counts.set(longer, (counts.get(longer) ?? 0n) + 1n);
  }
  return counts;
}

/** The product of the integrals: every interleaving of the letters. It holds for any upper end. */
export const shuffle = (u: Word, v: Word): WordCounts =>
  v.length === 1
    ? insertions(u, v)
    : sumOverPaths(u.length, v.length, (i, j, k, l) => (l === j ? u[i] : k === i ? v[j] : undefined));

/**
 * The product of the nested sums: every interleaving of their variables, of which two may also coincide (Hoffman's
 * quasi-shuffle). It holds for truncated sums too. Each letter is the product of the last taken from u and from v.
 */
export function stuffle(u: Word, v: Word, alphabet: Alphabet): WordCounts {
  const [a, b] = [blocksOf(u), blocksOf(v)];
  return sumOverPaths(a.length, b.length, (i, j, k, l) =>
    packBlock({
      order: (k > i ? a[i]!.order : 0) + (l > j ? b[j]!.order : 0),
      letter: alphabet.times(a[k - 1]?.letter ?? ONE, b[l - 1]?.letter ?? ONE),
    }),
  );
}
