// The settings that name columns: how they are written, and what becomes of them when columns change.
import type { Report } from 'layout-elements';
import type { Choice } from '../sidebar.js';
import type { ChartAttributes } from './chart-options.js';

type Changes = Partial<ChartAttributes>;
type Column = Report['columns'][number];

/** Values, by the name of their column. */
export type Rules = Record<string, string[]>;

const ROLES = [
  'labelBy',
  'valueBy',
  'groupBy',
  'colorBy',
  'parentBy',
  'idBy',
  'linkBy',
  'chooseBy',
] as const;
export const WAYS = ['include', 'exclude'] as const;

export const namesOf = (report?: Pick<Report, 'columns'>) =>
  report?.columns.map(({ name }) => name) ?? [];

/** The columns to pick from. One that has gone from the data stays, so that the setting shows what is wrong. */
export function columnChoices(report: Report | undefined, unset: string, chosen = ''): Choice[] {
  const names = new Set([...namesOf(report), chosen].filter(Boolean));
  return [['', unset], ...[...names].map((name): Choice => [name, name])];
}

/** The names in a list. A comma within one of `columns` parts nothing. */
export function namesIn(list: string | undefined, columns: string[]): string[] {
  const parts = list?.split(',') ?? [];
  const names = [];
  while (parts.length) {
    let count = parts.length;
    while (count > 1 && !columns.includes(parts.slice(0, count).join().trim())) count--;
    names.push(parts.splice(0, count).join().trim());
  }
  return names.filter(Boolean);
}

/** The object that an attribute has as JSON. One that has been spoilt by hand is empty. */
export function objectIn(json: string | undefined): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(json ?? '');
    return value && typeof value === 'object' && !Array.isArray(value) ? { ...value } : {};
  } catch {
    return {};
  }
}

/** And back, without what is not set. */
export function jsonOf(object: Record<string, unknown>): string | undefined {
  const json = JSON.stringify(object);
  return json === '{}' ? undefined : json;
}

/** `include` or `exclude`. Posts of 0.3.0 may have `Year: 2024; Kind: A, B`, or labels alone. */
export function rulesIn(text: string | undefined, labelColumn = ''): Rules {
  if (!text) return {};
  if (text.startsWith('{'))
    return Object.fromEntries(
      Object.entries(objectIn(text)).map(([name, values]) => [name, [values].flat().map(String)]),
    );
  const clauses = text.split('; ').map((clause) => clause.split(': ').reverse());
  return Object.fromEntries(clauses.map(([list, name = labelColumn]) => [name, list!.split(', ')]));
}

/** The settings with a column under another name, or without it if there is none. */
export function renamed(
  attributes: ChartAttributes,
  columns: string[],
  old: string,
  name?: string,
): Changes {
  const changes: Changes = {};
  for (const role of ROLES) {
    const names = namesIn(attributes[role], [...columns, old]);
    if (names.includes(old))
      changes[role] =
        names.flatMap((it) => (it === old ? (name ?? []) : it)).join(', ') || undefined;
  }
  for (const way of WAYS) {
    const { [old]: values, ...others } = rulesIn(attributes[way]);
    // Labels alone name no column, and are left as they are written.
    if (Array.isArray(values)) changes[way] = jsonOf(name ? { ...others, [name]: values } : others);
  }
  return changes;
}

const lacking = (columns: Column[], others: Column[]) =>
  columns.filter(({ name }) => !others.some((other) => other.name === name));

/** A filter that is lost would show the rows which it keeps back, so only the Author lifts one. */
const butFilters = (changes: Changes): Changes =>
  Object.fromEntries(Object.entries(changes).filter(([field]) => !WAYS.some((it) => it === field)));

/** The settings after one column has been given another name. Nothing, if more has happened. */
export function afterRenaming(attributes: ChartAttributes, before: Column[], after: Column[]) {
  const [[old, ...gone], [next, ...come]] = [lacking(before, after), lacking(after, before)];
  if (!old || !next || gone.length || come.length) return undefined;
  if (before.indexOf(old) !== after.indexOf(next)) return undefined;
  const changes = renamed(attributes, namesOf({ columns: before }), old.name, next.name);
  return String(old.values) === String(next.values) ? changes : butFilters(changes);
}

/** The settings for other data. A label passes to the new text column of its rank, and the rest are automatic again. */
export function afterReplacing(attributes: ChartAttributes, before: Column[], after: Column[]) {
  const [gone, names] = [lacking(before, after), namesOf({ columns: before })];
  const changes: Changes = {};
  for (const { name } of gone)
    Object.assign(changes, butFilters(renamed({ ...attributes, ...changes }, names, name)));
  const isText = ({ type }: Column) => type === 'text';
  const rank = gone.filter(isText).findIndex(({ name }) => name === attributes.labelBy);
  if (rank >= 0) changes.labelBy = lacking(after, before).filter(isText)[rank]?.name;
  return changes;
}
