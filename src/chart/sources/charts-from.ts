import { html, nothing } from 'lit/html.js';
import { controlStyles } from '../../controls/styles.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { nameKey } from '../../data/names.js';
import { DataError, orError } from '../../data/problems.js';
import { planOf, type Plan } from '../../data/query/plan.js';
import { Table } from '../../data/table/table.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layoutIn, layouts } from '../../engine/hosts.js';
import type { Scene } from '../../engine/place/scene.js';
import { readHostOptions } from '../../engine/read/read-source.js';
import type { Child } from '../../markup/child.js';
import { spelling, type Options } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';
import { describe, label } from '../filters/filter-labels.js';
import { Member } from '../filters/member.js';
import { suitCharts } from '../heights.js';
import { chooserStyles, select } from './choosers.js';
import { sourceFor } from './items-from.js';
import { localeOf, queryOf, type Source } from './source.js';

const styles = `
[part~=filter-bar] { position: relative; align-items: center; gap: 8px 20px; padding-bottom: 16px }
[part~=filter-bar] > .status { position: absolute }
[part~=filter-bar] > [part~=filter] { max-width: 100%; padding: 4px 10px; border-radius: 14px; background: color-mix(in srgb, currentColor 10%, #0000); overflow-wrap: anywhere }
[part~=clear-filters] { min-height: 28px; text-decoration: underline; text-underline-offset: 2px; cursor: pointer }
@media (pointer: coarse) { [part~=clear-filters] { min-height: 40px } }
@media print { [part~=clear-filters] { display: none } }`;

function chartWithNoHeight(child: Child): Options | undefined {
  const chart = child.own && layoutIn(child);
  if (!chart || child.element!.hasAttribute('data-height')) return undefined;
  const options = readHostOptions(chart.host, chart.kind, (field) => chart.given(field));
  return options.around && options;
}

/** The layout around some linked charts. It has their choosers, and says what they are filtered by. */
export class ChartsFrom implements Plugin {
  member?: Member;
  readonly #layout: Layout;
  readonly #bar: RenderControl;
  #address?: string;
  #source?: Source;
  /** The options that the charts last took from it. */
  #handedDown?: string;
  #announcement = '';

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#bar = controlRenderer(layout.host);
  }

  get isWorkbook(): boolean {
    return !!this.#source?.isWorkbook;
  }

  read(children: readonly Child[]): readonly Child[] {
    const layout = this.#layout;
    const { options, connected } = layout;
    if (options.chartsFrom !== this.#address)
      this.#source = sourceFor(layout, (this.#address = options.chartsFrom), this.#source);
    if (connected) this.#source?.update();
    this.member = Member.of(layout, connected && !!this.#source, this.member);
    this.member?.read(this.#plan());
    this.#tellCharts();
    const tiles = children.filter(({ element }) => !element || element !== this.#source?.holder);
    const charts = options.mode === 'dashboard' ? tiles.map(chartWithNoHeight) : [];
    if (charts.some(Boolean))
      suitCharts(
        tiles.map(({ node }, i) => [node, charts[i]]),
        options,
      );
    return tiles;
  }

  show({ above }: Scene): void {
    const [layout, { member }] = [this.#layout, this];
    if (!member) return;
    const { group, selects } = member;
    const picked = group.filters.filter(({ column }) => !group.choosers.has(nameKey(column)));
    if (!selects.length && !picked.length && !this.#announcement) return;
    const chip = (filter: (typeof picked)[number]) =>
      html`<span part="filter" dir="auto">${describe(layout, [filter])}</span>`;
    const button = html`<button type="button" part="clear-filters" @click=${this.#clear}>
      ${label(layout, 'clearFilters')}
    </button>`;
    // prettier-ignore
    above.push(this.#bar(html`<div part="filter-bar" class="choosers" role="group" aria-label=${label(layout, 'filters')}>
      ${selects.map((it) => select(layout, it))}${picked.map(chip)}${group.isFiltered ? button : nothing}
      <div class="status" role="status">${group.isFiltered ? '' : this.#announcement}</div>
    </div>`));
  }

  settled(): void {
    this.member?.settled();
  }

  disconnect(): void {
    this.#source?.stop();
    this.member = Member.of(this.#layout, false, this.member);
  }

  readonly #clear = async (): Promise<void> => {
    const layout = this.#layout;
    const { host } = layout;
    this.#announcement = label(layout, 'filtersCleared');
    this.member!.group.reset();
    // The button goes, so the focus moves on.
    await layout.complete();
    const next = host.shadowRoot!.querySelector('select') ?? host.querySelector('[tabindex="0"]');
    (next as HTMLElement | null)?.focus({ preventScroll: true });
  };

  /** The rows that the page's `include` and `exclude` leave. Its charts say what else is wrong. */
  #plan(): Plan | undefined {
    const layout = this.#layout;
    const { host, options } = layout;
    const [sheet] = this.#source?.found ?? [];
    if (!sheet) return undefined;
    const table = Table.of(sheet, localeOf(layout));
    const { include, exclude, baseUrl } = queryOf(layout);
    const query = { include, exclude, baseUrl, aggregate: 'count', form: 'figures' } as const;
    const unknown = orError(() => table.requireAll('choose-by', options.chooseBy));
    if (unknown instanceof DataError) {
      const [attribute, value] = [spelling(host, 'chartsFrom'), options.chartsFrom || undefined];
      const { reason, advice: remedy } = unknown;
      warn(host, { element: host, attribute, value, reason, fallback: 'no chooser', remedy });
    }
    const plan = orError(() => planOf(table, query));
    return plan instanceof DataError ? undefined : plan;
  }

  /** A chart may be deep in a tile, where no pass of this layout reaches it. */
  #tellCharts(): void {
    const { host, options } = this.#layout;
    const handedDown = JSON.stringify({ ...options, around: undefined, filters: undefined });
    if (this.#handedDown && handedDown !== this.#handedDown)
      for (const element of host.querySelectorAll('*')) layouts.get(element)?.request('source');
    this.#handedDown = handedDown;
  }
}

export const chartsFrom: Feature<ChartsFrom> = {
  name: 'charts-from',
  styles: [controlStyles, chooserStyles, styles],
  attach: (layout) => new ChartsFrom(layout),
};
