// Sorts and searches a table's rows. The work is a generator's, so a long one need not hold up the page.
import { clipped } from '../../../controls/names.js';
import type { Content } from './content.js';

export interface Sort {
  column: number;
  isDescending: boolean;
}

/** It yields wherever it may be paused. */
export type Work<Result> = Generator<void, Result>;

/** How many rows are dealt with between two chances to pause. */
const STRIDE = 1024;

/** Without case and accents, and with numbers as their digits, so that `1200` finds `1,200`. */
function searchable(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text.normalize('NFKD').replace(/[\u0300-\u036f]|\p{Cf}/gu, '');
  return plain.toLowerCase().replaceAll('−', '-');
}

const withoutGrouping = (text: string) => text.replace(/(?<=\d)[,.\s’](?=\d{3})/g, '');

/** A stable merge sort, since an array's own cannot be paused. */
function* sorted(count: number, compare: (a: number, b: number) => number): Work<number[]> {
  let from = [...Array(count).keys()];
  let to = [...from];
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const isLeft = right === end || (left < middle && compare(from[left]!, from[right]!) <= 0);
        to[at] = from[isLeft ? left++ : right++]!;
        if (at % STRIDE === STRIDE - 1) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Fills `values` up, from where an earlier call was given up. */
function* eachRow<Value>(count: number, values: Value[], valueOf: (row: number) => Value) {
  while (values.length < count) if (values.push(valueOf(values.length)) % STRIDE === 0) yield;
  return values;
}

/** Finds the rows of one content, and keeps what the next search can use again. */
export class Finder {
  readonly #collator: Intl.Collator;
  /** All that each row says, as far as they have been read. */
  readonly #texts: string[] = [];
  #last?: { sort?: Sort; rows: number[] };

  constructor(
    readonly content: Content,
    language: string,
  ) {
    this.#collator = new Intl.Collator(language, { numeric: true });
  }

  /** The rows that have every word of `search`, in order. */
  *find(sort: Sort | undefined, search: string): Work<number[]> {
    if (!this.#last || this.#last.sort !== sort)
      this.#last = { sort, rows: yield* this.#order(sort) };
    const { rows } = this.#last;
    const words = searchable(search).split(/\s+/).filter(Boolean);
    if (!words.length) return rows;
    const texts = yield* eachRow(rows.length, this.#texts, (row) => this.#textOf(row));
    const hits = yield* eachRow(rows.length, [], (row) =>
      words.every((word) => texts[row]!.includes(word)),
    );
    return rows.filter((row) => hits[row]);
  }

  #textOf(row: number): string {
    let all = '';
    for (const { text, isNumber } of this.content.columns) {
      const own = searchable(clipped(text(row)));
      all += isNumber ? `${own} ${withoutGrouping(own)} ` : `${own} `;
    }
    return all;
  }

  *#order(sort: Sort | undefined): Work<number[]> {
    const { count, columns, last } = this.content;
    if (!sort) return [...Array(count).keys()];
    const keys = yield* eachRow(count, [], columns[sort.column]!.key);
    const sign = sort.isDescending ? -1 : 1;
    const { compare } = this.#collator;
    const lacks = (key: number | string) => Number(key === '' || Number.isNaN(key));
    return yield* sorted(count, (first, second) => {
      if (first === last || second === last) return first === last ? 1 : -1;
      const a = keys[first]!;
      const b = keys[second]!;
      if (a === b || lacks(a) || lacks(b)) return lacks(a) - lacks(b);
      return sign * (typeof a === 'number' ? a - +b : compare(a, `${b}`));
    });
  }
}
