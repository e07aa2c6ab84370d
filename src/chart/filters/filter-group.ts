import { isSameName, nameKey } from '../../data/names.js';
import { offersOf, type Asked } from '../../data/query/choosing.js';
import type { Plan } from '../../data/query/plan.js';
import { rowsLeft } from '../../data/query/rows-left.js';
import { splitList } from '../../data/read/sheet.js';
import type { Picked } from '../../data/values.js';
import type { Layout } from '../../engine/feature.js';
import { emit } from '../../markup/events.js';
import { Chosen } from '../sources/choosers.js';
import type { Filters } from './events.js';

/** The texts of one column that rows must have one of. With none, a chooser is at "All". */
export interface Filter {
  readonly column: string;
  readonly texts: readonly string[];
  /** The chart in which a reader has picked them. */
  readonly by?: Layout;
  /** It is from the page's address, which anyone can write. */
  readonly isFromAddress?: boolean;
}

/** A column of some layout's `choose-by`. */
export interface Chooser extends Asked {
  readonly owners: Layout[];
}

export const hasText = (texts: readonly string[], text: string) =>
  texts.some((it) => isSameName(it, text));

/** One filter for each column of these picks. */
export function filtersOf(picks: readonly Picked[], by?: Layout): Filter[] {
  const all = new Map<string, { column: string; texts: Set<string> }>();
  for (const [column, text] of picks) {
    if (!all.has(nameKey(column))) all.set(nameKey(column), { column, texts: new Set() });
    all.get(nameKey(column))!.texts.add(text);
  }
  return [...all.values()].map(({ column, texts }) => ({ column, texts: [...texts], by }));
}

const byPlaceInPage = (a: Layout, b: Layout) =>
  a.host.compareDocumentPosition(b.host) & a.host.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

const groups = new WeakMap<Document, Map<string | Element, FilterGroup>>();

/** What linked charts share. Each is read again when that changes. A chart by itself is a group of one. */
export class FilterGroup {
  /** Each member, with what it makes of its table once it has one. */
  readonly members = new Map<Layout, Plan | undefined>();
  /** The choosers that the tables' shape calls for. They hold for each chart that has such a one. */
  readonly chosen = new Chosen(() => this.update());
  /** Whether a reader or a script has changed the filters. */
  isChanged = false;
  /** What choosers, a script or the address have set, and over that what clicks have, by column. */
  readonly #set = new Map<string, Filter>();
  readonly #picked = new Map<string, Filter>();
  #choosers?: Map<string, Chooser>;
  #announced?: [filters: string, table: unknown];
  #fire?: () => void;
  readonly #forget: () => void;

  /** The group of a `filter-group`'s name, or of the layout that has `charts-from`. */
  static of(key: string | Element, document: Document): FilterGroup {
    const known = groups.get(document) ?? new Map<string | Element, FilterGroup>();
    if (!known.has(key)) known.set(key, new FilterGroup(() => known.delete(key)));
    groups.set(document, known);
    return known.get(key)!;
  }

  private constructor(forget: () => void) {
    this.#forget = forget;
  }

  /** The member that has `charts-from`, and so the bar of choosers and filters. */
  get head(): Layout | undefined {
    return [...this.members.keys()].find(({ options }) => options.chartsFrom !== undefined);
  }

  /** The charts that have a table, in the order of the page. The head stands in if there are none. */
  get plans(): [Layout, Plan][] {
    const all = [...this.members].filter((it): it is [Layout, Plan] => !!it[1]);
    const charts = all.filter(([{ options }]) => options.chartsFrom === undefined);
    return (charts.length ? charts : all).sort(([a], [b]) => byPlaceInPage(a, b));
  }

  /** By the keys of their columns. */
  get choosers(): ReadonlyMap<string, Chooser> {
    return (this.#choosers ??= this.#findChoosers());
  }

  /** Those in force. A chooser always has one. */
  get filters(): Filter[] {
    const all = new Map<string, Filter>();
    for (const [key, { column, start }] of this.choosers)
      all.set(key, { column, texts: start === undefined ? [] : [start] });
    for (const [key, filter] of [...this.#set, ...this.#picked])
      if (this.#mayHold(filter)) all.set(key, filter);
    return [...all.values()];
  }

  /** As a script reads them. "All" is left out where a chooser starts there. */
  get record(): Filters {
    const says = ({ column, texts }: Filter) =>
      texts.length || this.choosers.get(nameKey(column))?.start !== undefined;
    return Object.fromEntries(this.filters.filter(says).map((it) => [it.column, [...it.texts]]));
  }

  /** Whether any filter is not where it starts. */
  get isFiltered(): boolean {
    return this.filters.some(({ column, texts }) => {
      const start = this.choosers.get(nameKey(column))?.start;
      return texts.length > 1 || texts[0] !== start;
    });
  }

  /** Adds a member, or notes that its table or its options have changed. */
  join(member: Layout, plan: Plan | undefined): void {
    const { chooseBy } = member.options;
    const owns = [...this.choosers.values()].some(({ owners }) => owners.includes(member));
    if (this.members.has(member) && this.members.get(member) === plan && !chooseBy && !owns) return;
    const describe = () =>
      JSON.stringify([this.record, ...[...this.choosers.values()].map(({ id }) => id)]);
    const before = describe();
    this.members.set(member, plan);
    this.#choosers = undefined;
    if (describe() !== before) this.update(member);
  }

  leave(member: Layout): void {
    this.members.delete(member);
    this.#choosers = undefined;
    for (const [key, { by }] of this.#picked) if (by === member) this.#picked.delete(key);
    if (!this.members.size) this.#forget();
    this.update();
  }

  /** Puts these in the place of all the filters. A chooser that they lack goes to its start. */
  replace(filters: readonly Filter[]): void {
    this.#set.clear();
    this.#picked.clear();
    for (const filter of filters) this.#set.set(nameKey(filter.column), filter);
    this.update();
  }

  /** Moves a chooser. With no text, to "All". */
  choose(column: string, text: string | undefined): void {
    this.#picked.delete(nameKey(column));
    this.#set.set(nameKey(column), { column, texts: text === undefined ? [] : [text] });
    this.#changed();
  }

  /** Puts these in the place of a chart's picks. A chooser that they cover comes back when they go. */
  pick(member: Layout, filters: readonly Filter[]): void {
    for (const [key, { by }] of this.#picked) if (by === member) this.#picked.delete(key);
    for (const filter of filters) {
      const key = nameKey(filter.column);
      this.#picked.set(key, filter);
      if (!this.choosers.has(key)) this.#set.delete(key);
    }
    this.#changed();
  }

  /** Ends these filters. Where a chooser's own goes, it is at "All" if it has that. */
  clear(filters: readonly Filter[]): void {
    for (const { column, by } of filters) {
      if (by) this.#picked.delete(nameKey(column));
      else if (this.choosers.get(nameKey(column))?.hasAll !== false)
        this.#set.set(nameKey(column), { column, texts: [] });
    }
    this.#changed();
  }

  reset(): void {
    this.replace([]);
    this.isChanged = true;
  }

  update(except?: Layout): void {
    for (const member of this.members.keys()) if (member !== except) member.request('source');
  }

  /** Fires `layout-filter` if the filters or the data are new. Returns whether they were. */
  announce(): boolean {
    const [first] = this.plans;
    const filters = this.record;
    const now: [string, unknown] = [JSON.stringify(filters), first?.[1].table];
    if (!first || now.every((it, i) => it === this.#announced?.[i])) return false;
    this.#announced = now;
    const speaker = this.head ?? first[0];
    const plan = this.members.get(speaker) ?? first[1];
    const picks = this.filters.flatMap(({ column, texts }) =>
      texts.map((it): Picked => [column, it]),
    );
    let rows: ReturnType<typeof rowsLeft> | undefined;
    this.#fire = () =>
      emit(speaker.host, 'layout-filter', {
        filters,
        get rows() {
          return (rows ??= rowsLeft(plan, picks, first[1]));
        },
      });
    this.#fire();
    // The data may have come before a module script that listens for it.
    const { ownerDocument } = speaker.host;
    if (ownerDocument.readyState !== 'complete')
      ownerDocument.addEventListener('DOMContentLoaded', this.#fireAgain, { once: true });
    return true;
  }

  readonly #fireAgain = () => this.#fire?.();

  #changed(): void {
    this.isChanged = true;
    this.update();
  }

  /** An address may ask only for what a reader could click, or it could single out a person's row. */
  #mayHold({ column, texts, isFromAddress }: Filter): boolean {
    const chooser = this.choosers.get(nameKey(column));
    if (chooser) return texts.length > 0 || chooser.hasAll;
    const isShown = ([, { nesting, roles }]: [Layout, Plan]) =>
      !roles.isOverall &&
      [...nesting.levels, nesting.categories].some((it) => it && isSameName(it.name, column));
    return texts.length > 0 && (!isFromAddress || this.#charts.some(isShown));
  }

  get #charts(): [Layout, Plan][] {
    return this.plans.filter(([{ options }]) => options.chartsFrom === undefined);
  }

  #findChoosers(): Map<string, Chooser> {
    const found = new Map<string, Chooser>();
    const owners = [...this.members.keys()].filter(({ options }) => options.chooseBy);
    const plans = owners.length ? this.plans.map(([, plan]) => plan) : [];
    for (const owner of owners.sort(byPlaceInPage)) {
      const own = owner.options.chartsFrom === undefined && this.members.get(owner);
      const all = own ? [own, ...plans] : plans;
      const names = splitList(owner.options.chooseBy!, (it) =>
        all.some(({ table }) => table.find(it)),
      );
      for (const asked of offersOf(all, names)) {
        const key = nameKey(asked.column);
        if (!found.has(key)) found.set(key, { ...asked, owners: [] });
        found.get(key)!.owners.push(owner);
      }
    }
    return found;
  }
}
