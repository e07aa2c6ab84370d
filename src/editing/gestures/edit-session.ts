import { arrowOf } from '../../controls/keys.js';
import { clamp } from '../../core/length.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import { placeOnScreen } from '../../dom/sizes.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene, Selection } from '../../engine/place/scene.js';
import type { Drag, Pointer } from '../drags/pointer.js';
import { state, type Finish } from '../state/state.js';
import {
  label,
  type gestureLabels,
  type Edge,
  type Gesture,
  type GestureType,
  type Handle,
} from './gesture.js';
import { seenNameOf } from './seen-name.js';

/** The least that a tile is drawn at while its corner is dragged. */
const SMALLEST = 24;

/** A stretch from `start`, once one of its sides (-1 or 1) has been pulled, between 0 and `limit`. */
function pull(start: number, length: number, by: number, side: number, limit: number) {
  if (!side) return [start, length] as const;
  const pulled = clamp(length + by * side, SMALLEST, side > 0 ? limit - start : start + length);
  return [side > 0 ? start : start + length - pulled, pulled] as const;
}

function heightOf({ view }: Layout): number {
  return view.arrangement.flows ? view.arrangement.contentHeight : view.room.frameHeight;
}

interface SessionListener {
  announce(text: string): void;
  /** The child has been let go. */
  ended(): void;
  /** The page has accepted or refused the edit. */
  settled(kept: boolean): void;
}

/** A child from being picked up to being dropped, by pointer or by keyboard. */
export class EditSession implements Drag {
  protected readonly gesture: Gesture;
  protected readonly name: string;
  /** The child's cell at the start. */
  protected start: Rect;
  /** Where a pointer has dragged it. */
  protected held?: Rect;
  readonly #listener: SessionListener;
  readonly #finish: Finish;
  /** The frame's height at the start. */
  #height: number;
  /** How far left and right the child may be dragged. */
  readonly #reach: [number, number];

  constructor(
    protected readonly layout: Layout,
    readonly handle: Handle,
    gesture: GestureType,
    listener: SessionListener,
  ) {
    this.#listener = listener;
    this.#finish = layout.use(state).begin(
      (keep) => this.end(keep),
      () => this.#resume(),
    );
    const { view } = layout;
    this.gesture = new gesture(layout, handle.child);
    this.name = seenNameOf(layout, handle.child, true);
    this.start = view.rectAt(handle.child.index)!;
    this.#height = heightOf(layout);
    const rects = view.arrangement.order.map((index) => view.rectAt(index)!);
    const { left, scaleX } = placeOnScreen(layout.frame);
    const window = layout.host.ownerDocument.documentElement.clientWidth;
    this.#reach = [
      rects.reduce((least, { x }) => Math.min(least, x), Math.min(0, -left / scaleX)),
      rects.reduce((most, rect) => Math.max(most, rect.x + rect.width), (window - left) / scaleX) -
        this.start.width,
    ];
    layout.request('scene');
  }

  get isDragged(): boolean {
    return !!this.held;
  }

  /** Where the child will land, if that is in this layout. */
  get landing(): Rect | undefined {
    return this.layout.view.rectAt(this.handle.child.index);
  }

  select(selection: Selection): void {
    if (!this.held) return;
    selection.loose = { child: this.handle.child, rect: this.held };
    // Tiles never overlap, so their slots need not follow the reading order until the drop.
    const { view, slots, tree } = this.layout;
    const rank = (index: number) => slots.get(tree.children[index]!)?.position ?? 0;
    if (view.arrangement.tracks)
      selection.indices = [...selection.indices].sort((a, b) => rank(a) - rank(b));
  }

  show(scene: Scene): void {
    const cell = scene.cells.find(({ child }) => child === this.handle.child);
    if (cell) cell.raised = true;
    if (cell && this.held && this.handle.edge) cell.fit = undefined;
    // A flowing layout keeps its height meanwhile, so that the page does not jump.
    if (this.held) scene.height = Math.max(scene.height, this.#height);
  }

  /** Says that the child has been picked up, and what the keys now do. */
  introduce(canResize: boolean): void {
    this.say(
      this.handle.edge ? 'grabbedCorner' : canResize ? 'grabbedTile' : 'grabbed',
      this.place,
    );
  }

  move({ offset, origin }: Pointer): void {
    const { child, edge } = this.handle;
    const rect = edge ? this.#resizedBy(offset, edge) : this.movedBy(offset);
    this.gesture.dragTo(rect, { x: origin.x + offset.x, y: origin.y + offset.y }, edge);
    if (this.held && !edge) this.layout.carry(child, rect);
    else this.layout.request('scene');
    this.held = rect;
  }

  /** Returns whether the key means something to a child that has been picked up. */
  press(event: KeyboardEvent, resizing: boolean): boolean {
    const arrow = arrowOf(event);
    if (!arrow) return false;
    this.gesture.step(arrow, resizing);
    this.announce(this.place);
    return true;
  }

  end(keep: boolean): void {
    const { place } = this;
    const kind = keep ? this.gesture.change : undefined;
    const stands = this.close(kind);
    if (kind ? stands : keep) this.say('dropped', place);
    else this.say(kind ? 'refused' : 'cancelled');
    this.settle(stands);
  }

  protected settle(kept: boolean): void {
    this.#listener.settled(kept);
  }

  /** Lets go of the child. Returns whether there was an edit, and the page has let it stand. */
  protected close(kind?: Gesture['change']): boolean {
    this.#listener.ended();
    this.layout.request('state');
    return this.#finish(kind, this.handle.child);
  }

  /** Where the child is now, in words. */
  protected get place(): string {
    return this.gesture.describe(this.name);
  }

  protected announce(text: string): void {
    this.#listener.announce(text);
  }

  protected say(key: keyof typeof gestureLabels, ...more: string[]): void {
    this.announce([label(this.layout, key, { name: this.name }), ...more].join(' '));
  }

  protected movedBy({ x, y }: Point): Rect {
    const { start } = this;
    // Any further and the child would extend the page that it is scrolling, without end.
    return {
      ...start,
      x: clamp(start.x + x, ...this.#reach),
      y: Math.min(start.y + y, this.#height),
    };
  }

  /** The page has changed the children. Returns false if this one has gone or been locked. */
  #resume(): boolean {
    const { layout } = this;
    const { child, edge } = this.handle;
    const rect = layout.tree.has(child) && !child.node.locked && layout.view.rectAt(child.index);
    if (!rect) return false;
    // A child that is being moved stays under the pointer, and one that is resized in its cell.
    if (edge) this.start = rect;
    this.#height = Math.max(this.#height, heightOf(layout));
    this.gesture.resume?.();
    return true;
  }

  #resizedBy(offset: Point, edge: Edge): Rect {
    const { view, measures } = this.layout;
    const across = measures.rtl ? -edge.x : edge.x;
    const [x, width] = pull(this.start.x, this.start.width, offset.x, across, view.room.frameWidth);
    const [y, height] = pull(this.start.y, this.start.height, offset.y, edge.y, Infinity);
    return { x, y, width, height };
  }
}
