/** Lets spans such as 0.1 and 0.2 fill a row of 0.3. */
const TOLERANCE = 1e-9;

/**
 * Rows of indices into `spans`. Each row takes the largest span that still fits, again and again,
 * and equal spans in their given order. A span wider than the grid gets a row of its own.
 * O(n log n).
 */
export function fillRows(spans: readonly number[], columns: number): number[][] {
  const sorted = spans.map((_, i) => i).sort((a, b) => spans[b]! - spans[a]!);
  const count = sorted.length;

  // A used position points past itself. Following the pointers shortens them for the next search.
  const next = Uint32Array.from({ length: count + 1 }, (_, i) => i);
  function firstUnused(from: number): number {
    while (next[from] !== from) from = next[from] = next[next[from]!]!;
    return from;
  }

  function firstFitting(room: number): number {
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >> 1;
      if (spans[sorted[middle]!]! <= room + TOLERANCE) high = middle;
      else low = middle + 1;
    }
    return firstUnused(low);
  }

  const rows: number[][] = [];
  for (let first = firstUnused(0); first < count; first = firstUnused(first)) {
    const row: number[] = [];
    for (let at = first, room = columns; at < count; at = firstFitting(room)) {
      row.push(sorted[at]!);
      room -= spans[sorted[at]!]!;
      next[at] = at + 1;
    }
    rows.push(row);
  }
  return rows;
}

/**
 * Reverses, in place, each row whose spans equal those at the start of the row above as it finally
 * stands, unless `keep` says to leave it.
 */
export function varyRows(
  rows: number[][],
  spans: readonly number[],
  keep?: (row: readonly number[]) => boolean,
): number[][] {
  rows.forEach((row, r) => {
    const above = rows[r - 1];
    const repeats = above && row.every((index, i) => spans[index] === spans[above[i]!]);
    if (repeats && !keep?.(row)) row.reverse();
  });
  return rows;
}
