import type { Arrangement } from '../../core/arrange.js';

/** Finds the cells of an arrangement that reach into a horizontal band. */
export interface Bands {
  /** Their positions in reading order, in any sequence. */
  within(top: number, bottom: number): number[];
  /** The position of the child at `index`, if it has a cell. */
  positionOf(index: number): number | undefined;
}

/** The first of `count` rising values that is `least` or more. */
export function firstFrom(values: ArrayLike<number>, count: number, least: number): number {
  let first = 0;
  for (let high = count; first < high;) {
    const middle = (first + high) >> 1;
    if (values[middle]! < least) first = middle + 1;
    else high = middle;
  }
  return first;
}

/** The bands of any arrangement. A search takes O(log n), plus the number of cells found. */
export class BandIndex implements Bands {
  readonly #arrangement: Arrangement;
  /** Positions in reading order, sorted by the top of their cells. */
  readonly #byTop: number[];
  /** The lowest edge so far, along `#byTop`. */
  readonly #reach: number[];
  readonly #positions: number[] = [];

  constructor(arrangement: Arrangement) {
    this.#arrangement = arrangement;
    this.#byTop = arrangement.order.map((index, position) => (this.#positions[index] = position));
    this.#byTop.sort((a, b) => this.#cellAt(a).y - this.#cellAt(b).y);
    let reach = 0;
    this.#reach = this.#byTop.map((position) => {
      const { y, height } = this.#cellAt(position);
      return (reach = Math.max(reach, y + height));
    });
  }

  within(top: number, bottom: number): number[] {
    const found: number[] = [];
    const count = this.#byTop.length;
    for (let i = firstFrom(this.#reach, count, top); i < count; i++) {
      const { y, height } = this.#cellAt(this.#byTop[i]!);
      if (y > bottom) break;
      if (y + height >= top) found.push(this.#byTop[i]!);
    }
    return found;
  }

  positionOf(index: number): number | undefined {
    return this.#positions[index];
  }

  #cellAt(position: number) {
    return this.#arrangement.cells[this.#arrangement.order[position]!]!;
  }
}
