import type { Rect } from '../../core/node.js';
import { intersection, type Point } from '../../core/rect.js';
import { viewOf } from '../../dom/elements.js';
import type { Obstacles } from './obstacles.js';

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

/** Has each control looked at when it comes into view, and after changes to what lies beneath it. */
export class Inspections {
  readonly #host: Element;
  readonly #inspect: (control: Element) => void;
  #controls = new Set<Element>();
  #observers?: [IntersectionObserver, MutationObserver];
  #timer = 0;

  constructor(host: Element, inspect: (control: Element) => void) {
    this.#host = host;
    this.#inspect = inspect;
  }

  /** These are the controls now, and their cells may have changed. */
  update(controls: Iterable<Element>): void {
    const before = this.#controls;
    this.#controls = new Set(controls);
    if (!this.#controls.size) return this.stop();
    const [views] = (this.#observers ??= this.#start()) ?? [];
    for (const control of this.#controls) if (!before.delete(control)) views?.observe(control);
    for (const control of before) views?.unobserve(control);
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
        this.#inspect(target);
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
      for (const control of this.#controls) this.#observers?.[0].observe(control);
    }, QUIET);
  }
}
