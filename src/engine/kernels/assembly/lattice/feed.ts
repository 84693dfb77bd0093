import { addMultiple, Matrix, padded } from './matrix';

/**
 * Updates H for a heavier weight on y: the Gram matrix of the rows (b_j, W·y_j) gains z·zᵀ, where z = factor · y.
 * H·Hᵀ is its inverse, so H is multiplied by the matrix with which PSLQ starts on the numbers (u, 1), u = Hᵀ·z:
 * it has s_(j+1) / s_j on the diagonal and -u_i·u_j / (s_j·s_(j+1)) below, where s_j² = 1 + Σ_(k ≥ j) u_k².
 *
 * Where a row is far shorter than a later one, u_j is what is left of a great cancellation, and doubles give only noise.
 * In truth it is tiny, unless swaps have reached that far since the last feed. So it is left out of s_j and of the rows
 * before the last, which keeps their lengths; in the other rows it still corrects H by the exact y.
 * That is done where |H_jj| times the largest y from row j on exceeds `mostCancellation`. `work` has three rows.
 */
export function feed(h: Matrix, size: i32, y: usize, factor: f64, mostCancellation: f64, work: Matrix): void {
  const u = work.at(0, 0);
  const diagonal = work.at(1, 0);
  const below = work.at(2, 0);
  work.clear();
  for (let i = 0; i < size; i++) addMultiple(u, factor * load<f64>(y + 8 * i), h.at(i, 0), padded(i + 1));

  let later: f64 = 1;
  let largestY: f64 = 0;
  for (let j = size - 1; j >= 0; j--) {
    const entry = load<f64>(u + 8 * j);
    largestY = max(largestY, abs(load<f64>(y + 8 * j)));
    const kept = largestY * abs(h.get(j, j)) < mostCancellation ? entry : 0;
    const current = sqrt(later * later + kept * kept);
    store<f64>(u + 8 * j, kept);
    store<f64>(diagonal + 8 * j, later / current);
    store<f64>(below + 8 * j, entry / (current * later));
    later = current;
  }

  for (let i = 0; i < size; i++) {
    const row = h.at(i, 0);
    let sum: f64 = 0;
    for (let at = 8 * i; at >= 0; at -= 8) {
      const entry = load<f64>(row + at);
      store<f64>(row + at, entry * load<f64>(diagonal + at) - sum * load<f64>(below + at));
      sum += entry * load<f64>(u + at);
    }
  }
}
