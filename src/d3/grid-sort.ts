import { quote } from '../core/faults.js';
import { fillRows, varyRows } from '../core/modes/dense/fill-rows.js';
import { wrongType } from './checks.js';

/** A number of columns, which may come as text, as it does from an attribute or a CSV file. */
type Span = number | string;

export type GridSortOptions<Item> = {
  items: Iterable<Item>;
  /** How many columns an item spans. Required unless the items are those numbers. */
  accessor?: (item: Item) => Span;
  /** Default: 4. `Infinity` gives one row, and 0 gives none. */
  columns?: Span;
} & ([Item] extends [Span] ? unknown : { accessor: unknown });

/**
 * grid-sort asks the accessor only about objects, so one that is written for them must do no harm
 * to a plain number. One that has an answer, as when the items are ids, is believed.
 */
function givenSpan<Item>(item: Item, accessor: (item: Item) => Span): unknown {
  if (Object(item) === item || !(Number(item) > 0)) return accessor(item);
  try {
    const span = accessor(item);
    return Number(span) > 0 ? span : item;
  } catch {
    return item;
  }
}

function spanOf<Item>(item: Item, index: number, accessor?: (item: Item) => Span): number {
  if (!accessor && Object(item) === item) {
    throw new TypeError(`gridSort: items[${index}] is an object, so an accessor is required`);
  }
  const given = accessor ? givenSpan(item, accessor) : item;
  const span = Number(given ?? NaN);
  if (span > 0) return span;
  const subject = `gridSort: items[${index}]: span`;
  if (Number.isNaN(span)) throw wrongType(subject, given, 'a number');
  throw new RangeError(`${subject} ${quote(given)} is not above 0`);
}

/**
 * Sorts items into rows. Each row takes the widest item that still fits, again and again, and is
 * reversed if it repeats the start of the row above. An item wider than the grid gets its own row.
 *
 * @throws TypeError or RangeError, naming the item or the option that cannot be used.
 */
export function gridSort<Item>(options: GridSortOptions<Item>): Item[][] {
  if (typeof options?.items?.[Symbol.iterator] !== 'function') {
    throw wrongType('gridSort: items', options?.items, 'an array or another iterable');
  }
  const { accessor, columns = 4 } = options;
  if (accessor && typeof accessor !== 'function') {
    throw wrongType('gridSort: accessor', accessor, 'a function');
  }
  // A count worked out from a container that has no width yet is 0 or NaN.
  if (!(Number(columns) > 0)) return [];

  const items = [...options.items];
  const spans = items.map((item, index) => spanOf(item, index, accessor));
  const rows = varyRows(fillRows(spans, Number(columns)), spans);
  return rows.map((row) => row.map((index) => items[index]!));
}
