import { hasTabs } from '../core/modes/box/regions.js';
import type { Feature, Layout } from '../engine/feature.js';
import { installed } from '../engine/installed.js';
import type { ItemProperties } from '../items/item-cells.js';
import { toAttribute } from '../markup/field.js';
import { spelling, type Options } from '../markup/options.js';
import { warn } from '../markup/warnings.js';

/** The options that ask for the feature of the same name. */
const SWITCHES: (keyof Options)[] = [
  'animated',
  'breakpoints',
  'chart',
  'dockable',
  'drilldown',
  'lazy',
  'movable',
  'moveGroup',
  'persist',
  'resizable',
  'stickTo',
  'tabs',
  'virtual',
];

export function warnOfImport(host: Element, attribute: string, feature: string): void {
  const reason = `needs import 'layout-elements/features/${feature}.js'`;
  warn(host, {
    element: host,
    attribute,
    value: undefined,
    reason,
    fallback: 'the layout without it',
  });
}

function check(layout: Layout): undefined {
  const { host, options, child } = layout;
  // A group of items has only the options that were handed down to it.
  if (child && !child.own) return;
  const asked: string[] = SWITCHES.filter((field) => options[field]);
  const given = layout.given('itemProperties') as ItemProperties | undefined;
  if (given?.renderItem || (given?.items && !installed.has('item-cells'))) asked.push('items');
  if (hasTabs(options.layout) && !options.tabs && !options.dockable) asked.push('tabs');
  if (options.itemsFrom !== undefined) {
    asked.push('itemsFrom');
    if (options.chart === undefined && !given?.renderItem) asked.push('chart');
  }
  for (const field of asked) {
    const feature = toAttribute(field);
    const isForTiles = field === 'resizable' && options.mode === 'dashboard';
    if (!installed.has(isForTiles ? 'tile-resizing' : feature))
      warnOfImport(host, spelling(host, field), feature);
  }
}

/** Names the import for each feature that a page uses and has not imported. */
export const missingImports: Feature = {
  name: 'missing-imports',
  appliesTo: () => true,
  attach: (layout) => ({ read: () => check(layout) }),
};
