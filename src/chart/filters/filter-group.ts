import { isSameName } from '../../data/names.js';
import { askedOffer } from '../../data/query/choosing.js';
import { planOf } from '../../data/query/plan.js';
import type { Table } from '../../data/table/table.js';
import type { Choices, DataItem, Picked, Query } from '../../data/types.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { LayoutClickDetail } from '../../markup/events.js';
import { warn } from '../../markup/warnings.js';
import type { Link } from '../link.js';
import { isSamePick } from '../marking.js';
import type { ItemsFrom, Sharer } from '../sources/items-from.js';
import { FilterLine, filterLineStyles, type Filter } from './filter-line.js';
import { Group, isSameColumn } from './group.js';

/** One chart's part in a `filter-group`. */
class Member implements Plugin {
  readonly #layout: Layout;
  readonly #line: FilterLine;
  #group?: Group;
  /** What it joined with. The others take their colours from its `colors`. */
  #name?: string;
  #colors?: unknown;
  /** The filters that reach its rows, and the chooser's text if it has a bar for each. */
  #filters: Filter[] = [];
  #markedChoice: Picked[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#line = new FilterLine(layout);
    layout.host.addEventListener('layout-click', (event) => {
      if (event.target === layout.host)
        this.#toggle((event as CustomEvent<LayoutClickDetail>).detail);
    });
  }

  get link(): Link | undefined {
    const [layout, group] = [this.#layout, this.#group];
    return (
      group && {
        others: [...group.members].filter((member) => member !== layout),
        marked: group.picks.get(layout) ?? this.#markedChoice,
        element: this.#line.element,
        orderOf: (column, names) => group.orderOf(layout, column, names),
      }
    );
  }

  get sharer(): Sharer | undefined {
    this.#join();
    const group = this.#group;
    return (
      group && { chosen: group.chosen, choicesFor: (...given) => this.#choicesFor(group, ...given) }
    );
  }

  #choicesFor(group: Group, table: Table, query: Query): Choices {
    const layout = this.#layout;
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
    this.#filters = fixed.map((pick) => ({ picks: [pick] }));

    const own = group.picks.get(layout) ?? [];
    const reaches = (pick: Picked) => isHere(pick) && !own.some((it) => isSameColumn(it, pick));
    const picks = [...fixed];
    for (const [member, picked] of group.picks) {
      const reaching = picked.filter(reaches);
      const clear = () => group.pick(member, []);
      if (member === layout) this.#filters.push({ picks: picked, clear });
      else if (reaching.length) this.#filters.push({ picks: reaching, clear });
      picks.push(...reaching);
    }
    return { chosen, picks, column };
  }

  read(): undefined {
    const { host, options } = this.#layout;
    this.#join();
    if (options.colors !== this.#colors) this.#group?.update(this.#layout);
    this.#colors = options.colors;
    if (options.filterGroup && options.itemsFrom === undefined) {
      const [attribute, reason] = ['filter-group', 'links only charts that have items-from'];
      warn(host, { element: host, attribute, value: undefined, reason, fallback: 'no filter' });
    }
  }

  show(): void {
    this.#line.update(this.#filters);
  }

  disconnect(): void {
    this.#group?.leave(this.#layout);
    this.#group = this.#name = undefined;
  }

  #join(): void {
    const { host, options, connected } = this.#layout;
    const name = connected && options.itemsFrom !== undefined ? options.filterGroup : undefined;
    if (name === this.#name) return;
    this.disconnect();
    this.#name = name;
    this.#group = name ? Group.named(name, host.ownerDocument) : undefined;
    this.#group?.members.add(this.#layout);
  }

  /**
   * What the choosers are at. One whose chart has yet to be read will most likely start where it
   * would on this table. Without that, this chart would first show all the years added up.
   */
  #choicesIn(table: Table, query: Query): Picked[] {
    const known = this.#group!.choices;
    const root = this.#layout.host.getRootNode() as Document;
    const marked = ['', 'data-'].flatMap((prefix) =>
      [...root.querySelectorAll(`[${prefix}filter-group][${prefix}choose-by]`)]
        .filter((element) => element.getAttribute(`${prefix}filter-group`)!.trim() === this.#name)
        .map((element) => element.getAttribute(`${prefix}choose-by`)!.trim()),
    );
    const wanted = [...this.#group!.members].flatMap(({ options }) => options.chooseBy ?? []);
    for (const chooseBy of new Set([...marked, ...wanted])) {
      if (known.some(([column]) => isSameName(column, chooseBy)) || !table.find(chooseBy)) continue;
      const offer = askedOffer(planOf(table, { ...query, chooseBy }), {});
      if (offer) known.push([offer.column!, offer.shown]);
    }
    return known;
  }

  #toggle({ item }: LayoutClickDetail): void {
    const [layout, group] = [this.#layout, this.#group];
    const data = group && layout.plugin<ItemsFrom>('items-from')?.data;
    const all = data && item ? data.picksOf(item as DataItem) : [];
    if (!group || !all.length) return;
    // A bar for a year moves the chooser of years, which always has one.
    const chosen = all.filter((pick) => group.choices.some((it) => isSameColumn(it, pick)));
    for (const [column, text] of chosen) group.chosen.set(column, text);
    const picks = all.filter((pick) => !chosen.includes(pick));
    const last = group.picks.get(layout) ?? [];
    const isAgain =
      picks.length > 0 &&
      picks.length === last.length &&
      picks.every((pick, i) => isSamePick(pick, last[i]!));
    group.pick(layout, isAgain ? [] : picks);
    this.#line.announce(isAgain ? 'filterCleared' : 'filtered', isAgain ? picks : all);
  }
}

/** Links charts, so that what is picked or chosen in one filters the others. */
export const filterGroup: Feature = {
  name: 'filter-group',
  styles: [filterLineStyles],
  attach: (layout) => new Member(layout),
};
