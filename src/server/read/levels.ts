import { BREADCRUMB_HEIGHT, LABEL_HEIGHT, nests } from '../../chart/drilldown/headroom.js';
import type { Source } from './source.js';

/** Tells a layout with `drilldown`, and the groups within it, which part each has. */
export function markLevels(source: Source, level: Source['level'] = 'top'): void {
  const { options, edits, tree, nested } = source;
  source.level = level;
  if (level === 'labelled') return;
  const zoomed = nested.get(tree.keys.indexOf(edits.zoom!));
  if (zoomed) markLevels(zoomed, 'zoomed');
  else if (options.mode === 'treemap')
    for (const group of nested.values()) markLevels(group, 'labelled');
}

/** The pixels over a layout's cells that a breadcrumb or a label takes. */
export function headroomOf({ level, options }: Source): number {
  if (level === 'top') return BREADCRUMB_HEIGHT;
  return level === 'labelled' && nests(options.mode) ? LABEL_HEIGHT : 0;
}
