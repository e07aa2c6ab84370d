// A numbered key, such as `#1` or `notes #2`, shifts when another child comes or goes.
import type { Renaming } from '../../core/dock/rename.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { keysIn, recount, type Names } from './counted-keys.js';
import { renameEdits, type Edits } from './edits.js';

const identityOf = ({ id, key, item }: Child) => id ?? key ?? item;

/** A layout's keys as they were at one time. */
export class KnownKeys {
  readonly keys: readonly string[];
  /** Each child's `id`, key or item. They are copied, since a later reading overwrites the child. */
  readonly #identities: unknown[];

  constructor(readonly tree: Layout['tree']) {
    this.keys = tree.keys;
    this.#identities = tree.children.map(identityOf);
  }

  /** The new keys of the children that are still there, or only of the items `withIds`. */
  shiftsIn(now: Layout['tree'], withIds = false): Renaming {
    const shifts = new Map<string, string>();
    this.tree.children.forEach((child, i) => {
      if (!this.#stays(i, now) || (withIds && child.id === undefined)) return;
      if (now.keyOf(child) !== this.keys[i]) shifts.set(this.keys[i]!, now.keyOf(child));
    });
    return shifts;
  }

  /** The keys that all the children that are still there have now. */
  stayingIn(now: Layout['tree']): string[] {
    return this.tree.children.filter((_, i) => this.#stays(i, now)).map((it) => now.keyOf(it));
  }

  #stays(index: number, now: Layout['tree']): boolean {
    const child = this.tree.children[index]!;
    return now.has(child) && identityOf(child) === this.#identities[index];
  }
}

/**
 * Completes the shifts: edits under a key that another child takes go to a key that is now free. The
 * edits of a child that has gone are then kept, and it has them again if it returns.
 */
export function keepingDisplaced(shifts: Renaming): Renaming {
  const all = new Map(shifts);
  const taken = new Set(shifts.values());
  for (const freed of shifts.keys()) {
    if (taken.has(freed)) continue;
    let last = freed;
    while (shifts.has(last)) last = shifts.get(last)!;
    all.set(last, freed);
  }
  return all;
}

/** How the children's keys have changed since the edits were last brought up to date. */
export interface KeyChange {
  shifts: Renaming;
  /** The keys, as they are now, of the children that are known to be the same. */
  followed: readonly string[];
}

export const NOTHING_KNOWN: KeyChange = { shifts: new Map(), followed: [] };

/** An item may have been saved by its name and now go by its `id`, or the reverse. Its edits follow. */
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

/** Renames edits to the keys that a layout's children have now. */
export function rekey(
  edits: Edits,
  tree: Layout['tree'],
  names: Names,
  { shifts, followed }: KeyChange,
): void {
  if (shifts.size) renameEdits(edits, shifts);
  // An empty layout may be about to load, so nothing is set aside.
  if (names.length) recount(edits, names, followed);
  takeOtherKeys(edits, tree);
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

  /** How the keys have changed since the last call. Nothing, if the children and edits are the same. */
  follow(
    { tree }: Layout,
    edits: Edits,
    opening: unknown,
    keepsKeys: boolean,
  ): KeyChange | undefined {
    const known = this.#known;
    if (known?.keys.tree === tree && known.edits === edits && known.opening === opening)
      return undefined;
    this.#known = { keys: new KnownKeys(tree), edits, opening };
    if (!known || known.opening !== opening) {
      this.#isEdited = false;
      return NOTHING_KNOWN;
    }
    if (keepsKeys) return { ...NOTHING_KNOWN, followed: known.keys.stayingIn(tree) };
    const shifts = keepingDisplaced(known.keys.shiftsIn(tree, !this.#isEdited));
    const { keys } = known.keys;
    const areSame = keys.length === tree.keys.length && keys.every((it, i) => it === tree.keys[i]);
    const isNews = this.#isEdited && (shifts.size > 0 || !areSame);
    return { shifts, followed: isNews ? known.keys.stayingIn(tree) : [] };
  }
}
