import { sampleOf, textOf } from '../cells/cell.js';
import { keyOf } from '../cells/names.js';
import type { Sheet } from '../types.js';
import { namesId } from './column-names.js';

/** The column that holds most of what `parent` names. Of equals, one that is called an id. */
export function guessId({ columns, rows }: Sheet, parent: number): number | undefined {
  const keyAt = (row: Sheet['rows'][number], column: number) => keyOf(textOf(row[column]));
  const names = new Set(sampleOf(rows, 1000).map((row) => keyAt(row, parent)));
  names.delete('');
  const hits: Set<string>[] = [];
  const hitRows: number[] = [];
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      const key = keyAt(row, column);
      // No row is its own parent.
      if (!names.has(key) || key === keyAt(row, parent)) continue;
      (hits[column] ??= new Set()).add(key);
      hitRows[column] = (hitRows[column] ?? 0) + 1;
    }
  }
  // A count of staff may hold 1 and 2 as well as an id does, but it holds them again and again.
  const scoreOf = (column: number) => {
    const { size } = hits[column]!;
    return size + size / hitRows[column]! / 2 + Number(namesId(columns[column]!)) / 4;
  };
  const found = [...columns.keys()].filter((column) => hits[column]);
  return found.sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}
