import type { PlanMode } from '../core/mode.js';
import { addModes, findMode } from '../core/registry.js';
import { installed } from '../engine/installed.js';

/** Each feature that can be fetched, by its name. Its entry installs it. */
const FEATURES = {
  animated: () => import('../features/general/animated/entry.js'),
  'auto-rows': () => import('../features/with-modes/auto-rows/entry.js'),
  breakpoints: () => import('../features/general/breakpoints/entry.js'),
  chart: () => import('../features/charts/chart/entry.js'),
  'chart-bars': () => import('../features/charts/bars/entry.js'),
  'chart-circles': () => import('../features/charts/circles/entry.js'),
  'chart-figures': () => import('../features/charts/figures/entry.js'),
  'chart-tree': () => import('../features/charts/tree/entry.js'),
  dockable: () => import('../features/editing/dockable/entry.js'),
  drilldown: () => import('../features/charts/drilldown/entry.js'),
  explorer: () => import('../features/charts/explorer/entry.js'),
  'filter-group': () => import('../features/charts/filter-group/entry.js'),
  'image-shapes': () => import('../features/with-modes/image-shapes/entry.js'),
  items: () => import('../features/general/items/entry.js'),
  'items-from': () => import('../features/charts/items-from/entry.js'),
  json: () => import('../features/charts/json/entry.js'),
  'keep-columns': () => import('../features/with-modes/keep-columns/entry.js'),
  'keep-place': () => import('../features/long-layouts/keep-place/entry.js'),
  lazy: () => import('../features/long-layouts/lazy/entry.js'),
  links: () => import('../features/with-modes/links/entry.js'),
  movable: () => import('../features/editing/movable/entry.js'),
  'move-group': () => import('../features/editing/move-group/entry.js'),
  'needed-panels': () => import('../features/shared/needed-panels/entry.js'),
  'page-source': () => import('../features/charts/page-source/entry.js'),
  persist: () => import('../features/editing/persist/entry.js'),
  resizable: () => import('../features/editing/resizable/entry.js'),
  state: () => import('../features/shared/state/entry.js'),
  'stick-to': () => import('../features/long-layouts/stick-to/entry.js'),
  tabs: () => import('../features/editing/tabs/entry.js'),
  'tile-resizing': () => import('../features/with-modes/tile-resizing/entry.js'),
  virtual: () => import('../features/long-layouts/virtual/entry.js'),
  xlsx: () => import('../features/charts/xlsx/entry.js'),
};

/** The modes that are large enough for a file of their own. */
const MODES: Record<string, () => Promise<Record<string, PlanMode>>> = {
  dashboard: () =>
    import('../core/modes/dashboard/dashboard.js').then(({ dashboard }) => ({ dashboard })),
  dense: () => import('../core/modes/dense/dense.js').then(({ dense }) => ({ dense })),
  justified: () => import('../core/modes/justified.js').then(({ justified }) => ({ justified })),
  masonry: () => import('../core/modes/masonry/masonry.js').then(({ masonry }) => ({ masonry })),
  pack: () => import('../core/modes/pack/pack.js').then(({ pack }) => ({ pack })),
  tree: () => import('../core/modes/tree/tree.js').then(({ tree }) => ({ tree })),
  treemap: () => import('../core/modes/treemap.js').then(({ treemap }) => ({ treemap })),
};

export type FeatureName = keyof typeof FEATURES;

/** A feature or a mode that is not in the first script. */
export type Part = FeatureName | `mode ${string}`;

const modeOf = (part: Part) => part.split('mode ')[1];

export function isHere(part: Part): boolean {
  const mode = modeOf(part);
  return mode ? !!findMode(mode) : installed.has(part);
}

async function importMode(mode: string): Promise<void> {
  const modes = await (MODES[mode]?.() ?? import('../core/modes/small.js'));
  // The page may have registered a mode of this name meanwhile.
  if (!findMode(mode)) addModes(modes);
}

/** Fetches a part, and installs it. */
export async function importPart(part: Part): Promise<void> {
  const mode = modeOf(part);
  await (mode ? importMode(mode) : FEATURES[part as FeatureName]());
  if (!isHere(part)) throw new Error('its file is of another release');
}
