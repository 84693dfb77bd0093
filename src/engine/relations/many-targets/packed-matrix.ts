export type Matrix = readonly (readonly bigint[])[];

export const columnsOf = (rows: Matrix): bigint[][] => rows[0]!.map((_, i) => rows.map((row) => row[i]!));

/**
 * An integer matrix whose rows are each packed into one BigInt, an entry to a lane (Kronecker substitution). A
 * combination of n rows then takes n long multiplications, in place of n² short ones that are mostly overhead.
 */
export class PackedMatrix {
  private readonly rows: bigint[];
  private readonly width: number;
  /** Half the range of every lane. Adding it makes each lane non-negative, so that none borrows from the next. */
  private readonly bias: bigint;

  /** Every entry of every combination must be below 2^resultBits in size. */
  constructor(
    rows: Matrix,
    private readonly resultBits: number,
  ) {
    const laneBits = BigInt(resultBits + 1);
    const pack = (row: readonly bigint[]): bigint => row.reduceRight((rest, entry) => (rest << laneBits) + entry, 0n);
    this.rows = rows.map(pack);
    this.width = rows[0]!.length;
    this.bias = pack(Array<bigint>(this.width).fill(1n << BigInt(resultBits)));
  }

  /** Σ factors[j] · row j */
  combine(factors: readonly bigint[]): bigint[] {
    let total = this.bias;
    for (let j = 0; j < this.rows.length; j++) total += factors[j]! * this.rows[j]!;
    const half = 1n << BigInt(this.resultBits);
    return splitBits(total, this.resultBits + 1, this.width).map((lane) => lane - half);
  }
}

/** The lowest `count` digits of n to the base 2^bits, least significant first. Halving keeps it near linear time. */
export function splitBits(n: bigint, bits: number, count: number, digits: bigint[] = []): bigint[] {
  if (count === 1) {
    digits.push(BigInt.asUintN(bits, n));
    return digits;
  }
  const lower = count >> 1;
  splitBits(BigInt.asUintN(lower * bits, n), bits, lower, digits);
  return splitBits(n >> BigInt(lower * bits), bits, count - lower, digits);
}
