import { nearestTo, nearestTowards } from '../../../controls/keys.js';
import type { Rect } from '../../../core/node.js';
import type { Child } from '../../../markup/child.js';
import type { Layout } from '../../../engine/feature.js';
import type { Point } from '../../../core/rect.js';
import type { Gesture } from '../../shared/grips/gesture.js';
import { label } from '../../shared/grips/grip-labels.js';
import { orderField, orderOf } from '../../shared/state/places.js';
import { state } from '../../shared/state/state.js';

/**
 * Moves a child to another place in the order. The targets are the cells as they were at the start,
 * so that cells which give way cannot make the choice flicker.
 */
export class ReorderGesture implements Gesture {
  readonly #layout: Layout;
  readonly #field: 'order' | 'stackedOrder';
  /** The order at the start. */
  readonly #keys: string[];
  /** The cells that are not locked, and who was in each. */
  readonly #places: { key: string; position: number; rect: Rect }[];
  readonly #from: number;
  #to: number;

  constructor(layout: Layout, child: Child) {
    const { tree, view } = layout;
    const { order } = view.arrangement;
    this.#layout = layout;
    this.#field = orderField(layout);
    this.#keys = orderOf(layout, layout.use(state).edits);
    this.#places = order.flatMap((index, position) =>
      tree.children[index]!.node.locked
        ? []
        : { key: tree.keys[index]!, position, rect: view.rectAt(index)! },
    );
    this.#from = this.#to = this.#places.findIndex(({ key }) => key === tree.keyOf(child));
  }

  get change(): 'move' | undefined {
    return this.#to === this.#from ? undefined : 'move';
  }

  dragTo(_: Rect, pointer: Point): void {
    this.#moveTo(nearestTo(this.#rects, pointer));
  }

  step(arrow: Point): void {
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
    this.#moveTo(this.#from);
  }

  describe(name: string): string {
    const position = this.#places[this.#to]!.position + 1;
    const count = this.#layout.view.arrangement.order.length;
    return label(this.#layout, 'position', { name, position, count });
  }

  get #rects(): Rect[] {
    return this.#places.map(({ rect }) => rect);
  }

  #moveTo(place: number): void {
    if (place === this.#to || !this.#places[place]) return;
    this.#to = place;
    const indexOf = (place: number) => this.#keys.indexOf(this.#places[place]!.key);
    const order = [...this.#keys];
    order.splice(indexOf(place), 0, ...order.splice(indexOf(this.#from), 1));
    this.#layout.use(state).draft[this.#field] = order;
    this.#layout.request('state');
  }
}
