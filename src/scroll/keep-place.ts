import { viewOf } from '../dom/elements.js';
import { scrollerOf, viewportOf } from '../dom/scroller.js';
import { placeOnScreen } from '../dom/sizes.js';
import type { Change } from '../engine/changes.js';
import type { Task } from '../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import type { Shown } from '../engine/place/scene.js';
import type { Child } from '../markup/child.js';
import { ScrollShifter } from './scroll-shifter.js';

/** A child that the reader can see. */
interface Anchor {
  child: Child;
  /** Its place in reading order, in the frame, and on the screen. */
  position: number;
  y: number;
  screenY: number;
}

const MAX_ANCHORS = 8;

/** Scrolls by as much as a pass has moved what the reader was looking at. */
class KeepPlace implements Plugin {
  /** With `stick-to`: what scrolls the cells, since history may arrive while it is at its top. */
  chatScroller?: () => Element | undefined;
  /** How far down the frame the last pass took the view. */
  shift = 0;

  readonly #layout: Layout;
  readonly #shifter: ScrollShifter;
  /** Taken before the first write of a pass. */
  #before?: { scroller?: Element; anchors: Anchor[] };
  /** The children as they were when the last pass ended, and the anchor that it kept. */
  #shown: readonly Child[] = [];
  #kept?: Anchor;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#shifter = new ScrollShifter(layout);
  }

  shape({ changes }: Task): void {
    const { view, slots, frame, options, printing } = this.#layout;
    if (this.#before || changes.has('state')) return;
    const find = () =>
      options.stickTo && this.chatScroller ? this.chatScroller() : scrollerOf(frame);
    const scroller = view.arrangement.flows && slots.size && !printing ? find() : undefined;
    this.#before = { scroller, anchors: scroller ? this.#inViewOf(scroller) : [] };
  }

  settled(changes: ReadonlySet<Change>): void {
    const { tree, view, frame } = this.#layout;
    const { scroller, anchors = [] } = this.#before ?? {};
    this.#before = undefined;
    this.#shown = tree.children;
    // During an edit, it is the visitor who moves things.
    const anchor =
      view.arrangement.flows && !changes.has('state') ? this.#firstInPlace(anchors) : undefined;
    const y = anchor ? view.rectAt(anchor.child.index)!.y : 0;
    this.shift = anchor ? y - anchor.y : 0;
    this.#kept = anchor ?? this.#kept;
    if (!anchor || !this.shift) return this.#shifter.review();
    // Only what is left to do: the browser may have anchored the scroll itself, or cut it short.
    const { top, scaleY } = placeOnScreen(frame);
    this.#shifter.lift(scroller!, top + y * scaleY - anchor.screenY, changes.has('source'));
  }

  /** The first children on screen. None while the layout's own start is in view, or one is held. */
  #inViewOf(scroller: Element): Anchor[] {
    const { frame, host, options, slots, view } = this.#layout;
    const { top, scaleY } = placeOnScreen(frame);
    const edge = viewportOf(scroller).top;
    // In a chat, what arrives at the start is history, and not news.
    if (top >= edge && !options.stickTo) return [];
    const bottom = viewOf(host).innerHeight;
    const seen: Pick<Shown, 'child' | 'position' | 'rect'>[] = [];
    for (const slot of slots.values()) {
      const { rect, raised } = slot;
      if (raised) return [];
      if (!rect?.height) continue;
      const screenY = top + rect.y * scaleY;
      const height = rect.height * scaleY;
      const showsEnough = screenY + height - edge >= Math.min(height, bottom - edge) / 2;
      if (showsEnough && screenY < bottom) seen.push(slot);
    }
    // A `virtual` layout has yet to render the cells that the last pass has scrolled to.
    const child = this.shift && !seen.length ? this.#kept?.child : undefined;
    if (child) seen.push({ child, position: 0, rect: view.rectAt(this.#shown.indexOf(child)) });
    return seen
      .sort((a, b) => a.position - b.position)
      .slice(0, MAX_ANCHORS)
      .map(({ child, rect }) => ({
        child,
        position: view.arrangement.order.indexOf(this.#shown.indexOf(child)),
        y: rect!.y,
        screenY: top + rect!.y * scaleY,
      }));
  }

  /** One that has left its neighbour was moved or sorted, and the view must not follow it. */
  #firstInPlace(anchors: readonly Anchor[]): Anchor | undefined {
    const { tree, view } = this.#layout;
    const left = anchors.filter(({ child }) => tree.has(child) && view.rectAt(child.index));
    const drifts = left.map((it) => view.arrangement.order.indexOf(it.child.index) - it.position);
    const inPlace = left.filter(
      (_, i) => left.length === 1 || drifts[i] === drifts[i + 1] || drifts[i] === drifts[i - 1],
    );
    const kept = this.#kept;
    const isResting = ({ child, screenY }: Anchor) =>
      child === kept?.child && Math.abs(screenY - kept.screenY) <= 1;
    return inPlace.find(isResting) ?? inPlace[0];
  }
}

/** Browsers do not anchor a scroll to absolutely positioned cells, so this does. */
export const keepPlace: Feature<KeepPlace> = {
  name: 'keep-place',
  attach: (layout) => new KeepPlace(layout),
};
