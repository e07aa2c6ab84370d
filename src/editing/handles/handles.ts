import { isSpokenFor } from '../../controls/keys.js';
import { createStatus } from '../../controls/status.js';
import { controlStyles } from '../../controls/styles.js';
import { childAt, isInert } from '../../controls/targets.js';
import { create } from '../../dom/elements.js';
import type { Handlers } from '../../dom/listen.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Scene, Selection } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { Inspections } from '../clearance.js';
import { followClick } from '../drags/click-drag.js';
import { followPress } from '../drags/drag.js';
import { keepSelectionIn } from '../drags/selection.js';
import { EditSession } from '../gestures/edit-session.js';
import type { GestureType, Handle } from '../gestures/gesture.js';
import { state } from '../state/state.js';
import { actionOf, handleOf, handleStyles, Overlay, type Action } from './overlay.js';

/**
 * The ways to take hold of a child without our handles: a press on its own `data-handle`, a press
 * on a blank part of it, and a key or a click on its own `data-handle`.
 */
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

/** Gives the children handles, and picks them up for the features that offer a gesture. */
class Handles implements Plugin {
  readonly #layout: Layout;
  readonly #overlays = new WeakMap<Child, Overlay>();
  readonly #inspections: Inspections;
  readonly #preview: HTMLElement;
  readonly #status: HTMLElement;
  readonly #offers: Record<Action, Offer[]> = { move: [], resize: [] };
  #session?: EditSession;
  #hovered?: Overlay;
  #revealed?: Overlay;

  constructor(layout: Layout) {
    const { host } = layout;
    this.#layout = layout;
    this.#inspections = new Inspections(host);
    this.#preview = create(host, 'div', { part: 'preview' });
    this.#status = createStatus(host);
  }

  /** If several offers have a gesture, the latest wins. */
  offer(to: Action, offer: Offer): void {
    this.#offers[to].unshift(offer);
  }

  /** Gives the focus to a child's move handle. */
  focus(child: Child): void {
    this.#overlays.get(child)?.focus('move');
  }

  readonly #handlers: Handlers = {
    pointerdown: (event) => {
      if (event.button || !event.isPrimary || event.defaultPrevented || claimed.has(event)) return;
      const onHandle = this.#handleAt(event, 'handle');
      const handle = onHandle ?? this.#handleAt(event, 'blank');
      if (!handle) return this.#confineSelection(event);
      claimed.add(event);
      followPress(this.#layout, event, {
        byHandle: !!onHandle,
        scrolls: true,
        start: (abandon) => this.#begin(handle, abandon),
      });
    },
    keydown: (event) => {
      const handle = !isSpokenFor(event) && this.#handleAt(event, 'key');
      if (handle && !this.#session?.isDragged && this.#press(event, handle)) event.preventDefault();
    },
    click: (event) => {
      if (!claimed.has(event) && !this.#session?.isDragged && this.#click(event))
        claimed.add(event);
    },
    focusin: ({ target }) => {
      const handle = handleOf(target);
      if (handle) this.#overlays.get(handle.child)!.rename();
    },
    // A child may show a button only under the pointer.
    pointerover: (event) => {
      const child = handleOf(event.target)?.child ?? childAt(this.#layout, event);
      const overlay = child && this.#overlays.get(child);
      if (child && !this.#session && !child.element!.contains(event.relatedTarget as Node))
        overlay?.inspect();
      this.#hover(overlay?.isCrowded && event.pointerType !== 'touch' ? overlay : undefined);
    },
    pointerleave: () => this.#hover(undefined),
    // Reordering can take the focus from a handle for an instant, and gives it straight back.
    focusout: () => queueMicrotask(() => this.#dropIfLeft()),
    // Browsers only let a touch be kept from scrolling if something was listening when it began.
    touchmove() {},
  };

  select(selection: Selection): void {
    this.#session?.select(selection);
  }

  show(scene: Scene): void {
    const [move, resize] = [!!this.#offerTo('move'), !!this.#offerTo('resize')];
    if (!move && !resize) return;
    const session = this.#session;
    scene.handlers.push(this.#handlers);
    scene.header.push({ element: this.#status });
    for (const cell of scene.cells) {
      const { child } = cell;
      if (child.node.locked || cell.concealed || isInert(child)) continue;
      const active = session?.handle.child === child ? actionOf(session.handle) : undefined;
      // The other handles are of no use during a drag, and would double the cost of each step.
      if (session?.isDragged && !active) continue;
      if (!this.#overlays.has(child)) this.#overlays.set(child, new Overlay(this.#layout, child));
      (cell.covers ??= []).push(this.#overlays.get(child)!.update({ move, resize, active }));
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
    if (this.#session?.isDragged) return this.#inspections.stop();
    const overlays = [...this.#layout.slots.keys()].flatMap((it) => this.#overlays.get(it) ?? []);
    this.#inspections.update(overlays.filter(({ element }) => element.isConnected));
  }

  disconnect(): void {
    this.#revealed?.conceal();
    this.#inspections.stop();
  }

  #offerTo(action: Action): Offer | undefined {
    return this.#offers[action].find((offer) => offer.gesture());
  }

  /** The handle of ours that an event is on, or else the move handle of a child that it takes hold of. */
  #handleAt(event: Event, hold: Hold): Handle | undefined {
    const offer = this.#offerTo('move');
    const child = offer && childAt(this.#layout, event);
    if (!child) return handleOf(event.target);
    return !child.node.locked && offer.holds?.(hold, event, child.element!) ? { child } : undefined;
  }

  #hover(overlay: Overlay | undefined): void {
    if (overlay === this.#hovered) return;
    this.#hovered?.hover(false);
    this.#hovered = overlay;
    overlay?.hover(true);
  }

  #reveal(child: Child): void {
    this.#revealed?.conceal();
    this.#revealed = this.#overlays.get(child);
    this.#revealed?.reveal();
  }

  /** The page may have changed between a press and the start of its drag. */
  #canPick(child: Child): boolean {
    return !child.node.locked && !child.fixed && this.#layout.slots.has(child);
  }

  #begin(handle: Handle, abandon?: () => void): EditSession | undefined {
    const offer = this.#offerTo(actionOf(handle));
    const gesture = offer?.gesture();
    if (!gesture || !this.#canPick(handle.child)) return undefined;
    const settled = this.#layout.use(state).start(actionOf(handle), handle.child);
    if (!settled) return undefined;
    const Session = offer!.session ?? EditSession;
    return (this.#session = new Session(this.#layout, handle, gesture, {
      settled,
      announce: (text) => (this.#status.textContent = text),
      ended: () => {
        this.#session = undefined;
        abandon?.();
      },
    }));
  }

  /** Picks a child up without a drag, or drops it. Returns the session, if one has begun. */
  #toggle(handle: Handle, abandon?: () => void): EditSession | undefined {
    if (this.#session?.handle.child === handle.child) return void this.#session.end(true);
    const session = this.#begin(handle, abandon);
    session?.introduce(!!this.#offerTo('resize'));
    // The page's own handle cannot be given a name or a pressed state, so ours takes over.
    this.#overlays.get(handle.child)?.focus(actionOf(handle));
    return session;
  }

  /** Returns whether the click was on any kind of handle. */
  #click(event: MouseEvent): boolean {
    const { detail, defaultPrevented, target } = event;
    // A screen reader activates a button with a click that no pointer has made.
    const pressed = detail ? handleOf(target) : this.#handleAt(event, 'key');
    const handle = pressed ?? this.#handleAt(event, 'click');
    const child = !handle && !defaultPrevented && childAt(this.#layout, event);
    if (child && this.#overlays.get(child)?.isCrowded) this.#reveal(child);
    if (!handle) return false;
    if (pressed && !detail) this.#toggle(handle);
    else if (defaultPrevented) return true;
    else if (!pressed) this.#reveal(handle.child);
    else if (this.#isDeliberate(event, handle))
      followClick(this.#layout, event, (abandon) => this.#toggle(handle, abandon));
    return true;
  }

  /**
   * An edge handle is invisible, so a click on it is by chance. So is the second half of a double
   * click, on a handle that the first half has revealed.
   */
  #isDeliberate({ target, detail }: MouseEvent, { child }: Handle): boolean {
    const isButton = (target as Element).localName === 'button';
    return isButton && !(detail > 1 && this.#overlays.get(child)?.isRevealed);
  }

  /** A visitor who tries to move a child by its text would otherwise select half of the page. */
  #confineSelection(press: PointerEvent): void {
    const child = this.#offerTo('move') && childAt(this.#layout, press);
    if (child && !child.node.locked) keepSelectionIn(child.element!, press);
  }

  #dropIfLeft(): void {
    const session = this.#session;
    const focused = handleOf(this.#layout.host.shadowRoot!.activeElement);
    if (session && !session.isDragged && focused?.child !== session.handle.child) session.end(true);
  }

  /** Returns whether the key means something to a handle. */
  #press(event: KeyboardEvent, handle: Handle): boolean {
    const session = this.#session;
    const resizing = !!handle.edge || (event.shiftKey && !!this.#offerTo('resize'));
    if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) this.#toggle(handle);
    } else if (session && event.key === 'Escape') session.end(false);
    else if (!session?.press(event, resizing)) return false;
    void this.#layout.complete().then(() => {
      const shown = this.#session ? this.#preview : this.#layout.slots.get(handle.child)?.element;
      if (this.#session || event.key === 'Escape') shown?.scrollIntoView?.({ block: 'nearest' });
    });
    return true;
  }
}

/** It shows nothing until `movable`, `resizable` or `move-group` makes it an offer. */
export const handles: Feature<Handles> = {
  name: 'handles',
  styles: [controlStyles, handleStyles],
  attach: (layout) => new Handles(layout),
};
