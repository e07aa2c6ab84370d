import { isSameName } from '../data/names.js';
import type { ChartData, DataItem, Picked } from '../data/types.js';
import type { Child } from '../markup/child.js';
import type { Link } from './link.js';

/** Whether two picks are of one column, and of one text in it. */
export const isSamePick = (a: Picked, b: Picked) =>
  isSameName(a[0], b[0]) && isSameName(a[1], b[1]);

/** Which cells of a linked chart the reader has picked. */
export class Marking {
  readonly #data?: ChartData;
  readonly #marked: readonly Picked[];

  constructor(data: ChartData | undefined, link: Link | undefined) {
    this.#data = link && data;
    this.#marked = link?.marked ?? [];
  }

  get isLinked(): boolean {
    return !!this.#data;
  }

  /** Nothing, for a cell that cannot be picked. */
  isMarked({ item }: Child): boolean | undefined {
    const picks = item && this.#data?.picksOf(item as DataItem);
    if (!picks?.length) return undefined;
    const marked = this.#marked;
    return marked.length > 0 && marked.every((pick) => picks.some((it) => isSamePick(it, pick)));
  }

  isPassedOver(child: Child): boolean {
    return this.#marked.length > 0 && !this.isMarked(child);
  }
}
