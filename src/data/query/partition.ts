// Rows, sorted by their codes in some columns.
import { isPeriod, type Column } from '../table/column.js';

/** Some rows, sorted into sets by their texts in some columns. */
export class Partition {
  private constructor(
    readonly rows: readonly number[],
    /** The set of each of them. */
    readonly sets: Uint32Array,
    readonly size: number,
  ) {}

  static of(rows: readonly number[], columns: readonly Column[] = []): Partition {
    const whole = new Partition(rows, new Uint32Array(rows.length), Math.min(1, rows.length));
    return columns.reduce((partition, column) => partition.by(column), whole);
  }

  by({ codes, texts }: Column): Partition {
    const { rows } = this;
    const sets = new Uint32Array(rows.length);
    const keys = this.size * texts.length;
    const [table, map] = [new Uint32Array(keys <= 4e6 ? keys : 0), new Map<number, number>()];
    let size = 0;
    for (let i = 0; i < rows.length; i++) {
      const key = this.sets[i]! * texts.length + codes[rows[i]!]!;
      const set = table.length
        ? (table[key] ||= ++size)
        : (map.get(key) ?? map.set(key, ++size).size);
      sets[i] = set - 1;
    }
    return new Partition(rows, sets, size);
  }

  /** The place among the rows of each set's first. */
  firsts(): number[] {
    const places: number[] = [];
    this.sets.forEach((set, place) => set === places.length && places.push(place));
    return places;
  }

  /** Whether the column tells apart rows of one set. */
  isSplitBy(column: Column): boolean {
    return this.size < this.rows.length && this.by(column).size > this.size;
  }
}

/** The codes that these rows have: dates from the earliest, and others as they come. */
export function codesIn(column: Column, rows: readonly number[]): number[] {
  const { codes, texts } = column;
  const isSeen = new Uint8Array(texts.length);
  const found: number[] = [];
  for (const row of rows) {
    if (!isSeen[codes[row]!]) found.push(codes[row]!);
    isSeen[codes[row]!] = 1;
  }
  if (column.dates) return found.sort((a, b) => a - b);
  return isPeriod(column) ? found.sort((a, b) => (+texts[a]! || 0) - (+texts[b]! || 0)) : found;
}

/** The sum and the number of these rows for each code. */
export function sumsBy({ codes, texts }: Column, rows: readonly number[], values: Float64Array) {
  const [sums, counts] = [new Float64Array(texts.length), new Uint32Array(texts.length)];
  for (const row of rows) {
    sums[codes[row]!]! += values[row] || 0;
    counts[codes[row]!]!++;
  }
  return { sums, counts };
}
