import type { Fit } from '../core/mode.js';
import type { Rect } from '../core/node.js';
import type { Child } from '../markup/child.js';
import type { Basis } from './basis.js';
import { create, setAttributes, styleOf, usedPixels } from './dom.js';
import { Placed } from './placed.js';
import { resequence } from './sequence.js';

/** A child on screen. */
export interface Shown {
  child: Child;
  rect: Rect;
  fit?: Fit;
  picked?: boolean;
}

/** Elements of ours around the slots. Their order in the frame is their tab order. */
export interface Controls {
  /** At the start of the frame. */
  header?(): (Element | Placed | undefined)[];
  /** Beneath the cells, and of no concern to a screen reader. */
  backdrop?(): Element | undefined;
  before?(shown: Shown): Placed | undefined;
  after?(shown: Shown): Placed | undefined;
}

class Slot extends Placed<HTMLSlotElement> {
  /** Its place in the last write that showed it, and which write that was. */
  position = -1;
  stamp = 0;
  parked = false;
  fixed = false;
  picked = false;

  constructor(
    frame: Element,
    readonly child: Child,
  ) {
    super(create(frame, 'slot', child.own ? {} : { class: 'item' }));
  }

  /** Call once it is in the frame: up to Chrome 141, a slot outside a shadow tree takes no child. */
  takeChild(): void {
    this.element.assign?.(this.child.element!);
  }
}

interface SlotEvents {
  /** A slot has started or stopped following its content. */
  fit(slot: Element, fits: boolean): void;
  /** A child has lost its slot. */
  release(child: Child): void;
}

/** One positioned slot per child, in reading order. The children themselves are never touched. */
export class Slots {
  /** The role that the host's own asks of all that it holds. */
  itemRole?: string;
  readonly #frame: HTMLElement;
  readonly #events: SlotEvents;
  readonly #slots = new Map<Child, Slot>();
  #elements: Element[] = [];
  #controls: Placed[] = [];
  #stamp = 0;
  #lostCell = false;

  constructor(frame: HTMLElement, events: SlotEvents) {
    this.#frame = frame;
    this.#events = events;
  }

  get all(): ReadonlyMap<Child, Slot> {
    return this.#slots;
  }

  /** Takes back the children, which may have been lent to another host's slots meanwhile. */
  reassign(): void {
    for (const slot of this.#slots.values()) slot.takeChild();
  }

  /** Whether showing these would change the order of slots that are already there. */
  wouldReorder(shown: readonly Shown[]): boolean {
    let last = -1;
    return shown.some(({ child }) => {
      const slot = this.#slots.get(child);
      return !!slot && !slot.parked && last > (last = slot.position);
    });
  }

  /** A child that is not shown loses its slot, unless `parks` says to keep it an empty one. */
  write(
    shown: readonly Shown[],
    controls: readonly Controls[],
    parks: (child: Child) => boolean,
    findable: readonly Child[],
    basis: Basis | undefined,
  ): void {
    const stamp = ++this.#stamp;
    const elements: Element[] = [];
    const placedControls: Placed[] = [];
    const created: Slot[] = [];
    const add = (control: Element | Placed | undefined) => {
      if (control instanceof Placed) placedControls.push(control);
      if (control)
        elements.push(this.#layerOf(control instanceof Placed ? control.element : control));
    };

    for (const source of controls) elements.push(...[source.backdrop?.() ?? []].flat());
    for (const source of controls) source.header?.().forEach(add);
    shown.forEach((entry, position) => {
      let slot = this.#slots.get(entry.child);
      if (!slot) created.push((slot = this.#create(entry.child)));
      if (!slot.fit !== !entry.fit) this.#events.fit(slot.element, !!entry.fit);
      if (slot.parked) slot.element.classList.remove('findable');
      slot.parked = false;
      slot.place(entry.rect, entry.fit, basis);
      if (slot.fixed !== !!entry.child.fixed) slot.fixed = slot.element.classList.toggle('fixed');
      if (slot.picked !== !!entry.picked) slot.picked = slot.element.classList.toggle('picked');
      slot.position = position;
      slot.stamp = stamp;
      if (!slot.fixed) for (const source of controls) add(source.before?.(entry));
      elements.push(slot.element);
      for (const source of controls) add(source.after?.(entry));
    });

    for (const child of findable) if (!this.#slots.has(child)) created.push(this.#create(child));
    const released: Child[] = [];
    for (const slot of this.#slots.values()) {
      if (slot.stamp === stamp) continue;
      const { child } = slot;
      if (slot.withdraw()) this.#lostCell = true;
      if (slot.fit) this.#events.fit(slot.element, false);
      if (parks(child)) {
        slot.parked = true;
        slot.element.classList.toggle('findable', !!child.own?.findable);
        slot.place({ x: 0, y: 0, width: 0, height: 0 });
        elements.push(slot.element);
      } else {
        this.#slots.delete(child);
        released.push(child);
      }
    }

    resequence(this.#frame, this.#elements, elements);
    for (const slot of created) slot.takeChild();
    released.forEach(this.#events.release);
    for (const control of this.#controls)
      if (!control.element.parentNode?.parentNode) control.withdraw();
    this.#elements = elements;
    this.#controls = placedControls;
  }

  /** Reads what only the browser knows into the children. Returns what is news. */
  measure(): { display: boolean; content: boolean; position: boolean } {
    const changed = { display: false, content: false, position: false };
    for (const slot of this.#slots.values()) {
      const { child } = slot;
      const { node, own, element } = child;
      if (own && !child.displayKnown) {
        child.displayKnown = true;
        // Asking for a computed style costs several times as much, so it is the second question.
        const style = (element as HTMLElement).offsetParent ? undefined : styleOf(element!);
        const undisplayed = style?.display === 'none';
        const fixed = style?.position === 'fixed';
        changed.position ||= fixed !== !!child.fixed;
        child.fixed = fixed;
        changed.display ||= undisplayed !== !!child.undisplayed;
        child.undisplayed = undisplayed;
        node.hidden = own.hidden || undisplayed;
      }
      if (!slot.fit || slot.gliding || child.fixed || slot.fixed) continue;
      const field = slot.fit.axis === 'width' ? 'contentWidth' : 'contentHeight';
      const length = usedPixels(styleOf(slot.element)[slot.fit.axis]);
      if (Number.isNaN(length) || Math.abs(length - (node[field] ?? -1)) < 0.005) continue;
      node[field] = length;
      changed.content = true;
    }
    return changed;
  }

  /** Ends a pass. `still` is a child that must not glide. Returns whether any cell has moved. */
  settle(glide: boolean, still?: Child): boolean {
    let moved = this.#lostCell;
    this.#lostCell = false;
    for (const slot of this.#slots.values()) {
      if (!slot.parked && slot.settle(glide && slot.child !== still)) moved = true;
    }
    const stillRect = still && this.#slots.get(still)?.rect;
    for (const control of this.#controls) control.settle(glide && control.rect !== stillRect);
    return moved;
  }

  /** A list may hold only items, so there each control is one. */
  #layerOf(control: Element): Element {
    if (!control.parentNode) create(control, 'div', { class: 'layer' }).append(control);
    const layer = control.parentElement!;
    if (this.itemRole) setAttributes(layer, { role: this.itemRole });
    else layer.removeAttribute('role');
    return layer;
  }

  #create(child: Child): Slot {
    const slot = new Slot(this.#frame, child);
    this.#slots.set(child, slot);
    return slot;
  }
}
