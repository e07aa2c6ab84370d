import { hasTabs } from '../core/modes/box/regions.js';
import { BUILT_IN_MODES } from '../core/modes/names.js';
import type { Layout } from '../engine/feature.js';
import { kindNameOf } from '../chart/kind-names.js';
import { readStored } from '../editing/persist/storage.js';
import type { Options } from '../markup/options.js';
import type { FeatureName, Part } from './parts.js';

const wanted = (features: Partial<Record<FeatureName, unknown>>) =>
  (Object.keys(features) as FeatureName[]).filter((name) => features[name]);

/** What `persist` will open. */
export function storedState({ persist }: Options): string | undefined {
  try {
    return (persist && readStored(localStorage, persist)) || undefined;
  } catch {
    // The feature warns of that.
    return undefined;
  }
}

/** What it takes to show a state, given as JSON. A script can maximize a pane that has no tabs. */
export function neededForState(json = ''): Part[] {
  return wanted({
    state: true,
    'needed-panels': json.includes('"maximized"'),
    'move-group': json.includes('"arrivals"'),
  });
}

/**
 * What decides where the cells are, or what is in them. The layout has not read its `options` yet.
 * `persist` can wait if there is nothing to open, and no script `isEditing`.
 */
export function neededFirst(layout: Layout, options: Options, isEditing: boolean): Part[] {
  const { mode = layout.kind.defaultMode, itemsFrom } = options;
  const stored = storedState(options);
  const hasSource = itemsFrom !== undefined;
  const file = itemsFrom?.split('#')[0];
  const { parent } = layout;
  const isInChart = parent?.inherited('chart') ?? parent?.inherited('itemsFrom') !== undefined;
  const kind = (options.chart ?? (hasSource || isInChart)) && kindNameOf(mode);
  const features = wanted({
    breakpoints: options.breakpoints,
    chart: options.chart ?? hasSource,
    dockable: options.dockable,
    drilldown: options.drilldown,
    'filter-group': options.filterGroup,
    'image-shapes': mode === 'justified',
    items: layout.given('itemProperties'),
    'items-from': hasSource,
    json: file && !/\.(?:[ct]sv|xls[xm])(?:$|\?)/i.test(file),
    'keep-columns': options.keepColumns,
    lazy: options.lazy,
    links: mode === 'tree',
    'page-source': file === '',
    persist: options.persist && (stored || isEditing),
    'stick-to': options.stickTo,
    tabs: options.tabs || hasTabs(options.layout),
    virtual: options.virtual,
    xlsx: file && /\.xls[xm](?:$|\?)/i.test(file),
  });
  return [
    ...(BUILT_IN_MODES.includes(mode) ? [`mode ${mode}` as const] : []),
    ...features,
    ...(kind ? [kind] : []),
    ...(stored ? neededForState(stored) : []),
  ];
}

/** What can wait until the cells are on screen: editing, and what answers a later change. */
export function neededLater(layout: Layout): Part[] {
  const { options, tree, view } = layout;
  const { mode, resizable } = options;
  const isDashboard = mode === 'dashboard';
  return wanted({
    animated: options.animated,
    'auto-rows': isDashboard && tree.children.some(({ node }) => node.autoHeight),
    explorer: options.chart ?? options.itemsFrom !== undefined,
    'keep-place': view.arrangement.flows,
    movable: options.movable,
    'move-group': options.moveGroup,
    'needed-panels': mode === 'box' && (resizable || options.persist),
    persist: options.persist,
    resizable: resizable && mode === 'box',
    'tile-resizing': resizable && isDashboard,
  });
}
