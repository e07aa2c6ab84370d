import { clipped } from '../../controls/labels.js';
import { isSameName } from '../../data/names.js';
import { askedOffer } from '../../data/query/choosing.js';
import { planOf } from '../../data/query/plan.js';
import type { Table } from '../../data/table/table.js';
import type { Choices, DataItem, Picked, Query } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { label } from '../chart-labels.js';
import type { Chosen } from '../sources/choosers.js';
import type { ItemsFrom } from '../sources/items-from.js';
import { FilterGroup, isSameColumn, isSamePick } from './filter-group.js';

/** A filter that is in force on a chart. */
export interface ActiveFilter {
  picks: readonly Picked[];
  /** The chart whose cell was pressed. With none it is a chooser's, and cannot be cleared. */
  pickedIn?: Layout;
}

/** One chart's part in a `filter-group`, from when it joins until it leaves. */
export class Link {
  filters: ActiveFilter[] = [];
  /** What a screen reader is told of the last press. */
  announcement = '';
  readonly #layout: Layout;
  readonly #group: FilterGroup;
  /** The chart's `colors`, as the others last had them. */
  #colors?: unknown;
  /** What a chooser is at, where this chart has a bar for each of its texts. */
  #markedChoice: Picked[] = [];

  constructor(
    layout: Layout,
    readonly name: string,
  ) {
    this.#layout = layout;
    this.#group = FilterGroup.named(name, layout.host.ownerDocument);
    this.#group.members.add(layout);
  }

  get others(): Layout[] {
    return [...this.#group.members].filter((member) => member !== this.#layout);
  }

  get chosen(): Chosen {
    return this.#group.chosen;
  }

  leave(): void {
    this.#group.leave(this.#layout);
  }

  /** Has the others drawn again if this chart's `colors` have changed, since they hold for all. */
  shareColours(): void {
    const { colors } = this.#layout.options;
    if (colors !== this.#colors) this.#group.update(this.#layout);
    this.#colors = colors;
  }

  /** The categories of a column in the order of their colours, with `names` added to them. */
  orderOf(column: string, names?: readonly string[]): readonly string[] {
    return this.#group.orderOf(this.#layout, column, names);
  }

  /** What the group's picks and choosers ask of this chart's table. It may throw a `DataError`. */
  choicesFor(table: Table, query: Query): Choices {
    const [layout, group] = [this.#layout, this.#group];
    const { chosen: set = [], column } = group.chosen.choices;
    const plan = planOf(table, query, column);
    const chosen = [...set, ...group.choices];
    const offer = query.chooseBy ? askedOffer(plan, { chosen }) : undefined;
    group.showChoice(layout, offer && [offer.column!, offer.shown]);

    const outermost = plan.nesting.levels[0]?.name;
    const isOf = (name?: string) => (pick: Picked) => !!name && isSameName(pick[0], name);
    const isHere = (pick: Picked) => table.shown.some(({ name }) => isOf(name)(pick));
    const byOthers = this.#choicesIn(table, query).filter(
      (it) => isHere(it) && !isOf(offer?.column)(it),
    );
    // Filtering bars of years by the chosen year would leave one bar, so that bar is marked instead.
    this.#markedChoice = query.form === 'bars' ? byOthers.filter(isOf(outermost)) : [];
    const fixed = byOthers.filter((pick) => !this.#markedChoice.includes(pick));
    this.filters = fixed.map((pick) => ({ picks: [pick] }));

    const own = group.picks.get(layout) ?? [];
    const reaches = (pick: Picked) => isHere(pick) && !own.some((it) => isSameColumn(it, pick));
    const picks = [...fixed];
    for (const [member, picked] of group.picks) {
      const reaching = picked.filter(reaches);
      if (member === layout) this.filters.push({ picks: picked, pickedIn: member });
      else if (reaching.length) this.filters.push({ picks: reaching, pickedIn: member });
      picks.push(...reaching);
    }
    return { chosen, picks, column };
  }

  /** Whether the reader has picked a cell. Nothing, for one that cannot be picked. */
  isMarked(child: Child): boolean | undefined {
    const [picks, marked] = [this.#picksOf(child), this.#marked];
    if (!picks.length) return undefined;
    return marked.length > 0 && marked.every((pick) => picks.some((it) => isSamePick(it, pick)));
  }

  isPassedOver(child: Child): boolean {
    return this.#marked.length > 0 && !this.isMarked(child);
  }

  /** Filters the other charts by a cell, or if they already are, stops. */
  toggle(child: Child, adds = false): void {
    this.press(this.#picksOf(child), adds);
  }

  /** Whether these are picked in this chart, or passed over. Nothing, while it has no pick. */
  marks(picks: readonly Picked[]): boolean | undefined {
    const marked = this.#marked;
    return marked.length
      ? marked.every((pick) => picks.some((it) => isSamePick(it, pick)))
      : undefined;
  }

  /** As `toggle`, for what a cell or a point stands for. With `adds`, earlier picks stay. */
  press(all: readonly Picked[], _adds = false): void {
    const [layout, group] = [this.#layout, this.#group];
    if (!all.length) return;
    // A bar for a year moves the chooser of years, which always has one.
    const chosen = all.filter((pick) => group.choices.some((it) => isSameColumn(it, pick)));
    for (const [column, text] of chosen) group.chosen.set(column, text);
    const picks = all.filter((pick) => !chosen.includes(pick));
    const last = group.picks.get(layout) ?? [];
    const isAgain =
      picks.length > 0 &&
      picks.length === last.length &&
      picks.every((pick, i) => isSamePick(pick, last[i]!));
    if (isAgain) return this.clear({ picks, pickedIn: layout });
    group.pick(layout, picks);
    this.announcement = label(layout, 'filtered', { filter: this.describe(all) });
  }

  clear({ picks, pickedIn }: ActiveFilter): void {
    this.#group.pick(pickedIn!, []);
    this.announcement = label(this.#layout, 'filterCleared', { filter: this.describe(picks) });
  }

  describe(picks: readonly Picked[]): string {
    const texts = picks.map(([column, value]) => label(this.#layout, 'filter', { column, value }));
    return clipped(texts.join(', '));
  }

  /** The cells that agree with all of these are marked. */
  get #marked(): readonly Picked[] {
    return this.#group.picks.get(this.#layout) ?? this.#markedChoice;
  }

  #picksOf({ item }: Child): Picked[] {
    const data = this.#layout.plugin<ItemsFrom>('items-from')?.data;
    return data && item ? data.picksOf(item as DataItem) : [];
  }

  /**
   * What the choosers are at. One whose chart has yet to be read will most likely start where it
   * would on this table. Without that, this chart would first show all the years added up.
   */
  #choicesIn(table: Table, query: Query): Picked[] {
    const known = this.#group.choices;
    const root = this.#layout.host.getRootNode() as Document;
    const marked = ['', 'data-'].flatMap((prefix) =>
      [...root.querySelectorAll(`[${prefix}filter-group][${prefix}choose-by]`)]
        .filter((element) => element.getAttribute(`${prefix}filter-group`)!.trim() === this.name)
        .map((element) => element.getAttribute(`${prefix}choose-by`)!.trim()),
    );
    const wanted = [...this.#group.members].flatMap(({ options }) => options.chooseBy ?? []);
    for (const chooseBy of new Set([...marked, ...wanted])) {
      if (known.some(([column]) => isSameName(column, chooseBy)) || !table.find(chooseBy)) continue;
      const offer = askedOffer(planOf(table, { ...query, chooseBy }), {});
      if (offer) known.push([offer.column!, offer.shown]);
    }
    return known;
  }
}
