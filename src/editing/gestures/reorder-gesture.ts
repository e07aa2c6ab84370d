import { nearestTo, nearestTowards } from '../../controls/keys.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { orderField, orderOf } from '../state/places.js';
import { state } from '../state/state.js';
import { label, type Gesture } from './gesture.js';

/**
 * Moves a child to another place in the order. The targets are the cells as they were at the start,
 * so that cells which give way cannot make the choice flicker.
 */
export class ReorderGesture implements Gesture {
  readonly #layout: Layout;
  readonly #child: Child;
  /** The order at the start. */
  #keys!: string[];
  /** The cells that are not locked, and who was in each. */
  #places!: { child: Child; key: string; position: number; rect: Rect }[];
  #from!: number;
  #to!: number;
  /** Where a pointer last had it. */
  #pointer?: Point;

  constructor(layout: Layout, child: Child) {
    this.#layout = layout;
    this.#child = child;
    this.#pickUp();
  }

  get change(): 'move' | undefined {
    return this.#to === this.#from ? undefined : 'move';
  }

  dragTo(_: Rect, pointer: Point): void {
    this.#pointer = pointer;
    this.#moveTo(nearestTo(this.#rects, pointer));
  }

  step(arrow: Point): void {
    this.#pointer = undefined;
    const nearest = nearestTowards(this.#rects, this.#to, arrow);
    // Left and right go on in reading order where there is no cell that way, so all can be reached.
    this.#moveTo(
      nearest < 0 ? this.#to + (this.#layout.measures.rtl ? -arrow.x : arrow.x) : nearest,
    );
  }

  leadsOn(arrow: Point): boolean {
    return nearestTowards(this.#rects, this.#to, arrow) >= 0;
  }

  reset(): void {
    this.#pointer = undefined;
    this.#moveTo(this.#from);
  }

  /** It goes to the cell that is now under the pointer, or else after the children that it followed. */
  resume(): void {
    const others = () => this.#places.map(({ child }) => child).filter((it) => it !== this.#child);
    const followed = this.change && new Set(others().slice(0, this.#to));
    this.#pickUp();
    if (this.#pointer) this.#moveTo(nearestTo(this.#rects, this.#pointer));
    else if (followed)
      this.#moveTo(others().reduce((to, child, i) => (followed.has(child) ? i + 1 : to), 0));
  }

  describe(name: string): string {
    const position = this.#places[this.#to]!.position + 1;
    const count = this.#layout.view.arrangement.order.length;
    return label(this.#layout, 'position', { name, position, count });
  }

  get #rects(): Rect[] {
    return this.#places.map(({ rect }) => rect);
  }

  #pickUp(): void {
    const { tree, view } = this.#layout;
    this.#keys = orderOf(this.#layout, this.#layout.use(state).edits);
    this.#places = view.arrangement.order.flatMap((index, position) => {
      const child = tree.children[index]!;
      const rect = view.rectAt(index)!;
      return child.node.locked ? [] : { child, key: tree.keyOf(child), position, rect };
    });
    this.#from = this.#to = this.#places.findIndex(({ child }) => child === this.#child);
  }

  #moveTo(place: number): void {
    if (place === this.#to || !this.#places[place]) return;
    this.#to = place;
    const indexOf = (place: number) => this.#keys.indexOf(this.#places[place]!.key);
    const order = [...this.#keys];
    order.splice(indexOf(place), 0, ...order.splice(indexOf(this.#from), 1));
    this.#layout.use(state).draft[orderField(this.#layout)] = order;
    this.#layout.request('state');
  }
}
