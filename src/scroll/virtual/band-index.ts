import type { Arrangement } from '../../core/arrange.js';
import { firstFrom, type Bands } from './bands.js';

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
