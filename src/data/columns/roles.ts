import { MAX_DEPTH } from '../../core/limits.js';
import { holdsNumbers, isFilled, sampleOf } from '../cells/cell.js';
import { DataError, tooDeep } from '../data-error.js';
import { guessLabel, guessValue, isId } from './guess-columns.js';
import type { Choices, Doubt, Sheet } from '../types.js';

/** The part that each column plays, by its place. */
export interface Roles {
  label?: number;
  value?: number;
  groups: number[];
  parent?: number;
  id?: number;
  color?: number;
  link?: number;
  /** Every column of numbers. */
  numeric: number[];
}

const fold = (name: string) =>
  name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').trim();

/** A column by its name or, if only one fits, without its unit or the heading above it. */
function findColumn({ columns, headerParts }: Sheet, name: string): number | undefined {
  const shortNames = headerParts?.at(-1);
  const wanted = fold(name);
  const exact = columns.includes(name) ? columns.indexOf(name) : columns.map(fold).indexOf(wanted);
  if (exact >= 0) return exact;
  const near = [...columns.keys()].filter((column) => {
    const full = fold(columns[column]!);
    const short = fold(shortNames?.[column] ?? '');
    return [
      full.replace(/ ?[([].*/, ''),
      short,
      short && full.slice(0, -short.length).trim(),
    ].includes(wanted);
  });
  return wanted && near.length === 1 ? near[0] : undefined;
}

function requireColumn(sheet: Sheet, attribute: string, name: string): number {
  const column = findColumn(sheet, name);
  if (column !== undefined) return column;
  const known = sheet.columns.slice(0, 100).map((name) => `"${name}"`);
  const end = sheet.columns.length > known.length ? ', …' : '.';
  throw new DataError(
    'column',
    `has no column "${name.trim()}"`,
    `Set ${attribute} to one of ${known.join(', ')}${end}`,
  );
}

/** Takes the longest name first, so that one with a comma still matches. */
function findGroups(sheet: Sheet, list: string): number[] {
  const parts = list.split(',');
  if (parts.length >= MAX_DEPTH) throw tooDeep();
  const groups = new Set<number>();
  while (parts.length) {
    let count = parts.length;
    while (count > 1 && findColumn(sheet, parts.slice(0, count).join()) === undefined) count--;
    const name = parts.splice(0, count).join();
    if (name.trim()) groups.add(requireColumn(sheet, 'group-by', name));
  }
  return [...groups];
}

export function chooseColumns(sheet: Sheet, choices: Choices, doubts: Doubt[]): Roles {
  const { columns, rows, headerDoubt } = sheet;
  const named = (attribute: string, name?: string) =>
    name?.trim() ? requireColumn(sheet, attribute, name) : undefined;
  let label = named('label-by', choices.labelBy);
  let value = named('value-by', choices.valueBy);
  let parent = named('parent-by', choices.parentBy);
  const color = named('color-by', choices.colorBy);
  const link = named('link-by', choices.linkBy);
  let groups = findGroups(sheet, choices.groupBy ?? '');
  // Whoever names a column has seen how the header was read.
  if (headerDoubt && (label ?? value ?? parent ?? groups[0]) === undefined)
    doubts.push(headerDoubt);

  const sample = sampleOf(rows, columns.length > 100 ? 20 : 200);
  const all = [...columns.keys()];
  const numeric = all.filter((column) => holdsNumbers(sample, column));
  const isParent = (column: number) => /^parent.?(?:id)?$/i.test(columns[column]!);
  const id =
    findColumn(sheet, 'id') ??
    all.find((column) => column !== parent && !isParent(column) && isId(columns[column]!));
  if (!groups.length && !sheet.parents && (id !== undefined || choices.flat))
    parent ??= all.find(isParent);

  const isFree = (column: number) => ![label, value, parent, link, ...groups].includes(column);
  const filled = all.filter((column) => sample.some((row) => isFilled(row[column])));
  const texts = filled.filter((column) => isFree(column) && !numeric.includes(column));
  // In `Age,People`, with no text anywhere, the first column says which and a later one how much.
  const isKeyed =
    new Set(sample.map((row) => row[0])).size >= sample.length * 0.9 &&
    numeric.length === filled.length &&
    (label ?? groups[0]) === undefined;
  const candidates = numeric.filter(isFree);
  value ??= guessValue(
    sheet,
    candidates.slice(isKeyed && candidates.length > 1 ? 1 : 0),
    sample,
    doubts,
  );
  const free = filled.filter(isFree);
  // With no text left, years or ids will do, and failing those the innermost group.
  label ??=
    guessLabel(columns, texts, sample) ??
    free.find((column) => column !== color && column < (value ?? Infinity)) ??
    groups.at(-1) ??
    free[0];
  groups = groups.filter((column) => column !== label);
  return { label, value, groups, parent, id, color, link, numeric };
}
