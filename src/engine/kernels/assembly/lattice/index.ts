// The integer-relation kernel. kernels/lattice.ts documents each export.
import { Block, Outcome } from './block';
import { ExactState } from './exact-state';
import { Factor } from './factor';
import { feed } from './feed';
import { LIMB_BITS } from './limbs';
import { allocate, Matrix, padded } from './matrix';
import { Sweeper } from './sweeper';
import { SweptBlock } from './swept-block';
import { MAX_SIZE, Window } from './window';

let size: i32 = 0;
let exact!: ExactState;
let factor!: Factor;
let h!: Matrix;
let scales: usize = 0;
let sweeper!: Sweeper;
let window!: Window;
let block!: Block;
let savedTransform!: Matrix;
let feedWork!: Matrix;
let preview: usize = 0;
let bytes: usize = 0;

export function create(count: i32, blockSize: i32, blockSweeps: i32): void {
  heap.reset();
  size = count;
  h = new Matrix(size, size);
  scales = allocate(4 * size);
  sweeper = new Sweeper(h, size, null);
  sweeper.start(size);
  window = new Window(min(padded(size), MAX_SIZE));
  block = window;
  if (blockSweeps > 0) block = SweptBlock.of(blockSize, window, blockSweeps);
  savedTransform = new Matrix(size, size);
  exact = new ExactState(size, scales);
  factor = new Factor(exact, size);
  feedWork = new Matrix(3, size);
  preview = allocate(8 * size);
}

function limbsFor(byteCount: i32): i32 {
  return (8 * byteCount) / LIMB_BITS + 2;
}

export function startNumbers(maxBytes: i32): usize {
  exact.x.reset(1, limbsFor(maxBytes));
  bytes = heap.alloc(maxBytes);
  return bytes;
}

export function setNumber(place: i32, byteCount: i32, negative: bool): void {
  exact.x.setEntry(place, 0, bytes, byteCount, negative);
}

export function startBasis(maxBytes: i32): usize {
  exact.rows.b.reset(padded(size), limbsFor(maxBytes));
  bytes = heap.alloc(maxBytes);
  return bytes;
}

export function setBasisEntry(place: i32, byteCount: i32, negative: bool): void {
  exact.rows.b.setEntry(place / size, place % size, bytes, byteCount, negative);
}

export function recomputeY(): void {
  exact.recomputeY();
}

export function basisRow(row: i32): usize {
  return exact.rows.b.at(row, 0);
}

export function basisLimbs(row: i32): i32 {
  return exact.rows.b.limbsInRow(row, 1);
}

export function log2Noise(row: i32): f64 {
  const limbsOfB = exact.rows.b.limbsInRow(row, 1);
  const limbsOfY = exact.rows.y.limbsInRow(row, 1);
  let sum: f64 = 0;
  for (let column = 0; column < size; column++) sum += abs(exact.rows.b.leading(row, column, limbsOfB));
  return Math.log2(abs(exact.rows.y.leading(row, 0, limbsOfY)) / sum) + (limbsOfY - limbsOfB) * LIMB_BITS;
}

export function commit(): void {
  exact.apply(sweeper.t);
  sweeper.start(size);
}

export function factorise(shift: i32): void {
  factor.start(shift);
}

export function refine(bits: i32): void {
  factor.refine(bits);
}

export function log2Length(row: i32): f64 {
  return factor.log2Length(row);
}

export function condition(): f64 {
  return factor.condition();
}

export function wholeCondition(): f64 {
  return factor.wholeCondition();
}

export function leastSingularValue(): f64 {
  return factor.leastSingularValue();
}

export function setScale(row: i32, scale: i32): void {
  store<i32>(scales + 4 * row, scale);
}

export function rebuildH(): void {
  factor.writeH(h, scales);
}

export function diagonal(row: i32): f64 {
  return h.get(row, row);
}

export function largestTransformEntry(): f64 {
  return sweeper.t.largest();
}

export function previewY(shift: i32, limbs: i32): usize {
  exact.previewY(sweeper.t, shift, limbs, preview);
  return preview;
}

export function feedY(multiple: f64, mostCancellation: f64): void {
  feed(h, size, preview, multiple, mostCancellation, feedWork);
}

/** Takes each entry of the diagonal to this power, by scaling its column. */
export function flatten(power: f64): void {
  for (let column = 0; column < size; column++) {
    const factor = abs(h.get(column, column)) ** (power - 1);
    for (let row = column; row < size; row++) h.set(row, column, factor * h.get(row, column));
  }
}

/** In the order of `REACHES` in kernels/lattice.ts. */
enum Reach {
  Sizes,
  End,
  Windows,
  Blocks,
}

export function sweep(reach: Reach, windowSize: i32, delta: f64, depth: i32): Outcome {
  savedTransform.copyFrom(sweeper.t.entries);
  window.width = min(windowSize, padded(size));
  window.depth = depth;
  let outcome: Outcome;
  if (reach === Reach.Sizes) outcome = sweeper.reduceSizes() ? Outcome.Settled : Outcome.Overflow;
  else if (reach === Reach.End) outcome = sweeper.sweepEnd(window, delta, scales);
  else outcome = sweeper.sweep(reach === Reach.Blocks ? block : window, delta, scales);
  if (outcome === Outcome.Overflow) sweeper.t.copyFrom(savedTransform);
  return outcome;
}

export function iterationCount(): f64 {
  return window.iterations;
}
