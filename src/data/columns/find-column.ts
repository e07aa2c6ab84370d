import { MAX_DEPTH } from '../../core/limits.js';
import { quote } from '../cells/cell.js';
import { fold } from '../cells/names.js';
import { DataError, tooDeep } from '../data-error.js';
import type { Sheet } from '../types.js';

/** The columns that each folded name may mean. Nothing for a short name that several have. */
const indexes = new WeakMap<string[], Map<string, number | undefined>>();

function indexOf({ columns, headerParts = [] }: Sheet): Map<string, number | undefined> {
  if (indexes.has(columns)) return indexes.get(columns)!;
  const index = new Map<string, number | undefined>();
  const names = columns.map(fold);
  names.forEach((name, column) => {
    const last = fold(headerParts.at(-1)?.[column] ?? '');
    const heading = last && name.slice(0, -last.length).trim();
    for (const short of new Set([name.replace(/ ?[([].*/, ''), last, heading]))
      index.set(short, index.has(short) ? undefined : column);
  });
  for (let column = names.length; column--;) index.set(names[column]!, column);
  index.delete('');
  indexes.set(columns, index);
  return index;
}

/** A column by its name or, if only one fits, without its unit or the heading above it. */
export function findColumn(sheet: Sheet, name: string): number | undefined {
  const exact = sheet.columns.indexOf(name.trim());
  return exact >= 0 ? exact : indexOf(sheet).get(fold(name));
}

export function noColumn({ columns }: Sheet, attribute: string, name: string): DataError {
  const known = columns.slice(0, 100).map(quote);
  const end = columns.length > known.length ? ', …' : '.';
  const use = attribute.endsWith('-by') ? `Set ${attribute} to` : `In ${attribute}, name`;
  const remedy = `${use} one of ${known.join(', ')}${end}`;
  return new DataError('column', `has no column ${quote(name.trim())}`, remedy);
}

export function requireColumn(sheet: Sheet, attribute: string, name: string): number {
  const column = findColumn(sheet, name);
  if (column === undefined) throw noColumn(sheet, attribute, name);
  return column;
}

/** How many commas a name may hold. */
const MOST_COMMAS = 12;

/** Splits a list at its commas, but for those inside a name that `exists`. The longest name wins. */
export function splitList(list: string, exists: (name: string) => boolean): string[] {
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

/** The columns that a list names. One that has the whole list for its name comes first. */
export function requireColumns(sheet: Sheet, attribute: string, list = ''): number[] {
  const exists = (name: string) => findColumn(sheet, name) !== undefined;
  const names = list.trim() && exists(list) ? [list] : splitList(list, exists);
  return [...new Set(names.map((name) => requireColumn(sheet, attribute, name)))];
}

export function requireGroups(sheet: Sheet, list: string): number[] {
  if (list.split(',', MAX_DEPTH).length >= MAX_DEPTH) throw tooDeep();
  return requireColumns(sheet, 'group-by', list);
}
