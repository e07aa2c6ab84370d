// A key that counts, as `#1` and `notes #2` do, shifts when another child comes or goes.
import type { Renaming } from '../../../core/dock/rename.js';
import type { Layout } from '../../../engine/feature.js';
import type { Edits } from './edits.js';
import { declaredFields } from './fields.js';

/** A layout's keys as they were at one time. */
export class KnownKeys {
  readonly keys: readonly string[];
  /** Each child's own name or id, which a later reading replaces. */
  readonly #names: (string | undefined)[];

  constructor(readonly tree: Layout['tree']) {
    this.keys = tree.keys;
    this.#names = tree.children.map(({ key }) => key);
  }

  /** The new keys of the children that are still there, under the same names. */
  shiftsIn(now: Layout['tree']): Renaming {
    const shifts = new Map<string, string>();
    this.tree.children.forEach((child, i) => {
      if (now.has(child) && child.key === this.#names[i] && now.keyOf(child) !== this.keys[i])
        shifts.set(this.keys[i]!, now.keyOf(child));
    });
    return shifts;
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

/** Gives new keys to the children that one layout's edits name. Each entry stays the same object. */
export function renameEdits(edits: Edits, renaming: Renaming): void {
  const values = edits as Record<string, unknown>;
  for (const [name, { rename }] of declaredFields())
    if (rename && values[name] !== undefined) values[name] = rename(values[name], renaming);
  for (const group of ['children', 'filtered'] as const) {
    const entries = edits[group];
    if (!entries) continue;
    const renamed = (edits[group] = Object.create(null) as Record<string, Edits>);
    const taken = new Set(renaming.values());
    for (const [key, entry] of Object.entries(entries))
      if (renaming.has(key) || !taken.has(key)) renamed[renaming.get(key) ?? key] = entry;
  }
  for (const narrow of Object.values(edits.columns ?? {})) renameEdits(narrow, renaming);
}
