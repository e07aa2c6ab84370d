import { mirror, spaceFor, type Arrangement, type Setting } from '../../core/arrange.js';
import type { Cell } from '../../core/mode.js';
import { Lanes } from '../../core/modes/masonry/lanes.js';
import type { LayoutNode } from '../../core/node.js';
import { firstFrom, type Bands } from './band-index.js';

/**
 * Masonry that takes in new heights without visiting the cells far below them. It forgets the cells
 * from the first that has changed, and packs again only as far as anyone asks.
 *
 * Invariant: each cell that it gives is the one that packing all the children afresh would give.
 */
export class RunningMasonry implements Bands {
  readonly arrangement: Arrangement;

  readonly #node: LayoutNode;
  readonly #width: number;
  readonly #lanes: Lanes;
  /** By the index of the child. */
  readonly #positions: number[] = [];
  /** By position: the height that each was packed with, and the lowest edge up to it. */
  readonly #heights: Float64Array;
  readonly #reach: Float64Array;
  #narrowest = Infinity;
  /** How many cells are up to date. The lanes are as the last of them left them. */
  #packed: number;

  /** Takes over an arrangement that the core has made of `node`. */
  constructor(node: LayoutNode, setting: Setting, arrangement: Arrangement) {
    const { order } = arrangement;
    this.arrangement = { ...arrangement, catchUp: (index) => this.#catchUp(index) };
    this.#node = node;
    this.#width = setting.width;
    this.#lanes = new Lanes(spaceFor(node, setting), node);
    this.#heights = new Float64Array(order.length);
    this.#reach = new Float64Array(order.length);
    order.forEach((index, position) => {
      this.#positions[index] = position;
      this.#narrowest = Math.min(this.#narrowest, this.#lanes.spanOf(this.#childAt(position)));
      this.#note(position);
    });
    this.#packed = order.length;
    this.#rewind(order.length);
  }

  /** Whether it is still what the core would make of this, but for the heights. */
  suits({ children, dir }: LayoutNode, { width }: Setting): boolean {
    return children === this.#node.children && dir === this.#node.dir && width === this.#width;
  }

  /** Takes in the height of the child at `index`, if that has changed. */
  revise(index: number): void {
    const position = this.#positions[index];
    if (position === undefined) return;
    const lanes = this.#lanes;
    const child = this.#childAt(position);
    const growth = lanes.heightOf(child) - this.#heights[position]!;
    if (!growth) return;
    if (position < this.#packed) this.#rewind(position);
    this.#heights[position] = lanes.heightOf(child);
    // An estimate, until the last cell is packed again.
    this.arrangement.contentHeight += (growth * lanes.spanOf(child)) / lanes.heights.length;
  }

  within(top: number, bottom: number): number[] {
    const count = this.#heights.length;
    while (this.#packed < count && this.#lanes.shortest(this.#narrowest)[1] <= bottom) this.#pack();
    const found: number[] = [];
    // Each column runs downwards, so the search ends once all have left the band.
    const passed = new Set<number>();
    const columns = this.#lanes.heights.length;
    let position = firstFrom(this.#reach, this.#packed, top);
    for (; position < this.#packed && passed.size < columns; position++) {
      const { y, height } = this.#cellAt(position);
      if (y > bottom) for (const column of this.#columnsAt(position)) passed.add(column);
      else if (y + height >= top) found.push(position);
    }
    return found;
  }

  positionOf(index: number): number | undefined {
    return this.#positions[index];
  }

  #catchUp(index: number): void {
    while (this.#packed <= (this.#positions[index] ?? -1)) this.#pack();
  }

  #pack(): void {
    const { arrangement } = this;
    const position = this.#packed++;
    const cell = this.#lanes.add(this.#childAt(position));
    cell.width = Math.max(0, cell.width - arrangement.gap);
    cell.height = Math.max(0, cell.height - arrangement.gap);
    if (this.#node.dir === 'rtl') mirror(cell, this.#width);
    arrangement.cells[arrangement.order[position]!] = cell;
    this.#note(position);
    const reach = this.#reach[position]!;
    if (this.#packed === this.#heights.length || reach > arrangement.contentHeight)
      arrangement.contentHeight = reach;
  }

  #note(position: number): void {
    const { y, height } = this.#cellAt(position);
    this.#heights[position] = this.#lanes.heightOf(this.#childAt(position));
    this.#reach[position] = Math.max(this.#reach[position - 1] ?? 0, y + height);
  }

  /** Sets the lanes as the cells before `end` left them. */
  #rewind(end: number): void {
    const { heights } = this.#lanes;
    const known = new Set<number>();
    heights.fill(0);
    for (let position = end - 1; position >= 0 && known.size < heights.length; position--) {
      for (const column of this.#columnsAt(position)) {
        if (!known.has(column))
          heights[column] = this.#cellAt(position).y + this.#heights[position]!;
        known.add(column);
      }
    }
    this.#packed = end;
  }

  *#columnsAt(position: number): Generator<number> {
    const first = this.#cellAt(position).column!;
    const span = this.#lanes.spanOf(this.#childAt(position));
    for (let column = first; column < first + span; column++) yield column;
  }

  #childAt(position: number): LayoutNode {
    return this.#node.children![this.arrangement.order[position]!]!;
  }

  #cellAt(position: number): Cell {
    return this.arrangement.cells[this.arrangement.order[position]!]!;
  }
}
