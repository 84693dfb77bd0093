import { instantiateKernel } from '../load.js';

/** The exports of assembly/series, which documents them. */
export interface SeriesKernel {
  readonly memory: WebAssembly.Memory;
  startChain(length: number, radix: number, block: number, diagonals: number, scale: number): void;
  setChainForm(series: number, form: number): void;
  sweepChainDiagonal(diagonal: number): void;
  packChainValue(series: number): number;
  startTree(nodes: number, depth: number, block: number, diagonals: number): void;
  setTreeNode(node: number, depth: number, divisor: number, a: number, b: number, c: number, d: number): void;
  sweepTreeDiagonal(diagonal: number): void;
  startTails(nodes: number, tails: number, rows: number, bands: number, limbs: number, limbBits: number): void;
  setTailsNode(flags: number, row: number, a: number, b: number, c: number): void;
  markTailsSource(band: number, firstLimb: number): void;
  beginTailsBand(band: number, firstLimb: number): void;
  sweepTailsLimb(limb: number): void;
  packTailValue(tail: number): number;
  packedEnd(): number;
}

/** An instance that has grown beyond this is dropped after use, which frees its memory. */
const KEPT_BYTES = 32 * 2 ** 20;

let idle: SeriesKernel | undefined;

export function withSeriesKernel<Result>(work: (kernel: SeriesKernel) => Result): Result {
  const kernel = idle ?? instantiateKernel<SeriesKernel>('series');
  idle = undefined;
  const result = work(kernel);
  if (kernel.memory.buffer.byteLength <= KEPT_BYTES) idle = kernel;
  return result;
}

/** Reads the integers that the kernel packs. It is valid until the kernel's next `start…`. */
export function packedReader(kernel: SeriesKernel): (start: number) => bigint {
  const bytes = Buffer.from(kernel.memory.buffer);
  const end = kernel.packedEnd() >>> 0;
  return (signedStart) => {
    const start = signedStart >>> 0;
    const unsigned = BigInt(`0x${bytes.toString('hex', start, end)}`);
    return bytes[start]! < 0x80 ? unsigned : BigInt.asIntN(8 * (end - start), unsigned);
  };
}
