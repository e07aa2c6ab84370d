import type { ReactiveController } from 'lit';
import type { LayoutNode } from '../core/node.js';
import type { Child } from '../markup/child.js';
import { emit, type LayoutEditDetail } from '../markup/events.js';
import { warn } from '../markup/warnings.js';
import type { Controller } from '../placement/controller.js';
import { viewOf } from '../placement/dom.js';
import type { Layout } from '../placement/layout.js';
import { layoutIn } from '../placement/layouts.js';
import { listen } from '../placement/listen.js';
import { applyEdits, applyOrder } from './apply-edits.js';
import { driftOf } from './drift.js';
import { OpenEdit } from './open-edit.js';
import {
  copyEdits,
  decode,
  editsAt,
  innerEdits,
  isFromLaterVersion,
  merge,
  refusalOf,
  toState,
  type Edits,
  type LayoutState,
} from './state.js';

type EditKind = LayoutEditDetail['kind'];

/** Commits an edit of this kind or, given none, takes the edit back. */
export type Finish = (kind?: EditKind, child?: Child) => void;

/** Only one edit is open at a time, so taking it back can never undo part of another. */
let openEdit: OpenEdit | undefined;

/** The states that are kept in storage. Those of one page get no `storage` event from each other. */
const persisted = new Set<SavedState>();

/**
 * Keeps the visitor's edits and lays them over the page's markup. A nested layout's edits are part
 * of its parent's, unless it has a `persist` of its own.
 */
export class SavedState implements Controller, ReactiveController {
  readonly #layout: Layout;
  #own: Edits = {};
  #persist?: string;
  /** What storage held when this layout last read or wrote it. */
  #stored?: string | null;
  #stopFollowing?: () => void;
  #sort?: string;
  #wasShown = false;
  /** The most columns that the layout has been shown with. */
  mostColumns = 0;
  /** State has been opened, and not yet compared with the children. */
  #unchecked = false;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** The edits so far, if there are any. */
  get edits(): Edits | undefined {
    const holder = this.#holder;
    return holder ? holder.edits?.children?.[holder.#keyOf(this.#layout.child!)] : this.#own;
  }

  /** The edits, to be changed. Follow with `rearrange`, and when the visitor is done, `commit`. */
  get draft(): Edits {
    return this.#holder?.draftOf(this.#layout.child!) ?? this.#own;
  }

  draftOf(child: Child): Edits {
    return editsAt(this.draft, 'children', this.#keyOf(child));
  }

  /** Opens an edit of several steps. `end` is called if it must stop before the visitor says so. */
  begin(end: (keep: boolean) => void): Finish {
    openEdit?.end(true);
    openEdit = new OpenEdit(this.#layout, end);
    const { draft } = this;
    const before = innerEdits({ ...copyEdits(draft), filtered: draft.filtered });
    return (kind, child) => {
      openEdit = undefined;
      if (kind) this.commit(kind, child);
      else Object.assign(draft, before);
      this.#layout.rearrange(true);
    };
  }

  commit(kind: EditKind, child?: Child): void {
    this.#save();
    // A listener should find the edit on screen.
    void this.#layout
      .complete()
      .then(() => emit(this.#layout.host, 'layout-edit', { kind, child: child?.element }));
  }

  getState(): LayoutState {
    this.#layout.root.read();
    return toState(this.edits ?? {});
  }

  setState(state: unknown): void {
    this.#layout.root.read();
    if (this.#open(state, 'state')) this.#save(false);
    this.#layout.invalidate();
  }

  resetState(): void {
    this.setState(toState({}));
  }

  hostDisconnected(): void {
    if (openEdit?.layout === this.#layout) openEdit.end(false);
    this.#follow(false);
    this.#wasShown = false;
  }

  hostUpdate(): void {
    const { persist, sort } = this.#layout.options;
    const resorted = this.#wasShown && sort !== this.#sort && persist === this.#persist;
    this.#sort = sort;
    if (resorted && (this.edits?.order || this.edits?.stackedOrder)) {
      if (openEdit?.layout === this.#layout) openEdit.end(false);
      this.draft.order = this.draft.stackedOrder = undefined;
      this.#save();
    }
    const returned = !!persist && !this.#stopFollowing;
    this.#follow(!!persist && this.#layout.connected);
    if (persist === this.#persist) return returned ? this.#catchUp() : undefined;
    // Under another key are another visitor's edits, or none yet.
    if (this.#persist && persist) this.#own = {};
    this.#persist = persist;
    this.#stored = persist && this.#withStorage((storage) => storage.getItem(persist));
    if (this.#stored) this.#open(this.#stored, 'persist');
  }

  #follow(wanted: boolean): void {
    if (wanted) {
      persisted.add(this);
      const catchUp = () => this.#catchUp();
      this.#stopFollowing ??= listen(viewOf(this.#layout.host), {
        storage: catchUp,
        pageshow: catchUp,
      });
    } else {
      persisted.delete(this);
      this.#stopFollowing?.();
      this.#stopFollowing = undefined;
    }
  }

  /** Shows what another tab has saved since. */
  #catchUp(): void {
    const stored = this.#withStorage((storage) => storage.getItem(this.#persist!));
    if (stored === undefined || stored === this.#stored) return;
    this.#stored = stored;
    this.#open(stored ?? toState({}), 'persist');
    this.#layout.invalidate();
  }

  hostUpdated(): void {
    const { host, tree } = this.#layout;
    this.mostColumns = Math.max(
      this.mostColumns,
      this.#layout.view.arrangement?.tracks?.columns ?? 0,
    );
    this.#wasShown ||= tree.children.length > 0 && host.ownerDocument.readyState !== 'loading';
    if (openEdit?.layout === this.#layout && openEdit.outdated) openEdit.end(false);
    if (!this.#unchecked || !tree.children.length || host.ownerDocument.readyState === 'loading')
      return;
    this.#unchecked = false;
    this.#check(this.#layout);
  }

  shape(node: LayoutNode): LayoutNode {
    const { edits } = this;
    return edits?.children || edits?.regions || edits?.columns
      ? applyEdits(node, this.#layout.tree.keys, edits)
      : node;
  }

  reorder(indices: number[], stacked: boolean): number[] {
    const { tree } = this.#layout;
    const order = this.edits?.[stacked ? 'stackedOrder' : 'order'];
    return order
      ? applyOrder(indices, tree.keys, order, (i) => !!tree.children[i]!.node.locked)
      : indices;
  }

  /** The state that this one is part of. */
  get #holder(): SavedState | undefined {
    const { parent, child } = this.#layout;
    return child && !this.#persist ? parent?.controller(SavedState) : undefined;
  }

  #keyOf({ index }: Child): string {
    return this.#layout.tree.keys[index]!;
  }

  #open(given: unknown, attribute: string): boolean {
    const state = decode(given);
    const refusal = refusalOf(state);
    if (refusal) {
      this.#warn(attribute, refusal, 'the layout as it is');
      return false;
    }
    if (openEdit?.layout.root === this.#layout.root) openEdit.end(false);
    const onFault = (path: string) => this.#warn(attribute, `has an unusable ${path}`, 'the rest');
    Object.assign(this.draft, innerEdits(copyEdits(state as object, onFault)));
    this.#unchecked = true;
    return true;
  }

  /** With `merging`, it keeps what another tab has saved that this one has not yet heard of. */
  #save(merging = true): void {
    const holder = this.#holder;
    const key = this.#persist;
    if (holder) return holder.#save();
    if (!key) return;
    this.#withStorage((storage) => {
      // Asked each time, since a tab with a later release may have written since this one loaded.
      const stored = storage.getItem(key);
      if (isFromLaterVersion(decode(stored))) return;
      if (merging && stored !== this.#stored && !refusalOf(decode(stored))) {
        const merged = merge(decode(this.#stored), toState(this.#own), decode(stored));
        Object.assign(this.#own, innerEdits(copyEdits(merged as object)));
        this.#layout.invalidate();
      }
      const state = toState(this.#own);
      const text = Object.keys(state).length > 1 ? JSON.stringify(state) : null;
      if (text) storage.setItem(key, text);
      else storage.removeItem(key);
      this.#stored = text;
    });
    for (const other of persisted) if (other !== this && other.#persist === key) other.#catchUp();
  }

  #withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(viewOf(this.#layout.host).localStorage);
    } catch (error) {
      const reason = `cannot use localStorage (${(error as Error).name})`;
      this.#warn('persist', reason, 'edits that last until the page closes');
      return undefined;
    }
  }

  /** Warns where the state and the children have drifted apart. Edits of absent children are kept. */
  #check(layout: Layout): void {
    const { edits } = layout.controller(SavedState);
    if (!edits) return;
    const report = (keys: string[], reason: string, fallback: string) => {
      const list = keys.slice(0, 5).join(', ') + (keys.length > 5 ? '…' : '');
      if (list) this.#warn(this.#persist ? 'persist' : 'state', `${reason} (${list})`, fallback);
    };
    const { gone, added } = driftOf(edits, layout.tree);
    report(gone, 'names children that are gone', 'the rest');
    report(added, 'lacks new children', 'their own places');
    for (const nested of layout.tree.children.map(layoutIn)) {
      if (nested?.tree.children.length && !nested.options.persist) this.#check(nested);
    }
  }

  #warn(attribute: string, reason: string, fallback: string): void {
    const { host } = this.#layout;
    const value = attribute === 'persist' ? this.#persist : undefined;
    warn(host, { element: host, attribute, value, reason, fallback });
  }
}
