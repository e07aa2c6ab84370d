// The options that the state reads, and what it and other features give each other.
import type { Layout } from '../../engine/feature.js';
import type { Names } from './counted-keys.js';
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
    /** It has the children keep their keys, whichever others come or go. */
    readonly keepsKeys?: boolean;
    /** The names of the children that the page has given, where the tree holds others. */
    readonly names?: Names;
  }
}

export function storeOf({ plugins }: Layout): Store | undefined {
  return plugins.find(({ store }) => store)?.store;
}
