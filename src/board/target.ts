import { centreOf } from '../controls/keys.js';
import type { Rect } from '../core/node.js';
import type { Point } from '../core/rect.js';
import { placeOnScreen } from '../dom/sizes.js';
import { pointIn } from '../editing/drags/pointer.js';
import type { Course, Gesture } from '../editing/gestures/gesture.js';
import type { Layout } from '../engine/feature.js';
import type { Child } from '../markup/child.js';
import { destinations, isCovered, layoutAt } from './destinations.js';
import { Incoming } from './incoming.js';
import type { Lift } from './lift.js';
import { members } from './members.js';
import { Transfer } from './transfer.js';
import { nodeFor } from './wider-places.js';

const MIDDLE = { x: 0.5, y: 0.5 };

export function onScreen(frame: Element, { x, y, width, height }: Rect): Rect {
  const { left, top, scaleX, scaleY } = placeOnScreen(frame);
  return {
    x: left + x * scaleX,
    y: top + y * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  };
}

/** A child that has been picked up, in the layout that it is from. */
interface Held {
  home: Layout;
  child: Child;
  /** Its cell at the start, and how it is moved there. */
  start: Rect;
  gesture: Gesture;
  lift: Lift;
}

/** Where in its group a child would land, if it were let go now. */
export class Target {
  /** Nothing, while the pointer is over no layout that takes the child. */
  layout: Layout | undefined;
  /** The room that is made for it, unless the layout is its own. */
  incoming?: Incoming;
  readonly #held: Held;
  /** Whether the page lets the child into each layout that it has come over. */
  readonly #answers = new Map<Layout | undefined, boolean>();

  constructor(held: Held) {
    this.#held = held;
    this.layout = held.home;
  }

  get isHome(): boolean {
    return this.layout === this.#held.home;
  }

  get course(): Course {
    return this.incoming ?? this.#held.gesture;
  }

  /** The layouts that the keys lead to. */
  get reachable(): Layout[] {
    const { home, child } = this.#held;
    const isSeen = (it: Layout) =>
      it === home || it === this.layout || !isCovered(it, child.element!);
    return this.#all.filter((it) => this.#answers.get(it) !== false && isSeen(it));
  }

  get rectOnScreen(): Rect {
    const { home, child, start } = this.#held;
    const { layout, rect } = this.incoming ?? { layout: home, rect: home.view.rectAt(child.index) };
    return onScreen(layout.frame, rect ?? start);
  }

  /** The layout may have been removed or hidden since the child got there, or covered if no pointer is on it. */
  isStillOpen(isByPointer: boolean): boolean {
    const layout = this.layout!;
    return (
      this.#all.includes(layout) && (isByPointer || !isCovered(layout, this.#held.child.element!))
    );
  }

  goTo(layout: Layout | undefined): void {
    if (layout === this.layout) return;
    const { home, child, start, gesture, lift } = this.#held;
    this.closeRoom();
    this.layout = layout;
    home.request('scene');
    if (layout === home) return;
    gesture.reset();
    if (!layout) return;
    const node = nodeFor(layout, home, child, start.height);
    const incoming = (members.get(layout)!.incoming = this.incoming = new Incoming(layout, node));
    incoming.show();
    if (!incoming.cell?.fit) return;
    node.contentHeight = lift.heightAt(incoming.rect!.width);
    incoming.show();
  }

  /** Goes to what is under a pointer, which holds the child at this share of its width and height. */
  goUnder(client: Point, share: Point): void {
    const under = layoutAt(this.#all, client, this.#held.child.element!, this.layout);
    this.goTo(this.#answers.get(under) === false ? undefined : under);
    if (this.layout) this.aim(client, share);
    if (!this.#isWelcome()) this.goTo(undefined);
  }

  /**
   * Goes by keyboard to the first layout that `nextOf` picks and that takes the child: to the nearest
   * place there, or at home to its old one. Returns whether there is one.
   */
  goToFirst(nextOf: (layouts: Layout[]) => Layout | undefined, isToNearest = false): boolean {
    const [here, point] = [this.layout, centreOf(this.rectOnScreen)];
    for (let next; (next = nextOf(this.reachable));) {
      this.goTo(next);
      if (this.incoming || isToNearest) this.aim(point);
      if (this.#isWelcome()) return true;
      this.goTo(here);
      this.aim(point);
    }
    return false;
  }

  /** Aims the child so that this share of its width and height is at a point of the viewport. */
  aim(client: Point, share: Point = MIDDLE): void {
    const pointer = pointIn(this.layout!.frame, client);
    const { width, height } = this.incoming?.rect ?? this.#held.start;
    const [x, y] = [pointer.x - share.x * width, pointer.y - share.y * height];
    this.course.dragTo({ x, y, width, height }, pointer);
  }

  closeRoom(): void {
    const layout = this.incoming?.layout;
    const member = members.get(layout!);
    if (member && member.incoming === this.incoming) member.incoming = undefined;
    this.incoming = undefined;
    layout?.request('state');
  }

  get #all(): Layout[] {
    return destinations(this.#held.home, this.#held.child.element!);
  }

  /** Asks the page, if the child is over this layout for the first time. */
  #isWelcome(): boolean {
    const { layout, incoming } = this;
    if (incoming && !this.#answers.has(layout)) {
      layout!.whenPlaced();
      this.#answers.set(layout, new Transfer(this.#held.home, this.#held.child, incoming).ask());
    }
    return this.#answers.get(layout) ?? true;
  }
}
