import { noteFocus, timeToAnswer } from '../../../controls/answer.js';
import type { LayoutNode } from '../../../core/node.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import { layoutIn } from '../../../engine/hosts.js';
import type { Child } from '../../../markup/child.js';
import type { Options } from '../../../markup/options.js';
import { warn } from '../../../markup/warnings.js';
import { applyEdits, applyOrder } from './apply-edits.js';
import { describeDrift } from './drift.js';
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
import { declaredFields, decode } from './fields.js';
import { KnownKeys, losingNone, renameEdits } from './key-shifts.js';
import { OpenEdit, snapshotOf, type Subject } from './open-edit.js';

declare module '../../../markup/options.js' {
  interface Options {
    controlled?: boolean;
    persist?: string;
    movable?: boolean;
    resizable?: boolean;
  }
}

/** The edits that no markup can express, and that a `controlled` layout therefore keeps. */
const VIEWS: EditKind[] = ['drilldown', 'select', 'maximize'];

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
  /** `replacing` says that the edits are a whole new state, and not a change to the last. */
  save(replacing: boolean): void;
}

declare module '../../../engine/feature.js' {
  interface Plugin {
    /** Where this layout's edits are kept, in place of its parent's state. */
    readonly store?: Store;
    /** The children come and go by design, so a state that names others is no cause for a warning. */
    readonly childrenVary?: boolean;
    /** It sees to the edits of children whose keys shift, so the state leaves them alone. */
    readonly followsKeys?: boolean;
    /** The columns below each width. It lays their arrangements over the node itself, in `narrow`. */
    readonly breakpoints?: readonly { below: number; columns: number }[];
    /** Fits a node, which has the edits for its own columns, to a room that is `width` wide. */
    narrow?(node: LayoutNode, edits: Edits, width: number): LayoutNode;
  }
}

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
  readonly #layout: Layout;
  /** What a `controlled` layout shows between an edit and the page's answer. */
  #awaiting?: Edits;
  readonly #own: Edits = {};
  /** The fields that were declared when the edits were last checked. */
  #fields = declaredFields();
  /** The options that the visitor has seen the layout with. */
  #seen?: Readonly<Options>;
  /** State has been opened, and not yet compared with the children. */
  #unchecked = false;
  #opening?: { from?: Store };
  /** The keys that the edits go by. Those of an opened state are not known until the visitor edits. */
  #known?: { keys: KnownKeys; opening: State['opening'] };

  constructor(layout: Layout) {
    this.#layout = layout;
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
    return this.#awaiting ?? this.edits ?? {};
  }

  /** The edits, to be changed. Follow with a request. */
  get draft(): Edits {
    return this.#holder?.draftOf(this.#layout.child!) ?? this.#own;
  }

  draftOf(child: Child): Edits {
    return editsAt(this.draft, 'children', this.#layout.tree.keyOf(child));
  }

  /** Opens an edit of several steps. `end` is called if it must stop before the visitor says so. */
  begin(end: (keep: boolean) => void, resume?: () => boolean): Finish {
    openEdit?.end(true);
    this.#stopWaiting();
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
    this.#save(false);
  }

  /** Makes a change that is not the visitor's. It stands whatever becomes of an open edit. */
  amend(change: (edits: Edits) => void): void {
    for (const edits of [this.draft, this.#beforeOpenEdit]) if (edits) change(edits);
    if (openEdit?.layout.root === this.#layout.root) unsavedAmends.push(this);
    else this.#save(false);
    this.#layout.request('state');
  }

  /** A node with the edits laid over it, in a room that is `width` wide. */
  applyTo(node: LayoutNode, width: number): LayoutNode {
    const { tree, plugins } = this.#layout;
    const edits = this.shown;
    const isEdited = edits.children || edits.regions || edits.columns;
    const taken = plugins.flatMap(({ breakpoints = [] }) => breakpoints.map((it) => it.columns));
    return plugins.reduce(
      (wider, plugin) => plugin.narrow?.(wider, edits, width) ?? wider,
      isEdited ? applyEdits(node, tree.keys, edits, taken) : node,
    );
  }

  get(): LayoutState {
    this.#followKeys();
    return toState(this.edits ?? {});
  }

  set(given: unknown): void {
    if (this.open(given)) this.#save(true);
    this.#layout.request('state');
  }

  /** Replaces the edits with a saved state, if it can be used. Returns whether it could. */
  open(given: unknown, from?: Store): boolean {
    const saved = decode(given);
    const refusal = refusalOf(saved);
    if (refusal) {
      this.#warn(from, refusal, 'the layout as it is');
      return false;
    }
    if (openEdit?.layout.root === this.#layout.root) openEdit.end(false);
    replaceInner(this.draft, copyEdits(saved as object, this.#warnOfFault(from)));
    this.#unchecked = true;
    this.#opening = { from };
    this.#awaiting = undefined;
    openings++;
    return true;
  }

  /** A new sort replaces the visitor's order. The one that a page loads with does not. */
  read(): undefined {
    const { sort, persist } = this.#layout.options;
    this.#checkNewFields();
    this.#awaiting = undefined;
    const seen = this.#seen;
    if (!seen || sort === seen.sort || persist !== seen.persist) return;
    this.#seen = this.#layout.options;
    if (!this.edits?.order && !this.edits?.stackedOrder) return;
    this.#cancelOpenEdit();
    this.draft.order = this.draft.stackedOrder = undefined;
    this.#save(false);
  }

  shape(task: Task): void {
    const { tree } = this.#layout;
    this.#followKeys();
    if (openEdit?.layout === this.#layout) openEdit.beforeCells();
    const edits = this.shown;
    task.node = this.applyTo(task.node, task.room.width);
    task.reorder = (indices, stacked) => {
      const order = stacked ? edits.stackedOrder : edits.order;
      return order
        ? applyOrder(indices, tree.keys, order, (i) => !!tree.children[i]!.node.locked)
        : indices;
    };
  }

  settled(): void {
    const { host, tree, view, options } = this.#layout;
    this.mostColumns = Math.max(this.mostColumns, view.arrangement.tracks?.columns ?? 0);
    if (openEdit?.layout === this.#layout) openEdit.afterPass(this.edits);
    if (!tree.children.length || host.ownerDocument.readyState === 'loading') return;
    this.#seen = options;
    if (this.#unchecked) this.#check(this.#layout);
    this.#unchecked = false;
  }

  disconnect(): void {
    this.#cancelOpenEdit();
    this.#seen = undefined;
  }

  get #store(): Store | undefined {
    return this.#layout.plugins.find(({ store }) => store)?.store;
  }

  /** The state that this one is part of. */
  get #holder(): State | undefined {
    const { parent, child } = this.#layout;
    return child && !this.#store ? parent?.use(state) : undefined;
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
    this.#known = { keys: new KnownKeys(this.#layout.tree), opening: this.opening };
  }

  /** Edits stay with their children, when others that come or go shift their keys. */
  #followKeys(): void {
    const { tree, plugins } = this.#layout;
    const known = this.#known;
    if (!known || known.keys.tree === tree || known.opening !== this.opening) return;
    const shifts = losingNone(known.keys.shiftsIn(tree));
    known.keys = new KnownKeys(tree);
    if (shifts.size && !plugins.some(({ followsKeys }) => followsKeys))
      this.amend((edits) => renameEdits(edits, shifts));
  }

  /** Fields are kept unread until their feature is imported, and may then prove unusable. */
  #checkNewFields(): void {
    const [before, now] = [this.#fields, (this.#fields = declaredFields())];
    if (before === now) return;
    const faults: string[] = [];
    const usable = copyEdits(this.#own, (path) => faults.push(path));
    faults.forEach(this.#warnOfFault(this.#store));
    if (faults.length) replaceInner(this.#own, usable);
  }

  #warnOfFault(from: Store | undefined): (path: string) => void {
    return (path) => this.#warn(from, `has an unusable ${path}`, 'the rest');
  }

  #propose(edit: OpenEdit, kind: EditKind, subject: Subject): boolean {
    const opened = openings;
    const { tree, view } = this.#layout;
    const stands = edit.offer(kind, subject, () => this.applyTo(tree.node, view.outerRoom.width));
    if (opened !== openings) return stands;
    if (!stands) this.#takeBack(edit);
    else if (this.#layout.options.controlled && !VIEWS.includes(kind)) this.#awaitAnswer(edit);
    else this.#save(false);
    return stands;
  }

  #takeBack(edit: OpenEdit): void {
    edit.takeBack();
    this.#layout.request('state');
  }

  #awaitAnswer(edit: OpenEdit): void {
    const shown = (this.#awaiting = snapshotOf(this.draft));
    edit.takeBack();
    const expire = () => this.#awaiting === shown && this.#stopWaiting();
    const { host } = this.#layout;
    this.#layout.waitFor(timeToAnswer(host).then(expire).then(noteFocus(host)));
  }

  #stopWaiting(): void {
    if (this.#awaiting) this.#layout.request('state');
    this.#awaiting = undefined;
  }

  #cancelOpenEdit(): void {
    if (openEdit?.layout === this.#layout) openEdit.end(false);
  }

  #save(replacing: boolean): void {
    const holder = this.#holder;
    if (holder) holder.#save(false);
    else this.#store?.save(replacing);
  }

  /** Warns where the state and the children have drifted apart. Edits of absent children are kept. */
  #check(layout: Layout): void {
    const { edits } = layout.use(state);
    const varies = layout.plugins.some(({ childrenVary }) => childrenVary);
    if (!edits) return;
    for (const found of varies ? [] : describeDrift(edits, layout.tree))
      this.#warn(this.#store, ...found);
    for (const nested of layout.tree.children.map(layoutIn)) {
      if (nested?.tree.children.length && !nested.use(state).#store) this.#check(nested);
    }
  }

  #warn(from: Store | undefined, reason: string, fallback: string): void {
    const { host } = this.#layout;
    warn(host, {
      element: host,
      attribute: from?.option ?? 'state',
      value: from?.key,
      reason,
      fallback,
    });
  }
}

/** Every layout has it, since any may be given a state, or be nested in one that was. */
export const state: Feature<State> = {
  name: 'state',
  appliesTo: () => true,
  attach: (layout) => new State(layout),
};
