import { copyRows, TILE } from './matrix';

/** Rows of a that are taken together. With `DEPTH` columns they fit the first-level cache. */
const BAND: i32 = 16;
const DEPTH: i32 = 256;
/** Columns of b that are taken together. With `DEPTH` rows they fit the second-level cache. */
const PANEL: i32 = 256;
const STRIP_ROW: usize = 8 * TILE;
/** Up to this inner size, copying b and looking for zeros costs more than it saves. */
const SHALLOW: i32 = 32;

/** A panel of b, strip by strip; and for each strip, the range of rows outside which it is zero. */
const strips = memory.data(8 * DEPTH * PANEL, 64);
const ranges = memory.data(8 * (PANEL / TILE), 8);

/**
 * One strip of a matrix product: c (rows × 4) = a (rows × inner) · b (inner × 4), added to c if `adds`. Each tile of
 * 4 × 4 sums stays in eight registers. A call is kept this short because V8 moves to optimised code only between calls.
 */
function multiplyStrip(
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: i32,
  inner: i32,
  adds: bool,
): void {
  for (let row = 0; row < rows; row += TILE, a += aStride * TILE, c += cStride * TILE) {
    const kept = i32x4.splat(adds ? -1 : 0);
    let left0 = v128.and(kept, v128.load(c));
    let right0 = v128.and(kept, v128.load(c, 16));
    let left1 = v128.and(kept, v128.load(c + cStride));
    let right1 = v128.and(kept, v128.load(c + cStride, 16));
    let left2 = v128.and(kept, v128.load(c + 2 * cStride));
    let right2 = v128.and(kept, v128.load(c + 2 * cStride, 16));
    let left3 = v128.and(kept, v128.load(c + 3 * cStride));
    let right3 = v128.and(kept, v128.load(c + 3 * cStride, 16));
    let from = b;
    for (let at = a, end = a + ((<usize>inner) << 3); at < end; at += 8, from += bStride) {
      const left = v128.load(from);
      const right = v128.load(from, 16);
      let factor = v128.load64_splat(at);
      left0 = f64x2.add(left0, f64x2.mul(factor, left));
      right0 = f64x2.add(right0, f64x2.mul(factor, right));
      factor = v128.load64_splat(at + aStride);
      left1 = f64x2.add(left1, f64x2.mul(factor, left));
      right1 = f64x2.add(right1, f64x2.mul(factor, right));
      factor = v128.load64_splat(at + 2 * aStride);
      left2 = f64x2.add(left2, f64x2.mul(factor, left));
      right2 = f64x2.add(right2, f64x2.mul(factor, right));
      factor = v128.load64_splat(at + 3 * aStride);
      left3 = f64x2.add(left3, f64x2.mul(factor, left));
      right3 = f64x2.add(right3, f64x2.mul(factor, right));
    }
    v128.store(c, left0);
    v128.store(c, right0, 16);
    v128.store(c + cStride, left1);
    v128.store(c + cStride, right1, 16);
    v128.store(c + 2 * cStride, left2);
    v128.store(c + 2 * cStride, right2, 16);
    v128.store(c + 3 * cStride, left3);
    v128.store(c + 3 * cStride, right3, 16);
  }
}

/**
 * c (rows × columns) = a (rows × inner) · b (inner × columns), added to c if `adds`. Rows and columns are padded.
 * Zeros at the edges are skipped, so a triangular or banded factor costs only its share.
 */
export function multiply(
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: i32,
  inner: i32,
  columns: i32,
  adds: bool,
): void {
  if (inner <= SHALLOW) {
    for (let row = 0; row < rows; row += SHALLOW, a += aStride * SHALLOW, c += cStride * SHALLOW) {
      for (let at: usize = 0; at < (<usize>columns) << 3; at += STRIP_ROW) {
        multiplyStrip(c + at, cStride, a, aStride, b + at, bStride, min(SHALLOW, rows - row), inner, adds);
      }
    }
    return;
  }
  for (let column = 0; column < columns; column += PANEL) {
    const width = min(PANEL, columns - column);
    for (let first = 0; first < inner; first += DEPTH) {
      const depth = min(DEPTH, inner - first);
      copyPanel(b + bStride * first + 8 * column, bStride, depth, width);
      for (let row = 0; row < rows; row += BAND) {
        const band = a + aStride * row + 8 * first;
        const target = c + cStride * row + 8 * column;
        multiplyBand(target, cStride, band, aStride, min(BAND, rows - row), depth, width, adds || first > 0);
      }
    }
  }
}

function copyPanel(b: usize, stride: usize, depth: i32, width: i32): void {
  for (let strip = 0; strip < width / TILE; strip++, b += STRIP_ROW) {
    let from = 0;
    let end = depth;
    while (from < end && isZero(b + stride * from)) from++;
    while (from < end && isZero(b + stride * (end - 1))) end--;
    copyRows(strips + STRIP_ROW * (depth * strip + from), STRIP_ROW, b + stride * from, stride, end - from, TILE);
    store<i32>(ranges + 8 * strip, from);
    store<i32>(ranges + 8 * strip, end, 4);
  }
}

function multiplyBand(
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  rows: i32,
  depth: i32,
  width: i32,
  adds: bool,
): void {
  let first = 0;
  let last = (depth + TILE - 1) & -TILE;
  while (first < last && areZero(a + 8 * first, aStride, rows)) first += TILE;
  while (first < last && areZero(a + 8 * (last - TILE), aStride, rows)) last -= TILE;
  for (let strip = 0; strip < width / TILE; strip++, c += STRIP_ROW) {
    const from = max(first, load<i32>(ranges + 8 * strip));
    const inner = max(min(last, load<i32>(ranges + 8 * strip, 4)) - from, 0);
    const b = strips + STRIP_ROW * (depth * strip + from);
    if (inner > 0 || !adds) multiplyStrip(c, cStride, a + 8 * from, aStride, b, STRIP_ROW, rows, inner, adds);
  }
}

/** Of one row of a tile. */
function isZero(entries: usize): bool {
  const zeros = f64x2.splat(0);
  return !v128.any_true(v128.or(f64x2.ne(v128.load(entries), zeros), f64x2.ne(v128.load(entries, 16), zeros)));
}

function areZero(entries: usize, stride: usize, rows: i32): bool {
  for (let row = 0; row < rows; row++, entries += stride) if (!isZero(entries)) return false;
  return true;
}
