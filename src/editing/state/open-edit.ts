import type { LayoutNode } from '../../core/node.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { emit } from '../../markup/events.js';
import { copyEdits, innerEdits, replaceInner, toState, type Edits } from './edits.js';
import type { ChildChange, EditKind, LayoutEditDetail, Place } from './events.js';
import { movesBetween, placesOf, placesWith, resizesBetween } from './places.js';

/** Says that an edit is over, and whether it stands. */
export type EndEdit = (kept: boolean) => void;

/** Tells of an end that has been waiting for its `layout-edit`. */
let tellEnd: (() => void) | undefined;

/** Tells the page that an edit is about to begin. Returns nothing if it forbids that. */
export function startEdit(layout: Layout, kind: EditKind, child?: Child): EndEdit | undefined {
  // No edit starts before the last has ended.
  tellEnd?.();
  const { host, tree } = layout;
  const detail = {
    kind,
    child: child?.element,
    key: child && tree.keyOf(child),
    item: child?.item,
  };
  if (!emit(host, 'layout-edit-start', detail, { cancelable: true })) return undefined;
  return (kept) => {
    tellEnd?.();
    const tell = (tellEnd = () => {
      if (tellEnd !== tell) return;
      tellEnd = undefined;
      emit(host, 'layout-edit-end', { ...detail, kept });
    });
    void layout.complete().then(tell);
  };
}

/** The children that an edit affects. */
type Report = Pick<LayoutEditDetail, 'child' | 'changes'>;

/** The child that was held, or a function that reports on the edit. */
export type Subject = Child | (() => Report) | undefined;

/** A copy that later steps of an edit leave alone. */
export function snapshotOf(edits: Edits): Edits {
  return innerEdits(copyEdits(edits));
}

/** The settings whose change cancels an open edit. */
function rulesOf(layout: Layout): unknown[] {
  const { mode, columns, orientation, movable, resizable } = layout.options;
  const { stacked, tracks } = layout.view.arrangement;
  return [mode, columns, tracks?.columns, orientation, movable, resizable, stacked];
}

/** What the page says of the children, as far as that decides their cells. */
function childrenOf({ tree }: Layout): unknown[] {
  return tree.children.flatMap((child) => {
    const { hidden, locked, x, y, width, height, size } = child.node;
    return [child, tree.keyOf(child), !hidden, !locked, x, y, width, height, size];
  });
}

const differ = (a: unknown[], b: unknown[]) =>
  a.length !== b.length || a.some((part, i) => !Object.is(part, b[i]));

/** An edit that the visitor has begun, and may yet cancel. */
export class OpenEdit {
  readonly before: Edits;
  #places: Map<string, Place>;
  readonly #rules: unknown[];
  #children: unknown[];
  #mustResume = false;

  /**
   * `end` drops or cancels it on the visitor's behalf. `resume` makes it again among children that
   * have changed, and returns whether it could.
   */
  constructor(
    readonly layout: Layout,
    readonly draft: Edits,
    readonly end: (keep: boolean) => void,
    readonly resume?: () => boolean,
  ) {
    this.before = snapshotOf(draft);
    this.#places = placesOf(layout, draft);
    this.#rules = rulesOf(layout);
    this.#children = childrenOf(layout);
  }

  /**
   * Asks the page whether the edit may stand, and if so tells it again once all is on screen.
   * `edited` gives the layout's node with the draft laid over it.
   */
  offer(kind: EditKind, subject: Subject, edited: () => LayoutNode): boolean {
    const { layout, before, draft } = this;
    const isOwn = typeof subject === 'function';
    const report = isOwn ? subject() : this.#report(subject, edited());
    const { columns } = layout.view.arrangement.tracks ?? {};
    const detail = {
      kind,
      ...report,
      columns,
      previous: toState(before),
      state: toState(draft),
    };
    const stands = emit(layout.host, 'layout-before-edit', detail, { cancelable: true });
    const tell = () => emit(layout.host, 'layout-edit', { ...detail, ...(isOwn && subject()) });
    if (stands) void layout.complete().then(tell);
    return stands;
  }

  /** Says what the edit changes, whether or not its last step is on screen yet. */
  #report(held: Child | undefined, edited: LayoutNode): Report {
    const { layout, draft } = this;
    const changes = [
      ...movesBetween(layout, this.#places, placesWith(layout, edited, draft)),
      ...resizesBetween(layout, this.before, draft),
    ];
    const rank = ({ key }: ChildChange) => (held && key === layout.tree.keyOf(held) ? 0 : 1);
    return { child: held?.element, changes: changes.sort((a, b) => rank(a) - rank(b)) };
  }

  takeBack(): void {
    replaceInner(this.draft, snapshotOf(this.before));
  }

  /** Call before the cells are computed. Children that have changed get theirs without the edit. */
  beforeCells(): void {
    const children = childrenOf(this.layout);
    if (!differ(children, this.#children)) return;
    this.#children = children;
    this.#mustResume = true;
    this.takeBack();
  }

  /**
   * Call when a pass has ended, with the layout's edits: another object, if its key has changed.
   * The edit goes on from the new cells, or else is cancelled.
   */
  afterPass(edits: Edits | undefined): void {
    if (edits !== this.draft || differ(rulesOf(this.layout), this.#rules)) return this.end(false);
    if (!this.#mustResume) return;
    this.#mustResume = false;
    this.#places = placesOf(this.layout, this.draft);
    if (!this.resume?.()) this.end(false);
  }
}
