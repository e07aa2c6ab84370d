// A file or an element, parsed once, and the table in it that a chart means.
import { isFilled, type Row } from '../cell.js';
import { isSameName } from '../names.js';
import { DataError, noRows, orError, quote, quoteSome, type Warning } from '../problems.js';
import { Lines } from './bounds.js';
import { findHeading, headingsOf, sheetOf, splitList, type Heading, type Sheet } from './sheet.js';

/** One of the tables of a source. */
export interface Part {
  /** What `#…` may call it, besides its number. */
  name?: string;
  /** The same sheet, or the same `DataError`, each time. */
  read(): Sheet;
}

export interface Tables {
  /** The tables that an address's `#…` may mean, or with none all that are shown, the likeliest first. */
  parts(address?: string): Part[];
  /** The table under the first line that passes the test, where the shape of the lines has misled. */
  under?(isHeader: (headings: Heading[]) => boolean, address?: string): Part | undefined;
}

/** How far down a header is looked for by its names, and how many tables a message offers. */
const DEEPEST_HEADER = 200;
const OFFERED = 20;

export function partOf(read: () => Sheet, name?: string): Part {
  let result: Sheet | DataError | undefined;
  return {
    name,
    read() {
      result ??= orError(read);
      if (result instanceof DataError) throw result;
      return result;
    },
  };
}

/** The entry that `#…` names or counts to. */
export function entryAt<T extends { name?: string }>(entries: T[], address: string): T {
  const entry =
    entries.find(({ name }) => name === address) ??
    entries.find(({ name }) => name && isSameName(name, address)) ??
    entries[Number(address) - 1];
  if (entry) return entry;
  const parts = entries.slice(0, OFFERED).map(({ name }, i) => name ?? String(i + 1));
  const advice = `End its address with one of ${parts.map((part) => quote(`#${part}`)).join(', ')}.`;
  throw new DataError('no-table', `has no table ${quote(`#${address}`)}`, advice, parts.map(show));
}

const show = (part: string) => ({ options: { part }, label: `Show table ${part}` });

/** The tables among the lines of a file or a worksheet. `extend` adds what the lines do not say. */
export function tablesOfLines(
  cells: readonly Row[],
  extend: (sheet: Sheet) => Sheet,
  name?: string,
): Required<Tables> {
  const lines = new Lines(cells);
  const tables = lines.tables();
  const parts = tables.map((rows, i) =>
    partOf(() => extend(sheetOf(rows)), name && tables.length > 1 ? `${name}:${i + 1}` : name),
  );
  const found = new Map<number, Part>();
  return {
    parts: (address) => (address ? [entryAt(parts, address)] : parts),
    under(isHeader, address) {
      const from = address ? lines.rows.indexOf(tables[Number(address) - 1]![0]!) : 0;
      const index = lines.rows.slice(from, from + DEEPEST_HEADER).findIndex((row) => {
        const places = [...row.keys()].filter((place) => isFilled(row[place]));
        // A title may be the very name of a column.
        return places.length > 1 && isHeader(headingsOf([row], places));
      });
      if (index < 0) return undefined;
      const start = from + index;
      if (!found.has(start))
        found.set(
          start,
          partOf(() => extend(sheetOf(lines.tables(start)[0]!, true)), name),
        );
      return found.get(start);
    },
  };
}

/**
 * The table that holds the columns that a chart names, each entry of `names` being one or a list.
 * If several do, it is the first, with a warning. If none does, it is the one that holds the most.
 */
export function findSheet(tables: Tables, names: string[], address?: string): [Sheet, Warning?] {
  function countLacking(headings: Heading[]): number {
    const find = (name: string) => findHeading(headings, name);
    return names.flatMap((list) => splitList(list, find)).filter((name) => !find(name)).length;
  }
  const parts = tables.parts(address);
  if (!parts[0]) throw noRows();
  const lacks = parts.map((part) => {
    const sheet = names.length ? orError(part.read) : undefined;
    return sheet instanceof DataError ? Infinity : sheet ? countLacking(sheet.headings) : 0;
  });
  const holders = parts.filter((_, i) => !lacks[i]);
  const first =
    holders[0] ??
    tables.under?.((headings) => !countLacking(headings), address) ??
    parts[lacks.indexOf(lacks.reduce((a, b) => Math.min(a, b)))]!;
  if (holders.length < 2) return [first.read()];

  const numbers = new Map(parts.map((part, i) => [part, String(i + 1)]));
  const others = holders.map((part) => part.name ?? numbers.get(part)!);
  const addresses = others.map((part) => `#${part}`);
  return [
    first.read(),
    {
      code: 'several-tables',
      attribute: 'items-from',
      reason: `holds ${holders.length} tables (${quoteSome(addresses, 5)})`,
      fallback: quote(addresses[0]!),
      remedies: others.slice(0, OFFERED).map(show),
    },
  ];
}
