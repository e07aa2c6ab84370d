import type { Child } from '../markup/child.js';
import type { Controller } from '../placement/controller.js';
import { create } from '../placement/dom.js';
import type { Layout } from '../placement/layout.js';
import type { Handlers } from '../placement/listen.js';
import { Placed } from '../placement/placed.js';
import type { Shown } from '../placement/slots.js';
import { followPress } from './drag.js';
import { EditSession } from './edit-session.js';
import type { GestureType } from './gesture.js';
import { childAt, handleAt, isFreePress, isInert } from './grab-rules.js';
import { Handles, type Grip } from './handles.js';
import { arrowOf, isSpokenFor } from './keys.js';
import { ReorderGesture } from './reorder-gesture.js';

/** Presses that an inner layout has taken, which the layouts around it must leave alone. */
const claimed = new WeakSet<Event>();

/** Keys pick a child up by its own handle only if they mean nothing else there, as on a link. */
const isOnButtonHandle = (event: Event, child: Element) =>
  handleAt(event, child)?.matches('button, [role=button]');

/** Lets the visitor pick children up: to reorder them, or to move and resize dashboard tiles. */
export class Mover implements Controller {
  readonly #layout: Layout;
  readonly #tileGesture?: GestureType;
  #parts?: { handles: Handles; preview: Placed; status: HTMLElement };
  #session?: EditSession;

  /** Only a layout that can be a dashboard brings the code for tiles. */
  constructor(layout: Layout, tileGesture?: GestureType) {
    this.#layout = layout;
    this.#tileGesture = tileGesture;
  }

  get active(): boolean {
    return this.#canMove || this.#canResize;
  }

  readonly handlers: Handlers = {
    pointerdown: (event) => {
      if (event.button || !event.isPrimary || event.defaultPrevented || claimed.has(event)) return;
      const onHandle = this.#gripOf(event, handleAt);
      const grip = onHandle ?? this.#gripOf(event, isFreePress);
      if (!grip) return;
      claimed.add(event);
      followPress(this.#layout, event, {
        byHandle: !!onHandle,
        scrolls: true,
        start: (abandon) => this.#begin(grip, abandon),
      });
    },
    keydown: (event) => {
      const grip = !isSpokenFor(event) && this.#gripOf(event, isOnButtonHandle);
      if (grip && !this.#layout.view.held && this.#press(event, grip)) event.preventDefault();
    },
    // A screen reader activates a button with a click alone.
    click: (event) => {
      const grip = !event.detail && this.#gripOf(event, isOnButtonHandle);
      if (grip && !this.#layout.view.held) this.#toggle(grip);
    },
    focusin: ({ target }) => {
      const grip = this.#parts!.handles.gripOf(target);
      if (grip) this.#parts!.handles.refresh(grip.child);
    },
    // A child may show a button only under the pointer.
    pointerover: (event) => {
      const { handles } = this.#parts!;
      const child = handles.gripOf(event.target)?.child ?? childAt(this.#layout, event);
      if (child && !child.element!.contains(event.relatedTarget as Node)) handles.inspect(child);
    },
    // Reordering can take the focus from a handle for an instant, and gives it straight back.
    focusout: () => queueMicrotask(() => this.#dropIfLeft()),
    // Browsers only let a touch be kept from scrolling if something was listening when it began.
    touchmove() {},
  };

  hostUpdated(): void {
    this.#parts?.handles.settle();
  }

  hostDisconnected(): void {
    this.#parts?.handles.inspections.stop();
  }

  header(): Element[] {
    return [this.#parts!.status];
  }

  backdrop(): Element | undefined {
    const { host, view } = this.#layout;
    const { preview } = (this.#parts ??= {
      handles: new Handles(this.#layout),
      preview: new Placed(create(host, 'div', { part: 'preview' })),
      status: create(host, 'div', { class: 'status', role: 'status', 'aria-live': 'assertive' }),
    });
    const landing = this.#session && view.rectAt(this.#session.grip.child.index);
    if (!landing) return undefined;
    preview.place(landing);
    // A child that is moved by keyboard is already in its landing place, and would hide it.
    preview.element.classList.toggle('over', !view.held);
    // As a bare element the preview never glides, so it can be scrolled to at once.
    return preview.element;
  }

  before(shown: Shown): Placed | undefined {
    if (shown.child.node.locked || isInert(shown.child)) return undefined;
    const grip = this.#session?.grip;
    return this.#parts!.handles.place(shown, {
      move: this.#canMove,
      resize: this.#canResize,
      grip: grip?.child === shown.child ? grip : undefined,
    });
  }

  get #isDashboard(): boolean {
    return !!this.#layout.view.arrangement?.tracks;
  }

  get #canMove(): boolean {
    const { options, view } = this.#layout;
    return !!options.movable && (this.#isDashboard || !view.arrangement?.positioned);
  }

  get #canResize(): boolean {
    return !!this.#layout.options.resizable && this.#isDashboard;
  }

  /** The grip of one of our handles, or else of the child that the event is on, if it `grips`. */
  #gripOf<Type extends Event>(
    event: Type,
    grips: (event: Type, child: Element) => unknown,
  ): Grip | undefined {
    const child = this.#canMove ? childAt(this.#layout, event) : undefined;
    if (!child) return this.#parts!.handles.gripOf(event.target);
    const gripped = !child.node.locked && grips(event, child.element!);
    return gripped ? { child, resizing: false } : undefined;
  }

  /** The page may have changed between a press and the start of its drag. */
  #canPick(child: Child): boolean {
    return (
      this.active && !child.node.locked && !child.fixed && this.#layout.view.slots.all.has(child)
    );
  }

  #begin(grip: Grip, abandon?: () => void): EditSession | undefined {
    if (!this.#canPick(grip.child)) return undefined;
    const gesture = this.#isDashboard ? this.#tileGesture! : ReorderGesture;
    return (this.#session = new EditSession(this.#layout, grip, gesture, {
      announce: (text) => (this.#parts!.status.textContent = text),
      ended: () => {
        this.#session = undefined;
        abandon?.();
      },
    }));
  }

  /** Picks a child up for the keyboard, or drops it. */
  #toggle(grip: Grip): void {
    if (this.#session?.grip.child === grip.child) return this.#session.end(true);
    const move = this.#canResize ? 'grabbedTile' : 'grabbed';
    this.#begin(grip)?.say(grip.resizing ? 'grabbedCorner' : move);
    // The page's own handle cannot be given a name or a pressed state, so ours takes over.
    this.#parts!.handles.focus(grip);
  }

  #dropIfLeft(): void {
    const { held, stage } = this.#layout.view;
    const focused = this.#parts!.handles.gripOf(stage.root.activeElement);
    if (!held && focused?.child !== this.#session?.grip.child) this.#session?.end(true);
  }

  /** Returns whether the key means something to a handle. */
  #press(event: KeyboardEvent, grip: Grip): boolean {
    const session = this.#session;
    const arrow = arrowOf(event);
    if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) this.#toggle(grip);
    } else if (session && event.key === 'Escape') session.end(false);
    else if (session && arrow)
      session.step(arrow, grip.resizing || (event.shiftKey && this.#canResize));
    else return false;
    void this.#layout
      .complete()
      .then(() => this.#parts!.preview.element.scrollIntoView?.({ block: 'nearest' }));
    return true;
  }
}
