import { Inspections, riseAbove, stepAside, stepBack } from '../../../controls/clearance.js';
import type { Point } from '../../../core/rect.js';
import { followClick } from '../../../controls/click-drag.js';
import { followPress } from '../../../controls/drag.js';
import type { Drag, Pointer } from '../../../controls/pointer.js';
import { arrowOf, isSpokenFor } from '../../../controls/keys.js';
import { commonLabel, nameOf } from '../../../controls/labels.js';
import { obstaclesIn } from '../../../controls/obstacles.js';
import { clamp } from '../../../core/length.js';
import type { Split } from '../../../core/mode.js';
import type { Box } from '../../../core/modes/box/regions.js';
import type { Rect } from '../../../core/node.js';
import { create, setAttributes, viewOf } from '../../../dom/elements.js';
import type { Handlers } from '../../../dom/listen.js';
import { boxesOf } from '../../../engine/compute/boxes-of.js';
import type { Layout, Plugin } from '../../../engine/feature.js';
import type { Control, Scene } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { state } from '../../shared/state/state.js';
import { Panes } from './panes.js';
import { rangeOf } from './split-sizes.js';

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
export class Splitters implements Plugin {
  readonly #layout: Layout;
  /** Each splitter goes by the child that it follows. */
  readonly #splitters = new WeakMap<Child, HTMLElement>();
  readonly #panesOf = new Map<EventTarget | null, Panes>();
  #rows = new Map<Box['id'], Box[]>();
  readonly #inspections: Inspections;
  #hitArea = HIT_AREA;
  #dragging = false;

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
      if (event.detail === 1 && this.#panesOf.has(splitter))
        followClick(this.#layout, event, {
          start: (abandon) => this.#startDrag(splitter, abandon),
        });
    },
    pointerover: ({ target }) => this.#inspect(target),
    dblclick: ({ target }) => {
      const panes = this.#panesOf.get(target);
      if (panes) this.#toggle(panes);
    },
    keydown: (event) => {
      const panes = !isSpokenFor(event) && !this.#dragging && this.#panesOf.get(event.target);
      if (panes && this.#press(event, panes)) event.preventDefault();
    },
  };

  show({ cells, handlers }: Scene): void {
    const { host, options, view } = this.#layout;
    const { splits, sequence } = view.arrangement;
    this.#panesOf.clear();
    if (!options.resizable || !splits) return;
    handlers.push(this.#handlers);
    this.#rows = rowsOf(boxesOf(this.#layout));
    const coarse = viewOf(host).matchMedia?.('(pointer: coarse)').matches;
    this.#hitArea = coarse ? FINGER_HIT_AREA : HIT_AREA;

    // The splits inside a collapsed region have no length.
    const open = splits.filter((split) => split[split.axis === 'width' ? 'height' : 'width']);
    const splitAfter = new Map(open.map((split) => [sequence[split.follows]!, split]));
    for (const cell of cells) {
      const split = splitAfter.get(cell.child.index);
      const splitter = split && this.#splitterFor(split, cell.child);
      if (splitter) (cell.after ??= []).push(splitter);
    }
  }

  settled(): void {
    this.#inspections.update(this.#panesOf.keys() as Iterable<Element>);
  }

  disconnect(): void {
    this.#inspections.stop();
  }

  #splitterFor(split: Split, follows: Child): Control | undefined {
    const { host, view } = this.#layout;
    const panes = new Panes(this.#layout, split, this.#rows.get(split.before.id)!);
    if (panes.children.some((pane) => pane?.node.locked)) return undefined;
    const element =
      this.#splitters.get(follows) ??
      create(host, 'div', { part: 'splitter', role: 'separator', tabindex: '0' });
    this.#splitters.set(follows, element);
    this.#panesOf.set(element, panes);
    this.#describe(element, panes, follows);
    // At the host's edge, a step that it took elsewhere would make the page overflow.
    if (!split.before.length || !split.after.length) stepBack(element);
    return { element, rect: this.#widen(view.snap(split), split.axis) };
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

  #describe(element: Element, { split, children }: Panes, follows: Child): void {
    const { axis, before, after } = split;
    const [min, max] = rangeOf(split);
    const percent = (length: number) =>
      Math.round((length / (before.length + after.length || 1)) * 100);
    // The key of a region with no name is its path, which means nothing to a visitor.
    const isNamedRegion = !children[0] && !String(before.id).startsWith('/');
    const name = isNamedRegion ? before.id : nameOf(this.#layout, follows);
    setAttributes(element, {
      'aria-label': commonLabel(this.#layout, 'resize', { name }),
      'aria-orientation': axis === 'width' ? 'vertical' : 'horizontal',
      'aria-valuenow': percent(before.length),
      'aria-valuemin': percent(Math.min(min, before.length)),
      'aria-valuemax': percent(Math.max(max, before.length)),
    });
    if (element.ariaControlsElements?.[0] !== follows.element)
      element.ariaControlsElements = [follows.element!];
  }

  /** The gap as a hit area. At an edge it stays inside the frame, where it can be reached. */
  #widen(gap: Rect, axis: Split['axis']): Rect {
    const { frameWidth, frameHeight } = this.#layout.view.room;
    const [start, frame] =
      axis === 'width' ? (['x', frameWidth] as const) : (['y', frameHeight] as const);
    const length = Math.max(gap[axis], this.#hitArea);
    const centred = gap[start] + (gap[axis] - length) / 2;
    return { ...gap, [start]: clamp(centred, 0, frame - length), [axis]: length };
  }

  /** The part of a movement on screen that lengthens the first pane. */
  #along({ axis }: Split, { x, y }: Point): number {
    return axis === 'height' ? y : this.#layout.measures.rtl ? -x : x;
  }

  #startDrag(splitter: HTMLElement, abandon: () => void): Drag | undefined {
    const panes = splitter.isConnected && this.#panesOf.get(splitter);
    if (!panes) return undefined;
    const { split, children } = panes;
    let changed = false;
    const move = ({ offset }: Pointer) => {
      changed = panes.resize(split.before.length + Math.round(this.#along(split, offset)));
    };
    const end = (keep: boolean) => {
      abandon();
      this.#dragging = splitter.part.toggle('active', false);
      finish(keep && changed ? 'resize' : undefined, children[0]);
    };
    const finish = this.#layout.use(state).begin(end);
    this.#dragging = splitter.part.toggle('active', true);
    return { move, end };
  }

  /** Returns whether the key means something to a splitter. */
  #press(event: KeyboardEvent, panes: Panes): boolean {
    const { key, shiftKey } = event;
    const arrow = this.#along(panes.split, arrowOf(event) ?? { x: 0, y: 0 });
    const change =
      key === 'Home'
        ? -Infinity
        : key === 'End'
          ? Infinity
          : arrow * (shiftKey ? LARGE_STEP : STEP);
    if (key === 'Enter') this.#toggle(panes);
    else if (!change) return false;
    else this.#edit(panes.children[0], () => panes.resize(panes.split.before.length + change));
    return true;
  }

  #toggle(panes: Panes): void {
    this.#edit(panes.children[panes.folding], () => {
      panes.toggle();
      return true;
    });
  }

  #edit(pane: Child | undefined, make: () => boolean): void {
    this.#layout.use(state).edit('resize', pane, make);
  }
}
