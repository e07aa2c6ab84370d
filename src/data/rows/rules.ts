import { quote } from '../cells/cell.js';
import { fold, keyOf, straighten } from '../cells/names.js';
import { findColumn, noColumn, requireColumn, splitList } from '../columns/find-column.js';
import { distinctIn } from '../columns/texts.js';
import { DataError } from '../data-error.js';
import type { Typed } from '../type-columns.js';

/** What `include` or `exclude` names: values, by the place of their column. */
export type Rules = Map<number, string[]>;

/** Any value but an empty one. */
export const ANY = '*';

/** `2024.0` is `2024`. */
const loosely = (text: string) =>
  /^-?[\d.]{1,16}$/.test(text) && +text ? String(+text) : fold(text);

/** Gives the function that finds the texts of a column that a value means: itself, or those like it. */
export function matcher(texts: string[]): (value: string) => string[] {
  const distinct = distinctIn(texts);
  let alike: Map<string, string[]> | undefined;
  return (value) => {
    const isAscii = /^[ -~]*$/.test(value) && !value.includes(' ');
    if (isAscii && distinct.has(value)) return [value];
    if (!alike) {
      alike = new Map();
      for (const text of distinct) {
        const key = loosely(text);
        if (!alike.get(key)?.push(text)) alike.set(key, [text]);
      }
    }
    const found = alike.get(loosely(value)) ?? [];
    const same = found.filter((text) => keyOf(text) === keyOf(value));
    return same.length ? same : found;
  };
}

type Entry = [column: number | undefined, values: string[]];

function parseJson(text: string, attribute: string): unknown {
  for (const version of [text, straighten(text)]) {
    try {
      return JSON.parse(version);
    } catch {
      // A CMS may have curled the quotes.
    }
  }
  const reason = `cannot be filtered, as ${attribute} is not valid JSON`;
  throw new DataError('column', reason, `Write it as {"Year": [2024]} or as "Year: 2024".`);
}

function readJson({ sheet, roles }: Typed, text: string, attribute: string): Entry[] {
  const json = parseJson(text, attribute) as object;
  const toTexts = (values: unknown) =>
    [values]
      .flat()
      .map((value) =>
        typeof value === 'string' ? value.trim() : value === null ? '' : JSON.stringify(value),
      );
  if (Array.isArray(json)) return [[roles.label, toTexts(json)]];
  return Object.entries(json).map(([name, values]) => [
    requireColumn(sheet, attribute, name),
    toTexts(values),
  ]);
}

/** `Year: 2023, 2024`, or values of the label alone. A name or a value may hold a colon or a comma. */
function readClause({ sheet, roles, textsOf }: Typed, clause: string, attribute: string): Entry {
  const colons = [...clause.matchAll(/[:：]/g)].slice(0, 10).map(({ index }) => index);
  const colon = colons.reverse().find((at) => findColumn(sheet, clause.slice(0, at)) !== undefined);
  const column = colon === undefined ? roles.label : findColumn(sheet, clause.slice(0, colon));
  if (column === undefined) return [column, []];

  const list = clause.slice((colon ?? -1) + 1);
  const withCommas = list.includes(',') ? textsOf(column).filter((text) => text.includes(',')) : [];
  const match = matcher(withCommas);
  const values = splitList(list, (value) => match(value).length > 0);
  const [name, rest] = values[0]?.split(/[:：]/) ?? [];
  if (colon === undefined && rest !== undefined && !matcher(textsOf(column))(values[0]!).length)
    throw noColumn(sheet, attribute, name!);
  return [column, values];
}

export function readRules(typed: Typed, attribute: 'include' | 'exclude'): Rules {
  const text = typed.choices[attribute]?.trim() ?? '';
  const entries = /^(?:\{|\[\s*(?:["“„\]]|[\d.]+\s*[,\]]))/.test(text)
    ? readJson(typed, text, attribute)
    : text
        .split(/[;；]/)
        .flatMap((clause) => (clause.trim() ? [readClause(typed, clause, attribute)] : []));
  const rules: Rules = new Map();
  for (const [column, values] of entries) {
    if (column === undefined) {
      const reason = `has no label for ${attribute} to look in`;
      throw new DataError(
        'column',
        reason,
        `Name a column, as in ${quote(`${typed.sheet.columns[0]}: …`)}.`,
      );
    }
    // A form that is still empty, such as `Year:`, asks for nothing.
    if (values.length) rules.set(column, [...(rules.get(column) ?? []), ...values]);
  }
  return rules;
}

/** The text of an attribute that has these rules, and these values for one column as well. */
export function writeRules(
  { sheet, roles }: Typed,
  rules: Rules,
  column: number,
  values: string[],
): string {
  const all = [
    ...new Map(rules).set(column, [...new Set([...(rules.get(column) ?? []), ...values])]),
  ];
  const named = all.map(([column, values]) => [sheet.columns[column]!, values] as const);
  if (named.flat(2).some((text) => /^$|^[[{]|[,:;：；"]/.test(text)))
    return JSON.stringify(Object.fromEntries(named));
  const isBare = all.length === 1 && column === roles.label && !values.includes(ANY);
  return named.map(([name, values]) => (isBare ? '' : `${name}: `) + values.join(', ')).join('; ');
}
