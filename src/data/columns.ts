import { amountOf, holdsNumbers, isFilled, isYear, sampleOf, textOf } from './cell.js';
import { DataError } from './data-error.js';
import type { Choices, Doubt, Row, Sheet } from './types.js';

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

const ID = /(?:^|[\W_])(?:id|code|key|zip|fips|sku|isbn|phone|parent)$|^id[\W_]/i;
const RANK = /^(?:#|№|n[or°º]?\.?|pos\.?|position|index|idx|row|platz|rango?)$|\brank(?:ing)?\b/i;
const TIME =
  /^(?:year|yr|jahr|année|año|anno|ano|jaar|rok|год|年份?|month|day|week|quarter|date|time(?:stamp)?)$|[ _]year$/i;
const PLACE = /^(?:lat|lon|lng|latitude|longitude|postcode|plz|(?:zip|postal) ?code)$/i;

const fold = (name: string) => name.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

/** A column by its name or, if only one fits, by its name without a unit or a heading above it. */
function findColumn(columns: string[], name: string): number | undefined {
  if (columns.includes(name)) return columns.indexOf(name);
  const key = (name: string) => fold(name).replace(/ ?, ?/g, ',');
  const wanted = key(name);
  const keys = columns.map(key);
  if (keys.includes(wanted)) return keys.indexOf(wanted);
  const near = keys.filter(
    (key) =>
      key.replace(/ ?[([].*/, '') === wanted || (isYear(wanted) && key.endsWith(` ${wanted}`)),
  );
  return near.length === 1 ? keys.indexOf(near[0]!) : undefined;
}

function requireColumn(columns: string[], attribute: string, name: string): number {
  const column = findColumn(columns, name);
  if (column !== undefined) return column;
  const known = columns.slice(0, 50).map((name) => `"${name}"`);
  const remedy = `Set ${attribute} to one of ${known.join(', ')}${columns.length > 50 ? ', …' : '.'}`;
  throw new DataError('column', `has no column "${name.trim()}"`, remedy);
}

/** Takes the longest name first, so that one with a comma still matches. */
function findGroups(columns: string[], list: string): number[] {
  const parts = list.split(',');
  const groups: number[] = [];
  while (parts.length) {
    let count = parts.length;
    while (count > 1 && findColumn(columns, parts.slice(0, count).join()) === undefined) count--;
    const name = parts.splice(0, count).join();
    if (name.trim()) groups.push(requireColumn(columns, 'group-by', name));
  }
  return groups;
}

const isId = (name: string) => ID.test(name) || /[a-z]I[Dd]$/.test(name);

/** Whether numbers say how much, and not which or when. */
function isQuantity({ columns, rows }: Sheet, column: number, sample: Row[]): boolean {
  const name = columns[column]!;
  if (isId(name) || [RANK, TIME, PLACE].some((kind) => kind.test(name))) return false;
  return !sample.some((row) => /^0\d+$/.test(textOf(row[column]))) && rows.length > 0;
}

/** Whether numbers look like years or a count of the rows, whatever their column is called. */
function looksLikeLabels(rows: Row[], column: number, sample: Row[]): boolean {
  const top = rows
    .slice(0, 20)
    .map((row) => parseFloat(textOf(row[column])))
    .filter((n) => n >= 0);
  const isSerial = top.length > 1 && top[0]! <= 1 && top.every((n, i) => n === top[0]! + i);
  return isSerial || sample.every((row) => isYear(row[column]) || !amountOf(row[column]));
}

/** The column that best tells rows apart, and reads as a name. */
function guessLabel(columns: string[], candidates: number[], sample: Row[]): number | undefined {
  const scores = candidates.map((column) => {
    const name = columns[column]!;
    const texts = [...new Set(sample.map((row) => textOf(row[column])))].filter(Boolean);
    const isUnreadable = (text: string) =>
      text.length > 80 || /^(?:https?:|\/|#[\da-f]{3,8}$)|\S@\S/i.test(text);
    const isAside = isId(name) || /^(?:notes?|comments?|description|remarks?)$/i.test(name);
    if (isAside || texts.filter(isUnreadable).length * 2 > texts.length) return texts.length / 1000;
    return texts.length * (/^(?:name|label|title)$/i.test(name) ? 2 : 1);
  });
  const best = Math.max(0, ...scores);
  // Of two that are about as good, people put the name first.
  return best ? candidates[scores.findIndex((score) => score >= best * 0.9)] : undefined;
}

export function chooseColumns(sheet: Sheet, choices: Choices, doubts: Doubt[]): Roles {
  const { columns, rows } = sheet;
  const named = (attribute: string, name?: string) =>
    name?.trim() ? requireColumn(columns, attribute, name) : undefined;
  let label = named('label-by', choices.labelBy);
  let value = named('value-by', choices.valueBy);
  let parent = named('parent-by', choices.parentBy);
  const color = named('color-by', choices.colorBy);
  const link = named('link-by', choices.linkBy);
  const groups = findGroups(columns, choices.groupBy ?? '');

  const sample = sampleOf(rows, columns.length > 100 ? 20 : 200);
  const all = [...columns.keys()];
  const numeric = all.filter((column) => holdsNumbers(sample, column));
  const id =
    findColumn(columns, 'id') ??
    all.find(
      (column) => column !== parent && isId(columns[column]!) && !/^parent/i.test(columns[column]!),
    );
  if (!groups.length && !sheet.parents && (id !== undefined || choices.flat)) {
    parent ??= all.find((column) => /^parent.?(?:id)?$/i.test(columns[column]!));
  }
  const isFree = (column: number) => ![label, value, parent, link, ...groups].includes(column);

  if (value === undefined) {
    const quantities = numeric.filter(
      (column) => isFree(column) && isQuantity(sheet, column, sample),
    );
    const isPlain = (column: number) => !looksLikeLabels(rows, column, sample);
    const isBare = (column: number) => sample.some((row) => /^\P{L}+$/u.test(textOf(row[column])));
    const plain = quantities.filter(isPlain);
    value = plain.find(isBare) ?? plain[0] ?? quantities.filter((column) => column > 0).at(-1);
    if (value !== undefined && !plain.length) {
      const reason = 'is not set, and the only numbers look like years or ranks';
      doubts.push({ attribute: 'value-by', reason, fallback: `"${columns[value]}"` });
    }
  }
  const free = all.filter(
    (column) => isFree(column) && sample.some((row) => isFilled(row[column])),
  );
  label ??=
    guessLabel(
      columns,
      free.filter((column) => !numeric.includes(column)),
      sample,
    ) ??
    free.find((column) => column < (value ?? Infinity) || TIME.test(columns[column]!)) ??
    groups.pop();
  return { label, value, groups, parent, id, color, link, numeric };
}
