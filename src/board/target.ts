import { centreOf, cheapest } from '../controls/keys.js';
import { clamp } from '../core/length.js';
import type { Rect } from '../core/node.js';
import type { Point } from '../core/rect.js';
import { ancestorsOf, styleOf, withAncestors } from '../dom/elements.js';
import { placeOnScreen } from '../dom/sizes.js';
import { pointIn } from '../editing/drags/pointer.js';
import type { Course, Gesture } from '../editing/gestures/gesture.js';
import type { Layout } from '../engine/feature.js';
import { layouts as hosts } from '../engine/hosts.js';
import type { Child } from '../markup/child.js';
import { groupOf, members } from './group.js';
import { Incoming } from './incoming.js';
import type { Lift } from './lift.js';
import { Transfer } from './transfer.js';
import { nodeFor } from './wider-places.js';

/** How far a pointer may overshoot the layout that it was in, as it does to reach the last place. */
const OVERSHOOT = 24;
/** Where to look whether a layout is covered, as shares of its width and of its height. */
const SAMPLES = [0.5, 0.1, 0.9];
const MODAL = ':modal, [aria-modal=true]';

/** What a visitor finds of a host at a point. It is `absent` where it is clipped or off screen. */
function sightAt(host: Element, { x, y }: Point, child: Element): 'seen' | 'covered' | 'absent' {
  // WebKit also lists the controls in a layout's shadow root, which others report as the layout.
  const hits = (host.getRootNode() as Document)
    .elementsFromPoint(x, y)
    .filter((hit) => !hosts.has((hit.getRootNode() as ShadowRoot).host));
  if (!hits.includes(host)) return 'absent';
  // The handles and splitters of the layouts around it are no cover, nor is the child in hand.
  const covers = (hit: Element) =>
    !host.contains(hit) && !child.contains(hit) && !(hosts.has(hit) && hit.contains(host));
  // Its own box is its last entry. An earlier one is a control, which may show through the cover.
  return hits.slice(0, hits.lastIndexOf(host)).some(covers) ? 'covered' : 'seen';
}

/** Whether an element keeps all that is in it out of sight, however the page is scrolled. */
function conceals(element: Element): boolean {
  const { opacity, position, overflowX, overflowY, display } = styleOf(element);
  if (element.hasAttribute('inert') || opacity === '0') return true;
  const page = element.ownerDocument;
  if (/^(contents|inline)$/.test(display) || element.contains(page.body)) return false;
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  if ((!width && overflowX !== 'visible') || (!height && overflowY !== 'visible')) return true;
  const { innerWidth, innerHeight } = page.defaultView!;
  const isOutside = right <= 0 || bottom <= 0 || left >= innerWidth || top >= innerHeight;
  return position === 'fixed' && isOutside && width * height > 0;
}

function takes({ host, options }: Layout, child: Element): boolean {
  if (!options.movable || options.palette || !host.getClientRects().length) return false;
  if (styleOf(host).visibility !== 'visible' || host.checkVisibility?.() === false) return false;
  const line = [host, ...ancestorsOf(host)];
  const modal =
    [...withAncestors(child)].find((it) => it.matches(MODAL)) ??
    host.ownerDocument.querySelector('dialog:modal');
  return (!modal || line.includes(modal)) && !line.some((it) => it === child || conceals(it));
}

/** Whether something lies over all that is on screen of a layout. */
export function isCovered({ host }: Layout, child: Element): boolean {
  const { left, top, right, bottom } = host.getBoundingClientRect();
  const { innerWidth, innerHeight } = host.ownerDocument.defaultView!;
  const along = (start: number, end: number, most: number) =>
    SAMPLES.map((share) => clamp(start, 0, most) * (1 - share) + clamp(end, 0, most) * share);
  let hasCover = false;
  for (const x of along(left, right, innerWidth)) {
    for (const y of along(top, bottom, innerHeight)) {
      const sight = sightAt(host, { x, y }, child);
      if (sight === 'seen') return false;
      hasCover ||= sight === 'covered';
    }
  }
  return hasCover;
}

/** The layouts that a child of `home` can be taken to where they are not covered, and `home` itself. */
export function destinations(home: Layout, child: Element): Layout[] {
  return groupOf(home)
    .map(({ layout }) => layout)
    .filter((layout) => layout === home || takes(layout, child));
}

function gapBetween(a: Rect, b: Rect, start: 'x' | 'y'): number {
  const length = start === 'x' ? 'width' : 'height';
  return Math.max(0, b[start] - a[start] - a[length], a[start] - b[start] - b[length]);
}

/** The innermost of the layouts that is seen at a point of the viewport. */
export function layoutAt(
  layouts: readonly Layout[],
  point: Point,
  child: Element,
  last?: Layout,
): Layout | undefined {
  const nearestIn = ({ host }: Layout) => {
    const { left, top, right, bottom } = host.getBoundingClientRect();
    const nearest = {
      x: clamp(point.x, left + 1, right - 1),
      y: clamp(point.y, top + 1, bottom - 1),
    };
    const distance = Math.max(Math.abs(nearest.x - point.x), Math.abs(nearest.y - point.y));
    return distance <= OVERSHOOT ? nearest : undefined;
  };
  const depthOf = (layout: Layout) =>
    nearestIn(layout) && sightAt(layout.host, point, child) === 'seen'
      ? -[...ancestorsOf(layout.host)].length
      : Infinity;
  const hit = layouts[cheapest(layouts.map(depthOf))];
  if (hit || !last || !layouts.includes(last)) return hit;
  const nearest = nearestIn(last);
  return nearest && sightAt(last.host, nearest, child) !== 'covered' ? last : undefined;
}

/** The layout that an arrow leads to: one that lies wholly beyond `from`, and nearest to `child`. */
export function layoutTowards(
  layouts: readonly Layout[],
  from: Layout,
  child: Rect,
  arrow: Point,
): Layout | undefined {
  const here = from.host.getBoundingClientRect();
  const [along, across] = arrow.x ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const costOf = ({ host }: Layout) => {
    const there = host.getBoundingClientRect();
    const [first, second] = arrow[along] > 0 ? [here, there] : [there, here];
    const isBeyond = second[along] >= (arrow.x ? first.right : first.bottom) - 1;
    const cost = gapBetween(here, there, along) + 3 * gapBetween(here, there, across);
    return isBeyond ? cost + gapBetween(child, there, across) / 100 : Infinity;
  };
  return layouts[cheapest(layouts.map(costOf))];
}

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
  /** The page's answer to `layout-transfer-over`, for each layout that the child has been over. */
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
