import { amountOf, hasAmount, isFilled, sampleOf, textOf } from '../cells/cell.js';
import type { Cell, Row } from '../types.js';

/** `* estimated`, `a) revised`, `Source: the council`, or a sentence. */
const NOTE = /^[*#©†¹²]|^\(?\w\)|[:：]|(?:\S+ ){4}|\w{4}\.$|^(?:source|note|quelle|fuente)s?\b/i;

/** What the lines above a table say about it. */
const ABOUT = /:$|\b(?:source|title|date|updated?|version|rows|records|count|total|period|unit)\b/i;

/** An empty cell, or part of a line that someone drew. */
const isBlank = (cell: Cell) => /^[-=_\s]*$/.test(String(cell ?? ''));

export const countFilled = (row: Row) => row.filter(isFilled).length;
const startOf = (row: Row) => textOf(row.find(isFilled)).slice(0, 300);

/** A comma splits a sentence too, and leaves a space after it. */
export const isSpaced = (row: Row) =>
  /^ \S/.test(String(row[1])) && !row.slice(2).some((cell) => /^\S/.test(String(cell ?? '')));

interface Shape {
  /** How many cells a usual row fills. */
  width: number;
  /** The first column in use. */
  margin: number;
  followsGap: Set<Row>;
  isProse(row: Row): boolean;
}

function countTitles(rows: Row[], { width, margin, followsGap, isProse }: Shape): number {
  const top = rows.slice(0, Math.min(rows.length - 1, 60));
  const isTitle = (row: Row, index: number) => {
    if (countFilled(row) === 1) return isFilled(row[margin]);
    const isShort = countFilled(row) < countFilled(rows[index + 1]!);
    return (
      isProse(row) ||
      (/^# |:$/.test(startOf(row)) &&
        (isShort || (!hasAmount(row) && !hasAmount(rows[index + 1]!))))
    );
  };
  let count = 0;
  while (count < top.length && isTitle(top[count]!, count)) count++;

  // Statistics offices put `key,value` lines first, and the header after them.
  const header = top.findIndex((row, index) => {
    if (index <= count || hasAmount(row) || countFilled(row) < width) return false;
    return followsGap.has(row) || (countFilled(row) > 3 && hasAmount(rows[index + 1]!));
  });
  // In a table of two columns, a line with a number may as well be data.
  const isKeyed = (row: Row) =>
    isFilled(row[margin]) &&
    !row.slice(margin + 2).some(isFilled) &&
    (width > 2 || !hasAmount(row));
  const isHeader = header > 0 && (width > 2 || hasAmount(rows[header + 1]!));
  const above = top.slice(count, header);
  const isTable =
    above.length > 1 &&
    above.every((row, index) => hasAmount(row) === index > 0 && !ABOUT.test(startOf(row)));
  return isHeader && above.every(isKeyed) && !isTable ? header : count;
}

function findEnd(rows: Row[], start: number, { followsGap, isProse }: Shape): number {
  let end = rows.length;
  for (let at = end - 1; at > start + 1; at--) {
    const row = rows[at]!;
    const text = startOf(row);
    const isLone = countFilled(row) === 1 && !amountOf(text);
    const isSplit =
      isProse(row) ||
      (countFilled(row) === 2 &&
        /:|^(?:source|note)s?$/i.test(text) &&
        !hasAmount(row) &&
        !/^\d/.test(text));
    if (!isLone && !isSplit) break;
    // A lone name straight under the table is a row that lacks its value.
    if (followsGap.has(row) || NOTE.test(text)) end = at;
  }
  return end;
}

/** The lines that hold anything, and those of them that come after one that does not. */
export function withoutGaps(lines: Row[]): [rows: Row[], followsGap: Set<Row>] {
  const rows: Row[] = [];
  const followsGap = new Set<Row>();
  lines.forEach((line, index) => {
    if (line.every(isBlank)) return;
    if (index && lines[index - 1] !== rows.at(-1)) followsGap.add(line);
    rows.push(line);
  });
  // Where every other line is empty, a gap sets nothing apart.
  if (rows.length > 4 && followsGap.size >= rows.length - 1) followsGap.clear();
  return [rows, followsGap];
}

/** The rows of the table, without the notes below it and, if it `isTitled`, those above. */
export function withoutNotes(rows: Row[], followsGap: Set<Row>, isTitled: boolean): Row[] {
  const sample = sampleOf(rows, 50);
  const widths = sample.map(countFilled).filter((count) => count > 1);
  if (widths.length < Math.min(2, rows.length - 1) || !widths.length) return rows;
  const isTight = sample.filter(isSpaced).length * 2 <= widths.length;
  const shape: Shape = {
    width: widths.sort((a, b) => a - b)[widths.length >> 1]!,
    margin: Math.min(...sample.map((row) => row.findIndex(isFilled))),
    followsGap,
    isProse: (row) => isTight && isSpaced(row) && !hasAmount(row),
  };
  const start = isTitled ? countTitles(rows, shape) : 0;
  return rows.slice(start, findEnd(rows, start, shape));
}
