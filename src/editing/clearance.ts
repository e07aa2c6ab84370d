import { isInteractive } from '../controls/targets.js';
import type { Rect } from '../core/node.js';
import { intersection, type Point } from '../core/rect.js';
import { styleOf, viewOf } from '../dom/elements.js';

/** The search is breadth first and stops here, since what lies at a cell's edges is seldom deep. */
const MOST_ELEMENTS = 200;

/** The parts of a child that a control over its cell must keep clear of, as they lie in the viewport. */
interface Obstacles {
  /** Links, buttons and fields. */
  targets: Rect[];
  scrollbars: Rect[];
  /** Each line, if it was asked for. */
  text: Rect[];
  raised: { rect: Rect; zIndex: number }[];
}

function scrollbarsOf(element: Element, rect: DOMRect, style: CSSStyleDeclaration): Rect[] {
  if (!/auto|scroll/.test(style.overflow)) return [];
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  const scale = rect.width / offsetWidth;
  const [left, right, top, bottom] = (['Left', 'Right', 'Top', 'Bottom'] as const).map((side) =>
    parseFloat(style[`border${side}Width`]),
  ) as [number, number, number, number];
  const width = offsetWidth - clientWidth - left - right;
  const height = offsetHeight - clientHeight - top - bottom;
  const isOnLeft = element.clientLeft > left + 2;
  const upright = {
    x: isOnLeft ? rect.x + left * scale : rect.right - (right + width) * scale,
    y: rect.y,
    width: width * scale,
    height: rect.height,
  };
  const y = rect.bottom - (bottom + height) * scale;
  const lying = { x: rect.x, y, width: rect.width, height: height * scale };
  // The sizes are rounded, so a pixel or two is no scrollbar.
  return [...(width > 2 ? [upright] : []), ...(height > 2 ? [lying] : [])];
}

const within = (clip: Rect | undefined, rect: Rect) => (clip ? intersection(clip, rect) : rect);

/** What the elements around some text do to it: cut it off, and scroll it up and down. */
interface Viewport {
  clip?: Rect;
  scrolls?: boolean;
}

function viewportIn(element: Element, style: CSSStyleDeclaration, outer: Viewport): Viewport {
  if (style.overflow === 'visible' || /^(inline|contents)$/.test(style.display)) return outer;
  const scrolls =
    /auto|scroll/.test(style.overflowY) && element.scrollHeight > element.clientHeight;
  return {
    clip: within(outer.clip, element.getBoundingClientRect()),
    scrolls: outer.scrolls || scrolls,
  };
}

/** The lines of an element's own text. Text that scrolls may come to any height. */
function linesOf(element: Element, { clip, scrolls }: Viewport): Rect[] {
  const range = element.ownerDocument.createRange();
  const lines: Rect[] = [];
  for (const parent of [element.shadowRoot, element]) {
    let node = parent?.firstChild;
    for (let count = 0; node && count < MOST_ELEMENTS; node = node.nextSibling, count++) {
      if (node.nodeName !== '#text' || !node.nodeValue!.trim()) continue;
      range.selectNodeContents(node);
      for (const { x, y, width, height } of range.getClientRects())
        lines.push(
          within(
            clip,
            scrolls ? { x, y: clip!.y, width, height: clip!.height } : { x, y, width, height },
          ),
        );
    }
  }
  return lines;
}

/** What a closed `<details>` holds still has boxes in some browsers, though none is seen. */
const isFolded = (element: Element) => element.matches('details:not([open]) > :not(summary)');

/** With `withText`, the lines of text are measured too. */
export function obstaclesIn(children: readonly Element[], withText = false): Obstacles {
  const found: Obstacles = { targets: [], scrollbars: [], text: [], raised: [] };
  const queue = children.map((element): [Element, Viewport] => [element, {}]);
  for (const [element, outer] of queue) {
    if (isFolded(element)) continue;
    const style = styleOf(element);
    if (style.display === 'none' || style.position === 'fixed') continue;
    const viewport = withText ? viewportIn(element, style, outer) : outer;
    if (style.visibility === 'visible') {
      const rect = element.getBoundingClientRect();
      if (!children.includes(element) && isInteractive(element)) found.targets.push(rect);
      found.scrollbars.push(...scrollbarsOf(element, rect, style));
      if (withText && !element.matches('details:not([open])'))
        found.text = found.text.concat(linesOf(element, viewport));
      if (Number(style.zIndex) > 0) found.raised.push({ rect, zIndex: Number(style.zIndex) });
    }
    for (const parent of [element.shadowRoot, element]) {
      let next = parent?.firstElementChild;
      for (; next && queue.length < MOST_ELEMENTS; next = next.nextElementSibling)
        queue.push([next, viewport]);
    }
  }
  return found;
}

/** How long the cells and their content must be still before the controls are looked at again. */
const QUIET = 120;

function collide(a: Rect, b: Rect): boolean {
  const { width, height } = intersection(a, b);
  return width > 1 && height > 1;
}

const HOME: Point = { x: 0, y: 0 };
const shifts = new WeakMap<Element, Point>();

/** Where a control would be in the viewport if it had not stepped aside. */
function homeOf(control: HTMLElement): Rect & { scale: number } {
  const { x, y, width, height } = control.getBoundingClientRect();
  // The sum holds for a control that is turned on its side too.
  const scale = (width + height) / (control.offsetWidth + control.offsetHeight) || 1;
  const shift = shifts.get(control) ?? HOME;
  return { x: x - shift.x * scale, y: y - shift.y * scale, width, height, scale };
}

/** Whether a control, where it is now, lies over any of these. */
export function covers(control: Element, obstacles: Rect[]): boolean {
  const rect = control.getBoundingClientRect();
  return obstacles.some((it) => collide(it, rect));
}

/**
 * Moves a control as little as will clear the obstacles, within `bounds`. If nothing will, it stays.
 * Returns whether it is clear.
 */
export function stepAside(control: HTMLElement, all: Rect[], bounds: Rect): boolean {
  const home = homeOf(control);
  // It keeps to its own edge of the cell, where the visitor looks for it.
  const band = {
    x: bounds.x,
    width: bounds.width,
    y: home.y - home.height,
    height: 3 * home.height,
  };
  const obstacles = all.filter((it) => collide(it, band));
  const starts = (start: 'x' | 'y', length: 'width' | 'height') => {
    const beside = obstacles.flatMap((it) => [it[start] - home[length], it[start] + it[length]]);
    return [...new Set([home[start], ...beside])]
      .filter(
        (at) => at > bounds[start] - 1 && at + home[length] < bounds[start] + bounds[length] + 1,
      )
      .map((at) => at - home[start]);
  };
  const isFree = ({ x, y }: Point) =>
    !obstacles.some((it) => collide(it, { ...home, x: home.x + x, y: home.y + y }));
  const nearest = () => {
    const rows = starts('y', 'height').filter((y) => Math.abs(y) <= home.height);
    const cost = ({ x, y }: Point) => Math.abs(x) + 8 * Math.abs(y);
    const places = starts('x', 'width').flatMap((x) => rows.map((y) => ({ x, y })));
    return places.sort((a, b) => cost(a) - cost(b)).find(isFree);
  };
  const best = isFree(HOME) ? HOME : nearest();
  const { x, y } = best ?? HOME;
  shiftBy(control, { x: Math.round(x / home.scale), y: Math.round(y / home.scale) });
  return !!best;
}

/** Undoes `stepAside`. */
export function stepBack(control: HTMLElement): void {
  shiftBy(control, HOME);
}

function shiftBy(control: HTMLElement, shift: Point): void {
  const last = shifts.get(control) ?? HOME;
  if (shift.x === last.x && shift.y === last.y) return;
  shifts.set(control, shift);
  control.style.setProperty('--shift', `${shift.x}px ${shift.y}px`);
  control.style.setProperty('--x', `${shift.x}px`);
  control.style.setProperty('--y', `${shift.y}px`);
}

/**
 * Lifts `box` over what has a `z-index` beneath its controls, and no higher, so that the page's
 * overlays still cover it. A map's panes have no size of their own, and count wherever they are.
 */
export function riseAbove(box: HTMLElement, controls: Element[], { raised }: Obstacles): void {
  const rects = controls.map((control) => control.getBoundingClientRect());
  const beneath = raised.filter(
    ({ rect }) => !rect.width || !rect.height || rects.some((it) => collide(it, rect)),
  );
  const zIndex = beneath.length ? String(Math.max(...beneath.map((it) => it.zIndex)) + 1) : '';
  if (box.style.zIndex !== zIndex) box.style.zIndex = zIndex;
}

/** A control that lies over the page's content. */
export interface Inspected {
  readonly element: Element;
  /** Fits it to the content as that is now. It forces a layout, so it is never called in a pass. */
  inspect(): void;
}

/** Inspects each control when it comes into view, and after changes to what lies beneath it. */
export class Inspections {
  readonly #host: Element;
  #controls = new Map<Element, Inspected>();
  #observers?: [IntersectionObserver, MutationObserver];
  #timer = 0;

  constructor(host: Element) {
    this.#host = host;
  }

  /** These are the controls now, and their cells may have changed. */
  update(controls: readonly Inspected[]): void {
    const before = this.#controls;
    this.#controls = new Map(controls.map((control) => [control.element, control]));
    if (!controls.length) return this.stop();
    const [views] = (this.#observers ??= this.#start()) ?? [];
    for (const { element } of controls) if (!before.delete(element)) views?.observe(element);
    for (const element of before.keys()) views?.unobserve(element);
    this.#whenQuiet();
  }

  stop(): void {
    for (const observer of this.#observers ?? []) observer.disconnect();
    if (this.#timer) viewOf(this.#host).clearTimeout(this.#timer);
    this.#observers = undefined;
    this.#controls.clear();
  }

  #start(): [IntersectionObserver, MutationObserver] | undefined {
    const { IntersectionObserver, MutationObserver } = viewOf(this.#host);
    if (!IntersectionObserver) return undefined;
    const views = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting || !this.#controls.has(target)) continue;
        views.unobserve(target);
        this.#controls.get(target)!.inspect();
      }
    });
    const content = new MutationObserver(() => this.#whenQuiet());
    content.observe(this.#host, { subtree: true, childList: true, characterData: true });
    return [views, content];
  }

  #whenQuiet(): void {
    const view = viewOf(this.#host);
    view.clearTimeout(this.#timer);
    this.#timer = view.setTimeout(() => {
      for (const element of this.#controls.keys()) this.#observers?.[0].observe(element);
    }, QUIET);
  }
}
