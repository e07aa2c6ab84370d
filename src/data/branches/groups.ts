import { childOf, type Branch } from './branch.js';
import { isFilled, sampleOf, textOf } from '../cells/cell.js';
import type { Roles } from '../columns/roles.js';
import type { Sheet } from '../types.js';

/** Carries down a group that is named on its first row only. If any name repeats, a gap is a gap. */
export function fillDown(texts: string[], outer: string[][]): void {
  if (!texts.includes('')) return;
  const startsAnew = (i: number) => !i || outer.some((level) => level[i] !== level[i - 1]);
  const seen = new Set<string>();
  for (const [i, text] of texts.entries()) {
    if (startsAnew(i)) seen.clear();
    if (text && seen.has(text)) return;
    seen.add(text);
  }
  texts.forEach((text, i) => {
    if (!text && !startsAnew(i)) texts[i] = texts[i - 1]!;
  });
}

/** Gives a function that finds the branch of a row under `root`, and makes it if need be. */
export function nestByGroups(
  { rows, columns, literal }: Sheet,
  { label, groups, numeric }: Roles,
  root: Branch,
  kept: Uint8Array,
): (index: number) => Branch {
  const sample = sampleOf(rows);
  // A first column full of gaps, with more text beside it, names groups even as the label.
  const isLabelSparse =
    label === 0 &&
    columns.length > numeric.length + 1 &&
    sample.filter((row) => !isFilled(row[0])).length * 3 >= sample.length;

  const levels: string[][] = [];
  for (const column of label === undefined ? groups : [...groups, label]) {
    const texts = rows.map((row, index) => (kept[index] ? textOf(row[column]) : ''));
    if (!literal && (groups.includes(column) || isLabelSparse)) fillDown(texts, levels);
    levels.push(texts);
  }
  return (index) => {
    let branch = root;
    for (const texts of levels) if (texts[index]) branch = childOf(branch, texts[index]);
    return branch === root ? childOf(root, levels.length ? '' : String(index + 1)) : branch;
  };
}
