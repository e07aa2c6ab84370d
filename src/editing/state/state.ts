import type { LayoutNode } from '../../core/node.js';
import type { Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import type { Options } from '../../markup/options.js';
import { Awaiting } from './awaiting.js';
import { noteCounts } from './counted-keys.js';
import { startEdit, type EndEdit } from './edit-span.js';
import {
  copyEdits,
  editsAt,
  refusalOf,
  replaceInner,
  toState,
  type Edits,
  type LayoutState,
} from './edits.js';
import type { EditKind } from './events.js';
import { decode } from './fields.js';
import { storeOf, type Finish, type Store } from './hooks.js';
import { KeyWatch, namesIn, rekey, type KeyChange } from './key-watch.js';
import { OpenEdit, type Subject } from './open-edit.js';
import { editedNode, shapeByEdits } from './shape.js';
import { warnOfDrift, warnOfFault, warnOfState } from './warnings.js';

export type { Finish };

/** Only one edit is open at a time, so taking it back can never undo part of another. */
let openEdit: OpenEdit | undefined;

/** Saving these must wait for the open edit to end, or its draft would be saved too. */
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
  /** Whether another feature tells it of the keys that shift, by `rekey`. */
  isToldOfKeys = () => false;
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

  /** Another object each time that a whole state replaces the edits: `from` a store, or else from the page. */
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

  /** Edits stay with their children, when others that come or go shift their keys, or else wait. */
  rekey(change: KeyChange): void {
    const { edits } = this;
    if (!edits) return;
    const changes = (it: Edits) => {
      const before = JSON.stringify(it);
      rekey(it, this.#layout, change);
      return JSON.stringify(it) !== before;
    };
    const kept = this.#beforeOpenEdit;
    const isDraftChanged = changes(edits);
    const isKeptChanged = kept ? changes(kept) : isDraftChanged;
    if (!isDraftChanged && !isKeptChanged) return;
    // Whatever rests on no knowledge of the children, the next visit works out again.
    if (isKeptChanged && change.followed.length) this.#saveAmends();
    this.#layout.request('state');
  }

  /** A node with the edits laid over it, in a room that is `width` wide. */
  applyTo(node: LayoutNode, width: number): LayoutNode {
    return editedNode(this.#layout, this.shown, node, width);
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
    if (this.#top.#store?.isFilled || this.open(given)) this.default = given;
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
    replaceInner(this.draft, copyEdits(saved as object, warnOfFault(this.#layout, from)));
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
    shapeByEdits(this.#layout, this.shown, task);
  }

  settled(): void {
    const { host, tree, view, options } = this.#layout;
    this.mostColumns = Math.max(this.mostColumns, view.arrangement.tracks?.columns ?? 0);
    if (openEdit?.layout === this.#layout) openEdit.afterPass(this.edits);
    if (!tree.children.length || host.ownerDocument.readyState === 'loading') return;
    this.#seen = options;
    if (this.#unchecked) warnOfDrift(this.#layout, this.edits);
    this.#unchecked = false;
  }

  disconnect(): void {
    this.#cancelOpenEdit();
    this.#seen = undefined;
  }

  get #store(): Store | undefined {
    return storeOf(this.#layout);
  }

  /** The state that this one is part of. */
  get #holder(): State | undefined {
    const { parent, child } = this.#layout;
    return child && !this.#store ? parent?.use(state) : undefined;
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
    const change = this.#keys.follow(this.#layout, edits, this.opening);
    if (change) this.rekey(change);
  }

  #noteCounts(): void {
    const { edits } = this;
    if (edits) noteCounts(edits, namesIn(this.#layout));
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
    else this.#store?.save(replacing);
  }
}

/** Every layout has it, since any may be given a state, or be nested in one that was. */
export const state: Feature<State> = {
  name: 'state',
  attach: (layout) => new State(layout),
};
