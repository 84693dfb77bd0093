import { Matrix, padded, TILE } from './matrix';
import { multiply } from './product';

/**
 * Replaces `rows` rows, at `data`, by the Z for which Z·L cancels them. L is the lower triangular block of `h` from
 * `start` to `end`, and only those columns of the rows are touched.
 */
export function cancelBy(h: Matrix, start: i32, end: i32, data: usize, stride: usize, rows: i32): void {
  if (end - start === TILE) {
    cancelByTile(h, start, data + 8 * start, stride, rows);
    return;
  }
  const middle = start + padded((end - start) / 2);
  cancelBy(h, middle, end, data, stride, rows);
  const corner = h.at(middle, start);
  const solved = data + 8 * middle;
  multiply(data + 8 * start, stride, solved, stride, corner, h.stride, rows, end - middle, middle - start, true);
  cancelBy(h, start, middle, data, stride, rows);
}

function cancelByTile(h: Matrix, start: i32, entries: usize, stride: usize, rows: i32): void {
  const row1 = h.at(start + 1, start);
  const row2 = row1 + h.stride;
  const row3 = row2 + h.stride;
  const inverse0 = -1 / h.get(start, start);
  const inverse1 = -1 / load<f64>(row1, 8);
  const inverse2 = -1 / load<f64>(row2, 16);
  const inverse3 = -1 / load<f64>(row3, 24);
  for (const end = entries + stride * rows; entries < end; entries += stride) {
    const z3 = load<f64>(entries, 24) * inverse3;
    const z2 = (load<f64>(entries, 16) + z3 * load<f64>(row3, 16)) * inverse2;
    const z1 = (load<f64>(entries, 8) + z3 * load<f64>(row3, 8) + z2 * load<f64>(row2, 8)) * inverse1;
    const z0 = (load<f64>(entries) + z3 * load<f64>(row3) + z2 * load<f64>(row2) + z1 * load<f64>(row1)) * inverse0;
    v128.store(entries, f64x2(z0, z1));
    v128.store(entries, f64x2(z2, z3), 16);
  }
}
