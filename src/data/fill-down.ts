import { textOf } from './cell.js';
import type { Row } from './types.js';

/**
 * The texts of each of `columns`, outermost first, with a group that is named on its first row
 * only carried down. Where a name comes again on the next row, a gap is a gap.
 */
export function fillDown(
  rows: Row[],
  kept: Uint8Array,
  columns: number[],
  count: number,
): string[][] {
  const levels: string[][] = [];
  for (const column of columns) {
    const texts = rows.map((row, index) => (kept[index] ? textOf(row[column]) : ''));
    const outer = levels.at(-1);
    const startsGroup = (index: number) => !index || outer?.[index] !== outer?.[index - 1];
    const repeats = texts.some((text, i) => text && text === texts[i - 1] && !startsGroup(i));
    if (levels.length < count && !repeats) {
      texts.forEach((text, i) => {
        if (!text && !startsGroup(i)) texts[i] = texts[i - 1]!;
      });
    }
    levels.push(texts);
  }
  return levels;
}
