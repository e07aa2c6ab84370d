import { clamp } from '../../core/length.js';
import type { Rect } from '../../core/node.js';
import type { Layout } from '../../engine/feature.js';
import type { Point } from '../../core/rect.js';
import type { Drag } from '../../controls/drag.js';
import type { Gesture, GestureType, Grip } from './gesture.js';
import { label, type gripLabels } from './grip-labels.js';
import { placeOnScreen } from '../../dom/sizes.js';
import type { Scene, Selection } from '../../engine/place/scene.js';
import { nameOf } from '../../controls/labels.js';
import { state, type Finish } from '../state/state.js';

/** The least that a tile is drawn at while its corner is dragged. */
const SMALLEST = 24;

interface SessionListener {
  announce(text: string): void;
  ended(): void;
}

/** A child from being picked up to being dropped, by pointer or by keyboard. */
export class EditSession implements Drag {
  readonly #layout: Layout;
  readonly #listener: SessionListener;
  readonly #finish: Finish;
  readonly #gesture: Gesture;
  readonly #name: string;
  /** The child's cell and the frame's height at the start. */
  readonly #rect: Rect;
  readonly #height: number;
  /** How far left and right the child may be dragged. */
  readonly #reach: [number, number];
  /** Where a pointer has dragged it. */
  #held?: Rect;

  constructor(
    layout: Layout,
    readonly grip: Grip,
    gesture: GestureType,
    listener: SessionListener,
  ) {
    const { view } = layout;
    const { flows, contentHeight } = view.arrangement;
    this.#layout = layout;
    this.#listener = listener;
    this.#finish = layout.use(state).begin((keep) => this.end(keep));
    this.#gesture = new gesture(layout, grip.child);
    this.#name = nameOf(layout, grip.child);
    this.#rect = view.rectAt(grip.child.index)!;
    this.#height = flows ? contentHeight : view.room.frameHeight;
    const rects = view.arrangement.order.map((index) => view.rectAt(index)!);
    const { left, scaleX } = placeOnScreen(layout.frame);
    const { width } = this.#rect;
    const window = layout.host.ownerDocument.documentElement.clientWidth;
    this.#reach = [
      rects.reduce((least, { x }) => Math.min(least, x), Math.min(0, -left / scaleX)),
      rects.reduce((most, rect) => Math.max(most, rect.x + rect.width), (window - left) / scaleX) -
        width,
    ];
    layout.request('scene');
  }

  get isDragged(): boolean {
    return !!this.#held;
  }

  select(selection: Selection): void {
    if (!this.#held) return;
    selection.loose = { child: this.grip.child, rect: this.#held };
    // Tiles never overlap, so their slots need not follow the reading order until the drop.
    const { view, slots, tree } = this.#layout;
    const rank = (index: number) => slots.get(tree.children[index]!)?.position ?? 0;
    if (view.arrangement.tracks)
      selection.indices = [...selection.indices].sort((a, b) => rank(a) - rank(b));
  }

  show(scene: Scene): void {
    const cell = scene.cells.find(({ child }) => child === this.grip.child);
    if (cell) cell.raised = true;
    // A flowing layout keeps its height meanwhile, so that the page does not jump.
    if (this.#held) scene.height = Math.max(scene.height, this.#height);
  }

  say(key: keyof typeof gripLabels, withPlace = true): void {
    const place = withPlace ? ` ${this.#gesture.describe(this.#name)}` : '';
    this.#listener.announce(label(this.#layout, key, { name: this.#name }) + place);
  }

  move({ x, y }: Point, origin: Point): void {
    const { view, measures } = this.#layout;
    const { resizing } = this.grip;
    const rect = { ...this.#rect };
    if (resizing) {
      const room = measures.rtl ? rect.x + rect.width : view.room.frameWidth - rect.x;
      rect.width = clamp(rect.width + (measures.rtl ? -x : x), SMALLEST, room);
      rect.height = Math.max(SMALLEST, rect.height + y);
      if (measures.rtl) rect.x = room - rect.width;
    } else {
      // Any further and the child would extend the page that it is scrolling, without end.
      rect.x = clamp(rect.x + x, ...this.#reach);
      rect.y = Math.min(rect.y + y, this.#height);
    }
    this.#gesture.dragTo(rect, { x: origin.x + x, y: origin.y + y }, resizing);
    if (this.#held && !resizing) this.#layout.carry(this.grip.child, rect);
    else this.#layout.request('scene');
    this.#held = rect;
  }

  step(arrow: Point, resizing: boolean): void {
    this.#gesture.step(arrow, resizing);
    this.#listener.announce(this.#gesture.describe(this.#name));
  }

  end(keep: boolean): void {
    this.#listener.ended();
    this.say(keep ? 'dropped' : 'cancelled', keep);
    this.#finish(keep ? this.#gesture.change : undefined, this.grip.child);
  }
}
