import { html } from 'lit/html.js';
import { textSize } from '../../controls/styles.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { DataError, orError } from '../../data/problems.js';
import { chartData } from '../../data/query/chart-data.js';
import { isListing } from '../../data/query/listing.js';
import { planOf } from '../../data/query/plan.js';
import { Table } from '../../data/table/table.js';
import type { ChartData, Query } from '../../data/types.js';
import { percentDecoded } from '../../dom/address.js';
import { create } from '../../dom/elements.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import { items, type ItemCells } from '../../items/items.js';
import type { Child } from '../../markup/child.js';
import { emit } from '../../markup/events.js';
import { Member } from '../filters/member.js';
import { choosers, chooserStyles, selectOf } from './choosers.js';
import { label, measureLine, noteOn } from './data-labels.js';
import { PageSource } from './page-source.js';
import { RemoteSource } from './remote-source.js';
import { reportOf, warnOf, type Reading, type Report } from './report.js';
import { localeOf, queryOf, type Source } from './source.js';
import { TitleLines, titleStyles } from './title-lines.js';

/** The source that `items-from` names, in the place of `last`. Another part of one file keeps it. */
export function sourceFor(layout: Layout, address?: string, last?: Source): Source | undefined {
  const [path = '', ...rest] = address?.split('#') ?? [];
  const part = rest.join('#');
  const isSameFile = last instanceof RemoteSource && last.path === path;
  if (!isSameFile) last?.stop();
  if (address === undefined) return undefined;
  if (!path) return new PageSource(layout, part);
  const source = isSameFile ? last : new RemoteSource(layout, path);
  source.part = percentDecoded(part) || undefined;
  return source;
}

/** An empty frame that is seen would count as a layout shift when the data brings a legend. */
const styles = `
.frame:empty { visibility: hidden }
[part~=message], [part~=measure] { flex: none; box-sizing: border-box; padding: 6px 0 2px; font-size: ${textSize(13)}; line-height: 1.35; overflow-wrap: anywhere }
[part~=measure] { padding: 0 0 6px; line-height: 1.385 }`;

/** Reads a layout's items from a file, or from a table on the page. */
export class ItemsFrom implements Plugin {
  member?: Member;
  readonly #layout: Layout;
  readonly #message: RenderControl;
  readonly #measure: RenderControl;
  /** Keeps a source that has no cell in the page's tree, so that CSS still says what it hides. */
  readonly #hiddenSlot: HTMLSlotElement;
  readonly #cells: ItemCells;
  readonly #titleLines: TitleLines;
  readonly #choosers: RenderControl;
  #address?: string;
  #source?: Source;
  /** Nothing, until a source has been read or has failed. */
  #reading?: Reading;
  /** What that was made from. */
  #inputs: unknown[] = [];
  #report?: Report;
  #announced?: Reading;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#cells = layout.use(items);
    this.#cells.takeFrom(() => this.#load());
    this.#titleLines = new TitleLines(layout);
    this.#choosers = controlRenderer(layout.host);
    this.#message = controlRenderer(layout.host);
    this.#measure = controlRenderer(layout.host);
    this.#hiddenSlot = create(layout.host, 'slot', { hidden: '' });
    this.#hiddenSlot.style.display = 'none';
  }

  /** What was last read, if it could be. */
  get data(): ChartData | undefined {
    return this.#reading?.data;
  }

  get report(): Report | undefined {
    const selects = this.member?.selects ?? [];
    return (this.#report ??= this.#reading && reportOf(this.#layout, this.#reading, selects));
  }

  get isWorkbook(): boolean {
    return !!this.#source?.isWorkbook;
  }

  /** Whether there is nothing to show, and no reason to wait. */
  get hasFailed(): boolean {
    return !!(this.data ? this.data.question : this.#reading?.error) && !this.#cells.items;
  }

  read(children: readonly Child[]): readonly Child[] {
    const { host, options } = this.#layout;
    const holder = this.#source?.holder;
    const isInUse = this.#address !== undefined && !this.hasFailed;
    const rest = this.#titleLines.take(isInUse ? children : [], isInUse ? holder : undefined);
    // If the chart fails, its table is shown instead, unless that has rows that the chart would hide.
    const selects = options.include ?? options.exclude ?? options.aggregate ?? this.data;
    if (!holder || !(isInUse || selects)) return isInUse ? rest : children;
    if (!this.#hiddenSlot.parentNode) host.shadowRoot!.append(this.#hiddenSlot);
    this.#hiddenSlot.assign?.(holder);
    return (isInUse ? rest : children).filter(({ element }) => element !== holder);
  }

  /** With no chart to show, the children are left to be read as they are. */
  shape(task: Task): void {
    if (this.hasFailed) task.node = { ...task.node, stackBelow: Infinity, sort: undefined };
  }

  show(scene: Scene): void {
    const layout = this.#layout;
    const { above, below } = scene;
    const { data } = this;
    const note = this.#note();
    const message = this.#message(html`<div part="message" role="status">${note}</div>`);
    if (note) (this.hasFailed ? above : below).unshift(message);
    // A script's own items take the place of the data.
    if (data?.measure && this.#cells.items === data.items) {
      const text = measureLine(layout, data.measure);
      above.unshift(this.#measure(html`<div part="measure">${text}</div>`));
    }
    const { member } = this;
    const offered = member && data?.offers.map((it) => selectOf(layout, it, member.group.chosen));
    const selects = offered ? [...member.selects, ...offered] : [];
    if (selects.length) above.push(this.#choosers(choosers(layout, selects)));
    this.#titleLines.show(scene, this.#name);
  }

  settled(): void {
    this.member?.settled();
    if (this.#reading === this.#announced) return;
    this.#announced = this.#reading;
    emit(this.#layout.host, 'layout-report', null);
  }

  disconnect(): void {
    this.#source?.stop();
    this.#titleLines.stop();
    this.member = Member.of(this.#layout, false, this.member);
  }

  /** `items-from` works without `chart`, so it must not import it. */
  get #chart(): { kind?: Pick<Query, 'form' | 'output'> } | undefined {
    return this.#layout.plugin('chart');
  }

  /** Among several charts, one with no title would not say what it is of. Figures and tables do. */
  get #name(): string | undefined {
    const { around, mode, labelBy: by, valueBy: column } = this.#layout.options;
    if (!around || !this.data || !by || !column || mode === 'grid' || mode === 'table')
      return undefined;
    return label(this.#layout, 'by', { column, by });
  }

  #load(): readonly object[] | undefined {
    const layout = this.#layout;
    const { itemsFrom } = layout.options;
    if (itemsFrom !== this.#address)
      this.#source = sourceFor(layout, (this.#address = itemsFrom), this.#source);
    this.member = Member.of(layout, layout.connected && !!this.#source, this.member);
    if (layout.connected) this.#source?.update();
    // The last chart stays while the next file loads.
    if (!this.#source || this.#source.found || this.#source.error) this.#readSource();
    else this.member?.read(this.member.group.members.get(layout));
    return this.data?.question ? undefined : this.data?.items;
  }

  #readSource(): void {
    const layout = this.#layout;
    const { found: [sheet, notice] = [], error } = this.#source ?? {};
    const table = sheet && Table.of(sheet, localeOf(layout));
    const query = queryOf(layout, this.#chart?.kind);
    const { member } = this;
    // A listing adds nothing up, so it needs no column one text at a time.
    const planned: Query = isListing(query) ? { ...query, aggregate: 'count' } : query;
    const plan =
      table && orError(() => planOf(table, planned, member?.group.chosen.choices.column));
    const asked = member?.read(plan instanceof DataError ? undefined : plan);
    const choices = plan instanceof DataError ? plan : asked;
    const inputs = [table, JSON.stringify([query, choices]), notice?.reason, error?.message];
    if (inputs.every((input, i) => input === this.#inputs[i])) return;
    const isSameData = inputs[0] === this.#inputs[0] && inputs[1] === this.#inputs[1];
    this.#inputs = inputs;

    const make = () =>
      choices instanceof DataError
        ? choices
        : table && orError(() => chartData(table, query, choices));
    const result = (isSameData && this.data) || make();
    const data = result instanceof DataError ? undefined : result;
    // A page that names its columns has found them, so it needs no warning about the header.
    const onHeader = !(query.labelBy ?? query.valueBy ?? query.groupBy) && sheet?.warning;
    const warnings = [notice, onHeader, ...(data?.warnings ?? [])].filter((it) => !!it);
    const failure = result instanceof DataError ? result : error;
    this.#reading = this.#source && { table, data, error: failure, warnings };
    this.#report = undefined;
    if (this.#reading) warnOf(layout, this.#reading);
  }

  #note(): string {
    const layout = this.#layout;
    const { data, error = data?.question } = this.#reading ?? {};
    if (!error) return data ? noteOn(layout, data) : '';
    const name = this.#address?.replace(/\?.*/, '').split('/').at(-1)?.slice(0, 60);
    const reason = `${name || label(layout, 'source')} ${error.reason}`;
    return label(layout, data && !data.question ? 'stale' : 'failed', { reason });
  }
}

export const itemsFrom: Feature<ItemsFrom> = {
  name: 'items-from',
  styles: [styles, titleStyles, chooserStyles],
  attach: (layout) => new ItemsFrom(layout),
};
