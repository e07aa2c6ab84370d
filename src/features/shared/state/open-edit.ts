import type { LayoutNode } from '../../../core/node.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { emit } from '../../../markup/events.js';
import {
  copyEdits,
  innerEdits,
  replaceInner,
  toState,
  type Edits,
  type LayoutState,
} from './edits.js';
import type { ChildChange, EditKind, LayoutEditDetail, Place } from './events.js';
import { movesBetween, placesOf, placesWith, resizesBetween } from './places.js';

/** Whom an edit concerns. */
type Report = Pick<LayoutEditDetail, 'child' | 'changes'>;

/** The child that was held, or a function that reports on the edit. */
export type Subject = Child | (() => Report) | undefined;

/** What the states in events leave out, but an undo must bring back. */
export const unsaved = new WeakMap<object, Edits['filtered']>();

function stateForEvent(edits: Edits): LayoutState {
  const result = toState(edits);
  unsaved.set(result, edits.filtered);
  return result;
}

/** A copy that later steps of an edit leave alone. */
export function snapshotOf(edits: Edits): Edits {
  return innerEdits({ ...copyEdits(edits), filtered: edits.filtered });
}

/** What the geometry of an edit depends on, other than the size of the layout. */
function basisOf({ options, tree, view }: Layout): unknown[] {
  const { mode, columns, orientation, movable, resizable } = options;
  const children = tree.children.flatMap((child) => [
    child,
    !child.node.hidden,
    !child.node.locked,
  ]);
  const { stacked, tracks } = view.arrangement;
  return [mode, columns, tracks?.columns, orientation, movable, resizable, stacked, ...children];
}

/** An edit that the visitor has begun, and may yet cancel. */
export class OpenEdit {
  readonly before: Edits;
  readonly #places: Map<string, Place>;
  readonly #basis: unknown[];

  /** `end` drops or cancels it on the visitor's behalf. */
  constructor(
    readonly layout: Layout,
    readonly draft: Edits,
    readonly end: (keep: boolean) => void,
  ) {
    this.before = snapshotOf(draft);
    this.#places = placesOf(layout, draft);
    this.#basis = basisOf(layout);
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
      previous: stateForEvent(before),
      state: stateForEvent(draft),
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
    replaceInner(this.draft, this.before);
  }

  /** Whether the page has since changed the layout in a way that the edit knows nothing of. */
  get outdated(): boolean {
    const basis = basisOf(this.layout);
    return basis.length !== this.#basis.length || basis.some((part, i) => part !== this.#basis[i]);
  }
}
