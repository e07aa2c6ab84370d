import { isSpokenFor } from '../../controls/keys.js';
import { createStatus } from '../../controls/status.js';
import { controlStyles } from '../../controls/styles.js';
import { childAt, isInert } from '../../controls/targets.js';
import { create } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene, Selection } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { followClick } from '../drags/click-drag.js';
import { followPress } from '../drags/drag.js';
import { keepSelectionIn } from '../drags/selection.js';
import { state } from '../state/state.js';
import { EditSession } from './edit-session.js';
import type { GestureType, Grip } from './gesture.js';
import { handleStyles } from './handle-styles.js';
import { Handles } from './handles.js';

/** What a child may be taken by, beside our handle: one of its own, a blank part, a key or a click. */
export type Hold = 'handle' | 'blank' | 'key' | 'click';

/** A feature's offer to move or to resize the children. */
export interface Offer {
  /** The gesture that does it, if the layout now allows it. */
  gesture(): GestureType | undefined;
  /** The session that follows it, if not the usual one. */
  readonly session?: typeof EditSession;
  /** Whether an event in a child takes hold of it in this way. */
  holds?(hold: Hold, event: Event, child: Element): boolean;
}

/** Presses that an inner layout has taken, which the layouts around it must leave alone. */
const claimed = new WeakSet<Event>();

/** Lets the visitor pick children up, for the features that have something to do with them. */
class Grips implements Plugin {
  readonly #layout: Layout;
  readonly #handles: Handles;
  readonly #preview: HTMLElement;
  readonly #status: HTMLElement;
  #session?: EditSession;
  readonly #offers = { move: [] as Offer[], resize: [] as Offer[] };

  constructor(layout: Layout) {
    const { host } = layout;
    this.#layout = layout;
    this.#handles = new Handles(layout);
    this.#preview = create(host, 'div', { part: 'preview' });
    this.#status = createStatus(host);
  }

  /** Of the offers that have a gesture just now, the last that was made is taken up. */
  offer(to: 'move' | 'resize', offer: Offer): void {
    this.#offers[to].unshift(offer);
  }

  /** Gives the focus to a child's move handle. */
  focus(child: Child): void {
    this.#handles.focus({ child });
  }

  readonly #handlers: Handlers = {
    pointerdown: (event) => {
      if (event.button || !event.isPrimary || event.defaultPrevented || claimed.has(event)) return;
      const onHandle = this.#gripOf(event, 'handle');
      const grip = onHandle ?? this.#gripOf(event, 'blank');
      if (!grip) return this.#mindSelection(event);
      claimed.add(event);
      followPress(this.#layout, event, {
        byHandle: !!onHandle,
        scrolls: true,
        start: (abandon) => this.#begin(grip, abandon),
      });
    },
    keydown: (event) => {
      const grip = !isSpokenFor(event) && this.#gripOf(event, 'key');
      if (grip && !this.#session?.isDragged && this.#press(event, grip)) event.preventDefault();
    },
    click: (event) => {
      if (!claimed.has(event) && !this.#session?.isDragged && this.#click(event))
        claimed.add(event);
    },
    focusin: ({ target }) => {
      const grip = this.#handles.gripOf(target);
      if (grip) this.#handles.refresh(grip.child);
    },
    // A child may show a button only under the pointer.
    pointerover: (event) => {
      const child = this.#handles.gripOf(event.target)?.child ?? childAt(this.#layout, event);
      if (child && !this.#session && !child.element!.contains(event.relatedTarget as Node))
        this.#handles.inspect(child);
      this.#handles.hover(event.pointerType === 'touch' ? undefined : child);
    },
    pointerleave: () => this.#handles.hover(undefined),
    // Reordering can take the focus from a handle for an instant, and gives it straight back.
    focusout: () => queueMicrotask(() => this.#dropIfLeft()),
    // Browsers only let a touch be kept from scrolling if something was listening when it began.
    touchmove() {},
  };

  select(selection: Selection): void {
    this.#session?.select(selection);
  }

  show(scene: Scene): void {
    const [move, resize] = [!!this.#gestureFor(false), !!this.#gestureFor(true)];
    if (!move && !resize) return;
    const session = this.#session;
    scene.handlers.push(this.#handlers);
    scene.header.push({ element: this.#status });
    for (const cell of scene.cells) {
      const { child } = cell;
      if (child.node.locked || cell.concealed || isInert(child)) continue;
      const grip = session?.grip.child === child ? session.grip : undefined;
      // The other handles are of no use during a drag, and would double the cost of each step.
      if (session?.isDragged && !grip) continue;
      (cell.covers ??= []).push(this.#handles.overlayFor(child, { move, resize, grip }));
    }

    session?.show(scene);
    const landing = session?.landing;
    if (!landing) return;
    // A child that is moved by keyboard is already in its landing place, and would hide it.
    this.#preview.classList.toggle('over', !session.isDragged);
    // In the backdrop the preview never glides, so it can be scrolled to at once.
    scene.backdrop.push({ element: this.#preview, rect: landing });
  }

  settled(): void {
    if (this.#session?.isDragged) this.#handles.inspections.stop();
    else this.#handles.settle();
  }

  disconnect(): void {
    this.#handles.reveal(undefined);
    this.#handles.inspections.stop();
  }

  #gestureFor(resizing: boolean): GestureType | undefined {
    return this.#offerTo(resizing)?.gesture();
  }

  #offerTo(resize: boolean): Offer | undefined {
    return this.#offers[resize ? 'resize' : 'move'].find((offer) => offer.gesture());
  }

  /** The grip of one of our handles, or else of the child that the event is on, if that holds it. */
  #gripOf(event: Event, hold: Hold): Grip | undefined {
    const child = this.#gestureFor(false) && childAt(this.#layout, event);
    if (!child) return this.#handles.gripOf(event.target);
    const isHeld = !child.node.locked && this.#offerTo(false)!.holds?.(hold, event, child.element!);
    return isHeld ? { child } : undefined;
  }

  /** The page may have changed between a press and the start of its drag. */
  #canPick(child: Child): boolean {
    return !child.node.locked && !child.fixed && this.#layout.slots.has(child);
  }

  #begin(grip: Grip, abandon?: () => void): EditSession | undefined {
    const offer = this.#offerTo(!!grip.edge);
    const gesture = offer?.gesture();
    if (!gesture || !this.#canPick(grip.child)) return undefined;
    const settled = this.#layout.use(state).start(grip.edge ? 'resize' : 'move', grip.child);
    if (!settled) return undefined;
    const Session = offer!.session ?? EditSession;
    return (this.#session = new Session(this.#layout, grip, gesture, {
      settled,
      announce: (text) => (this.#status.textContent = text),
      ended: () => {
        this.#session = undefined;
        abandon?.();
      },
    }));
  }

  /** Picks a child up without a drag, or drops it. Returns the session, if one has begun. */
  #toggle(grip: Grip, abandon?: () => void): EditSession | undefined {
    if (this.#session?.grip.child === grip.child) return void this.#session.end(true);
    const session = this.#begin(grip, abandon);
    session?.introduce(!!this.#gestureFor(true));
    // The page's own handle cannot be given a name or a pressed state, so ours takes over.
    this.#handles.focus(grip);
    return session;
  }

  /** Only a button picks a child up. Returns whether the click was on any kind of handle. */
  #click(event: MouseEvent): boolean {
    const handles = this.#handles;
    const { detail, defaultPrevented, target } = event;
    // A screen reader activates a button with a click that no pointer has made.
    const pressed = detail ? handles.gripOf(target) : this.#gripOf(event, 'key');
    const grip = pressed ?? this.#gripOf(event, 'click');
    const child = !grip && !defaultPrevented && childAt(this.#layout, event);
    if (child && handles.isCrowded(child)) handles.reveal(child);
    if (!grip) return false;
    if (pressed && !detail) this.#toggle(grip);
    else if (defaultPrevented) return true;
    else if (!pressed) handles.reveal(grip.child);
    // Half of a double click may land on a grip that the other half has brought up.
    else if (handles.isButton(target) && !(detail > 1 && handles.revealed === grip.child))
      followClick(this.#layout, event, (abandon) => this.#toggle(grip, abandon));
    return true;
  }

  /** A visitor who takes a child by its text may mean to move it, and then goes far beyond it. */
  #mindSelection(press: PointerEvent): void {
    const child = this.#gestureFor(false) && childAt(this.#layout, press);
    if (child && !child.node.locked) keepSelectionIn(child.element!, press);
  }

  #dropIfLeft(): void {
    const session = this.#session;
    const focused = this.#handles.gripOf(this.#layout.host.shadowRoot!.activeElement);
    if (session && !session.isDragged && focused?.child !== session.grip.child) session.end(true);
  }

  /** Returns whether the key means something to a handle. */
  #press(event: KeyboardEvent, grip: Grip): boolean {
    const session = this.#session;
    const resizing = !!grip.edge || (event.shiftKey && !!this.#gestureFor(true));
    if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) this.#toggle(grip);
    } else if (session && event.key === 'Escape') session.end(false);
    else if (!session?.press(event, resizing)) return false;
    void this.#layout.complete().then(() => {
      const shown = this.#session ? this.#preview : this.#layout.slots.get(grip.child)?.element;
      if (this.#session || event.key === 'Escape') shown?.scrollIntoView?.({ block: 'nearest' });
    });
    return true;
  }
}

/** It applies to no layout by itself, and is attached by the features that make it an offer. */
export const grips: Feature<Grips> = {
  name: 'grips',
  styles: [controlStyles, handleStyles],
  attach: (layout) => new Grips(layout),
};
