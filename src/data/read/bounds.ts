// Where each table among the lines of a file starts and ends, between titles and notes.
import {
  hasFigure,
  isFilled,
  isMissing,
  isNumber,
  sampleOf,
  textOf,
  type Cell,
  type Row,
} from '../cell.js';
import { isSameName } from '../names.js';

/** `* estimated`, `a) revised`, `Tables: the council`, or a sentence. */
const NOTE = /^[*#©†¹²]|^\(?\w\)|[:：]|(?:\S+ ){4}|\w{4}\.$|^(?:source|note|quelle|fuente)s?\b/i;

/** What the lines above a table say about it. */
const ABOUT = /:$|\b(?:date|updated?|version|rows|records|count|total|period)\b/i;

/** How many lines may stand above a table, and how many rows of two tables are compared. */
const REACH = 60;

/** An empty cell, or part of a line that someone drew. */
const isBlank = (cell: Cell) => typeof cell !== 'number' && /^[-=_*\s]*$/.test(textOf(cell));

export const countFilled = (row: Row) => row.filter(isFilled).length;

const startOf = (row: Row) => textOf(row.find(isFilled)).slice(0, 300);

/** A sentence that its commas have split: each later cell starts with a space. */
export const isProse = (row: Row = []) =>
  /^ \S/.test(String(row[1])) &&
  !row.slice(2).some((cell) => /^\S/.test(String(cell ?? ''))) &&
  !hasFigure(row);

/** The lines that hold anything. */
export class Lines {
  readonly rows: Row[] = [];
  /** Those that come after a line that holds nothing. */
  readonly #followsGap = new Set<Row>();
  /** How many cells a usual row fills. Zero, if the table is one column. */
  readonly #width: number;
  /** The first column in use. */
  readonly #margin: number;
  /** Whether the table's own commas have no space after them. */
  readonly #isTight: boolean;

  constructor(lines: readonly Row[]) {
    const { rows } = this;
    lines.forEach((line, index) => {
      if (line.every(isBlank)) return;
      if (index && lines[index - 1] !== rows.at(-1)) this.#followsGap.add(line);
      rows.push(line);
    });
    // Where every other line is empty, a gap sets nothing apart.
    if (rows.length > 4 && this.#followsGap.size >= rows.length - 1) this.#followsGap.clear();

    const sample = sampleOf(rows, 50);
    const widths = sample.map(countFilled).filter((count) => count > 1);
    const isList = widths.length < Math.min(2, rows.length - 1);
    this.#width = isList ? 0 : (widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0);
    this.#margin = Math.min(...sample.map((row) => row.findIndex(isFilled)));
    this.#isTight = sample.filter((row) => /^ \S/.test(String(row[1]))).length * 2 <= widths.length;
  }

  /** The rows of each table. The first starts at `start`, if that is known, and else under the titles. */
  tables(start = this.#countTitles()): Row[][] {
    const { rows } = this;
    const tables: Row[][] = [];
    let width = Math.max(...rows.slice(start, start + 2).map(reachOf));
    for (let at = start + 2; at < rows.length - 1; at++) {
      const reach = reachOf(rows[at]!);
      const isWider = reach > width && reachOf(rows[at + 1]!) > width;
      width = Math.max(width, reach);
      if (!isWider && !this.#followsGap.has(rows[at]!)) continue;
      const titles = !this.#followsGap.has(rows[at]!) && isCaption(rows[at - 1]!) ? at - 1 : at;
      while (at < rows.length - 1 && isCaption(rows[at]!)) at++;
      if (!this.#startsTable(at, start, titles)) continue;
      tables.push(this.withoutNotes(start, titles));
      start = at;
      width = reachOf(rows[at]!);
    }
    return [...tables, this.withoutNotes(start, rows.length)];
  }

  withoutNotes(start: number, end: number): Row[] {
    for (let at = end - 1; this.#width && at > start + 1; at--) {
      const row = this.rows[at]!;
      const [text, count] = [startOf(row), countFilled(row)];
      const isKeyed = count === 2 && /:|^(?:source|note)s?$/i.test(text) && !/^\d/.test(text);
      const isNote =
        count === 1 ? !isNumber(text) : this.#isProse(row) || (isKeyed && !hasFigure(row));
      if (!isNote) break;
      // A lone name straight under the table is a row that lacks its value.
      if (this.#followsGap.has(row) || NOTE.test(text)) end = at;
    }
    return this.rows.slice(start, end);
  }

  #isProse(row: Row): boolean {
    return this.#isTight && isProse(row);
  }

  #countTitles(): number {
    const [{ rows }, width, margin] = [this, this.#width, this.#margin];
    const top = width ? rows.slice(0, Math.min(rows.length - 1, REACH)) : [];
    const isTitle = (row: Row, next: Row) => {
      if (countFilled(row) === 1) return isFilled(row[margin]);
      const isApart = countFilled(row) < countFilled(next) || !(hasFigure(row) || hasFigure(next));
      return this.#isProse(row) || (/^# |:$/.test(startOf(row)) && isApart);
    };
    let count = 0;
    while (count < top.length && isTitle(top[count]!, rows[count + 1]!)) count++;

    // Statistics offices put `key,value` lines first, and the header after them.
    const header = top.findIndex((row, index) => {
      if (index <= count || hasFigure(row) || countFilled(row) < width) return false;
      const isOverFigures = hasFigure(rows[index + 1]!);
      return this.#followsGap.has(row) ? width > 2 || isOverFigures : width > 2 && isOverFigures;
    });
    const above = top.slice(count, header);
    // Those are no table of their own, and no heading that spans columns.
    const isKeyed = (row: Row) =>
      isFilled(row[margin]) && countFilled(row) <= 2 && (width > 2 || !hasFigure(row));
    const [, ...figures] = above.filter((row) => !isCaption(row));
    const isTable =
      figures.length > 0 &&
      !hasFigure(above[0]!) &&
      figures.every((row) => hasFigure(row) && !ABOUT.test(startOf(row)));
    const isHeading = above.length === 1 && !this.#followsGap.has(rows[header]!) && width < 4;
    return header > 0 && above.every(isKeyed) && !isTable && !isHeading ? header : count;
  }

  /** Whether a line is the header of a new table, after the one from `start` to `end`. */
  #startsTable(at: number, start: number, end: number): boolean {
    const { rows } = this;
    const top = rows.slice(start, Math.min(end, start + REACH));
    const [row, header] = [rows[at]!, top[Math.max(0, top.findIndex(hasFigure) - 1)]!];
    const isLower = (cell: Cell) => /^\p{Ll}/u.test(textOf(cell));
    const isHeader =
      !hasFigure(row) &&
      !row.some((cell) => isFilled(cell) && isMissing(cell)) &&
      (countFilled(row) >= Math.min(countFilled(header), 3) || row[0] === header[0]) &&
      // A remark in a row is seldom written as a name is.
      (header.some(isLower) || !row.slice(1).some(isLower));
    const above = top.slice(1).filter(hasFigure);
    if (!isHeader || !above.length || !rows.slice(at + 1, at + 3).some(hasFigure)) return false;
    // The sections of a wide table repeat its header, each with a name of its own in front.
    const others = row.filter(
      (cell, place) => isFilled(cell) && !isSameName(textOf(cell), textOf(header[place])),
    );
    if (others.length > (countFilled(header) > 5 ? countFilled(header) / 4 : 0)) return true;

    // Under the same header, new names are the next page of a table, and the same ones another table.
    const known = new Set(above.map(wordsOf));
    const below = rows.slice(at + 1, at + REACH).filter(hasFigure);
    const repeats = below.filter((row) => known.has(wordsOf(row))).length;
    return known.size > above.length * 0.8 && repeats * 2 >= Math.min(above.length, below.length);
  }
}

const isCaption = (row: Row) => countFilled(row) === 1 || textOf(row[0]).startsWith('# ');

const wordsOf = (row: Row) =>
  row.flatMap((cell) => (hasFigure([cell]) ? [] : textOf(cell) || [])).join();

/** How many columns a row reaches across. */
function reachOf(row: Row): number {
  let reach = row.length;
  while (reach && !isFilled(row[reach - 1])) reach--;
  return reach;
}
