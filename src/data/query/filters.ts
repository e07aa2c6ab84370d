// What `include` and `exclude` say.
import { straighten } from '../names.js';
import { DataError, quote, quoteSome, type Warning } from '../problems.js';
import { splitList } from '../read/sheet.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Roles } from './roles.js';

type Attribute = 'include' | 'exclude';
type Entry = [column: Column | undefined, values: string[]];

/** Any value but an empty one. */
const ANY = '*';

function readJson(table: Table, text: string, attribute: Attribute, label?: Column): Entry[] {
  let json: object | undefined;
  // A CMS may have curled the quotes.
  for (const version of [text, straighten(text)]) {
    try {
      json ??= JSON.parse(version) as object;
    } catch {
      continue;
    }
  }
  if (!json) {
    const reason = `cannot be filtered, as ${attribute} is not valid JSON`;
    throw new DataError('filter', reason, `Write it as {"Year": [2024]} or as "Year: 2024".`);
  }
  const toTexts = (values: unknown) => [values].flat().map((value) => String(value ?? '').trim());
  if (Array.isArray(json)) return [[label, toTexts(json)]];
  return Object.entries(json).map(([name, it]) => [table.require(attribute, name), toTexts(it)]);
}

/** `Year: 2023, 2024`, or values of the label alone. A name or a value may hold a colon or a comma. */
function readClause(table: Table, clause: string, attribute: Attribute, label?: Column): Entry {
  const colons = [...clause.matchAll(/[:：]/g)].slice(0, 10).map(({ index }) => index);
  const colon = colons.reverse().find((at) => table.find(clause.slice(0, at)));
  const column = colon === undefined ? label : table.find(clause.slice(0, colon));
  const values = splitList(clause.slice((colon ?? -1) + 1), (value) => column?.codeOf(value));
  const [name, rest] = values[0]?.split(/[:：]/) ?? [];
  if (colon === undefined && rest !== undefined && !column?.codeOf(values[0]!))
    table.require(attribute, name!);
  return [column, values];
}

/** One of the two attributes. */
export class Filter {
  /** As they are written. */
  readonly #values = new Map<Column, string[]>();
  /** The codes that they mean. */
  readonly #codes = new Map<Column, Set<number>>();
  readonly warnings: Warning[] = [];

  constructor(table: Table, roles: Roles, attribute: Attribute, given = '') {
    const text = given.trim();
    const label = roles.label && table.find(roles.label.name);
    const entries = /^(?:\{|\[\s*(?:["“„\]]|[\d.]+\s*[,\]]))/.test(text)
      ? readJson(table, text, attribute, label)
      : text
          .split(/[;；]/)
          .flatMap((it) => (it.trim() ? [readClause(table, it, attribute, label)] : []));
    for (const [named, values] of entries) {
      if (!named) {
        const advice = `Name a column, as in ${quote(`${table.shown[0]?.name}: …`)}.`;
        throw new DataError('filter', `has no label for ${attribute} to look in`, advice);
      }
      const column = roles.inUse(named);
      // A form that is still empty, such as `Year:`, asks for nothing.
      if (values.length) this.#values.set(column, [...(this.#values.get(column) ?? []), ...values]);
    }

    for (const [column, values] of this.#values) {
      const names = values.filter((value) => value !== ANY);
      this.#codes.set(column, new Set(names.flatMap((value) => [...column.codesOf(value)])));
      const unknown = names.filter((value) => !column.codesOf(value).size);
      if (!unknown.length) continue;
      const reason = `names ${quoteSome(unknown, 10)}, which no row has in ${quote(column.name)}`;
      const fallback = 'the rest of it';
      this.warnings.push({
        code: 'unknown-value',
        attribute,
        reason,
        fallback,
        column: column.name,
      });
    }
  }

  /** For each column that it names, the test of a row. */
  get tests(): ((row: number) => boolean)[] {
    return [...this.#codes].map(([column, named]) => {
      const [{ codes }, takesAny] = [column, this.#values.get(column)!.includes(ANY)];
      return (row) => named.has(codes[row]!) || (takesAny && codes[row] !== 0);
    });
  }

  /** Whether it names this very text, or with no code, anything in the column. */
  names(column: Column, code?: number): boolean {
    const named = this.#codes.get(column);
    return code === undefined ? !!named?.size : !!named?.has(code);
  }

  /** The attribute's text, with these values as well. */
  with(column: Column, values: string[]): string {
    const all = new Map(this.#values);
    all.set(column, [...(all.get(column) ?? []), ...values]);
    return JSON.stringify(Object.fromEntries([...all].map(([{ name }, texts]) => [name, texts])));
  }
}
