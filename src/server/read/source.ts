import { BREADCRUMB_HEIGHT, LABEL_HEIGHT, nests } from '../../chart/drilldown/headroom.js';
import { recount } from '../../editing/state/counted-keys.js';
import { copyEdits, refusalOf, type Edits } from '../../editing/state/edits.js';
import { decode } from '../../editing/state/fields.js';
import type { Tree } from '../../engine/read/tree.js';
import type { Child } from '../../markup/child.js';
import type { Options } from '../../markup/options.js';
import type { Budget } from '../budget.js';

/** All that is known of one layout before there is a page. */
export interface Source {
  host: Element;
  options: Options;
  tree: Tree;
  edits: Edits;
  budget: Budget;
  /** For each child of the tree, its place among the host's elements, from 1. */
  positions: readonly number[];
  /** The places of the elements that are never shown, and yet might take room. */
  blanks: readonly number[];
  /** Whether some elements open over the page, and are to be left alone. */
  hasFloating: boolean;
  /** The layouts among the children, by their index in the tree. */
  nested: ReadonlyMap<number, Source>;
  /** Its part in a `drilldown`: the top, a group that is zoomed into, or one that has a label. */
  level?: 'top' | 'zoomed' | 'labelled';
  /** The height or the shape that the host's own `style` gives it. */
  stated?: { height?: number; aspectRatio?: number };
}

/**
 * The edits in a state or its JSON text, but for what `setState` would leave out. A state is a
 * visitor's data, so one that cannot be opened is no error: the page warns of it when its script runs.
 */
export function readState(given: unknown): Edits | undefined {
  const state = decode(given);
  return refusalOf(state) ? undefined : copyEdits(state as object);
}

/** A copy of a layout's edits, with those set aside that were saved with other children. */
export function editsAmong(children: readonly Child[], edits: Edits): Edits {
  const copy = copyEdits(edits);
  recount(
    copy,
    children.map(({ key }) => key),
  );
  return copy;
}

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
