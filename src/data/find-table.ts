import { amountOf, isFilled, sampleOf, textOf } from './cell.js';
import type { Row } from './types.js';

/** `Source: the council`, `* estimated`, `# exported`, or a sentence. */
const NOTE = /^[*#©†¹²]|^\(?\w\)|[:：]|(?:\S+ ){4}|\w{4}\.$|^(?:source|note|quelle|fuente)s?\b/i;

const countFilled = (row: Row) => row.filter(isFilled).length;

/** The rows of the table, without empty lines, notes below it and, if it `isTitled`, those above. */
export function findTable(lines: Row[], isTitled: boolean): Row[] {
  const rows: Row[] = [];
  const afterGap = new Set<Row>();
  let isGap = false;
  for (const line of lines) {
    const isEmpty = !line.some(isFilled);
    if (!isEmpty) rows.push(line);
    if (!isEmpty && isGap) afterGap.add(line);
    isGap = isEmpty;
  }
  // Where every other line is empty, a gap sets nothing apart.
  if (afterGap.size > 3 && afterGap.size >= rows.length - 1) afterGap.clear();

  const sample = sampleOf(rows, 50);
  const counts = sample.map(countFilled).filter((count) => count > 1);
  if (counts.length < 2 && rows.length > 2) return rows;
  const width = counts.sort((a, b) => a - b)[counts.length >> 1] ?? 1;
  if (width < 2) return rows;

  // A comma in a sentence splits it, and leaves a space that the table's own cells lack.
  const isSpaced = (row: Row) =>
    /^ \S/.test(String(row[1])) && !row.slice(2).some((cell) => /^\S/.test(String(cell)));
  const isTight = sample.filter(isSpaced).length * 2 < counts.length;
  const isProse = (row: Row) => isTight && isSpaced(row);
  const startOf = (row: Row) => textOf(row.find(isFilled));
  const margin = Math.min(...sample.map((row) => row.findIndex(isFilled)));

  const isTitle = (row: Row, next: Row) => {
    const count = countFilled(row);
    if (count === 1) return isFilled(row[margin]);
    if (isProse(row) || (/^# |[:：]$/.test(startOf(row)) && count < countFilled(next))) return true;
    return (
      afterGap.has(next) &&
      count <= 2 &&
      (width > 3 || (isHeading(next) && !isHeading(rows[rows.indexOf(next) + 1] ?? next)))
    );
  };
  const isHeading = (row: Row) => countFilled(row) >= width && !row.some(amountOf);

  let start = 0;
  const reach = isTitled ? Math.min(rows.length - 1, 60) : 0;
  while (start < reach && isTitle(rows[start]!, rows[start + 1]!)) start++;
  // Statistics offices put a block of short `key,value` lines first.
  const wide = rows.slice(0, reach).findIndex((row) => countFilled(row) > 2);
  if (
    width > 2 &&
    wide > start &&
    afterGap.has(rows[wide]!) &&
    !rows[wide]!.some((cell) => amountOf(cell) && !/^\d{4}$/.test(textOf(cell)))
  )
    start = wide;

  let end = rows.length;
  for (let at = end - 1; at > start + 1; at--) {
    const row = rows[at]!;
    const isLone = countFilled(row) === 1 && !amountOf(startOf(row));
    const isNote =
      NOTE.test(startOf(row)) &&
      (isLone || !row.some((cell) => /^\S/.test(String(cell)) && amountOf(cell)));
    if (
      !isLone &&
      !(
        isNote &&
        (isProse(row) || /[:：]/.test(startOf(row))) &&
        countFilled(row) <= Math.max(2, width - 1)
      )
    )
      break;
    if (afterGap.has(row) || (isNote && end === at + 1)) end = at;
  }
  return rows.slice(start, end);
}
