import { hasTabs } from './core/modes/box/regions.js';
import type { Layout } from './engine/feature.js';
import type { Options } from './markup/options.js';

/** A feature's line in the list. `build/write-entries.js` makes every entry's imports from these. */
export interface Listing {
  readonly name: string;
  /** Where the file of that name is, which exports it in camel case. With none, an entry installs it. */
  readonly folder?: string;
  /**
   * Whether a layout needs it. The layout may not have taken up these `options` yet. Once attached,
   * a plugin stays, so it must cope with its option being removed.
   */
  when(options: Options, layout: Layout): unknown;
  /** The features that are installed with it. */
  readonly needs?: readonly string[];
  /**
   * By default the full entries have it, `auto.js` fetches it before it places the layout, and
   * `lean.js` names its import.
   *
   * - `always`: `lean.js` has it too.
   * - `later`: `auto.js` places the layout first.
   * - `apart`: not even the full entries have it.
   * - `with others`: it comes only with those that need it.
   */
  readonly load?: 'always' | 'later' | 'apart' | 'with others';
  /** The modes whose imports bring it. */
  readonly mode?: string | readonly string[];
  /** A state that has one of these fields cannot be shown without it. */
  readonly opens?: readonly string[];
}

/** Whether a layout draws a chart, of which those within it may be groups. */
export function isChart({ chart, itemsFrom }: Options, layout?: Layout): boolean {
  const given = layout?.given('itemProperties') as { renderItem?: unknown } | undefined;
  return chart ?? (itemsFrom !== undefined && !given?.renderItem);
}

const always = () => true;
const isBox = ({ mode }: Options) => mode === 'box';
const isDashboard = ({ mode }: Options) => mode === 'dashboard';

const inherits = (field: keyof Options) => (options: Options, layout: Layout) =>
  options[field] ?? layout.parent?.inherited(field);

const hasItems = (_: Options, layout: Layout) =>
  layout.given('itemProperties') ?? layout.given('group');

/** A dashboard within such a layout gives its charts their heights too. */
const holdsCharts = (options: Options, { parent }: Layout) =>
  (options.chartsFrom ?? (isDashboard(options) ? parent?.inherited('chartsFrom') : undefined)) !==
  undefined;

const hasAutoRows = (options: Options, { tree }: Layout) =>
  isDashboard(options) && tree.children.some(({ node }) => node.autoHeight);

/** A chart draws its own lines. */
const hasLinks = (options: Options, layout: Layout) =>
  options.mode === 'tree' || (/^(line|area)$/.test(options.mode!) && !isChart(options, layout));

const isInChart = (options: Options, layout: Layout) =>
  isChart(options, layout) || options.filterGroup || layout.parent?.plugin('chart');

/** Its address says so, or its first bytes have. */
const readsWorkbook = ({ chartsFrom = '', itemsFrom = chartsFrom }: Options, layout: Layout) =>
  /^[^#]*\.xls[xm](?:$|[?#])/i.test(itemsFrom) ||
  ['items-from', 'charts-from'].some(
    (it) => layout.plugin<{ isWorkbook: boolean }>(it)?.isWorkbook,
  );

/** Every feature, in the order in which their hooks run. */
// prettier-ignore
export const FEATURES: readonly Listing[] = [
  { name: 'auto-rows', folder: 'modes', when: hasAutoRows, mode: 'dashboard', load: 'with others' },
  { name: 'image-shapes', folder: 'modes', when: (it) => it.mode === 'justified', mode: 'justified', load: 'with others' },
  { name: 'keep-columns', folder: 'modes', when: (it) => it.keepColumns, mode: 'masonry', load: 'with others' },
  { name: 'links', folder: 'modes', when: hasLinks, mode: ['tree', 'line', 'area'], load: 'with others' },
  { name: 'band', folder: 'scroll', when: (it) => it.virtual || it.lazy, load: 'with others' },
  { name: 'items', folder: 'items', when: hasItems },
  { name: 'keep-place', folder: 'scroll', when: always, load: 'always' },
  { name: 'print', folder: 'elements', when: always, load: 'always' },
  { name: 'editors', folder: 'elements', when: (_, { parent }) => !parent, load: 'with others' },
  { name: 'missing-imports', folder: 'elements', when: always, load: 'always' },
  { name: 'react', when: hasItems },
  { name: 'list-names', folder: 'board', when: (it) => it.moveGroup, load: 'with others' },
  { name: 'state', folder: 'editing/state', when: always, mode: 'dashboard', load: 'with others' },
  { name: 'animated', folder: 'editing', when: inherits('animated'), load: 'later' },
  { name: 'breakpoints', folder: 'modes', when: (it) => it.breakpoints },
  { name: 'drilldown', folder: 'chart/drilldown', when: inherits('drilldown'), needs: ['state'] },
  { name: 'xlsx', folder: 'chart/sources', when: readsWorkbook, load: 'apart' },
  { name: 'charts-from', folder: 'chart/sources', when: holdsCharts, needs: ['items-from'] },
  { name: 'items-from', folder: 'chart/sources', when: (it) => it.itemsFrom !== undefined, needs: ['items'] },
  { name: 'panels', folder: 'dock/panels', when: isBox, needs: ['state'], load: 'with others' },
  { name: 'persist', folder: 'editing/persist', when: (it) => it.persist, needs: ['state'], load: 'later' },
  { name: 'stick-to', folder: 'scroll', when: (it) => it.stickTo },
  { name: 'needed-panels', folder: 'dock/panels', when: isBox, needs: ['panels'], opens: ['maximized', 'collapsed'], load: 'with others' },
  { name: 'chart', folder: 'chart', when: isInChart, needs: ['items'] },
  { name: 'tabs', folder: 'dock/tabs', when: (it) => !it.dockable && (it.tabs || hasTabs(it.layout)), needs: ['needed-panels'] },
  { name: 'dockable', folder: 'dock/dockable', when: (it) => it.dockable, needs: ['tabs'] },
  { name: 'handles', folder: 'editing/handles', when: (it) => it.movable || (it.resizable && isDashboard(it)), needs: ['state'], load: 'with others' },
  { name: 'lazy', folder: 'scroll', when: (it) => it.lazy, needs: ['band'] },
  { name: 'movable', folder: 'editing', when: (it) => it.movable, needs: ['handles'], load: 'later' },
  { name: 'splitters', folder: 'editing/resizable', when: (it) => it.resizable && isBox(it), needs: ['needed-panels'], load: 'later' },
  { name: 'resizable', folder: 'editing/resizable', when: (it) => it.resizable && isDashboard(it), needs: ['handles', 'splitters'], load: 'later' },
  { name: 'move-group', folder: 'board', when: (it) => it.moveGroup, needs: ['movable', 'items', 'list-names'], opens: ['arrivals'], load: 'later' },
  { name: 'virtual', folder: 'scroll/virtual', when: (it) => it.virtual, needs: ['band'] },
  { name: 'loader', when: always },
];
