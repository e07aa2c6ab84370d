import type { Arrangement } from '../../core/arrange.js';

/** Finds the cells that reach into a horizontal band, in O(log n) plus their number. */
export class BandIndex {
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

  /** The indices of those cells, and of the `kept` ones, in reading order. */
  within(top: number, bottom: number, kept: readonly number[]): number[] {
    let first = 0;
    for (let high = this.#reach.length; first < high;) {
      const middle = (first + high) >> 1;
      if (this.#reach[middle]! < top) first = middle + 1;
      else high = middle;
    }
    const found = new Set(kept.flatMap((index) => this.#positions[index] ?? []));
    for (let i = first; i < this.#byTop.length; i++) {
      const { y, height } = this.#cellAt(this.#byTop[i]!);
      if (y > bottom) break;
      if (y + height >= top) found.add(this.#byTop[i]!);
    }
    return [...found].sort((a, b) => a - b).map((position) => this.#arrangement.order[position]!);
  }

  /** A cell's index, with those of the `reach` cells on either side of it in reading order. */
  around(index: number, reach: number): number[] {
    const position = this.#positions[index];
    if (position === undefined) return [];
    return this.#arrangement.order.slice(Math.max(0, position - reach), position + reach + 1);
  }

  #cellAt(position: number) {
    return this.#arrangement.cells[this.#arrangement.order[position]!]!;
  }
}
