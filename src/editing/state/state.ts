import { isVacancy } from '../../core/dock/dock-tree.js';
import type { LayoutNode } from '../../core/node.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import type { Child } from '../../markup/child.js';
import type { Options } from '../../markup/options.js';
import type { Breakpoints } from '../../modes/breakpoints.js';
import { applyEdits, reorderBy } from './apply-edits.js';
import { Awaiting } from './controlled.js';
import { noteCounts, type Names } from './counted-keys.js';
import {
  copyEdits,
  editsAt,
  refusalOf,
  replaceInner,
  toState,
  type Edits,
  type LayoutState,
  type Store,
} from './edits.js';
import type { EditKind } from './events.js';
import { decode } from './fields.js';
import { KeyWatch, rekey, type KeyChange } from './key-shifts.js';
import { OpenEdit, startEdit, type EndEdit, type Subject } from './open-edit.js';
import { describeDrift, warnOfState } from './warnings.js';

/**
 * Offers the page an edit of this kind or, given none, takes the edit back. Returns whether it
 * stands.
 */
export type Finish = (kind?: EditKind, subject?: Subject) => boolean;

/** A feature that gives the children their keys, and lets them come and go, as `move-group` does. */
export interface KeySource {
  /** The names of the children that the page has given, wherever those are now. */
  readonly names: Names;
  /** The children keep their keys, whichever others come or go. */
  readonly keepsKeys: boolean;
  /** A state that names absent children is no cause for a warning. */
  readonly childrenVary: boolean;
}

/** Only one edit is open at a time, so taking it back can never undo part of another. */
let openEdit: OpenEdit | undefined;

/** The states that were amended during the open edit. Saving them now would save its draft too. */
const unsavedAmends: State[] = [];

/** Counts the states that have been opened, to tell whether a listener has set one. */
let openings = 0;

/**
 * Keeps the visitor's edits and lays them over the page's markup. A nested layout's edits are part
 * of its parent's, unless it has a store of its own.
 */
export class State implements Plugin {
  /** The most columns that the layout has been shown with. */
  mostColumns = 0;
  /** The page's state for a visitor who has none stored. */
  default?: unknown;
  /** Whether the visitor has made an edit, here or in a layout whose state is part of this one. */
  isEdited = false;
  /** True while another feature follows the children itself, and calls `rekey` when keys shift. */
  isToldOfKeys = () => false;
  /** Where the edits are kept, in place of the parent's state. */
  store?: Store;
  keySource?: KeySource;
  readonly #layout: Layout;
  readonly #awaiting: Awaiting;
  readonly #own: Edits = {};
  /** The options that the visitor has seen the layout with. */
  #seen?: Readonly<Options>;
  /** State has been opened, and not yet compared with the children. */
  #unchecked = false;
  #opening?: { from?: Store };
  readonly #keys = new KeyWatch();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#awaiting = new Awaiting(layout);
  }

  /** The edits so far, if there are any. */
  get edits(): Edits | undefined {
    const holder = this.#holder;
    return holder
      ? holder.edits?.children?.[holder.#layout.tree.keyOf(this.#layout.child!)]
      : this.#own;
  }

  /** A new object each time that a whole state is opened. With no `from`, the page gave that state. */
  get opening(): { readonly from?: Store } | undefined {
    return this.#holder?.opening ?? this.#opening;
  }

  /** The edits to lay out. */
  get shown(): Edits {
    return this.#awaiting.edits ?? this.edits ?? {};
  }

  /** The edits, to be changed. Follow with a request. */
  get draft(): Edits {
    return this.#holder?.draftOf(this.#layout.child!) ?? this.#own;
  }

  /** The names of the page's children. An empty group of tabs has a child too, which is not one. */
  get names(): Names {
    if (this.keySource && !this.isToldOfKeys()) return this.keySource.names;
    return this.#layout.tree.children.map(({ key }) => key).filter((key) => !isVacancy(key));
  }

  draftOf(child: Child): Edits {
    return editsAt(this.draft, 'children', this.#layout.tree.keyOf(child));
  }

  /** Asks the page whether an edit may begin. Call what this returns, if anything, when it is over. */
  start(kind: EditKind, child: Child | undefined): EndEdit | undefined {
    openEdit?.end(true);
    return startEdit(this.#layout, kind, child);
  }

  /** Asks, and then makes an edit that is over at once. `edit` returns whether it stands. */
  attempt(kind: EditKind, child: Child | undefined, edit: () => boolean): boolean {
    const end = this.start(kind, child);
    const stands = !!end && edit();
    end?.(stands);
    return stands;
  }

  /** Opens an edit of several steps. `end` is called if it must stop before the visitor says so. */
  begin(end: (keep: boolean) => void, resume?: () => boolean): Finish {
    openEdit?.end(true);
    this.#awaiting.stop();
    this.#noteKeys();
    const edit = (openEdit = new OpenEdit(this.#layout, this.draft, end, resume));
    return (kind, subject) => {
      openEdit = undefined;
      if (!kind) this.#takeBack(edit);
      const stands = !!kind && this.#propose(edit, kind, subject);
      for (const amended of unsavedAmends.splice(0)) amended.#save(false);
      return stands;
    };
  }

  /** An edit of one step. `make` changes the draft, and returns false if it had nothing to do. */
  edit(kind: EditKind, subject: Subject, make: () => boolean): boolean {
    const finish = this.begin(() => {});
    return finish(make() ? kind : undefined, subject);
  }

  /** Keeps a change to the draft that is not the visitor's, and so is no event. */
  save(): void {
    this.#noteCounts();
    this.#save(false);
  }

  /** Makes a change that is not the visitor's. It stands whatever becomes of an open edit. */
  amend(change: (edits: Edits) => void): void {
    for (const edits of [this.draft, this.#beforeOpenEdit]) if (edits) change(edits);
    this.#saveAmends();
    this.#layout.request('state');
  }

  /** Moves edits to their children's new keys. Those whose child is not known are set aside. */
  rekey(change: KeyChange): void {
    const { edits } = this;
    if (!edits) return;
    const changes = (it: Edits) => {
      const before = JSON.stringify(it);
      rekey(it, this.#layout.tree, this.names, change);
      return JSON.stringify(it) !== before;
    };
    const kept = this.#beforeOpenEdit;
    const isDraftChanged = changes(edits);
    const isKeptChanged = kept ? changes(kept) : isDraftChanged;
    if (!isDraftChanged && !isKeptChanged) return;
    // A change that rests on the count alone need not be saved, since the next visit makes it again.
    if (isKeptChanged && change.followed.length) this.#saveAmends();
    this.#layout.request('state');
  }

  /** A node with the edits laid over it, in a room that is `width` wide. */
  applyTo(node: LayoutNode, width: number): LayoutNode {
    const edits = this.shown;
    const breakpoints = this.#layout.plugin<Breakpoints>('breakpoints');
    const isEdited = edits.children || edits.regions || edits.columns;
    const taken = breakpoints?.points.map(({ columns }) => columns) ?? [];
    const wide = isEdited ? applyEdits(node, this.#layout.tree.keys, edits, taken) : node;
    return breakpoints?.narrow(wide, edits, width) ?? wide;
  }

  get(): LayoutState {
    this.#followKeys();
    return toState(this.edits ?? {});
  }

  set(given: unknown): void {
    if (this.open(given)) this.#save(true);
    this.#layout.request('state');
  }

  /** Opens a state that gives way to a stored one, and is not itself stored. */
  setDefault(given: unknown): void {
    if (this.#top.store?.isFilled || this.open(given)) this.default = given;
    this.#layout.request('state');
  }

  /** Replaces the edits with a saved state, if it can be used. Returns whether it could. */
  open(given: unknown, from?: Store): boolean {
    const saved = decode(given);
    const refusal = refusalOf(saved);
    if (refusal) {
      warnOfState(this.#layout, from, refusal, 'the layout as it is');
      return false;
    }
    if (openEdit?.layout.root === this.#layout.root) openEdit.end(false);
    const warnOfField = (path: string) =>
      warnOfState(this.#layout, from, `has an unusable ${path}`, 'the rest');
    replaceInner(this.draft, copyEdits(saved as object, warnOfField));
    this.#unchecked = true;
    this.#opening = { from };
    this.#awaiting.edits = undefined;
    openings++;
    return true;
  }

  /** A new sort replaces the visitor's order. The one that a page loads with does not. */
  read(): undefined {
    const { sort, persist } = this.#layout.options;
    this.#awaiting.edits = undefined;
    const seen = this.#seen;
    if (!seen || sort === seen.sort || persist !== seen.persist) return;
    this.#seen = this.#layout.options;
    if (!this.edits?.order && !this.edits?.stackedOrder) return;
    this.#cancelOpenEdit();
    this.draft.order = this.draft.stackedOrder = undefined;
    this.save();
  }

  shape(task: Task): void {
    this.#followKeys();
    if (openEdit?.layout === this.#layout) openEdit.beforeCells();
    task.node = this.applyTo(task.node, task.room.width);
    task.reorder = reorderBy(this.shown, this.#layout.tree);
  }

  settled(): void {
    const { host, tree, view, options } = this.#layout;
    this.mostColumns = Math.max(this.mostColumns, view.arrangement.tracks?.columns ?? 0);
    if (openEdit?.layout === this.#layout) openEdit.afterPass(this.edits);
    if (!tree.children.length || host.ownerDocument.readyState === 'loading') return;
    this.#seen = options;
    if (this.#unchecked) this.#warnOfDrift(this, this.edits);
    this.#unchecked = false;
  }

  disconnect(): void {
    this.#cancelOpenEdit();
    this.#seen = undefined;
  }

  /** The state that this one is part of. */
  get #holder(): State | undefined {
    const { parent, child } = this.#layout;
    return child && !this.store ? parent?.use(state) : undefined;
  }

  get #top(): State {
    const holder = this.#holder;
    return holder ? holder.#top : this;
  }

  /** What these edits would go back to, if the open edit were cancelled. */
  get #beforeOpenEdit(): Edits | undefined {
    const holder = this.#holder;
    if (openEdit?.layout === this.#layout) return openEdit.before;
    if (!holder) return undefined;
    return holder.#beforeOpenEdit?.children?.[holder.#layout.tree.keyOf(this.#layout.child!)];
  }

  /** Warns `top` where these edits and the children have drifted apart, in nested layouts too. */
  #warnOfDrift(top: State, edits: Edits | undefined): void {
    const { tree } = this.#layout;
    if (!edits) return;
    if (!this.keySource?.childrenVary)
      for (const found of describeDrift(edits, tree)) warnOfState(top.#layout, top.store, ...found);
    for (const child of tree.children) {
      const layout = layoutIn(child);
      const nested = layout?.tree.children.length ? layout.use(state) : undefined;
      if (nested && !nested.store) nested.#warnOfDrift(top, edits.children?.[tree.keyOf(child)]);
    }
  }

  #noteKeys(): void {
    const holder = this.#holder;
    if (holder) holder.#noteKeys();
    this.#followKeys();
    this.#keys.note(this.#layout, this.draft, this.opening);
  }

  #followKeys(): void {
    const { edits } = this;
    if (!edits || this.isToldOfKeys()) return;
    // Most layouts are never edited, and need no keys.
    if (!Object.keys(edits).length && !openEdit) return;
    const change = this.#keys.follow(
      this.#layout,
      edits,
      this.opening,
      !!this.keySource?.keepsKeys,
    );
    if (change) this.rekey(change);
  }

  #noteCounts(): void {
    const { edits } = this;
    if (edits) noteCounts(edits, this.names);
  }

  #propose(edit: OpenEdit, kind: EditKind, subject: Subject): boolean {
    const opened = openings;
    const { tree, view } = this.#layout;
    this.#noteCounts();
    this.#top.isEdited = true;
    const stands = edit.offer(kind, subject, () => this.applyTo(tree.node, view.outerRoom.width));
    if (opened !== openings) return stands;
    if (!stands) this.#takeBack(edit);
    else if (this.#awaiting.isNeededFor(kind)) this.#awaiting.start(edit);
    else this.#save(false);
    return stands;
  }

  #takeBack(edit: OpenEdit): void {
    edit.takeBack();
    this.#layout.request('state');
  }

  #cancelOpenEdit(): void {
    if (openEdit?.layout === this.#layout) openEdit.end(false);
  }

  #saveAmends(): void {
    if (openEdit?.layout.root === this.#layout.root) unsavedAmends.push(this);
    else this.#save(false);
  }

  #save(replacing: boolean): void {
    const holder = this.#holder;
    if (holder) holder.save();
    else this.store?.save(replacing);
  }
}

/** Every layout has it, since any may be given a state, or be nested in one that was. */
export const state: Feature<State> = {
  name: 'state',
  attach: (layout) => new State(layout),
};
