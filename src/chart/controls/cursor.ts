import { arrowOf, isSpokenFor, nearestTowards } from '../../controls/keys.js';
import { viewOf } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import { emit } from '../../markup/events.js';
import { labelOf } from '../model/hierarchy.js';
import type { Model } from '../model/model.js';
import { marks, type Mark } from '../painter.js';
import type { Tooltip, TooltipOwner } from './tooltip.js';

function markAt(event: Event): Mark | undefined {
  for (const target of event.composedPath()) if (marks.has(target)) return marks.get(target);
  return undefined;
}

/** Whether a press keeps the earlier picks of a linked chart. */
export const addsToPicks = ({ ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent) =>
  ctrlKey || metaKey || shiftKey;

/** A point in the window. */
type Spot = [x: number, y: number, top?: number];

/** A cell whose tooltip is shown, and the point where a mouse rests on it, if one does. */
interface Pointed {
  mark: Mark;
  mouse?: Spot;
}

/** Where the tooltip of a cell goes when nothing points at it. Nothing, if the cell is out of sight. */
function spotOn({ caption: { target } }: Mark): Spot | undefined {
  const { left, top, width, bottom } = target.getBoundingClientRect();
  if (bottom < 0 || top > viewOf(target).innerHeight) return undefined;
  return [left + Math.min(width / 2, 40), Math.min(bottom - 8, top + 60), top + 8];
}

function markUnder(host: Element, [x, y]: Spot): Mark | undefined {
  let element = (host.getRootNode() as Document).elementFromPoint(x, y);
  while (element && !marks.has(element)) element = element.parentElement;
  return element && host.contains(element) ? marks.get(element) : undefined;
}

/** The cell that a reader is at: by pointer or finger, or from the chart's one tab stop by the arrows. */
export class Cursor implements TooltipOwner {
  readonly #tooltip: Tooltip;
  readonly #layout: Layout;
  readonly #model: () => Model;
  readonly #leaves: () => Mark[];
  /** The tab stop, and whether it had the focus when the last pass began. */
  #stop?: HTMLElement;
  #hadFocus = false;
  /** The mark whose tooltip was closed with Escape. */
  #dismissed?: Mark;
  #pointed?: Pointed;

  constructor(layout: Layout, tooltip: Tooltip, model: () => Model, leaves: () => Mark[]) {
    this.#layout = layout;
    this.#model = model;
    this.#leaves = leaves;
    this.#tooltip = tooltip;
  }

  readonly handlers: Handlers = {
    pointermove: (event) => {
      if (event.pointerType !== 'touch')
        this.#point(
          event.buttons ? undefined : markAt(event),
          [event.clientX, event.clientY],
          true,
        );
    },
    pointerleave: ({ pointerType }) => pointerType !== 'touch' && this.#point(undefined),
    // A tap, which unlike a swipe is not cancelled.
    pointerup: (event) => {
      this.#dismissed = undefined;
      this.#point(markAt(event), [event.clientX, event.clientY], event.pointerType !== 'touch');
    },
    focusin: (event) => {
      const mark = markAt(event);
      const target = mark?.caption.target;
      if (!target || target !== event.composedPath()[0]) return;
      this.#moveStop(target);
      if (!target.matches(':focus-visible')) return;
      // The browser is about to do that, and the tooltip needs to know where the cell will be.
      target.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
      this.#point(mark, spotOn(mark!));
    },
    // A tap shows its tooltip before it takes the focus from the last cell.
    focusout: (event) => markAt(event) === this.#pointed?.mark && this.#point(undefined),
    keydown: (event) => {
      const mark = event.defaultPrevented ? undefined : markAt(event);
      if (mark && mark.caption.target === event.composedPath()[0] && this.#press(event, mark))
        event.preventDefault();
    },
    click: (event) => {
      const mark = markAt(event);
      const { element: child, item } = mark?.child ?? {};
      const path = mark?.path.map((it) => labelOf(this.#layout, it));
      if (!path || !child) return;
      this.#model().link?.toggle(mark!.child, addsToPicks(event));
      emit(this.#layout.host, 'layout-click', { child, item, path });
    },
  };

  /** Call before a pass places the chart. */
  noteFocus(): void {
    this.#hadFocus ||= !!this.#stop?.matches(':focus');
  }

  /** Call after it. Keeps one tab stop, and the focus in the chart if its cell has gone. */
  settle(): void {
    this.follow();
    const stop = this.#stop;
    if (
      !stop?.isConnected ||
      stop.tabIndex ||
      !marks.get(stop.closest('[data-item], [data-group], [part~=caption]')!)?.child.element
        ?.assignedSlot
    ) {
      const first = this.#leaves()[0]?.caption.target;
      if (first) this.#moveStop(first);
      const { activeElement, body } = this.#layout.host.ownerDocument;
      if (this.#hadFocus && activeElement === body) first?.focus({ preventScroll: true });
    }
    this.#hadFocus = false;
  }

  #moveStop(target: HTMLElement): void {
    if (this.#stop?.hasAttribute('tabindex')) this.#stop.tabIndex = -1;
    target.tabIndex = 0;
    this.#stop = target;
  }

  #point(mark: Mark | undefined, spot?: Spot, isMouse = false): void {
    if (mark !== this.#dismissed) this.#dismissed = undefined;
    if (!mark?.child.element || !spot || this.#dismissed) return this.#tooltip.hide();
    this.#pointed = { mark, mouse: isMouse ? spot : undefined };
    const { wording } = this.#model();
    const path = mark.path.map((child) => wording.nameOf(child));
    this.#tooltip.show(this, path, wording.factsOf(mark.child, mark.groups), ...spot);
  }

  /** Keeps the tooltip with its cell, which may have moved, changed or gone. */
  follow(): void {
    const { mark, mouse } = this.#pointed ?? {};
    if (!mark) return;
    if (mouse) return this.#point(markUnder(this.#layout.host, mouse), mouse, true);
    const now = mark.child.element?.assignedSlot ? marks.get(mark.child.element) : undefined;
    this.#point(now, now && spotOn(now));
  }

  onClose(byEscape: boolean): void {
    if (byEscape) this.#dismissed = this.#pointed?.mark;
    this.#pointed = undefined;
  }

  /** Returns whether the key means something to a cell. */
  #press(event: KeyboardEvent, mark: Mark): boolean {
    const { target } = mark.caption;
    const isLink = target.localName === 'a';
    const isPress = event.key === 'Enter' || event.key === ' ';
    if (isPress && !isLink && !event.altKey) {
      const { ctrlKey, metaKey, shiftKey } = event;
      const init = { ctrlKey, metaKey, shiftKey, bubbles: true, cancelable: true, composed: true };
      mark.child.element!.dispatchEvent(new (viewOf(target).MouseEvent)('click', init));
      return true;
    }
    if (isSpokenFor(event)) return false;
    if (isPress) {
      target.click();
      return true;
    }
    const arrow = arrowOf(event);
    if (!arrow && event.key !== 'Home' && event.key !== 'End') return false;
    const leaves = this.#leaves();
    let next = event.key === 'Home' ? 0 : leaves.length - 1;
    if (arrow) {
      const here = leaves.indexOf(mark);
      const rects = leaves.map(({ caption }) => caption.target.getBoundingClientRect());
      const isInLine = this.#model().kind.form === 'bars';
      next = isInLine || here < 0 ? -1 : nearestTowards(rects, here, arrow);
      // Where no cell lies that way, the arrows go on in reading order, so that all can be reached.
      if (next < 0) next = here + (this.#layout.measures.rtl ? -arrow.x : arrow.x) + arrow.y;
    }
    leaves[next]?.caption.target.focus();
    return true;
  }
}
