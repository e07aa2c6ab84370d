import { shared } from '../../core/shared.js';
import type { Edits } from '../../editing/state/edits.js';
import type { Tree } from '../../engine/read/tree.js';
import type { Options } from '../../markup/options.js';

/** All that is known of one layout before there is a page. */
export interface Source {
  host: Element;
  options: Options;
  tree: Tree;
  edits: Edits;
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

/** Does work that may warn, and drops the warnings: the page gives them when its script runs. */
export function quietly<Result>(work: () => Result): Result {
  const queue = shared<unknown[]>('warnings', []);
  const { length } = queue;
  try {
    return work();
  } finally {
    queue.length = length;
  }
}
