import type { Control } from '../../support/control.js';
import { packedReader, withSeriesKernel } from './kernel.js';

/**
 * What a node does. With `tail` it has an X, with X(n - 1) = X(n) + A(n) + B(n) + C(n). `halves` makes that
 * (X(n) + A(n) - B(n) - C(n))/2, and `negates` changes its sign. With `row` it gives X(n)/n, or A(n)/n if it has no X.
 */
export const NodeFlag = { tail: 1, row: 2, halves: 4, negates: 8 } as const;

/** The rows before those of the nodes: 1/binomial(2n, n) and its negative. */
export const SOURCE_ROWS = 2;

/** The flags of a node, its own row, and the rows A, B and C. */
export const NODE_WORDS = 5;

/**
 * Nodes in the order of their work. A, B and C hold what earlier nodes left there, and none is the node's own row.
 * A and B must be some X or the source divided by n at least once, and C at least twice, or the source once.
 */
export interface TailsProgram {
  readonly nodes: Uint32Array;
  readonly tails: number;
  /** With those of the source. */
  readonly rows: number;
  readonly halves: boolean;
}

/** n runs from BAND_TERMS·bands down to 1, and numbers have `limbs` limbs of `limbBits` bits after the point. */
export interface TailsLayout {
  readonly bands: number;
  readonly limbs: number;
  readonly limbBits: number;
}

/** Fixed by the kernel, and assumed in `largestIntermediate`. */
const BAND_TERMS = 16;

// The bounds rest on one fact: a step multiplies the largest |X| by at most (1 + 1/n)², so the steps from n down to
// m multiply it by at most ((n + 1)/(m + 1))². The source grows faster, so |X(n)| ≤ 1/binomial(2n, n) ≤ 2√n·4^-n for
// n ≥ 1.

/** log2 of a bound on the error from taking X(terms) as 0. */
const truncationBits = (terms: number): number => 1 + 2.5 * Math.log2(terms + 1) - 2 * terms;

/**
 * Bounds the error from rounding, in units of the last limb. A row is off by less than 2 beyond what it inherits, so a
 * step adds less than 7, with the fraction of halving. That grows by n² on the way down, and Σ 7n² < 3·(terms + 1)³.
 */
const roundingBound = (terms: number): number => 3 * (terms + 1) ** 3;

/**
 * Bounds what the kernel holds in a double, in units of its lowest bit.
 *
 * A band starts with limbs within ±base. If remainders are at most 5n/8, a row has limbs within 1.5·base beyond its
 * share of X, and a step adds at most 5·base, with the fraction handed down. Growth is worst in the last band, to
 * 17² + 5·Σ n² = 7769 times the base; before the fourth halving, such a sum has three bits after the point.
 * A rounded inverse leaves a remainder of at most n·(1/2 + |q|·2^-51). It is exact for n ≤ 2, and beyond that
 * |q| < 2^8·base ≤ 2^48, which gives the 5n/8. A dividend is X plus a remainder times the base.
 */
function largestIntermediate(halves: boolean, { bands, limbBits }: TailsLayout): number {
  const largestTail = 7769;
  return Math.max(halves ? 8 * largestTail : 0, largestTail + (5 / 8) * BAND_TERMS * bands + 1) * 2 ** limbBits;
}

/** The widest limbs that keep the kernel exact, with terms and limbs enough for an error below 2^-bits. */
export function tailsLayout(halves: boolean, bits: number): TailsLayout {
  let bands = Math.ceil(bits / (2 * BAND_TERMS));
  while (truncationBits(BAND_TERMS * bands) > -bits - 2) bands++;
  const fractionBits = bits + 2 + Math.log2(roundingBound(BAND_TERMS * bands));
  for (let limbBits = 40; ; limbBits--) {
    const layout = { bands, limbs: Math.ceil(fractionBits / limbBits), limbBits };
    if (largestIntermediate(halves, layout) < 2 ** 53) return layout;
  }
}

/**
 * The limbs above this one are 0 throughout a band, and this one is within ±base at its end. For n < 2^20, X with its
 * error is below 2^12·(4^-n + 2^-bits)/2 there.
 */
const firstLimb = (band: number, limbBits: number, bits: number): number =>
  Math.max(Math.floor((Math.min(2 * BAND_TERMS * band, bits) - 13) / limbBits), 0);

/** The source's marks may take this much address space, of which they touch half. It also keeps n below 2^20. */
const MOST_SOURCE_BYTES = 2 ** 30;

/** The memory for a node's limbs, row and remainders; infinite if the source itself does not fit. */
export function tailsNodeBytes(bits: number): number {
  const { bands, limbs } = tailsLayout(true, bits);
  return 8 * bands * limbs > MOST_SOURCE_BYTES ? Number.POSITIVE_INFINITY : 8 * limbs + 320;
}

export interface TailValues {
  /** Times 2^-fractionBits, each is within 2^-bits of its X(0). */
  readonly numerators: readonly bigint[];
  readonly fractionBits: number;
}

/** Runs the program, and gives X(0) for the `wanted` tails, which are counted among the nodes that have one. */
export function runTails(program: TailsProgram, wanted: readonly number[], bits: number, control: Control): TailValues {
  const { nodes, tails, rows, halves } = program;
  if (nodes.some((row, at) => at % NODE_WORDS > 0 && row >= rows) || wanted.some((tail) => tail >= tails)) {
    throw new RangeError('The program reads a row or a tail that it does not have');
  }
  const { bands, limbs, limbBits } = tailsLayout(halves, bits);
  return withSeriesKernel((kernel) => {
    kernel.startTails(nodes.length / NODE_WORDS, tails, rows, bands, limbs, limbBits);
    for (let at = 0; at < nodes.length; at += NODE_WORDS) {
      kernel.setTailsNode(nodes[at]!, nodes[at + 1]!, nodes[at + 2]!, nodes[at + 3]!, nodes[at + 4]!);
    }
    for (let band = 0; band < bands - 1; band++) {
      control.check();
      kernel.markTailsSource(band, firstLimb(band, limbBits, bits));
    }
    for (let band = bands - 1; band >= 0; band--) {
      const first = firstLimb(band, limbBits, bits);
      kernel.beginTailsBand(band, first);
      for (let limb = first; limb <= limbs; limb++) {
        if ((limb - first) % 16 === 0) control.check();
        kernel.sweepTailsLimb(limb);
      }
    }
    const read = packedReader(kernel);
    return { numerators: wanted.map((tail) => read(kernel.packTailValue(tail))), fractionBits: limbs * limbBits };
  });
}
