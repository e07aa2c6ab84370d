import { isRecord } from '../../core/faults.js';
import { isSameName, nameKey } from '../../data/names.js';
import { isListing } from '../../data/query/listing.js';
import type { Plan } from '../../data/query/plan.js';
import type { Choices } from '../../data/types.js';
import type { Picked } from '../../data/values.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import type { Select } from '../sources/choosers.js';
import { readAddress, writeAddress } from './address.js';
import { FilterGroup, type Filter } from './filter-group.js';

/** What a layout's group goes by: a name, the layout that has `charts-from`, or else itself. */
export function groupKeyOf({ host, options }: Layout): string | Element {
  const { filterGroup, around } = options;
  return filterGroup || (around && (around.options.filterGroup || around.host)) || host;
}

/** A script may give one text for a list, and numbers for texts. */
function readFilters(record: unknown): Filter[] {
  return Object.entries(isRecord(record) ? record : {}).map(([column, texts]) => ({
    column,
    texts: [texts ?? []].flat().map(String),
  }));
}

/** One layout's part in its group of filters, from when it joins until it leaves. */
export class Member {
  readonly group: FilterGroup;
  /** The filters that leave out some of its rows. */
  narrowing: Filter[] = [];
  /** Those that only mark some of its cells, since they are what its cells stand for. */
  marking: Filter[] = [];
  /** The `filters` option as it was last taken up. */
  #given: unknown;
  #stopFollowing?: () => void;

  constructor(
    readonly layout: Layout,
    readonly key: string | Element,
  ) {
    this.group = FilterGroup.of(key, layout.host.ownerDocument);
  }

  /** The member that a layout's options now call for, in the place of `last`. */
  static of(layout: Layout, isWanted: boolean, last?: Member): Member | undefined {
    const key = isWanted && groupKeyOf(layout);
    if (key === last?.key) return last;
    last?.leave();
    return key ? new Member(layout, key) : undefined;
  }

  /** Whether other charts may be in its group. */
  get isLinked(): boolean {
    return this.key !== this.layout.host;
  }

  /** The choosers that its own `choose-by` names. */
  get selects(): Select[] {
    const { group, layout } = this;
    const filters = new Map(group.filters.map((it) => [nameKey(it.column), it.texts]));
    return [...group.choosers]
      .filter(([, { owners }]) => owners.includes(layout))
      .map(([key, { column, texts, hasAll }]) => ({
        name: column,
        texts,
        hasAll,
        shown: filters.get(key)!,
        choose: (text) => group.choose(column, text),
      }));
  }

  /** Call whenever the layout is read, with what it makes of its table. Returns what the group asks of that. */
  read(plan: Plan | undefined): Choices {
    const { group, layout } = this;
    group.join(layout, plan);
    this.#takeUpOptions();
    const here = group.filters.filter(
      ({ column, texts }) =>
        texts.length && plan?.table.shown.some((it) => isSameName(it.name, column)),
    );
    this.marking = plan ? this.#marking(here, plan) : [];
    this.narrowing = here.filter((it) => !this.marking.includes(it));
    const picks = this.narrowing.flatMap(({ column, texts }) =>
      texts.map((text): Picked => [column, text]),
    );
    return { ...group.chosen.choices, picks };
  }

  settled(): void {
    const { group, layout } = this;
    const { host, options } = layout;
    if (options.filtersInUrl && group.isChanged)
      writeAddress(host, group.isFiltered ? group.record : {});
    if (
      this.isLinked ||
      options.chartsFrom !== undefined ||
      group.filters.length ||
      group.isChanged
    )
      group.announce();
  }

  leave(): void {
    this.#stopFollowing?.();
    this.group.leave(this.layout);
  }

  /**
   * A chart keeps all its cells under its own picks. So it does under a chooser of its outermost
   * labels, which would leave it one cell, unless that chooser is its own.
   */
  #marking(filters: Filter[], { nesting, roles, form, query }: Plan): Filter[] {
    const { group, layout } = this;
    const own = filters.filter(({ by }) => by === layout);
    if (own.length || roles.isOverall || form === 'figures' || !this.isLinked || isListing(query))
      return own;
    const outermost: Filter[] = [];
    for (const { name } of nesting.levels) {
      const filter = filters.find(({ column }) => isSameName(column, name));
      const chooser = group.choosers.get(nameKey(name));
      if (!filter || (filter.by && !chooser) || chooser?.owners.includes(layout)) break;
      outermost.push(filter);
    }
    return outermost;
  }

  #takeUpOptions(): void {
    const { group, layout } = this;
    const { host, options } = layout;
    const given = layout.given('filters') ?? host.getAttribute('data-filters') ?? undefined;
    if (given !== this.#given) {
      group.replace(readFilters(options.filters));
      // The address of a first visit comes before the page's own filters.
      group.isChanged ||= !!this.#stopFollowing;
    }
    this.#given = given;
    if (!options.filtersInUrl || this.#stopFollowing) return;
    const start = readAddress(host);
    if (start.length) group.replace(start);
    const popstate = () => group.replace(readAddress(host));
    this.#stopFollowing = listen(viewOf(host), { popstate });
  }
}
