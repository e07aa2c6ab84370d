import type { Layout } from '../../../engine/feature.js';
import type { Edits } from './edits.js';
import { KnownKeys, losingNone, renameEdits } from './key-shifts.js';

/** The keys that a layout's edits go by. Those of an opened state are not known until the visitor edits. */
export class KeyWatch {
  #known?: { keys: KnownKeys; opening: unknown };

  note({ tree }: Layout, opening: unknown): void {
    this.#known = { keys: new KnownKeys(tree), opening };
  }

  /** If keys have shifted since the last call: the change that has the edits follow them. */
  follow({ tree, plugins }: Layout, opening: unknown): ((edits: Edits) => void) | undefined {
    const known = this.#known;
    if (!known || known.keys.tree === tree || known.opening !== opening) return undefined;
    const shifts = losingNone(known.keys.shiftsIn(tree));
    known.keys = new KnownKeys(tree);
    if (!shifts.size || plugins.some(({ followsKeys }) => followsKeys)) return undefined;
    return (edits) => renameEdits(edits, shifts);
  }
}
