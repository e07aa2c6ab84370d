import { viewOf } from '../../dom/elements.js';
import { scrollerOf } from '../../dom/scroller.js';
import { placeOnScreen } from '../../dom/sizes.js';
import type { Change } from '../../engine/changes.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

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
class Place implements Plugin {
  /** How far down the frame the last pass took the view. */
  shift = 0;

  readonly #layout: Layout;
  /** Taken before the first write of a pass. */
  #before?: { scroller?: Element; anchors: Anchor[] };
  /** The children as they were when the last pass ended, and the anchor that it kept. */
  #shown: readonly Child[] = [];
  #kept?: Anchor;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  shape(): void {
    const { view, slots, frame, printing } = this.#layout;
    if (this.#before) return;
    const found = view.arrangement.flows && slots.size && !printing ? scrollerOf(frame) : undefined;
    this.#before = { scroller: found?.scroller, anchors: found ? this.#below(found.top) : [] };
  }

  settled(changes: ReadonlySet<Change>): void {
    const layout = this.#layout;
    const { tree, view, frame } = layout;
    const { scroller, anchors = [] } = this.#before ?? {};
    const resting = anchors.find(
      ({ child, screenY }) =>
        child === this.#kept?.child && Math.abs(screenY - this.#kept.screenY) <= 1,
    );
    this.#before = undefined;
    this.#shown = tree.children;
    this.shift = 0;
    if (!scroller || !view.arrangement.flows || this.#isVisitorBusy(changes, !!resting)) return;

    const anchor = this.#firstInPlace(anchors, resting);
    if (!anchor) return;
    const { y } = view.rectAt(anchor.child.index)!;
    this.#kept = anchor;
    this.shift = y - anchor.y;
    if (!this.shift) return;
    // Only what is left to do: the browser may have anchored the scroll itself, or cut it short.
    const { top, scaleY } = placeOnScreen(frame);
    const scale = scroller === frame.ownerDocument.scrollingElement ? 1 : scaleY;
    scroller.scrollBy({ top: (top + y * scaleY - anchor.screenY) / scale, behavior: 'instant' });
    layout.request('styles');
  }

  /** Setting the position would fight an edit, or end the scroll that has brought cells into view. */
  #isVisitorBusy(changes: ReadonlySet<Change>, isResting: boolean): boolean {
    const { options, slots } = this.#layout;
    if (changes.has('state') || [...slots.values()].some(({ raised }) => raised)) return true;
    if (!(options.virtual || options.lazy) || isResting || !changes.has('scene')) return false;
    return !changes.has('source') && !changes.has('surroundings');
  }

  /** The first children on screen below `edge`. None, while the layout's own start is in view. */
  #below(edge: number): Anchor[] {
    const { frame, host, slots, view } = this.#layout;
    const { top, scaleY } = placeOnScreen(frame);
    const anchors: Anchor[] = [];
    if (top >= edge) return anchors;
    const bottom = viewOf(host).innerHeight;
    for (const [position, index] of view.arrangement.order.entries()) {
      const child = this.#shown[index]!;
      const rect = slots.get(child)?.rect;
      if (!rect) continue;
      const screenY = top + rect.y * scaleY;
      const height = rect.height * scaleY;
      const showsEnough = screenY + height - edge >= Math.min(height, bottom - edge) / 2;
      if (!showsEnough || screenY >= bottom) continue;
      if (anchors.push({ child, position, y: rect.y, screenY }) === MAX_ANCHORS) break;
    }
    return anchors;
  }

  /** One that has left its neighbour was moved or sorted, and the view must not follow it. */
  #firstInPlace(anchors: readonly Anchor[], preferred?: Anchor): Anchor | undefined {
    const { tree, view } = this.#layout;
    const left = anchors.filter(({ child }) => tree.has(child) && view.rectAt(child.index));
    const drifts = left.map((it) => view.arrangement.order.indexOf(it.child.index) - it.position);
    const inPlace = left.filter(
      (_, i) => left.length === 1 || drifts[i] === drifts[i + 1] || drifts[i] === drifts[i - 1],
    );
    return inPlace.find((it) => it === preferred) ?? inPlace[0];
  }
}

/** Browsers do not anchor a scroll to absolutely positioned cells, so this does. */
export const keepPlace: Feature<Place> = {
  name: 'keep-place',
  appliesTo: () => true,
  attach: (layout) => new Place(layout),
};
