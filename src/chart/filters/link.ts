import { isSameName, nameKey } from '../../data/names.js';
import type { DataItem } from '../../data/types.js';
import type { Picked } from '../../data/values.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { orderIn } from '../colour/shared-order.js';
import { folds } from '../model/hierarchy.js';
import type { ItemsFrom } from '../sources/items-from.js';
import { filtersOf, hasText, type Filter } from './filter-group.js';
import { describe, label } from './filter-labels.js';
import type { Member } from './member.js';

const among = (filters: readonly Filter[], { column }: Filter) =>
  filters.find((it) => isSameName(it.column, column));

/** Whether all of one filter's texts are another's. */
function isWithin({ texts }: Filter, wider: Filter | undefined): boolean {
  if (texts.length === 1) return !!wider && hasText(wider.texts, texts[0]!);
  const keys = new Set(wider?.texts.map(nameKey));
  return texts.every((text) => keys.has(nameKey(text)));
}

/** How the cells of a linked chart set its group's filters, and show them. */
export class Link {
  /** What a screen reader is told of the last press. */
  announcement = '';
  /** The chart's `colors`, as the others last had them. */
  #colors?: unknown;

  constructor(readonly member: Member) {}

  get others(): Layout[] {
    const { group, layout } = this.member;
    return [...group.members.keys()].filter((it) => it !== layout);
  }

  /** Has the others drawn again if this chart's `colors` have changed, since they hold for all. */
  shareColours(): void {
    const { group, layout } = this.member;
    if (layout.options.colors !== this.#colors) group.update(layout);
    this.#colors = layout.options.colors;
  }

  /** The categories of a column in the order of their colours. With `names`, this chart colours by it. */
  orderOf(column: string, names?: readonly string[]): readonly string[] {
    return orderIn(this.member, column, names);
  }

  /** Whether these are picked in this chart, or passed over. Nothing, while it has no pick. */
  marks(picks: readonly Picked[]): boolean | undefined {
    const { marking } = this.member;
    if (!marking.length) return undefined;
    const own = filtersOf(picks);
    return marking.every((filter) => {
      const mine = among(own, filter);
      return !!mine && isWithin(mine, filter);
    });
  }

  /** Whether the reader has picked a cell. Nothing, for one that cannot be picked. */
  isMarked(child: Child): boolean | undefined {
    const picks = this.#picksOf(child);
    return picks.length ? !!this.marks(picks) : undefined;
  }

  isPassedOver(child: Child): boolean {
    return this.member.marking.length > 0 && !this.isMarked(child);
  }

  toggle(child: Child, adds = false): void {
    this.press(this.#picksOf(child), adds);
  }

  /** Filters the other charts by what a cell stands for, or if they already are, stops. With `adds`, earlier picks stay. */
  press(picks: readonly Picked[], adds = false): void {
    const { group, layout, marking } = this.member;
    const pressed = filtersOf(picks, layout);
    if (!pressed.length) return;
    const isMarked = this.marks(picks);
    const isAllMarked = marking.every((it) => isWithin(it, among(pressed, it)));
    if (isMarked && isAllMarked && marking.length === pressed.length) return this.clear(marking);

    const next = pressed.map((filter, i) => {
      const before = (adds && among(marking, filter)?.texts) || [];
      const isInnermost = i === pressed.length - 1;
      const rest = before.filter((text) => !hasText(filter.texts, text));
      const isTakenOut = isMarked && isInnermost && rest.length > 0;
      return { ...filter, texts: isTakenOut ? rest : [...rest, ...filter.texts] };
    });
    group.pick(layout, next);
    this.announcement = label(layout, 'filtered', { filter: describe(layout, next) });
  }

  clear(filters: readonly Filter[]): void {
    const { group, layout } = this.member;
    group.clear(filters);
    this.announcement = label(layout, 'filterCleared', { filter: describe(layout, filters) });
  }

  /** "n more" stands for all that is folded into it. */
  #picksOf(child: Child): Picked[] {
    const data = this.member.layout.plugin<ItemsFrom>('items-from')?.data;
    const cells = folds.get(child) ?? [child];
    return cells.flatMap(({ item }) => (item && data?.picksOf(item as DataItem)) || []);
  }
}
