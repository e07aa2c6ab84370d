import { labelsFrom } from '../controls/labels.js';
import type { Layout } from '../engine/feature.js';
import { listNameOf } from './list-names.js';

export const groupLabels = {
  otherLayouts: 'Arrow keys, Page Up and Page Down also take it to other lists.',
  inLayout: 'In {layout}.',
  unnamedLayout: 'list {position}',
};

export const label = labelsFrom(groupLabels);

/** What to call a layout, which is at `position` in its group. */
export function titleOf(layout: Layout, position: number): string {
  return listNameOf(layout) ?? label(layout, 'unnamedLayout', { position });
}
