// Double tails X(n) of many words at once, from a large n down to 0. Each node does one or both of
//   X(n - 1) = ratio·(X(n) + A(n) ± (B(n) + C(n))), where A, B and C are rows of earlier nodes
//   its own row: X(n)/n, or A(n)/n if it has no X.
//
// The values of n go in bands of 16, and each band limb by limb, the most significant first. The first lane takes the
// band's upper half; the second lane takes the lower half one limb later, from where the first lane left X.
import { allocate, reserve, resetArena } from './arena';
import { Division, storeDivisors, VECTOR } from './limbs';
import { allocatePacked, packBinary } from './pack';
import { expandSource, ROW_BYTES, sourceRow, startSource, TERMS } from './tails-source';

/** The flags of a node, as in kernels/series/tails.ts. */
const HAS_TAIL = 1;
const HAS_ROW = 2;
const HALVES = 4;
const NEGATES = 8;

/** A node is the addresses of its row, A, B and C. A row is aligned, and the flags take the low bits of the first. */
const NODE_BYTES: u32 = 16;
const FLAGS: u32 = 15;

let nodes: u32 = 0;
let nodesEnd: u32 = 0;
let limbs: u32 = 0;
let limbBits: i32 = 0;
let base: f64 = 0;
/** The limb at which the current band starts; those above it are 0. */
let firstLimb: u32 = 0;

/** The source, its negative, and then the rows of the nodes. */
let rows: u32 = 0;
/** What the nodes, in their order, hand to the next limb: the remainders of a row, and the fractions of halving. */
let carries: u32 = 0;
let carriesBytes: u32 = 0;
/** [term]: divisors and their inverses. */
let divisors: u32 = 0;
/** [limb, from -1 to `limbs`][tail]: X between bands. The two outer limbs serve the lane that is idle. */
let tails: u32 = 0;
let tailsStride: u32 = 0;

export function startTails(nodeCount: u32, tailCount: u32, rowCount: u32, bands: u32, limbCount: u32, bits: i32): void {
  limbs = limbCount;
  limbBits = bits;
  base = <f64>((<i64>1) << bits);
  tailsStride = VECTOR * ((tailCount + 1) / 2);
  carriesBytes = 0;

  resetArena();
  nodes = allocate(nodeCount * NODE_BYTES);
  nodesEnd = nodes;
  rows = allocate(rowCount * ROW_BYTES);
  carries = reserve(nodeCount * ROW_BYTES + tailCount * 2 * VECTOR);
  divisors = allocate(2 * ROW_BYTES);
  tails = allocate((limbs + 2) * tailsStride) + tailsStride;
  startSource(bands, limbs, bits);
  allocatePacked(limbCount);
}

/** Appends a node. `row`, `a`, `b` and `c` count rows. */
export function setTailsNode(flags: u32, row: u32, a: u32, b: u32, c: u32): void {
  store<u32>(nodesEnd, (rows + row * ROW_BYTES) | flags);
  store<u32>(nodesEnd, rows + a * ROW_BYTES, 4);
  store<u32>(nodesEnd, rows + b * ROW_BYTES, 8);
  store<u32>(nodesEnd, rows + c * ROW_BYTES, 12);
  nodesEnd += NODE_BYTES;
  carriesBytes += (flags & HAS_ROW ? ROW_BYTES : 0) + (flags & HALVES ? 2 * VECTOR : 0);
}

export function beginTailsBand(band: u32, limb: u32): void {
  firstLimb = limb;
  expandSource(band, firstLimb);
  memory.fill(carries, 0, carriesBytes);
  for (let term: u32 = 0; term < TERMS; term++) {
    const n = <f64>(2 * TERMS * (band + 1) - term);
    storeDivisors(divisors + 2 * VECTOR * term, n, n - <f64>TERMS);
  }
}

// biome-ignore lint/complexity/noStaticOnlyClass: TypeScript syntax allows `@inline` only on methods.
class Sweep {
  /** Advances the X in two lanes by eight steps. Inlined for each kind of node, so that the tests vanish. */
  @inline static advance(halves: bool, hasRow: bool, x: v128, ratio: v128, node: u32, row: u32, carry: u32): v128 {
    const a = load<u32>(node, 4);
    const b = load<u32>(node, 8);
    const c = load<u32>(node, 12);
    const bases = f64x2.splat(base);
    const divisor = divisors;
    let fraction = hasRow ? carry + ROW_BYTES : carry;
    for (let term: u32 = 0; term < ROW_BYTES; term += VECTOR) {
      if (hasRow && halves) v128.store(row + term, Division.fractionalStep(x, carry + term, divisor + 2 * term, bases));
      else if (hasRow) v128.store(row + term, Division.step(x, carry + term, divisor + 2 * term, bases));
      const inner = f64x2.add(v128.load(b + term), v128.load(c + term));
      const step = halves ? f64x2.sub(v128.load(a + term), inner) : f64x2.add(v128.load(a + term), inner);
      x = f64x2.mul(f64x2.add(x, step), ratio);
      // After four halvings, the fraction goes down to the next limb, and that of the last limb comes in.
      if (halves && (term & (3 * VECTOR)) === 3 * VECTOR) {
        const whole = f64x2.nearest(x);
        const handedDown = f64x2.mul(v128.load(fraction), bases);
        v128.store(fraction, f64x2.sub(x, whole));
        x = f64x2.add(whole, handedDown);
        fraction += VECTOR;
      }
    }
    return x;
  }

  @inline static advanceAny(flags: u32, x: v128, node: u32, row: u32, carry: u32): v128 {
    const ratio = f64x2.splat(<f64>(flags & NEGATES ? -1 : 1) * <f64>(flags & HALVES ? 0.5 : 1));
    const kind = flags & (HALVES | HAS_ROW);
    if (kind === 0) return Sweep.advance(false, false, x, ratio, node, row, carry);
    if (kind === HAS_ROW) return Sweep.advance(false, true, x, ratio, node, row, carry);
    if (kind === HALVES) return Sweep.advance(true, false, x, ratio, node, row, carry);
    return Sweep.advance(true, true, x, ratio, node, row, carry);
  }

  @inline static divideRow(input: u32, row: u32, carry: u32): void {
    const bases = f64x2.splat(base);
    const divisor = divisors;
    for (let term: u32 = 0; term < ROW_BYTES; term += VECTOR) {
      v128.store(row + term, Division.step(v128.load(input + term), carry + term, divisor + 2 * term, bases));
    }
  }
}

function sweepNodes(limb: u32): void {
  const stride = tailsStride;
  let carry = carries;
  let tail = tails + limb * stride;
  for (let node = nodes; node < nodesEnd; node += NODE_BYTES) {
    const flags = load<u32>(node) & FLAGS;
    const row = load<u32>(node) - flags;
    if (flags & HAS_TAIL) {
      const before = v128.load64_lane(tail - stride, v128.load64_zero(tail), 1);
      const after = Sweep.advanceAny(flags, before, node, row, carry);
      v128.store64_lane(tail, after, 0);
      v128.store64_lane(tail - stride, after, 1);
      tail += 8;
    } else {
      Sweep.divideRow(load<u32>(node, 4), row, carry);
    }
    if (flags & HALVES) carry += 2 * VECTOR;
    if (flags & HAS_ROW) carry += ROW_BYTES;
  }
}

/** Brings one limb of every tail within ±base/2, carrying into the limb above. */
function normalise(limb: u32): void {
  const bases = f64x2.splat(base);
  const inverses = f64x2.splat(1 / base);
  const stride = tailsStride;
  for (let tail = tails + limb * stride, end = tail + stride; tail < end; tail += VECTOR) {
    const x = v128.load(tail);
    const carry = f64x2.nearest(f64x2.mul(x, inverses));
    v128.store(tail, f64x2.sub(x, f64x2.mul(carry, bases)));
    v128.store(tail - stride, f64x2.add(v128.load(tail - stride), carry));
  }
}

/** Call it for each limb from the band's first up to and including `limbs`, at which the second lane finishes. */
export function sweepTailsLimb(limb: u32): void {
  for (let term: u32 = 0; term < ROW_BYTES; term += VECTOR) {
    const source = v128.load(sourceRow(limb) + term);
    v128.store(rows + term, source);
    v128.store(rows + term, f64x2.neg(source), ROW_BYTES);
  }
  sweepNodes(limb);
  if (limb > firstLimb + 1) normalise(limb - 1);
}

/** The X(0) of a tail, counted among the nodes that have one, times base^limbs. */
export function packTailValue(tail: u32): u32 {
  return packBinary(tails + 8 * tail, tailsStride, <i32>limbs, limbBits);
}
