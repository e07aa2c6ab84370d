import { areNumbers, durationOf, isMissing, sampleOf, textOf, type Cell } from '../cell.js';
import { nameKey, names, namesFlow, namesPeriod, namesTotal } from '../names.js';
import { type ColumnReport, type Interval } from '../types.js';
import { GRAINS, type Dated, type Grain } from '../values.js';
import { readDates } from './dates.js';
import { readNumbers, type Numbers, type Surroundings } from './numbers.js';
import {
  grainOf,
  holds,
  partialPeriods,
  periodAt,
  periodNamed,
  spell,
  type Period,
} from './periods.js';

/** A column as text. Code 0 is the empty one, and dates have their codes in the order of time. */
interface Dictionary {
  /** The first spelling of each name. */
  texts: string[];
  /** One for each row. */
  codes: Uint32Array;
  byKey: Map<string, number>;
  dates?: (Dated | undefined)[];
  /** They look like dates, but nothing tells the day from the month. */
  isOrderOpen?: boolean;
}

export const namesQuantity = names(
  /\b(?:value|size|count|total|price|budget|pay|salary|wage|income|rent|population|people|votes)\b|^n$/,
);

/** How much of its ISO spelling a date of each grain needs. */
const ISO_LENGTH = { year: 4, quarter: 7, month: 7, week: 10, day: 10, time: 19 };

/** How many spellings are remembered, which spares a name that recurs its key. */
const COMMON_TEXTS = 5000;

function readTexts(cells: readonly Cell[]): Dictionary {
  const texts = [''];
  const codes = new Uint32Array(cells.length);
  const [byText, byKey] = [new Map([['', 0]]), new Map([['', 0]])];
  const dates: (Dated | undefined)[] = [];
  const byTime = new Map<number, number>();
  cells.forEach((cell, row) => {
    const [text, date] = [textOf(cell), typeof cell === 'object' ? cell.date : undefined];
    let code = date ? byTime.get(date.time) : byText.get(text);
    if (code === undefined) {
      const key = nameKey(text);
      code = (date ? undefined : byKey.get(key)) ?? texts.push(text) - 1;
      byKey.set(key, code);
      if (date) byTime.set((dates[code] = date).time, code);
      else if (byText.size < COMMON_TEXTS) byText.set(text, code);
    }
    codes[row] = code;
  });
  // A workbook may show two dates alike, as `J` is January and June.
  if (byKey.size < texts.length) {
    dates.forEach((date, code) => {
      texts[code] = new Date(date!.time).toISOString().slice(0, ISO_LENGTH[date!.grain]);
      byKey.set(nameKey(texts[code]), code);
    });
  }
  return { texts, codes, byKey, dates };
}

/** Gives dates their codes in the order of time, and one code to the spellings of one period. */
function inTimeOrder(dictionary: Dictionary, dates: (Dated | undefined)[]): Dictionary {
  const { texts, codes, byKey } = dictionary;
  const timeOf = (code: number) => (code ? (dates[code]?.time ?? Number.MAX_VALUE) : -Infinity);
  const rankOf = (code: number) => GRAINS.indexOf(dates[code]?.grain ?? 'time');
  const order = [...texts.keys()].sort((a, b) => timeOf(a) - timeOf(b) || rankOf(a) - rankOf(b));
  const kept: number[] = [];
  const newCodes = new Uint32Array(texts.length);
  for (const code of order) {
    const [date, last] = [dates[code], dates[kept.at(-1)!]];
    // The hour that the end of summer time repeats is two hours.
    const isSame = date?.isCertain && date.time === last?.time && date.grain === last.grain;
    newCodes[code] = isSame && date.grain !== 'time' ? kept.length - 1 : kept.push(code) - 1;
  }
  for (const [key, code] of byKey) byKey.set(key, newCodes[code]!);
  return {
    texts: kept.map((code) => texts[code]!),
    codes: codes.map((code) => newCodes[code]!),
    byKey,
    dates: kept.map((code) => dates[code]),
  };
}

/** The dates as the periods that they fall in. Any other text stays as it is. */
function inPeriods({ texts, codes, dates }: Dictionary, interval: Interval, partial: number[]) {
  const grouped = {
    texts: [''],
    byKey: new Map([['', 0]]),
    dates: [undefined] as (Dated | undefined)[],
  };
  let [period, name]: [Period?, string?] = [];
  const newCodes = texts.map((text, code) => {
    let date = dates![code];
    if (date && (holds(interval, date.grain) || date.grain === interval)) {
      if (!period || date.time >= period.end)
        name = spell((period = periodAt(date.time, interval)));
      text = name!;
      date = { time: period.start, grain: grainOf(interval), isCertain: true };
      if (partial.includes(period.start)) date.isPartial = true;
    }
    const key = nameKey(text);
    if (!grouped.byKey.has(key)) {
      grouped.byKey.set(key, grouped.texts.push(text) - 1);
      grouped.dates.push(date);
    }
    return grouped.byKey.get(key)!;
  });
  return { ...grouped, codes: codes.map((code) => newCodes[code]!) };
}

/** One column of a table. Each thing about it is worked out when it is first asked for, and kept. */
export class Column {
  readonly name: string;
  /** The last row of its header. */
  readonly own?: string;
  readonly place: number;
  readonly isHidden?: boolean;
  readonly #readCells: () => Cell[];
  readonly #around: Surroundings;
  #cells?: Cell[];
  #dictionary?: Dictionary;
  #numbers?: Numbers;
  #type?: ColumnReport['type'];
  #totals?: Set<number>;

  constructor(
    heading: { name: string; own?: string; place: number; isHidden?: boolean },
    readCells: () => Cell[],
    around: Surroundings,
  ) {
    ({ name: this.name, own: this.own, place: this.place, isHidden: this.isHidden } = heading);
    this.#readCells = readCells;
    this.#around = around;
  }

  /** A column with the same heading, and other cells. */
  with(cells: Cell[], name = this.name): Column {
    return new Column({ ...this, name }, () => cells, this.#around);
  }

  /**
   * A column of the periods that its dates fall in, or itself if they are no shorter. The rows that
   * `hasData` decide which periods are partial.
   */
  inPeriods(interval: Interval, hasData: (row: number) => boolean): Column {
    const { dates, codes, grain } = this;
    if (!dates || !holds(interval, grain!)) return this;
    const isReached = new Uint8Array(dates.length);
    codes.forEach((code, row) => (isReached[code] ||= Number(hasData(row))));
    const reached = dates.filter(
      (date, code) => isReached[code] && date?.grain === grain,
    ) as Dated[];
    const dictionary = inPeriods(this.#read(), interval, partialPeriods(reached, interval));
    const readCells = () => Array.from(dictionary.codes, (code) => dictionary.texts[code]);
    const column = new Column(this, readCells, this.#around);
    column.#dictionary = dictionary;
    column.#type = 'date';
    return column;
  }

  get cells(): Cell[] {
    return (this.#cells ??= this.#readCells());
  }

  get texts(): readonly string[] {
    return this.#read().texts;
  }

  get codes(): Uint32Array {
    return this.#read().codes;
  }

  /** By their codes, if it is a column of dates. */
  get dates(): readonly (Dated | undefined)[] | undefined {
    return this.type === 'date' ? this.#read().dates : undefined;
  }

  get isOrderOpen(): boolean {
    return !!this.#read().isOrderOpen;
  }

  /** The shortest of its periods. */
  get grain(): Grain | undefined {
    return [...GRAINS].reverse().find((grain) => this.dates?.some((it) => it?.grain === grain));
  }

  get numbers(): Numbers {
    return (this.#numbers ??= readNumbers(this.name, this.cells, this.#around));
  }

  get type(): ColumnReport['type'] {
    return (this.#type ??= this.#readType());
  }

  get holdsFigures(): boolean {
    return this.type === 'number' || this.type === 'duration';
  }

  /** The codes of the texts that may name a total. */
  get totals(): ReadonlySet<number> {
    this.#totals ??= new Set([...this.texts.keys()].filter((it) => namesTotal(this.texts[it]!)));
    return this.#totals;
  }

  textAt(row: number): string {
    const { texts, codes } = this.#read();
    return texts[codes[row]!]!;
  }

  /** The code of a name. `2024.0` is `2024`. */
  codeOf(name: string): number | undefined {
    const { byKey, texts } = this.#read();
    const code = byKey.get(nameKey(name));
    if (code !== undefined || !/^-?[\d.]{1,16}$/.test(name)) return code;
    const place = texts.findIndex((text) => text && +text === +name);
    return place < 0 ? undefined : place;
  }

  /** The codes that a text names: its own, or if it is a period such as `2025-03`, those of the dates in it. */
  codesOf(text: string): Set<number> {
    const [own, dates] = [this.codeOf(text), this.dates];
    const period = dates && periodNamed(text, this.#around.language);
    const isWithin = (date?: Dated) =>
      !!date &&
      !date.isYearless &&
      (holds(period!.interval, date.grain) || date.grain === period!.interval) &&
      date.time >= period!.start &&
      date.time < period!.end;
    // A year that has a row of its own, among its quarters, is that row. A day is more than its midnight.
    if (own !== undefined && (!period || dates[own]?.grain !== 'time')) return new Set([own]);
    return new Set(period ? [...dates.keys()].filter((code) => isWithin(dates[code])) : []);
  }

  #read(): Dictionary {
    if (this.#dictionary) return this.#dictionary;
    const dictionary = readTexts(this.cells);
    const dates = this.#readDates(dictionary);
    return (this.#dictionary = Array.isArray(dates)
      ? inTimeOrder(dictionary, dates)
      : { ...dictionary, dates: undefined, isOrderOpen: dates === 'open' });
  }

  #readDates({ texts, dates: given }: Dictionary) {
    const { name } = this;
    const isNamed =
      namesPeriod(name) || (namesFlow(name) || namesQuantity(name) ? false : undefined);
    const { language } = this.#around;
    // A sample spares a long column of names the fifth that it takes to give up.
    if (texts.length > 5000 && !given?.length && !readDates(sampleOf(texts), language, { isNamed }))
      return undefined;
    return readDates(texts, language, { isNamed, given });
  }

  /** A sample spares a column of numbers its dictionary. */
  #readType(): ColumnReport['type'] {
    const some = sampleOf(this.cells).filter((cell) => !isMissing(cell));
    const sample = some.length ? some : sampleOf(this.cells.filter((cell) => !isMissing(cell)));
    const mayBeDates = this.#dictionary ?? this.#readDates(readTexts(sample));
    if (mayBeDates && this.#read().dates) return 'date';
    if (!areNumbers(sample)) return 'text';
    const isDuration = (cell: Cell) =>
      typeof cell === 'object'
        ? cell.writing === 'duration'
        : durationOf(textOf(cell)) !== undefined;
    return sample.filter(isDuration).length * 2 > sample.length ? 'duration' : 'number';
  }
}

/** Dates, or the numbers of months or weeks. */
export const isPeriod = (column: Column) =>
  !!column.dates || (column.type === 'number' && namesPeriod(column.name));
