import type { Renaming } from '../../core/dock/rename.js';
import type { Layout } from '../../engine/feature.js';
import { keysIn, recount, type Names } from './counted-keys.js';
import type { Edits } from './edits.js';
import { KnownKeys, losingNone, renameEdits } from './key-shifts.js';

/** What is known of the children since the edits last went by their keys. */
export interface KeyChange {
  shifts: Renaming;
  /** The keys, as they are now, of the children that are known to be the same. */
  followed: readonly string[];
}

export const NOTHING_KNOWN: KeyChange = { shifts: new Map(), followed: [] };

export function namesIn({ tree, plugins }: Layout): Names {
  return plugins.map(({ names }) => names).find(Boolean) ?? tree.children.map(({ key }) => key);
}

/** Edits that were saved under an item's other key are its own, unless it has some under this one. */
function takeOtherKeys(edits: Edits, { children, keys }: Layout['tree']): void {
  if (children.every(({ otherKey }) => otherKey === undefined)) return;
  const [edited, present] = [keysIn(edits), new Set(keys)];
  const renaming = new Map<string, string>();
  children.forEach(({ otherKey }, i) => {
    if (edited.has(otherKey!) && !present.has(otherKey!) && !edited.has(keys[i]!))
      renaming.set(otherKey!, keys[i]!);
  });
  if (renaming.size) renameEdits(edits, renaming);
}

/** Has edits go by the keys that a layout's children have now. */
export function rekey(edits: Edits, layout: Layout, { shifts, followed }: KeyChange): void {
  if (shifts.size) renameEdits(edits, shifts);
  const names = namesIn(layout);
  // With no children, there is none to take another's edits.
  if (names.length) recount(edits, names, followed);
  takeOtherKeys(edits, layout.tree);
}

/**
 * The keys that a layout's edits go by. Until the visitor edits, the page may still be bringing the
 * children that an opened state was saved with, so only those with an `id` are followed.
 */
export class KeyWatch {
  #known?: { keys: KnownKeys; edits: Edits | undefined; opening: unknown };
  #isEdited = false;

  /** Call when the visitor begins an edit. */
  note({ tree }: Layout, edits: Edits, opening: unknown): void {
    this.#known = { keys: new KnownKeys(tree), edits, opening };
    this.#isEdited = true;
  }

  /** What has changed since the last call, if the children or the edits are others. */
  follow({ tree, plugins }: Layout, edits: Edits, opening: unknown): KeyChange | undefined {
    const known = this.#known;
    if (known?.keys.tree === tree && known.edits === edits && known.opening === opening)
      return undefined;
    this.#known = { keys: new KnownKeys(tree), edits, opening };
    if (!known || known.opening !== opening) {
      this.#isEdited = false;
      return NOTHING_KNOWN;
    }
    if (plugins.some(({ keepsKeys }) => keepsKeys))
      return { ...NOTHING_KNOWN, followed: known.keys.stayingIn(tree) };
    const shifts = losingNone(known.keys.shiftsIn(tree, !this.#isEdited));
    const { keys } = known.keys;
    const areSame = keys.length === tree.keys.length && keys.every((it, i) => it === tree.keys[i]);
    const isNews = this.#isEdited && (shifts.size > 0 || !areSame);
    return { shifts, followed: isNews ? known.keys.stayingIn(tree) : [] };
  }
}
