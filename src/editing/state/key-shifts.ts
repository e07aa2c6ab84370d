// A key that counts, as `#1` and `notes #2` do, shifts when another child comes or goes.
import type { Renaming } from '../../core/dock/rename.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import type { Edits } from './edits.js';
import { FIELDS } from './fields.js';

const identityOf = ({ id, key, item }: Child) => id ?? key ?? item;

/** A layout's keys as they were at one time. */
export class KnownKeys {
  readonly keys: readonly string[];
  /** What said which child each one is. A later reading replaces that. */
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
export function losingNone(shifts: Renaming): Renaming {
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

/** Each entry stays the same object. One whose key passes to another is left out. */
export function renameEntries(entries: Record<string, Edits>, renaming: Renaming) {
  const renamed = Object.create(null) as Record<string, Edits>;
  const taken = new Set(renaming.values());
  for (const [key, entry] of Object.entries(entries))
    if (renaming.has(key) || !taken.has(key)) renamed[renaming.get(key) ?? key] = entry;
  return renamed;
}

/** Gives new keys to the children that one layout's edits name. */
export function renameEdits(edits: Edits, renaming: Renaming): void {
  const values = edits as Record<string, unknown>;
  for (const [name, { rename }] of FIELDS)
    if (rename && values[name] !== undefined) values[name] = rename(values[name], renaming);
  for (const group of ['children', 'filtered'] as const)
    if (edits[group]) edits[group] = renameEntries(edits[group], renaming);
  for (const narrow of Object.values(edits.columns ?? {})) renameEdits(narrow, renaming);
}
