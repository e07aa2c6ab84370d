import type { Rect } from '../core/node.js';
import { create } from '../dom/elements.js';
import { sizeOf } from '../dom/sizes.js';
import { ownElements } from '../markup/child.js';
import { copyElement, setFields } from './copy.js';

/** The attributes that would make a layout in the clone take children, or save a state. */
const LIVE = ['move-group', 'data-move-group', 'persist', 'data-persist'];

/** A clone of a palette's child, in its cell while the child itself follows the pointer. */
export class StandIn {
  readonly slot: HTMLSlotElement;
  readonly #clone: Element;

  constructor(host: Element, child: Element) {
    this.slot = create(host, 'slot', {
      class: 'stand-in made',
      'aria-hidden': 'true',
      tabindex: '-1',
    });
    this.#clone = copyElement(child, { key: '' });
    setFields(this.#clone, child);
    for (const element of [this.#clone, ...this.#clone.querySelectorAll('*')])
      for (const name of LIVE) element.removeAttribute(name);
    ownElements.set(this.#clone, true);
    host.append(this.#clone);
  }

  /** Call once the slot is on screen. */
  fill(): void {
    if (!this.#clone.assignedSlot) this.slot.assign(this.#clone);
  }

  remove(): void {
    ownElements.set(this.#clone, false);
    this.#clone.remove();
  }
}

/** A lifted slot stands at the viewport's corner, and a transform takes it from there. */
export const liftStyles = `
.frame > slot[popover] {
  position: fixed !important; inset: 0 auto auto 0 !important;
  width: var(--_lifted-width) !important; height: var(--_lifted-height) !important;
  min-height: 0 !important; max-height: none !important;
  margin: 0; border: 0; padding: 0; background: none; color: inherit; overflow: visible;
  transform-origin: 0 0; pointer-events: none; will-change: transform
}
.stand-in { pointer-events: none }
.lifting > .layer > .grabbed { opacity: 0 }`;

/**
 * Holds a slot in the top layer, where no scroller clips it, without moving its child. A browser
 * that has no popovers still takes it out of all but transformed ancestors.
 */
export class Lift {
  readonly #slot: HTMLElement;
  /** The transform so far. */
  #at = { x: 0, y: 0, scale: 1 };

  constructor(slot: HTMLElement) {
    this.#slot = slot;
  }

  /** Shows it at a rect of the viewport, with its own pixels magnified by `scale`. */
  showAt(rect: Rect, scale: number): void {
    const slot = this.#slot;
    const { style } = slot;
    if (!slot.isConnected) return;
    this.#raise();
    for (const axis of ['width', 'height'] as const)
      style.setProperty(`--_lifted-${axis}`, `${Math.round(rect[axis] / scale)}px`);

    // Zoom, and any ancestor that still holds it, show in where the last transform has put it.
    const seen = slot.getBoundingClientRect();
    const unit = seen.width / Math.round(rect.width / scale) / this.#at.scale || 1;
    const x = this.#at.x + (rect.x - seen.x) / unit;
    const y = this.#at.y + (rect.y - seen.y) / unit;
    this.#at = { x, y, scale: Number((scale / unit).toFixed(3)) };
    style.transform = `translate(${x.toFixed(2)}px, ${y.toFixed(2)}px) scale(${this.#at.scale})`;
  }

  /** The height that its content has at a width. Follow with `showAt`. */
  heightAt(width: number): number {
    this.#raise();
    const { style, classList } = this.#slot;
    const fitted = classList.contains('fit-height');
    style.setProperty('--_lifted-width', `${width}px`);
    style.setProperty('--_lifted-height', 'auto');
    classList.add('fit-height');
    const { height } = sizeOf(this.#slot);
    classList.toggle('fit-height', fitted);
    return height;
  }

  #raise(): void {
    const slot = this.#slot;
    if (!slot.hasAttribute('popover')) slot.setAttribute('popover', 'manual');
    // Reordering closes it, in a browser that cannot move an element without removing it.
    if ('showPopover' in HTMLElement.prototype && !slot.matches(':popover-open'))
      slot.showPopover();
  }

  drop(): void {
    const { style } = this.#slot;
    this.#slot.removeAttribute('popover');
    for (const name of ['transform', '--_lifted-width', '--_lifted-height'])
      style.removeProperty(name);
    this.#at = { x: 0, y: 0, scale: 1 };
  }
}
