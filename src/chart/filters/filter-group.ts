import { isSameName, nameKey } from '../../data/names.js';
import type { Picked } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { Chosen } from '../sources/choosers.js';

export const isSameColumn = (a: Picked, b: Picked) => isSameName(a[0], b[0]);

/** Whether two picks are of one column, and of one text in it. */
export const isSamePick = (a: Picked, b: Picked) => isSameColumn(a, b) && isSameName(a[1], b[1]);

const groups = new WeakMap<Document, Map<string, FilterGroup>>();

/** What the charts of one `filter-group` share. Each is read again when that changes. */
export class FilterGroup {
  readonly members = new Set<Layout>();
  /** What the cell that is picked in each chart stands for. */
  readonly picks = new Map<Layout, readonly Picked[]>();
  /** What the `choose-by` of each chart is at, which filters all the others. */
  readonly #shown = new Map<Layout, Picked>();
  /** What the reader has set. It holds for each chart that has a chooser of that column. */
  readonly chosen = new Chosen((column, text) => {
    for (const [member, shown] of this.#shown)
      if (column && isSameName(shown[0], column)) this.#shown.set(member, [shown[0], text]);
    this.update();
  });
  readonly #orders = new Map<string, string[]>();

  static named(name: string, document: Document): FilterGroup {
    const known = groups.get(document) ?? new Map<string, FilterGroup>();
    // A group that all its charts have left starts afresh.
    if (!known.get(name)?.members.size) known.set(name, new FilterGroup());
    groups.set(document, known);
    return known.get(name)!;
  }

  /** The text that each chooser is at. Where two differ, the first one holds. */
  get choices(): Picked[] {
    const all = [...this.#shown.values()];
    return all.filter((pick, i) => all.findIndex((it) => isSameColumn(it, pick)) === i);
  }

  leave(member: Layout): void {
    this.members.delete(member);
    this.picks.delete(member);
    this.#shown.delete(member);
    this.update();
  }

  /** Replaces a chart's pick. Those of the others go if they contradict it. */
  pick(member: Layout, picks: readonly Picked[]): void {
    const contradicts = (old: Picked) =>
      picks.some((pick) => isSameColumn(pick, old) && !isSamePick(pick, old));
    for (const [other, old] of this.picks) if (old.some(contradicts)) this.picks.delete(other);
    if (picks.length) this.picks.set(member, picks);
    else this.picks.delete(member);
    this.update();
  }

  /** Says what a chart's chooser is at, or with nothing, that it has none. */
  showChoice(member: Layout, choice?: Picked): void {
    const before = JSON.stringify(this.choices);
    if (choice) this.#shown.set(member, choice);
    else this.#shown.delete(member);
    if (JSON.stringify(this.choices) !== before) this.update(member);
  }

  /** Categories only ever join the end, so that none changes its colour when a filter does. */
  orderOf(member: Layout, column: string, names: readonly string[] = []): readonly string[] {
    const before = this.#orders.get(nameKey(column)) ?? [];
    const order = [...new Set([...before, ...names])];
    if (order.length === before.length) return before;
    this.#orders.set(nameKey(column), order);
    // A chart that is labelled by this column now takes its colours.
    if (!before.length) this.update(member);
    return order;
  }

  update(except?: Layout): void {
    for (const member of this.members) if (member !== except) member.request('source');
  }
}
