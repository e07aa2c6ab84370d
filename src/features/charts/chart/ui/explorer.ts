import { arrowOf, isSpokenFor, nearestTowards } from '../../../../controls/keys.js';
import type { Layout } from '../../../../engine/feature.js';
import type { Handlers } from '../../../../dom/listen.js';
import { emit } from '../../../../markup/events.js';
import { marks, type Mark } from '../mark.js';
import type { Model } from '../model.js';
import { Tooltip } from './tooltip.js';

function markAt(event: Event): Mark | undefined {
  for (const target of event.composedPath()) if (marks.has(target)) return marks.get(target);
  return undefined;
}

/** How a reader gets about a chart: by pointer or finger, or from its one tab stop by the arrows. */
export class Explorer {
  readonly tooltip: Tooltip;
  readonly #layout: Layout;
  readonly #model: () => Model;
  readonly #leaves: () => Mark[];
  /** The tab stop, and whether it had the focus when the last pass began. */
  #stop?: HTMLElement;
  #hadFocus = false;
  /** The mark whose tooltip was closed with Escape. */
  #dismissed?: Mark;
  #pointed?: Mark;

  constructor(layout: Layout, model: () => Model, leaves: () => Mark[]) {
    this.#layout = layout;
    this.#model = model;
    this.#leaves = leaves;
    this.tooltip = new Tooltip(layout.host, () => (this.#dismissed = this.#pointed));
  }

  readonly handlers: Handlers = {
    pointermove: (event) => {
      if (event.pointerType !== 'touch')
        this.#point(event.buttons ? undefined : markAt(event), event.clientX, event.clientY);
    },
    pointerleave: ({ pointerType }) => pointerType !== 'touch' && this.#point(undefined),
    // A tap, which unlike a swipe is not cancelled.
    pointerup: (event) => {
      this.#dismissed = undefined;
      this.#point(markAt(event), event.clientX, event.clientY);
    },
    focusin: (event) => {
      const mark = markAt(event);
      const target = mark?.caption.target;
      if (!target || target !== event.composedPath()[0]) return;
      this.#moveStop(target);
      if (!target.matches(':focus-visible')) return;
      const { left, top, width, bottom } = target.getBoundingClientRect();
      this.#point(mark, left + Math.min(width / 2, 40), Math.min(bottom - 8, top + 60), top + 8);
    },
    focusout: () => this.#point(undefined),
    keydown: (event) => {
      const mark = isSpokenFor(event) ? undefined : markAt(event);
      if (mark && mark.caption.target === event.composedPath()[0] && this.#press(event, mark))
        event.preventDefault();
    },
    click: (event) => {
      const mark = markAt(event);
      const { element: child, item } = mark?.child ?? {};
      if (mark && child)
        emit(this.#layout.host, 'layout-click', { child, item, path: mark.pathIn(this.#layout) });
    },
  };

  /** Call before a pass places the chart. */
  noteFocus(): void {
    this.#hadFocus ||= !!this.#stop?.matches(':focus');
  }

  /** Call after it. Keeps one tab stop, and the focus in the chart if its cell has gone. */
  settle(isNewData: boolean): void {
    if (isNewData) this.tooltip.hide();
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

  #point(mark: Mark | undefined, x = 0, y = 0, top?: number): void {
    this.#pointed = mark;
    if (mark !== this.#dismissed) this.#dismissed = undefined;
    if (!mark?.child.element || this.#dismissed) return this.tooltip.hide();
    this.tooltip.show(
      mark.pathIn(this.#layout),
      mark.factsIn(this.#layout, this.#model()),
      x,
      y,
      top,
    );
  }

  /** Returns whether the key means something to a cell. */
  #press(event: KeyboardEvent, mark: Mark): boolean {
    const { target } = mark.caption;
    if (event.key === 'Enter' || event.key === ' ') {
      (target.localName === 'a' ? target : (mark.child.element as HTMLElement)).click?.();
      return true;
    }
    const arrow = arrowOf(event);
    if (!arrow && event.key !== 'Home' && event.key !== 'End') return false;
    const leaves = this.#leaves();
    let next = event.key === 'Home' ? 0 : leaves.length - 1;
    if (arrow) {
      const here = leaves.indexOf(mark);
      const rects = leaves.map(({ caption }) => caption.target.getBoundingClientRect());
      next =
        this.#layout.options.mode?.match(/^(horizontal|vertical)$/) || here < 0
          ? -1
          : nearestTowards(rects, here, arrow);
      // Where no cell lies that way, the arrows go on in reading order, so that all can be reached.
      if (next < 0) next = here + (this.#layout.measures.rtl ? -arrow.x : arrow.x) + arrow.y;
    }
    leaves[next]?.caption.target.focus();
    return true;
  }
}
