// The options that the state reads, and what it and other features give each other.
import type { LayoutNode } from '../../core/node.js';
import type { Layout } from '../../engine/feature.js';
import type { Names } from './counted-keys.js';
import type { Edits } from './edits.js';
import type { EditKind } from './events.js';
import type { Subject } from './open-edit.js';

/**
 * Offers the page an edit of this kind or, given none, takes the edit back. Returns whether it
 * stands.
 */
export type Finish = (kind?: EditKind, subject?: Subject) => boolean;

/** Where a layout's edits are kept between visits. */
export interface Store {
  /** Its name in warnings, and the option that gives it. */
  readonly key: string;
  readonly option: string;
  /** Whether it holds a state. */
  readonly isFilled: boolean;
  /** `replacing` says that the edits are a whole new state, and not a change to the last. */
  save(replacing: boolean): void;
}

declare module '../../engine/feature.js' {
  interface Plugin {
    /** Where this layout's edits are kept, in place of its parent's state. */
    readonly store?: Store;
    /** The children come and go by design, so a state that names others is no cause for a warning. */
    readonly childrenVary?: boolean;
    /** It tells the state of the keys that shift, by `rekey`, so the state does not look for them. */
    readonly followsKeys?: boolean;
    /** It has the children keep their keys, whichever others come or go. */
    readonly keepsKeys?: boolean;
    /** The names of the children that the page has given, where the tree holds others. */
    readonly names?: Names;
    /** The columns below each width. It lays their arrangements over the node itself, in `narrow`. */
    readonly breakpoints?: readonly { below: number; columns: number }[];
    /** Fits a node, which has the edits for its own columns, to a room that is `width` wide. */
    narrow?(node: LayoutNode, edits: Edits, width: number): LayoutNode;
  }
}

export function storeOf({ plugins }: Layout): Store | undefined {
  return plugins.find(({ store }) => store)?.store;
}
