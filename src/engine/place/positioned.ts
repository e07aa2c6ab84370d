import type { Fit } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import { sameRect, type Point } from '../../core/rect.js';
import type { Move } from './scene.js';
import { shareOf, toInset, type Basis } from './shares.js';

/** An absolutely positioned element of ours: a slot or a control. It writes only what has changed. */
export class Positioned<Box extends HTMLElement = HTMLElement> {
  rect?: Rect;
  fit?: Fit;
  loose = false;
  #empty = false;
  #isCarried = false;
  /** The gap of the basis that it was written with, if any, and the shares that were written. */
  #gap?: number;
  #left = 0;
  #right = 0;
  /** Where it was when the last pass ended. A pass may place it several times. */
  #settled?: Rect;

  constructor(readonly element: Box) {}

  /** With a `basis`, the horizontal edges are written as shares of it, and so follow the frame. */
  place(rect: Rect, fit?: Fit, basis?: Basis): void {
    const { style, classList } = this.element;
    const refit =
      fit?.axis !== this.fit?.axis || fit?.min !== this.fit?.min || fit?.max !== this.fit?.max;
    const gap = fit?.axis === 'width' ? undefined : basis?.gap;
    const old = refit || gap !== this.#gap ? undefined : this.rect;
    if (refit) this.#refit(fit);
    if (this.#isCarried) style.translate = style.willChange = '';
    this.#isCarried = false;

    if (basis && gap !== undefined) {
      const left = shareOf(rect.x, basis);
      const right = shareOf(basis.width - rect.x - rect.width, basis);
      if (!old && this.rect) style.width = '';
      if (!old || left !== this.#left) style.left = toInset(left, gap);
      if (!old || right !== this.#right) style.right = toInset(right, gap);
      this.#left = left;
      this.#right = right;
    } else {
      if (this.#gap !== undefined) style.right = '';
      if (rect.x !== old?.x) style.left = `${rect.x}px`;
      if (rect.width !== old?.width && fit?.axis !== 'width') style.width = `${rect.width}px`;
    }
    if (rect.y !== old?.y) style.top = `${rect.y}px`;
    if (rect.height !== old?.height && fit?.axis !== 'height') style.height = `${rect.height}px`;

    const empty = !fit && !(rect.width && rect.height);
    if (empty !== this.#empty) classList.toggle('empty', empty);
    this.#empty = empty;
    this.rect = rect;
    this.fit = fit;
    this.#gap = gap;
  }

  carry({ x, y }: Point): void {
    const { rect, element } = this;
    if (!rect) return;
    if (!this.#isCarried) element.style.willChange = 'translate';
    element.style.translate = `${x - rect.x}px ${y - rect.y}px`;
    this.#isCarried = true;
    this.#settled = { ...rect, x, y };
  }

  /** Ends a pass, and adds to `moves` if that has moved it. */
  settle(moves: Move[]): void {
    const { element, rect, loose } = this;
    if (rect && !sameRect(this.#settled, rect))
      moves.push({ element, from: this.#settled, to: rect, loose });
    this.#settled = rect;
  }

  /** Forgets its place, once it is out of sight. Returns whether it had one before this pass. */
  withdraw(): boolean {
    const shown = !!this.#settled;
    this.#settled = undefined;
    return shown;
  }

  #refit(fit: Fit | undefined): void {
    const { style, classList } = this.element;
    for (const axis of ['width', 'height']) {
      const fits = fit?.axis === axis;
      classList.toggle(`fit-${axis}`, fits);
      if (fits) style.removeProperty(axis);
      style.setProperty(`min-${axis}`, fits && fit.min ? `${fit.min}px` : '');
      style.setProperty(`max-${axis}`, fits && fit.max < Infinity ? `${fit.max}px` : '');
    }
  }
}
