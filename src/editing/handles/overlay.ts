import { create, setAttributes } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { covers, obstaclesIn, riseAbove, stepAside, type Inspected } from '../clearance.js';
import { whenLeft } from '../drags/click-drag.js';
import { CORNER, label, type Edge, type Handle } from '../gestures/gesture.js';
import { seenNameOf } from '../gestures/seen-name.js';
import { hasOwnHandle, movesChildren } from './own-handles.js';

/**
 * The handles stand in a column at the end of the cell. Where it is too low for both, the move
 * handle wraps to the side. A shadow keeps them visible on any tile. They use neither `filter` nor
 * `opacity`, since either makes each handle a layer for the browser to sort on every frame.
 * Under a finger, edges shrink to a dot each, so that a swipe across tiles still scrolls.
 */
export const handleStyles = `
.handles { display: flex; flex-flow: column-reverse wrap-reverse; align-content: flex-start; pointer-events: none }
.grabbed, .over { z-index: 2147483647 !important }
[part~=handle] { display: grid; place-items: center; width: min(100%, var(--size)); height: min(100%, var(--size)); translate: var(--shift); pointer-events: auto; touch-action: none }
[part~=handle][data-fit] { width: min(100%, var(--size), 24px); height: min(100%, var(--size), 24px) }
[part~=handle][data-fit=slim] { width: 12px }
[part~=handle]::before { content: ''; color: color-mix(in srgb, currentColor 70%, #0000) }
[part~=handle]:is(:hover, :focus-visible, [part~=active]) { background: var(--surface) }
[part~=handle]:is(:hover, :focus-visible, [part~=active])::before { color: inherit }
[part~=handle][part~=active] { color: var(--accent) }
[part~=move-handle] { margin-bottom: auto; cursor: grab }
[part~=move-handle]::before { width: 10px; height: 15px; background: radial-gradient(circle, currentColor 1.3px, #0000 1.8px) 0 0/5px 5px, radial-gradient(circle at 3.2px 3.2px, var(--surface) 1.3px, #0000 1.8px) 0 0/5px 5px }
.outer > [part~=move-handle] { position: absolute; top: 0; left: calc(50% - var(--size) / 2); rotate: 90deg }
:is(.quiet, .crowded:not(.hovered, .grabbed)):not(.revealed) > [part~=move-handle]:not(:focus-visible) { opacity: 0; pointer-events: none }
.hovered > [part~=move-handle] { background: var(--surface) }
.revealed > [part~=move-handle] { background: var(--surface); box-shadow: 0 0 0 1px var(--accent) }
[part~=resize-handle] { order: -1; place-items: end; padding: 5px; cursor: nwse-resize }
.rtl [part~=resize-handle] { cursor: nesw-resize }
[part~=resize-handle]::before { width: 9px; height: 9px; border-bottom: 2px solid; border-inline-end: 2px solid; border-end-end-radius: 4px; box-shadow: 1px 1px var(--surface) }
.edged > button { position: relative }
[part~=edge-handle] { --thick: calc(var(--size) / 3); position: absolute; inset: 0; pointer-events: auto; touch-action: none }
[part~=edge-handle]:hover { background: color-mix(in srgb, var(--accent) 50%, #0000) }
.edged > :is(.top, .bottom) { height: var(--thick); cursor: ns-resize }
.edged > :is(.start, .end) { width: var(--thick); cursor: ew-resize }
.edged > .bottom { top: auto }
.edged > .end { inset-inline-start: auto }
.edged > .bottom:not(.start) { inset-inline-end: var(--size) }
.edged > .end:not(.top) { bottom: var(--size) }
.edged > :is(.top, .bottom):is(.start, .end) { --thick: calc(var(--size) / 2); cursor: nesw-resize }
.edged > [part~=move-handle] { margin-inline-end: calc(var(--size) / 3) }
.edged > .top.start, .rtl .edged > :is(.top.end, .bottom.start) { cursor: nwse-resize }
.rtl .edged > .top.start { cursor: nesw-resize }
@media (pointer: coarse) {
  .edged > [part~=edge-handle] { background: radial-gradient(circle, var(--accent) 3px, #0000 3.5px) }
  .edged > :is(.top, .bottom):not(.start, .end) { inset-inline: calc(50% - var(--size) / 2) }
  .edged > :is(.start, .end):not(.top, .bottom) { inset-block: calc(50% - var(--size) / 2) }
}
@media print { .handles { display: none !important } }`;

const ACTIONS = ['move', 'resize'] as const;
export type Action = (typeof ACTIONS)[number];

export const actionOf = ({ edge }: Handle): Action => (edge ? 'resize' : 'move');

/**
 * The handles that `resize-from="edges"` adds, by their class. They are for a pointer alone: moving
 * and resizing by keyboard reach every place that they do.
 */
const EDGES = new Map<string, Edge>([
  ['top', { x: 0, y: -1 }],
  ['bottom', { x: 0, y: 1 }],
  ['start', { x: -1, y: 0 }],
  ['end', { x: 1, y: 0 }],
  ['top start', { x: -1, y: -1 }],
  ['top end', { x: 1, y: -1 }],
  ['bottom start', { x: -1, y: 1 }],
]);

/** A handle's sizes, largest first. The slim one fits in a card's padding. */
const FITS = [undefined, 'small', 'slim'];

function setFit({ dataset }: HTMLElement, fit: string | undefined): void {
  if (!fit) delete dataset.fit;
  else if (fit !== dataset.fit) dataset.fit = fit;
}

/** The handles that a child is to have. */
interface Wanted extends Record<Action, boolean> {
  /** The one in use, if it is on this child. */
  active?: Action;
}

const childOfOverlay = new WeakMap<Element, Child>();

/** The handle of ours that an element is, if any. */
export function handleOf(target: EventTarget | null): Handle | undefined {
  const element = target as Element | null;
  const child = childOfOverlay.get(element?.parentElement as Element);
  if (!element || !child) return undefined;
  const isCorner = element.matches('[part~=resize-handle]');
  return { child, edge: isCorner ? CORNER : EDGES.get(element.className) };
}

/**
 * A see-through box over a cell, with the handles that move and resize its child. There is one for
 * each cell, so like a slot it is no template: that made 1,000 tiles about 7% slower to mount.
 */
export class Overlay implements Inspected {
  readonly element: HTMLElement;
  readonly #layout: Layout;
  readonly #buttons: Partial<Record<Action, HTMLElement>> = {};
  #edges: HTMLElement[] = [];
  #inputs: unknown[] = [];
  #stopRevealing?: () => void;

  constructor(
    layout: Layout,
    readonly child: Child,
  ) {
    this.#layout = layout;
    this.element = create(layout.host, 'div', { class: 'handles' });
    childOfOverlay.set(this.element, child);
  }

  /** The child's content leaves the move handle no room, so it is shown only on request. */
  get isCrowded(): boolean {
    return this.element.classList.contains('crowded');
  }

  get isRevealed(): boolean {
    return !!this.#stopRevealing;
  }

  /** Returns the element, with these handles in it. */
  update(wanted: Wanted): Element {
    const { element, child } = this;
    const { root, options } = this.#layout;
    this.#setEdges(wanted.resize && options.resizeFrom === 'edges');
    // This runs for every cell in each frame of a resize, which must not pay for reading its content.
    const inputs = [root.tree.node, wanted.move, wanted.resize, wanted.active];
    if (inputs.every((input, i) => input === this.#inputs[i])) return element;
    this.#inputs = inputs;
    element.classList.toggle('quiet', hasOwnHandle(child.element!));
    element.classList.toggle('outer', movesChildren(child.element!));
    element.classList.toggle('grabbed', !!wanted.active);
    for (const action of ACTIONS) this.#setButton(action, wanted);
    this.rename(!!wanted.active);
    return element;
  }

  /** Reads the child's name again, since not every change to its text is observed. */
  rename(isRendered = true): void {
    const name = seenNameOf(this.#layout, this.child, isRendered);
    for (const action of ACTIONS) {
      const button = this.#buttons[action];
      if (button) setAttributes(button, { 'aria-label': label(this.#layout, action, { name }) });
    }
  }

  inspect(): void {
    const { child, element } = this;
    if (!element.isConnected || !child.element || this.#layout.slots.get(child)?.raised) return;
    element.classList.toggle('crowded', !this.#fitHandles(child.element));
    this.rename();
  }

  hover(isHovered: boolean): void {
    this.element.classList.toggle('hovered', isHovered);
  }

  /** Shows a move handle that is otherwise hidden, until the visitor turns to something else. */
  reveal(): void {
    this.inspect();
    this.element.classList.add('revealed');
    this.#stopRevealing = whenLeft([this.element], () => this.conceal());
  }

  conceal(): void {
    this.#stopRevealing?.();
    this.#stopRevealing = undefined;
    this.element.classList.remove('revealed');
  }

  focus(action: Action): void {
    this.#buttons[action]?.focus();
  }

  #setEdges(edged: boolean): void {
    if (edged === this.#edges.length > 0) return;
    const { element } = this;
    for (const edge of this.#edges) edge.remove();
    const sides = edged ? [...EDGES.keys()] : [];
    this.#edges = sides.map((it) => create(element, 'div', { part: 'edge-handle', class: it }));
    element.prepend(...this.#edges);
    element.classList.toggle('edged', edged);
  }

  #setButton(action: Action, wanted: Wanted): void {
    const buttons = this.#buttons;
    if (!wanted[action]) {
      buttons[action]?.remove();
      buttons[action] = undefined;
      return;
    }
    const button = (buttons[action] ??= create(this.element, 'button', { type: 'button' }));
    const isActive = wanted.active === action;
    setAttributes(button, {
      part: `handle ${action}-handle${isActive ? ' active' : ''}`,
      'aria-pressed': String(isActive),
      // One tab stop per tile: Shift and the arrow keys resize from the move handle.
      tabindex: action === 'resize' && wanted.move ? -1 : 0,
    });
    const next = action === 'move' ? buttons.resize : undefined;
    if (!button.parentNode) this.element.insertBefore(button, next ?? null);
  }

  /**
   * Keeps the handles above the content, and off its buttons, scrollbars and text. Returns whether
   * there is such a place for the move handle.
   */
  #fitHandles(content: Element): boolean {
    const { move, resize } = this.#buttons;
    const obstacles = obstaclesIn([content], true);
    const { text } = obstacles;
    const taken = [...obstacles.targets, ...obstacles.scrollbars];
    const bounds = this.element.getBoundingClientRect();
    let hasRoom = true;
    if (move) {
      hasRoom = FITS.some((fit) => {
        setFit(move, fit);
        return stepAside(move, taken.concat(text), bounds);
      });
      if (!hasRoom) {
        setFit(move, undefined);
        stepAside(move, taken, bounds);
        hasRoom = !covers(move, text);
      }
      taken.push(move.getBoundingClientRect());
    }
    if (resize) {
      // The resize handle is of use only near its corner, so for text it shrinks and does not move.
      for (const fit of FITS.slice(0, 2)) {
        setFit(resize, fit);
        stepAside(resize, taken, bounds);
        if (!covers(resize, text)) break;
      }
    }
    riseAbove(this.element, [...this.element.querySelectorAll('button')], obstacles);
    return hasRoom;
  }
}
