// The rows of one table, and the names that its header gives their columns.
import {
  areNumbers,
  isError,
  isFilled,
  isMissing,
  isNumber,
  isYear,
  sampleOf,
  textOf,
  type Cell,
  type Row,
} from '../cell.js';
import { nameKey, uniqueName } from '../names.js';
import {
  MAX_COLUMNS,
  MAX_ROWS,
  noRows,
  quote,
  tooLarge,
  tooWide,
  unreadable,
  type Warning,
} from '../problems.js';

export interface Heading {
  /** None is empty, and no two in a table are the same. */
  name: string;
  /** Its place in a row. */
  place: number;
  /** What the last row of the header says, which `name` may have joined to those above. */
  own?: string;
  /** It is read only if it is asked for by name. */
  isHidden?: boolean;
}

/** A table whose cells have no type yet. */
export interface Sheet {
  headings: Heading[];
  rows: Row[];
  /** The mark between its cells, which hints at the decimal mark. */
  delimiter?: string;
  /** A program wrote it, so an empty cell never means "as above". */
  isLiteral?: boolean;
  /** For a JSON tree, the place of each row's parent. */
  parents?: (number | undefined)[];
  /** The first line could be a header or a row. */
  warning?: Warning;
}

/** Text, or a year with a word: `2024 budget`. */
const isName = (cell: Cell) =>
  isNumber(cell) ? /^(?:19|20)\d\d ?\p{L}{4}/u.test(textOf(cell)) : !isError(cell);

/** What a survey tool or a tagging standard writes under a column's name, for programs to read. */
const TAG = /^(?:(?:Open-Ended )?Response$|#[a-z]\w+(?: ?\+\w+)*$|\{"ImportId")/;

/** Whether the first row names the columns, given which of them hold numbers further down. */
function isHeader(first: Row, body: readonly Row[], numeric: number[]): boolean | 'unsure' {
  if (!numeric.length) return first.every(isName) || first.filter(isYear).length > 1;
  const written = numeric.filter((column) => !isMissing(first[column]));
  if (!written.length) return !numeric.some((column) => isFilled(first[column]));
  if (written.some((column) => isName(first[column]))) return true;
  // The corner of a cross table is empty.
  if (!isFilled(first[0]) && body.every((row) => isFilled(row[0]))) return true;
  // `Team,1,2,3`: rounds or months.
  if (numeric.length > 2 && numeric.every((column, i) => textOf(first[column]) === `${i + 1}`))
    return true;

  const standsOut = (column: number) =>
    isYear(first[column]) && !body.every((row) => isYear(row[column]));
  if (!written.every(standsOut)) return false;
  const years = written.map((column) => parseInt(textOf(first[column])));
  return (new Set(years).size > 1 && years.some((year) => year % 50)) || 'unsure';
}

/** Whether a row with no figure carries on the header: under a span, as units, or as tags. */
function continuesHeader(above: Row, row: Row, body: readonly Row[], numeric: number[]): boolean {
  const isTag = (cell: Cell, column: number) =>
    TAG.test(textOf(cell)) && !body.some((other) => TAG.test(textOf(other[column])));
  const lacksKey = !isFilled(row[0]) && body.every((other) => isFilled(other[0]));
  const tags = row.filter(isTag).length;
  if (tags && (lacksKey || tags * 2 > row.filter(isFilled).length)) return true;

  const named = numeric.filter((column) => !isMissing(row[column]));
  const years = named.filter((column) => isYear(row[column]));
  if (years.length === 1 || !named.every((it) => years.includes(it) || isName(row[it])))
    return false;
  const isUnderGap = row.some((cell, column) => isFilled(cell) && !isFilled(above[column]));
  // A survey names its choices under the question, in a row that has no respondent's id.
  if (!named.length) return lacksKey && numeric.includes(0) && isUnderGap;
  const isUnderSpan = named.some(
    (it) => above[it] === above[it - 1] || above[it] === above[it + 1],
  );
  // Each column of figures or dates has a name of its own, which `Free` in each is not.
  const titles = row.filter((_, column) =>
    body.every((other) => /^\d/.test(textOf(other[column]))),
  );
  const areTitles = titles.every((cell) => /^[\p{Lu}\p{Lo}]\D*$/u.test(textOf(cell)));
  const isTitled = areTitles && new Set(titles).size > 1;
  return isUnderGap || isUnderSpan || isTitled || (!years.length && !isFilled(row[0]));
}

/** How many rows the header takes. `isKnown` says that the first row is part of it. */
function measureHeader(rows: Row[], isKnown: boolean): [count: number, warning?: Warning] {
  const [first = [], second = []] = rows;
  const below = (index: number) => sampleOf(rows.slice(index + 1), 50);
  const body = below(rows.length > 3 ? 1 : 0);
  const columns = [...(first.length > second.length ? first : second).keys()];
  const numeric = columns.filter((column) => areNumbers(body.map((row) => row[column])));
  const verdict = isKnown || isHeader(first, body, numeric);
  if (verdict === 'unsure') {
    // `Region,2024` and `Rent,2000` have one shape. Amounts are round, and years are recent.
    const isLikely = first.some((cell) => /^20(?:0[1-9]|[1-4]\d)/.test(textOf(cell)));
    const reason = `starts with ${quote(first.map(textOf).join(', '))}, which may be a header or a row`;
    const fallback = isLikely ? 'it as the header' : 'it as a row';
    return [Number(isLikely), { code: 'header', attribute: 'items-from', reason, fallback }];
  }
  if (!verdict) return [0];
  if (rows.length > 3 && /^\{"ImportId"/.test(textOf(rows[2]![0]))) return [3];
  let count = 1;
  const continues = () => continuesHeader(rows[count - 1]!, rows[count]!, below(count), numeric);
  while (count < Math.min(3, rows.length - 1) && continues()) count++;
  return [count];
}

/** Joins the rows of the header for the columns at these places, and makes every name unique. */
export function headingsOf(headers: Row[], places: number[]): Heading[] {
  const copies = new Map<string, number>();
  const parts: string[] = [];
  return places.map((place, index) => {
    headers.forEach((row, level) => {
      const isSpanned = level < headers.length - 1 && isFilled(headers.at(-1)![place]);
      parts[level] = textOf(row[place]).replace(/\s+/g, ' ') || (isSpanned && parts[level]) || '';
    });
    const words = parts.filter((part, level) => !level || !TAG.test(part));
    const name = [...new Set(words)].join(' ').trim() || `Column ${index + 1}`;
    return { name: uniqueName(name, copies), place, own: parts.at(-1) };
  });
}

/** `Rent,1,200` under two names would read as 1, and `Smith, Ann,5,7` would shift its figures. */
function refuseOverflow({ length }: Row, rows: Row[]): void {
  const long = rows.filter((row) => row.length > length && row.slice(length).some(isNumber));
  const isSplit = (row: Row) => /,[^\w,]{0,2}\d{1,3}(?:,\d{3}(?!\d)|,\d\d?,*$)/.test(row.join());
  // If every row is longer, the header only lacks a name.
  const row = long.length < rows.length ? long[0] : long.find(isSplit);
  if (!row) return;
  const advice = `Put quotes around the cell that holds the delimiter in ${quote(row.join())}.`;
  throw unreadable('has a row with more cells than there are column names', advice);
}

/** The places of the columns that hold anything. */
function placesInUse(rows: Row[]): number[] {
  const isUsed: boolean[] = [];
  for (const row of rows) {
    if (row.length > MAX_COLUMNS) throw tooWide();
    for (let place = 0; place < row.length; place++) isUsed[place] ||= isFilled(row[place]);
  }
  return [...isUsed.keys()].filter((place) => isUsed[place]);
}

/** `header` is the rows that the source marks as its header, or `true` if the first row is known to be one. */
export function sheetOf(table: Row[], header?: Row[] | true): Sheet {
  const [count, warning] = Array.isArray(header) ? [0] : measureHeader(table, !!header);
  const headers = Array.isArray(header) ? header : table.slice(0, count);
  const last = headers.at(-1) ?? [];
  // A long table repeats its header on each page.
  const isRepeat = (row: Row) =>
    row[0] === last[0] && row.length > 1 && last.every((name, place) => row[place] === name);
  const rows = table.filter((row, index) => index >= count && !isRepeat(row));
  if (!rows.length) throw noRows();
  if (rows.length > MAX_ROWS) throw tooLarge();
  if (count)
    refuseOverflow(
      headers.reduce((a, b) => (b.length > a.length ? b : a)),
      rows,
    );
  return { headings: headingsOf(headers, placesInUse(headers.concat(rows))), rows, warning };
}

/** The heading that each key may mean. Nothing for a short name that several have. */
const indexes = new WeakMap<readonly Heading[], Map<string, Heading | undefined>>();

/** A column by its name or, if only one fits, without its unit or the heading above it. */
export function findHeading<T extends Heading>(
  headings: readonly T[],
  name: string,
): T | undefined {
  const exact = headings.find((heading) => heading.name === name.trim());
  if (exact) return exact;
  if (!indexes.has(headings)) {
    const index = new Map<string, Heading | undefined>();
    for (const heading of headings.filter(({ isHidden }) => !isHidden)) {
      const [key, own] = [nameKey(heading.name), nameKey(heading.own ?? '')];
      const above = own && key.slice(0, -own.length).trim();
      for (const short of new Set([key.replace(/ ?[([].*/, ''), own, above]))
        index.set(short, index.has(short) ? undefined : heading);
    }
    for (const heading of [...headings].reverse()) index.set(nameKey(heading.name), heading);
    index.delete('');
    indexes.set(headings, index);
  }
  return indexes.get(headings)!.get(nameKey(name)) as T | undefined;
}

/** How many commas a name may hold. */
const MOST_COMMAS = 12;

/** Splits a list at its commas, but for those inside a name that `exists`. The longest name wins. */
export function splitList(list: string, exists: (name: string) => unknown): string[] {
  if (list.trim() && exists(list)) return [list.trim()];
  const parts = list.split(',');
  const names: string[] = [];
  for (let start = 0; start < parts.length;) {
    let end = Math.min(parts.length, start + MOST_COMMAS + 1);
    while (end > start + 1 && !exists(parts.slice(start, end).join().trim())) end--;
    names.push(parts.slice(start, end).join().trim());
    start = end;
  }
  return names.filter(Boolean);
}
