import { arrowOf, isSpokenFor } from '../../controls/keys.js';
import { controlStyles } from '../../controls/styles.js';
import { amountOf } from '../../core/length.js';
import type { Box } from '../../core/modes/box/regions.js';
import type { Rect } from '../../core/node.js';
import { create, viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import { boxesOf, type Task } from '../../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Control, Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { Inspections, riseAbove, stepAside, stepBack } from '../drags/clearance.js';
import { followPress } from '../drags/drag.js';
import { obstaclesIn } from '../drags/obstacles.js';
import type { Drag, Pointer } from '../drags/pointer.js';
import { state } from '../state/state.js';
import { Panes, withSplitters } from './panes.js';
import { along, describeSplitter, hitAreaOf } from './splitter-element.js';
import { splitterStyles } from './splitter-styles.js';
import { StepButtons } from './step-buttons.js';

const HIT_AREA = 16;
const FINGER_HIT_AREA = 36;
const STEP = 10;
const LARGE_STEP = 50;

/** Each box's row or column, by the box's id. */
function rowsOf({ boxes = [] }: Box, rows = new Map<Box['id'], Box[]>()): typeof rows {
  for (const box of boxes) rowsOf(box, rows.set(box.id, boxes));
  return rows;
}

/** The splitters of a `resizable` box layout, after the ARIA window splitter pattern. */
class Splitters implements Plugin {
  readonly #layout: Layout;
  /** Each splitter goes by the child that it follows. */
  readonly #splitters = new WeakMap<Child, HTMLElement>();
  readonly #panesOf = new Map<EventTarget | null, Panes>();
  #rows = new Map<Box['id'], Box[]>();
  readonly #inspections: Inspections;
  #hitArea = HIT_AREA;
  #dragging = false;
  #steps?: StepButtons;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#inspections = new Inspections(layout.host, (splitter) => this.#inspect(splitter));
  }

  readonly #handlers: Handlers = {
    pointerdown: (event) => {
      const splitter = event.target as HTMLElement;
      if (!this.#panesOf.has(splitter) || event.button || !event.isPrimary) return;
      const start = (abandon: () => void) => this.#startDrag(splitter, abandon);
      followPress(this.#layout, event, { byHandle: true, start });
    },
    click: (event) => {
      const splitter = event.target as HTMLElement;
      if (this.#panesOf.has(splitter)) this.#showSteps(splitter, event);
    },
    pointerover: ({ target }) => this.#inspect(target),
    dblclick: ({ target }) => {
      const panes = this.#panesOf.get(target);
      if (!panes) return;
      this.#hideSteps();
      this.#toggle(panes);
    },
    keydown: (event) => {
      const panes = !isSpokenFor(event) && !this.#dragging && this.#panesOf.get(event.target);
      if (panes && this.#press(event, panes)) event.preventDefault();
    },
  };

  /** A pane that is left alone has no splitter to open it by, so it is not shut. */
  shape(task: Task): void {
    const { children = [], layout, sizes } = this.#layout.tree.node;
    const isAlone = children.filter(({ hidden }) => !hidden).length === 1;
    if (!isAlone || task.node.layout !== layout) return;
    const boxes = [...task.node.children!, ...Object.values(task.node.sizes ?? {})];
    if (boxes.some(({ hidden, dragged = 1 }) => !hidden && !amountOf(dragged)))
      task.node = { ...task.node, children, sizes };
  }

  show({ cells, handlers }: Scene): void {
    const { host, options, view } = this.#layout;
    const { splits, sequence } = view.arrangement;
    this.#panesOf.clear();
    if (!options.resizable || !splits) return;
    handlers.push(this.#handlers);
    this.#rows = rowsOf(boxesOf(this.#layout.view));
    const coarse = viewOf(host).matchMedia?.('(pointer: coarse)').matches;
    this.#hitArea = coarse ? FINGER_HIT_AREA : HIT_AREA;

    // The splits inside a collapsed region have no length.
    const open = splits.filter((split) => split[split.axis === 'width' ? 'height' : 'width']);
    const all = open.map(
      (split) => new Panes(this.#layout, split, this.#rows.get(split.before.id)!),
    );
    const panesAfter = new Map(withSplitters(all).map((it) => [sequence[it.split.follows]!, it]));
    for (const cell of cells) {
      const panes = panesAfter.get(cell.child.index);
      if (panes) (cell.after ??= []).push(...this.#controlsFor(panes, cell.child));
    }
  }

  settled(): void {
    if (!this.#panesOf.has(this.#steps?.splitter ?? null)) this.#hideSteps();
    this.#inspections.update(this.#panesOf.keys() as Iterable<Element>);
  }

  disconnect(): void {
    this.#hideSteps();
    this.#inspections.stop();
  }

  #controlsFor(panes: Panes, follows: Child): Control[] {
    const layout = this.#layout;
    const { split } = panes;
    const element =
      this.#splitters.get(follows) ??
      create(layout.host, 'div', { part: 'splitter', role: 'separator', tabindex: '0' });
    this.#splitters.set(follows, element);
    this.#panesOf.set(element, panes);
    const name = describeSplitter(layout, element, panes, follows);
    // At the host's edge, a step that it took elsewhere would make the page overflow.
    if (!split.before.length || !split.after.length) stepBack(element);
    const rect = hitAreaOf(layout, split, this.#hitArea);
    const steps = this.#steps?.splitter === element ? this.#steps : undefined;
    return [{ element, rect }, ...(steps?.controlsFor(split, rect, name) ?? [])];
  }

  /** Keeps a splitter above its panes' content, and off their scrollbars. */
  #inspect(target: EventTarget | null): void {
    const panes = this.#panesOf.get(target);
    if (!panes || this.#dragging) return;
    const { tree, view, frame } = this.#layout;
    const { axis, before, after } = panes.split;
    const leavesOf = ({ id, boxes }: Box): Element[] =>
      boxes?.flatMap(leavesOf) ??
      [tree.children[view.arrangement.sequence[id as number]!]!.element ?? []].flat();
    const boxes = this.#rows
      .get(before.id)!
      .filter(({ id }) => id === before.id || id === after.id);
    const obstacles = obstaclesIn(boxes.flatMap(leavesOf));
    const isAlongside = (bar: Rect) => bar.width < bar.height === (axis === 'width');
    const splitter = target as HTMLElement;
    stepAside(splitter, obstacles.scrollbars.filter(isAlongside), frame.getBoundingClientRect());
    riseAbove(splitter, [splitter], obstacles);
  }

  #showSteps(splitter: HTMLElement, event: MouseEvent): void {
    const layout = this.#layout;
    const byFinger = this.#hitArea > HIT_AREA || (event as PointerEvent).pointerType === 'touch';
    this.#hideSteps();
    splitter.focus({ preventScroll: true });
    this.#steps = new StepButtons(
      layout,
      splitter,
      { event, byFinger },
      {
        step: (change) => this.#step(this.#panesOf.get(splitter)!, change),
        close: () => this.#hideSteps(),
      },
    );
    layout.request('scene');
  }

  #hideSteps(): void {
    if (!this.#steps) return;
    this.#steps.remove();
    this.#steps = undefined;
    this.#layout.request('scene');
  }

  #startDrag(splitter: HTMLElement, abandon: () => void): Drag | undefined {
    const layout = this.#layout;
    const first = splitter.isConnected && this.#panesOf.get(splitter);
    const endEdit = first && layout.use(state).start('resize', first.children[0]);
    if (!first || !endEdit) return undefined;
    let panes = first;
    let offset = { x: 0, y: 0 };
    let changed = false;
    const move = (pointer: Pick<Pointer, 'offset'>) => {
      ({ offset } = pointer);
      // A change among the other panes may have moved the splitter from where it was taken.
      const { split } = panes;
      const left = { x: first.split.x + offset.x - split.x, y: first.split.y + offset.y - split.y };
      changed = panes.drag(split.before.length + Math.round(along(layout, split, left)));
    };
    const resume = () => {
      const now = this.#panesOf.get(splitter);
      if (!now?.isBetweenSameAs(first)) return false;
      panes = now;
      move({ offset });
      return true;
    };
    const end = (keep: boolean) => {
      abandon();
      this.#dragging = splitter.part.toggle('active', false);
      endEdit(finish(keep && changed ? 'resize' : undefined, first.children[0]));
    };
    const finish = layout.use(state).begin(end, resume);
    this.#dragging = splitter.part.toggle('active', true);
    return { move, end };
  }

  /** Returns whether the key means something to a splitter. */
  #press(event: KeyboardEvent, panes: Panes): boolean {
    const { key, shiftKey } = event;
    const arrow = along(this.#layout, panes.split, arrowOf(event) ?? { x: 0, y: 0 });
    const change =
      key === 'Home'
        ? -Infinity
        : key === 'End'
          ? Infinity
          : arrow * (shiftKey ? LARGE_STEP : STEP);
    if (key === 'Enter') this.#toggle(panes);
    else if (!change) return false;
    else this.#step(panes, change);
    return true;
  }

  #step(panes: Panes, change: number): void {
    this.#edit(panes.children[0], () => panes.resize(panes.split.before.length + change));
  }

  #toggle(panes: Panes): void {
    this.#edit(panes.children[panes.folding], () => {
      panes.toggle();
      return true;
    });
  }

  #edit(pane: Child | undefined, make: () => boolean): void {
    const edits = this.#layout.use(state);
    edits.attempt('resize', pane, () => edits.edit('resize', pane, make));
  }
}

/** What `resizable` means between boxes. */
export const splitters: Feature = {
  name: 'splitters',
  styles: [controlStyles, splitterStyles],
  attach: (layout) => new Splitters(layout),
};
