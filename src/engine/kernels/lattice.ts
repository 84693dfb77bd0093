import { instantiateKernel } from './load.js';

/** As in assembly/lattice/limbs.ts. */
const LIMB_BITS = 21;
const RADIX: number = 2 ** LIMB_BITS;

/** A kernel with more memory than this is dropped after use, which is the only way to give the memory back. */
const REUSABLE_BYTES: number = 16 * 2 ** 20;

/** In the order of `Outcome` in assembly/lattice/block.ts. */
const OUTCOMES = ['settled', 'swapped', 'overflow'] as const;
export type SweepOutcome = (typeof OUTCOMES)[number];

const REACHES = ['sizes', 'end', 'windows', 'blocks'] as const;

export interface Sweep {
  /** A size reduction with no swaps; the last window alone; or all of H, by windows or by blocks. */
  reach: (typeof REACHES)[number];
  /** A multiple of 4, up to 64. */
  windowSize: number;
  /** A swap must shrink the square of a diagonal entry by this factor. */
  delta: number;
  /** A row also gives way to any shorter combination of this many rows. 2 stands for swaps alone. */
  depth: number;
}

/**
 * The kernel holds the integers x, a unimodular B with rows b_j, and y = B·x, all exactly; and in doubles, PSLQ's
 * matrix H and the transform T that B and y have yet to receive. The doubles treat row j as b_j / 2^scale_j.
 */
interface Exports {
  memory: WebAssembly.Memory;
  /** Starts afresh, with B = I. The size of a block is a multiple of 4; with no sweeps, windows take its place. */
  create(size: number, blockSize: number, blockSweeps: number): void;
  /** Each gives the address at which the following calls expect the big-endian bytes of an entry. */
  startNumbers(maxBytes: number): number;
  startBasis(maxBytes: number): number;
  setNumber(place: number, bytes: number, negative: boolean): void;
  setBasisEntry(place: number, bytes: number, negative: boolean): void;
  recomputeY(): void;
  basisRow(row: number): number;
  basisLimbs(row: number): number;
  /** log2(|y_j| / Σ_i |b_ji|). */
  log2Noise(row: number): number;
  /** Applies T to B and y, and makes it the identity. */
  commit(): void;
  /** Gram–Schmidt, from last to first, on the rows (b_j, 2^shift · y_j). The calls up to `rebuildH` use its result. */
  factorise(shift: number): void;
  /** The factor by which that work magnified rounding errors. */
  condition(): number;
  /** Does the work again, with a condition that is lower by nearly `bits`, up to 52. */
  refine(bits: number): void;
  /** The condition of the rows themselves. */
  wholeCondition(): number;
  log2Length(row: number): number;
  /** A σ such that, provably, each true Gram–Schmidt length is at least σ times the computed one. */
  leastSingularValue(): number;
  rebuildH(): void;
  setScale(row: number, scale: number): void;
  diagonal(row: number): number;
  largestTransformEntry(): number;
  previewY(shift: number, limbs: number): number;
  /** Updates H for rows that gain a further coordinate: the last preview of y, times `multiple`. See feed.ts. */
  feedY(multiple: number, mostCancellation: number): void;
  /** Takes the diagonal of H to this power. Until it is rebuilt, H then stands for a basis with a flatter profile. */
  flatten(power: number): void;
  sweep(reach: number, windowSize: number, delta: number, depth: number): number;
  iterationCount(): number;
}

let idle: Exports | undefined;

/** The integer-relation kernel, and the calls that cross into its memory. */
export class LatticeKernel {
  readonly calls: Exports;

  /** @param blocks The rows of a block, and how often windows sweep it. */
  constructor(
    readonly size: number,
    private readonly blocks?: { rows: number; sweeps: number },
  ) {
    this.calls = idle ?? instantiateKernel<Exports>('lattice');
    idle = undefined;
    this.clear();
  }

  clear(): void {
    this.calls.create(this.size, this.blocks?.rows ?? 0, this.blocks?.sweeps ?? 0);
  }

  /** Lets the next search use this instance. */
  release(): void {
    if (this.calls.memory.buffer.byteLength <= REUSABLE_BYTES) idle = this.calls;
  }

  setNumbers(numbers: readonly bigint[]): void {
    if (numbers.length !== this.size) throw new RangeError(`The kernel holds ${this.size} numbers`);
    this.writeIntegers(numbers, this.calls.startNumbers, this.calls.setNumber);
  }

  setBasis(rows: readonly (readonly bigint[])[]): void {
    if ([rows, ...rows].some(({ length }) => length !== this.size)) throw new RangeError('A basis must be square');
    this.writeIntegers(rows.flat(), this.calls.startBasis, this.calls.setBasisEntry);
  }

  private writeIntegers(values: readonly bigint[], start: Exports['startNumbers'], set: Exports['setNumber']): void {
    const texts = values.map((value) => (value < 0n ? -value : value).toString(16));
    const address = start(texts.reduce((most, text) => Math.max(most, Math.ceil(text.length / 2)), 0));
    const memory = Buffer.from(this.calls.memory.buffer);
    texts.forEach((text, place) => {
      const bytes = memory.write(text.length % 2 === 0 ? text : `0${text}`, address >>> 0, 'hex');
      set(place, bytes, values[place]! < 0n);
    });
    this.calls.recomputeY();
  }

  basisRow(row: number): bigint[] {
    const columns = 4 * Math.ceil(this.size / 4);
    const count = this.calls.basisLimbs(row);
    const limbs = this.doubles(this.calls.basisRow(row), count * columns);
    return Array.from({ length: this.size }, (_, column) => {
      const limb = (place: number): number => limbs[place * columns + column] ?? 0;
      let entry = 0n;
      for (let place = (count - 1) & ~1; place >= 0; place -= 2) {
        entry = (entry << BigInt(2 * LIMB_BITS)) + BigInt(limb(place + 1) * RADIX + limb(place));
      }
      return entry;
    });
  }

  /** y_j · 2^(shift - scale_j) as T would leave it, within about T's largest entry, given that it is below 2^bits. */
  previewY(shift: number, bits: number): Float64Array {
    return this.doubles(this.calls.previewY(shift, Math.ceil((bits + 2) / LIMB_BITS)), this.size);
  }

  /** An overflow spoils H, and leaves T as it was. */
  sweep({ reach, windowSize, delta, depth }: Sweep): SweepOutcome {
    return OUTCOMES[this.calls.sweep(REACHES.indexOf(reach), windowSize, delta, depth)]!;
  }

  /** Valid until the next call into the kernel. */
  private doubles(address: number, count: number): Float64Array {
    return new Float64Array(this.calls.memory.buffer, address >>> 0, count);
  }
}
