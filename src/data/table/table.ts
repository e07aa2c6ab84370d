import { amountOf, isFilled, textOf } from '../cell.js';
import { nameKey, namesTotal } from '../names.js';
import { DataError, quote } from '../problems.js';
import { findHeading, splitList, type Sheet } from '../read/sheet.js';
import type { ColumnReport } from '../types.js';
import { Column } from './column.js';
import { decimalMarkOf, nameOfWriting, type Locale } from './numbers.js';

const tables = new WeakMap<Sheet, Map<string, Table>>();

/** What a table says of the decimal mark, where a column is silent: `1.250` beside `3,5`. */
function decimalMarkIn({ rows }: Sheet): string | undefined {
  const amounts = rows
    .slice(0, 50)
    .flat()
    .flatMap((cell) => (typeof cell === 'string' && amountOf(cell.trim())) || []);
  const marks = new Set(amounts.flatMap((amount) => decimalMarkOf(amount) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A sheet as typed columns. All the charts of a sheet share one. */
export class Table {
  readonly columns: readonly Column[];
  /** The columns that a guess may use, and that a message may name. */
  readonly shown: readonly Column[];
  readonly length: number;
  readonly #carried = new Map<Column, Column>();

  static of(sheet: Sheet, locale: Locale): Table {
    const known = tables.get(sheet) ?? new Map<string, Table>();
    const key = locale.language + locale.trust;
    tables.set(sheet, known.set(key, known.get(key) ?? new Table(sheet, locale)));
    return known.get(key)!;
  }

  private constructor(
    readonly sheet: Sheet,
    readonly locale: Locale,
  ) {
    const { headings, rows, delimiter } = sheet;
    let mark: [string?] | undefined;
    const around = {
      ...locale,
      delimiter,
      decimalMark: () => (mark ??= [decimalMarkIn(sheet)])[0],
    };
    this.columns = headings.map(
      (heading) => new Column(heading, () => rows.map((row) => row[heading.place]), around),
    );
    this.shown = this.columns.filter(({ isHidden }) => !isHidden);
    this.length = rows.length;
  }

  /** The place of each row. */
  allRows(): number[] {
    return [...this.sheet.rows.keys()];
  }

  find(name: string): Column | undefined {
    return findHeading(this.columns, name);
  }

  require(attribute: string, name: string): Column {
    const column = this.find(name);
    if (column) return column;
    const spanned = this.shown.filter(
      (it) => it.own && nameKey(it.name).startsWith(`${nameKey(name)} `),
    );
    if (spanned.length > 1 && attribute.endsWith('-by')) {
      const option = attribute.replace('-by', 'By');
      const remedies = spanned
        .slice(0, 20)
        .map(({ name }) => ({ options: { [option]: name }, label: `Use ${name}` }));
      throw new DataError(
        'several-columns',
        `has several columns under ${quote(name.trim())}`,
        'Name one of them.',
        remedies,
        name.trim(),
      );
    }
    const known = this.shown.slice(0, 100).map(({ name }) => quote(name));
    const use = attribute.endsWith('-by') ? `Set ${attribute} to` : `In ${attribute}, name`;
    const advice = `${use} one of ${known.join(', ')}${this.shown.length > 100 ? ', …' : '.'}`;
    throw new DataError(
      'no-column',
      `has no column ${quote(name.trim())}`,
      advice,
      [],
      name.trim(),
    );
  }

  requireAll(attribute: string, list = ''): Column[] {
    const names = splitList(list, (name) => this.find(name));
    return [...new Set(names.map((name) => this.require(attribute, name)))];
  }

  /**
   * The column with each name carried down into the gaps under it, as in a pivot. If a name comes
   * twice under one outer name, a gap is only a gap, and this is the column itself.
   */
  carried(column: Column): Column {
    if (!this.#carried.has(column)) this.#carried.set(column, this.#carry(column) ?? column);
    return this.#carried.get(column)!;
  }

  #carry(column: Column): Column | undefined {
    const { cells, place } = column;
    const inner = this.shown.filter((it) => it.place > place).slice(0, 3);
    const keys = inner.filter((it) => !it.holdsFigures);
    if (this.sheet.isLiteral || cells.every(isFilled) || !keys.length) return undefined;
    const left = this.shown[this.shown.indexOf(column) - 1];
    const outer = left && left.texts.length * 2 <= this.length + 2 ? left.codes : undefined;

    const seen = new Set<string>();
    const filled = [...cells];
    let [above, outerCode]: [(typeof cells)[number], number?] = [''];
    for (const [row, cell] of cells.entries()) {
      if (outer?.[row] && outer[row] !== outerCode) {
        [above, outerCode] = ['', outer[row]];
        seen.clear();
      }
      const text = textOf(cell);
      if (seen.has(text)) return undefined;
      if (text && !namesTotal(text)) seen.add(textOf((above = cell)));
      // A row with nothing further in is a total, and no part of the name above.
      else if (!text && keys.some((key) => isFilled(key.cells[row]))) filled[row] = above;
    }
    return column.with(filled);
  }

  describe(column: Column): ColumnReport {
    const { name, type, grain, texts } = column;
    const [writing, other] = type === 'number' ? column.numbers.writings.values() : [];
    const unit = writing && !other ? { unit: nameOfWriting(writing) } : {};
    return { name, type, ...unit, ...(grain && { grain }), values: texts.slice(1, 1001) };
  }
}
