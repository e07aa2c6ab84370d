import type { Point } from '../../core/rect.js';
import { create, setAttributes } from '../../dom/elements.js';
import { Positioned } from './positioned.js';
import type { Control, Move } from './scene.js';
import type { Basis } from './shares.js';

/** A list may hold only items, so in one each control is an item too. */
const ENTRY_ROLES = new Map(Object.entries({ list: 'listitem', feed: 'article' }));

/** Places the controls of one scene after another. */
export class ControlBoxes {
  readonly #host: Element;
  readonly #boxes = new WeakMap<Element, Positioned>();
  #current = new Set<Positioned>();
  #before = new Set<Positioned>();

  constructor(host: Element) {
    this.#host = host;
  }

  /** Call before the controls of a scene are placed. */
  begin(): void {
    this.#before = this.#current;
    this.#current = new Set();
  }

  /** Places what lies beneath the cells, and returns it for the frame. */
  beneath(control: Control): Element {
    this.#position(control);
    return control.element;
  }

  /** Places what lies over the cells, and returns the layer that holds it for the frame. */
  above(control: Control, basis?: Basis, loose = false): Element {
    const { element } = control;
    const box = this.#position(control, basis);
    if (box) this.#current.add(Object.assign(box, { loose }));
    if (!element.parentNode) create(element, 'div', { class: 'layer' }).append(element);
    const layer = element.parentElement!;
    const role = ENTRY_ROLES.get(this.#host.getAttribute('role')!);
    if (role) setAttributes(layer, { role });
    else if (layer.hasAttribute('role')) layer.removeAttribute('role');
    return layer;
  }

  /** Call once they all are. */
  end(): void {
    for (const box of this.#before) if (!this.#current.has(box)) box.withdraw();
  }

  carry(to: Point): void {
    for (const box of this.#current) if (box.loose) box.carry(to);
  }

  settle(moves: Move[]): void {
    for (const box of this.#current) box.settle(moves);
  }

  #position({ element, rect }: Control, basis?: Basis): Positioned | undefined {
    if (!rect) return undefined;
    if (!this.#boxes.has(element)) this.#boxes.set(element, new Positioned(element as HTMLElement));
    const box = this.#boxes.get(element)!;
    box.place(rect, undefined, basis);
    return box;
  }
}
