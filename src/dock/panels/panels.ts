import type { Box } from '../../core/modes/box/regions.js';
import { holdsFocus } from '../../dom/elements.js';
import { editsAt, type Edits } from '../../editing/state/edits.js';
import type { EditKind } from '../../editing/state/events.js';
import { state, type State } from '../../editing/state/state.js';
import { boxesOf, type Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import type { Selection } from '../../engine/place/scene.js';
import { holds } from '../../engine/rect-of.js';
import type { Child } from '../../markup/child.js';
import { warn } from '../../markup/warnings.js';

/** What tabs tell of the children that share a place. It is an interface since tabs load later. */
export interface Grouping {
  /** Selects a child's tab, in the draft. Returns whether it was behind another. */
  bringToFront(child: Child): boolean;
  /** Its place when the layout is wide, and the child that is in front there. */
  placeOf(child: Child): { region: string; front: Child } | undefined;
  /** The ids of the regions that hold it in the draft. Undefined if the layout has no strips. */
  regionsAround(child: Child): string[] | undefined;
  /** The children in front that the visitor has been in, the latest last. */
  inUse(): Child[];
}

export type Method = 'show' | 'collapse' | 'maximize' | 'restore';

const boxIn = (child: Child) => [layoutIn(child)].find((it) => it?.options.mode === 'box');

/** The children that lead to a target through nested box layouts, outermost first. */
function pathTo(layout: Layout, target: object | string): [Layout, Child][] {
  const { children, keys } = layout.tree;
  const isName = typeof target === 'string';
  const own = isName ? children[keys.indexOf(target)] : children.find((it) => holds(it, target));
  if (own && isName) return [[layout, own]];
  for (const child of own ? [own] : children) {
    const nested = boxIn(child);
    const path = nested ? pathTo(nested, target) : [];
    if (path.length) return [[layout, child], ...path];
  }
  return own ? [[layout, own]] : [];
}

/** A box layout and all those nested in it. */
function boxLayoutsIn(layout: Layout): Layout[] {
  const nested = layout.tree.children.flatMap((child) => boxIn(child) ?? []);
  return [layout, ...nested.flatMap(boxLayoutsIn)];
}

/** The children that a public method acts on, each with its layout. It warns if there are none. */
function childrenFor(layout: Layout, method: Method, target: object | string): [Layout, Child][] {
  const { host } = layout;
  const path = pathTo(layout, target);
  if (!path.length) {
    warn(host, {
      element: host,
      attribute: method,
      value: target,
      reason: 'is not a child',
      fallback: 'the layout as it is',
    });
  }
  return method === 'collapse' ? path.slice(-1) : path;
}

function boxesTo(leaf: number, box: Box): Box[] {
  if (!box.boxes) return box.id === leaf ? [box] : [];
  const path = box.boxes.flatMap((part) => boxesTo(leaf, part));
  return path.length ? [...path, box] : [];
}

/** The boxes that lead to a child, as it is arranged: its own first. */
function boxesAround(layout: Layout, child: Child): Box[] {
  return boxesTo(layout.view.arrangement.sequence.indexOf(child.index), boxesOf(layout.view));
}

/** The boxes whose sizes leave a child no room: each row in which others have pressed it to its least. */
function boxesSqueezing(layout: Layout, child: Child): Box[] {
  const { cells, splits = [] } = layout.view.arrangement;
  const cell = cells[child.index];
  const panes = splits.flatMap(({ axis, before, after }) =>
    cell && !cell.fit && cell[axis] < 1 ? [before, after] : [],
  );
  const spareOf = ({ id }: Box) => {
    const pane = panes.find((it) => it.id === id);
    return pane ? pane.length - pane.min : NaN;
  };
  const path = panes.length ? boxesAround(layout, child) : [];
  const boxes = path.flatMap((box, i) => (spareOf(box) < 1 ? path[i + 1]!.boxes! : []));
  return boxes.some((box) => spareOf(box) >= 1) ? boxes : [];
}

const isShut = ({ collapsed, size }: Edits = {}) => !!collapsed || parseFloat(`${size}`) === 0;

/** Shows, collapses and maximizes the children of a box layout. Each is an edit. */
export class Panels implements Plugin {
  /** The child that has all the room just now. */
  maximized?: Child;
  readonly #layout: Layout;
  readonly #state: State;
  #grouping?: Grouping;
  #opening?: State['opening'];
  #store?: string;
  /** There is an edit that is not on screen yet. */
  #isEdited = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#state = layout.use(state);
  }

  groupBy(grouping: Grouping): void {
    this.#grouping = grouping;
  }

  /** Carries out a public method, which reaches into nested box layouts. */
  call(method: Method, target: object | string): void {
    const layout = this.#layout;
    if (method === 'restore') return boxLayoutsIn(layout).forEach((it) => it.use(panels).restore());
    for (const [at, child] of childrenFor(layout, method, target))
      at.use(panels)[method === 'show' ? 'reveal' : method](child);
    layout.whenPlaced();
  }

  /** An edit that concerns one child. `make` changes the draft, and says if there was anything to do. */
  edit(kind: EditKind, child: Child, make: (draft: Edits) => unknown): boolean {
    const layout = this.#layout;
    const { element, item } = child;
    const report = () => ({
      child: element,
      changes: [{ child: element, key: this.#layout.tree.keyOf(child), item }],
    });
    const edit = () =>
      this.#state.edit(kind, kind === 'resize' ? child : report, () => {
        const isMade = make(this.#state.draft) !== false;
        this.#isEdited = true;
        layout.request('state');
        return isMade;
      });
    // Docking has started when its tab was picked up.
    return kind === 'dock' ? edit() : this.#state.attempt(kind, child, edit);
  }

  /** Brings a child to the front of its place. What a narrow layout does not show is left as it is. */
  choose(child: Child): boolean {
    return this.#select(child, (draft) => {
      if (this.#isInMaximizedPlace(child)) draft.maximized = this.#layout.tree.keyOf(child);
      return this.#bringToFront(child);
    });
  }

  /** Does all that it takes to show a child. */
  reveal(child: Child): boolean {
    return this.#select(child, (draft) => {
      const isSamePlace = this.#isInMaximizedPlace(child);
      const wasHidden = this.uncover(child);
      draft.maximized = isSamePlace ? this.#layout.tree.keyOf(child) : undefined;
      return wasHidden;
    });
  }

  collapse(child: Child): boolean {
    const region = this.#grouping?.placeOf(child)?.region;
    return this.edit('resize', child, (draft) => {
      const edits =
        region === undefined ? this.#state.draftOf(child) : editsAt(draft, 'regions', region);
      if (edits.collapsed || child.node.locked) return false;
      if (this.#isInMaximizedPlace(child)) draft.maximized = undefined;
      return (edits.collapsed = true);
    });
  }

  maximize(child: Child): boolean {
    return this.edit('maximize', child, (draft) => {
      if (draft.maximized === this.#layout.tree.keyOf(child)) return false;
      this.bringForward(child);
      return (draft.maximized = this.#layout.tree.keyOf(child));
    });
  }

  restore(): boolean {
    const child = this.#layout.tree.childAt(this.#state.shown.maximized);
    return !!child && this.edit('maximize', child, (draft) => (draft.maximized = undefined));
  }

  /** In the draft, selects a child and opens all that is shut around it. Returns whether it had to. */
  bringForward(child: Child): boolean {
    const wasBehind = this.#bringToFront(child);
    const { children, regions } = this.#state.draft;
    const shut = [
      children?.[this.#layout.tree.keyOf(child)],
      ...this.#regionsAround(child).map((id) => regions?.[id]),
    ].filter(isShut);
    for (const edits of shut) {
      edits!.collapsed = undefined;
      if (isShut(edits)) edits!.size = undefined;
    }
    return wasBehind || shut.length > 0;
  }

  /** As `bringForward`, and ends the maximizing of another place. */
  uncover(child: Child): boolean {
    const isCovered = !!this.#toMaximize && !this.#isInMaximizedPlace(child);
    if (isCovered) this.#state.draft.maximized = undefined;
    return this.bringForward(child) || isCovered;
  }

  /** Once a child is placed, gives up the dragged sizes that leave it no room. */
  makeRoom(child: Child): boolean {
    const layout = this.#layout;
    let isMade = false;
    layout.whenPlaced(() => {
      const boxes = layout.tree.has(child) ? boxesSqueezing(layout, child) : [];
      if (!boxes.length) return;
      isMade = this.edit('resize', child, (draft) => {
        const { children } = layout.tree;
        const { sequence } = layout.view.arrangement;
        // The visitor's own tree holds the sizes that they had dragged by then.
        const size = draft.dock ? 1 : undefined;
        const changed = boxes
          .map(({ id }) =>
            typeof id === 'number'
              ? this.#state.draftOf(children[sequence[id]!]!)
              : editsAt(draft, 'regions', id),
          )
          .filter((edits) => edits.size !== size);
        for (const edits of changed) edits.size = size;
        return changed.length > 0;
      });
    });
    return isMade;
  }

  /** The others keep their sizes, so that nothing in them is scrolled or wrapped anew. */
  shape(task: Task): void {
    const { arrange } = task;
    this.#keepInUse();
    this.maximized = undefined;
    if (this.#state.shown.maximized === undefined) return;
    task.arrange = (node, setting) => {
      const arrangement = arrange(node, setting);
      const child = this.#toMaximize;
      if (!child || arrangement.stacked || !arrangement.cells[child.index]) return arrangement;
      this.maximized = child;
      arrangement.cells[child.index] = { x: 0, y: 0, width: setting.width, height: setting.height };
      return { ...arrangement, splits: undefined, positioned: true };
    };
  }

  select({ indices, concealed }: Selection): void {
    for (const index of this.maximized ? indices : [])
      if (index !== this.maximized!.index) concealed.add(index);
  }

  /** Returns whether the child was hidden, and the page has agreed to show it. */
  #select(child: Child, make: (draft: Edits) => boolean): boolean {
    let wasHidden = false;
    const stands = this.edit('select', child, (draft) => (wasHidden = make(draft)));
    return wasHidden && !stands ? false : this.makeRoom(child) || stands;
  }

  /** What another window stores does not hide the panel that the visitor is using in this one. */
  #keepInUse(): void {
    const { host, tree } = this.#layout;
    const [before, isEdited] = [this.#opening, this.#isEdited];
    const opening = (this.#opening = this.#state.opening);
    const store = this.#layout.inherited('persist');
    const isSameStore = store === this.#store;
    this.#store = store;
    this.#isEdited = false;
    if (opening === before || !opening?.from || !isSameStore || isEdited) return;

    const { draft } = this.#state;
    for (const child of this.#grouping?.inUse() ?? [])
      if (tree.has(child) && !draft.closed?.includes(tree.keyOf(child))) this.#bringToFront(child);
    const focused = holdsFocus(host) && tree.children.find(({ element }) => holdsFocus(element));
    if (focused && this.uncover(focused)) this.#layout.request('state');
  }

  /** A place stays maximized, whichever child comes to its front. */
  get #toMaximize(): Child | undefined {
    const { maximized } = this.#state.shown;
    const child = maximized === undefined ? undefined : this.#layout.tree.childAt(maximized);
    return child && (this.#grouping?.placeOf(child)?.front ?? child);
  }

  #isInMaximizedPlace(child: Child): boolean {
    return (this.#grouping?.placeOf(child)?.front ?? child) === this.#toMaximize;
  }

  #regionsAround(child: Child): string[] {
    return (
      this.#grouping?.regionsAround(child) ??
      boxesAround(this.#layout, child).flatMap(({ id }) => (typeof id === 'number' ? [] : id))
    );
  }

  #bringToFront(child: Child): boolean {
    return !!this.#grouping?.bringToFront(child);
  }
}

export const panels: Feature<Panels> = {
  name: 'panels',
  attach: (layout) => new Panels(layout),
};
