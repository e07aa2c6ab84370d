import { arrange } from '../core/arrange.js';
import { MAX_DEPTH } from '../core/limits.js';
import type { LayoutNode } from '../core/node.js';
import { findMode } from '../core/registry.js';
import { shared } from '../core/shared.js';
import { viewOf } from '../dom/elements.js';
import type { Child } from '../markup/child.js';
import { emit } from '../markup/events.js';
import type { Options } from '../markup/options.js';
import { rulers } from '../markup/ruler.js';
import { isResized, isShifted, roomIn, wholeRoom, type Room } from './compute/room.js';
import { wholePixel } from './compute/snap.js';
import { computeCells, NO_MARGIN, View, type Task } from './compute/view.js';
import { installed } from './installed.js';
import { liveLayoutOf, type LiveLayout } from './live-layout.js';
import { measureChildren } from './measure/measure-children.js';
import { measureHost } from './measure/measure-host.js';
import { draftScene, type Scene, type Selection } from './place/scene.js';
import type { ScrollKeeper } from './place/scroll-keeper.js';
import { basisFor } from './place/shares.js';
import { readHostOptions, readTree, report, withUsableMode } from './read/read-source.js';
import { graft } from './read/tree.js';

const MANY_CHILDREN = 200;

const stepsByLayout = shared('steps', new WeakMap<LiveLayout, Steps>());

export function stepsOf(layout: LiveLayout): Steps {
  if (!stepsByLayout.has(layout)) stepsByLayout.set(layout, new Steps(layout));
  return stepsByLayout.get(layout)!;
}

/** Each feature is asked, since asking is what starts a fetch. */
function isHeldBack(options: Options, layout: LiveLayout): boolean {
  return [...installed.values()].filter((it) => it.holdsBack?.(options, layout)).length > 0;
}

/** Leaves a new layout as it was before the script ran. No pass reaches those within it meanwhile. */
function hold(layout: LiveLayout): void {
  if (layout.isNew) layout.shadow.showAsWritten();
  for (const nested of layout.nested) {
    isHeldBack(readHostOptions(nested.host, nested.kind, nested.given), nested);
    hold(nested);
  }
}

/** Hands each step of a pass the parts of one layout that it needs, and keeps what it returns. */
export class Steps {
  readonly #layout: LiveLayout;
  #scene?: Scene;
  /** The room that its parent has given it. */
  #cellRoom?: Room;
  /** The layouts in the cells that are on screen. */
  #nested: Steps[] = [];

  constructor(layout: LiveLayout) {
    this.#layout = layout;
  }

  get outer(): Steps | undefined {
    const { parent } = this.#layout;
    return parent && stepsOf(parent);
  }

  get isDue(): boolean {
    const { changes, isHeld } = this.#layout;
    if (isHeld) return false;
    // A request from a `shape` hook leaves the cells to be computed again after they are placed.
    return changes.needs('place') || changes.needs('compute');
  }

  /** Reads this layout if it has changed, and likewise those nested in it. */
  read(depth = 0): void {
    const layout = this.#layout;
    const { host, kind, given, markup, shadow, changes } = layout;
    markup.catchUp();
    if (!changes.take('read')) return;
    const options = readHostOptions(host, kind, given);
    layout.isHeld = isHeldBack(options, layout);
    if (layout.isHeld) return hold(layout);
    if (depth >= MAX_DEPTH) {
      const reason = `are more than ${MAX_DEPTH} levels deep`;
      return report(host, {}, { field: 'children', reason, fallback: 'none' });
    }
    layout.options = withUsableMode(host, options);
    layout.attachFeatures();
    layout.tree = readTree(host, layout.options, markup, layout.plugins);

    for (const child of layout.tree.children) {
      const nested = liveLayoutOf(child.element);
      if (!nested) continue;
      nested.child = child;
      // One that is not in the markup takes its options from this layout, so it changes with it.
      if (!child.own) nested.changes.add('source');
      stepsOf(nested).read(depth + 1);
      if (child.own) graft(child, nested.tree);
    }

    shadow.configure(layout.options, markup.floating);
    // Only now, as Firefox tells a plugin nothing of the styles of a child that has no slot. A host
    // that is hidden until found gets no cells, and so its children stay pending.
    if (!host.hidden) shadow.pending.closeIfIdle();
  }

  /** Reads from the DOM, here and in nested layouts. Returns whether any content has a new size. */
  measure(isFirstRound: boolean, isNested = false): boolean {
    const layout = this.#layout;
    const { host, shadow, plugins, changes, measures: last } = layout;
    if (layout.isHeld) return false;
    // A change of children can be written first and measured afterwards, which spares a reflow.
    const mustMeasure = changes.take('measure') || plugins.some((plugin) => plugin.measure);
    if (isFirstRound && !isNested && !mustMeasure && changes.needs('compute')) return false;

    const inCell = isNested && !layout.child?.fixed;
    shadow.suitParent(isNested);
    const now = (layout.measures = measureHost(shadow, inCell, last));
    const isNewSize =
      now.size && (!last.size || isResized(last.size, now.size, layout.view.arrangement.flows));
    if (isNewSize && isFirstRound) layout.request('surroundings');
    if (isNewSize || now.rtl !== last.rtl) layout.request('size');
    if (now.scrolls !== last.scrolls || (inCell && isResized(last.insets, now.insets)))
      layout.request('scene');
    if (rulers.get(host)?.checkForChange()) {
      layout.markup.connect();
      layout.request('source');
    }
    for (const plugin of plugins) plugin.measure?.();

    const found = measureChildren(shadow.root, layout.slots.values());
    for (const change of found) layout.request(change);
    changes.take('measure');
    const spills = this.#nested.map((nested) => nested.measure(isFirstRound, true));
    return found.has('size') || spills.includes(true);
  }

  /** What to ask of the core, once the plugins have had their say. Nothing if the cells still hold. */
  applyState(): Task | undefined {
    const layout = this.#layout;
    const { tree, measures, changes } = layout;
    if (!changes.take('compute')) return undefined;
    const node: LayoutNode = { ...tree.node, dir: measures.rtl ? 'rtl' : 'ltr' };
    const mode = findMode(node.mode ?? layout.kind.defaultMode)!;
    const task: Task = {
      node,
      mode,
      room: this.#room,
      margin: NO_MARGIN,
      changes: changes.kinds,
      arrange,
    };
    layout.attachFeatures();
    for (const plugin of layout.plugins) plugin.shape?.(task);
    return task;
  }

  compute(task: Task | undefined): void {
    const layout = this.#layout;
    const { host, options, tree, view } = layout;
    let children: Map<LayoutNode | undefined, Child> | undefined;
    const arrangement =
      task &&
      computeCells(task, (problem) => {
        children ??= new Map(task.node.children?.map((node, i) => [node, tree.children[i]!]));
        report(host, options, problem, children.get(problem.child));
      });
    const room = this.#room;
    const pixel = wholePixel(viewOf(host).devicePixelRatio);
    if (task || pixel !== view.pixel || isShifted(view.outerRoom, room)) {
      const minCell = layout.inherited('minCell');
      layout.view = new View(
        task ?? view.task,
        arrangement ?? view.arrangement,
        room,
        pixel,
        minCell,
      );
    }
  }

  /** Drafts the scene, and gives nested layouts their rooms. Returns those that have work to do. */
  compose(isComputed: boolean): Steps[] {
    const { tree, view, plugins, changes, sought } = this.#layout;
    changes.take('place');
    const selection: Selection = {
      indices: view.arrangement.order,
      minCell: view.minCell,
      concealed: new Set(),
      sought,
    };
    for (const plugin of plugins) plugin.select?.(selection);
    const scene = (this.#scene = draftScene(tree.children, selection, view));
    for (const { child } of scene.cells) child.maker?.show(child);

    this.#nested = [];
    for (const { child, rect, loose } of scene.cells) {
      const nested = liveLayoutOf(child.element);
      if (!nested) continue;
      const cell = view.arrangement.cells[child.index]!;
      const exact = loose ? rect : { ...cell, x: cell.x + view.room.x, y: cell.y + view.room.y };
      const steps = stepsOf(nested);
      steps.enter(roomIn(exact, rect, nested.measures.insets), isComputed);
      if (steps.isDue) nested.changes.inherit(changes);
      this.#nested.push(steps);
    }
    return this.#nested.filter((steps) => steps.isDue);
  }

  noteScrolls(keeper: ScrollKeeper): void {
    const { host, placer, arrivals } = this.#layout;
    this.#layout.arrivals = 0;
    if (!placer.wouldReorder(this.#scene!.cells)) return;
    // Asking costs a reflow, and children that the page has put back have lost their positions.
    if (arrivals < Math.max(placer.all.size, MANY_CHILDREN)) keeper.note(host);
  }

  /**
   * Writes the scene. Returns whether the host's height has changed. Inside a resize observer no
   * child may lose its slot: it would count as shallow, and its own observers report a loop.
   */
  place(isObserving: boolean): boolean {
    const layout = this.#layout;
    const { host, shadow, placer, plugins, tree, view, measures } = layout;
    const scene = this.#scene!;
    for (const plugin of plugins) plugin.show?.(scene);
    const resized = shadow.show(scene, view.arrangement, measures);
    if (placer.write(scene, tree, basisFor(view, layout.printing), isObserving))
      viewOf(host).setTimeout(() => layout.request('scene'));
    shadow.pending.close();
    const finding = tree.findable.length ? [layout.finding] : [];
    shadow.listeners.set(layout.connected ? [...scene.handlers, ...finding] : []);
    this.#scene = undefined;
    return resized;
  }

  /** Ends a pass. Returns whether any cell has moved. */
  settle(): boolean {
    const layout = this.#layout;
    const { host, shadow, placer, plugins, changes } = layout;
    for (const mark of rulers.get(host)?.marks ?? []) layout.runner?.follow(mark, layout);
    const { moves, cellsChanged } = placer.settle();
    const kinds = changes.close();
    shadow.endPass();
    for (const plugin of plugins) plugin.settled?.(kinds, moves);
    return cellsChanged;
  }

  /** Only the outermost layout's event bubbles, so that each listener hears one per pass. */
  announce(): void {
    emit(this.#layout.host, 'layout-change', null, { bubbles: !this.#layout.parent });
  }

  get #room(): Room {
    const { measures, view, parent, child } = this.#layout;
    const own = measures.size && wholeRoom(measures.size);
    return (parent && !child?.fixed ? this.#cellRoom : own) ?? view.outerRoom;
  }

  /** Takes the room that its parent has for it. */
  enter(room: Room, isParentComputed: boolean): void {
    const { view, changes } = this.#layout;
    this.#cellRoom = room;
    if (isParentComputed || isResized(view.outerRoom, this.#room, view.arrangement.flows))
      changes.add('size');
    else if (isShifted(view.outerRoom, this.#room)) changes.add('scene');
  }
}
