import { textOf } from '../cells/cell.js';
import { namesTotal } from '../cells/total-words.js';
import type { Sheet } from '../types.js';
import type { Roles } from './roles.js';

/** Carries down a group that is named on its first row only. If any name repeats, a gap is a gap. */
function fillDown(texts: string[], outer: string[][]): string[] {
  const seen = new Set<string>();
  const filled: string[] = [];
  let above = '';
  for (const [i, text] of texts.entries()) {
    if (outer.some((level) => level[i] !== level[i - 1])) {
      seen.clear();
      above = '';
    }
    if (text && !namesTotal(text)) {
      if (seen.has(text)) return texts;
      seen.add((above = text));
    }
    filled.push(text || above);
  }
  return filled;
}

const distinct = new WeakMap<string[], ReadonlySet<string>>();

/** The different texts of a column, in the order of the rows. */
export function distinctIn(texts: string[]): ReadonlySet<string> {
  if (!distinct.has(texts)) distinct.set(texts, new Set(texts));
  return distinct.get(texts)!;
}

/** Gives the function that reads a column as text, with the gaps that mean "as above" filled. */
export function readTexts(
  { rows, columns, literal }: Sheet,
  { label, groups, color, numeric }: Roles,
): (column: number) => string[] {
  /** Whether a column names groups, given what part of it is gaps. */
  function isGrouping(column: number, gaps: number): boolean {
    if (groups.includes(column)) return true;
    // A first column full of gaps, with more text beside it, names groups even as the label.
    if (column === label) return !column && columns.length > numeric.length + 1 && gaps >= 1 / 3;
    // Further along, the gaps of a colour leave rows unmarked.
    if (column === color) return !column;
    return column < (label ?? 0) && gaps >= 1 / 2 && !!textOf(rows[0]![column]);
  }

  const read: string[][] = [];
  return function textsOf(column): string[] {
    if (read[column]) return read[column];
    const texts = rows.map((row) => textOf(row[column]));
    const gaps = literal ? 0 : texts.reduce((count, text) => count + Number(!text), 0);
    if (!gaps || !isGrouping(column, gaps / rows.length)) return (read[column] = texts);
    const outer = column === label ? groups : groups.slice(0, Math.max(0, groups.indexOf(column)));
    return (read[column] = fillDown(texts, outer.map(textsOf)));
  };
}
