import { html } from 'lit/html.js';
import { cheapest } from '../../controls/keys.js';
import { nameOf } from '../../controls/names.js';
import { clamp } from '../../core/length.js';
import type { Rect } from '../../core/node.js';
import { sameRect, type Point } from '../../core/rect.js';
import { pointIn, type Drag, type Pointer } from '../../editing/drags/pointer.js';
import type { Layout } from '../../engine/feature.js';
import type { Control } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import type { Strip } from '../tabs/strip.js';
import { tabs } from '../tabs/tabs.js';
import { areaOf, controlFrom, isOwn, landingOf, SIDES, type Place } from './places.js';

/** The pixels on either side of the host's edge that split the host. At the top, strips come first. */
const RIM = 16;
/** The share of a group, from each of its edges, that splits it. */
const BORDER = 1 / 4;

/** How far a point is inside each side of a rect, in the order of `SIDES`. */
function depthsIn({ x, y, width, height }: Rect, point: Point): number[] {
  return [point.x - x, x + width - point.x, point.y - y, y + height - point.y];
}

/** A tab under the pointer, from being picked up to being let go. */
export class TabDrag implements Drag {
  over?: Element;
  preview?: Rect;
  readonly controls: Control[];
  readonly #layout: Layout;
  readonly #ghost: HTMLElement;
  #place?: Place;
  #pointer?: Pointer;

  constructor(
    layout: Layout,
    readonly child: Child,
    readonly finish: (place: Place | undefined) => void,
  ) {
    this.#layout = layout;
    const name = nameOf(layout, child);
    this.#ghost = controlFrom(
      layout,
      html`<div part="dragged-tab" aria-hidden="true">${name}</div>`,
    );
    this.controls = [{ element: this.#ghost }];
  }

  move(pointer: Pointer): void {
    const { offset, origin, client } = (this.#pointer = pointer);
    const layout = this.#layout;
    const point = { x: origin.x + offset.x, y: origin.y + offset.y };
    const { width, height } = areaOf(layout);
    // It keeps within the host, where it can make nothing scroll.
    const x = clamp(point.x + 12, 0, width - this.#ghost.offsetWidth);
    this.#ghost.style.translate = `${x}px ${clamp(point.y + 12, 0, height - this.#ghost.offsetHeight)}px`;

    this.over = undefined;
    const [place, preview] = this.#aim(point, client) ?? [];
    this.#place = place;
    if (!sameRect(preview, this.preview)) layout.request('scene');
    this.preview = preview;
  }

  /** Call once the groups have changed on screen. */
  resume(): void {
    if (this.#pointer) this.move(this.#pointer);
  }

  end(keep: boolean): void {
    this.finish(keep ? this.#place : undefined);
  }

  #aim(point: Point, client: Point): [Place, Rect] | undefined {
    const layout = this.#layout;
    const { strips, stripHeight } = layout.use(tabs);
    const at = (place: Place): [Place, Rect] => [place, landingOf(layout, place)];
    const strip = [...strips.all.values()].find(
      (it) => Math.min(...depthsIn(areaOf(layout, it), point)) >= 0,
    );
    const area = areaOf(layout, strip);
    if (strip && point.y < area.y + stripHeight)
      return this.#amongTabs(strip, client, { ...area, height: stripHeight });

    const rim = depthsIn(areaOf(layout), point);
    if (Math.abs(Math.min(...rim)) <= RIM) return at({ direction: SIDES[cheapest(rim)] });
    if (!strip) return undefined;
    const shares = depthsIn(area, point).map(
      (depth, i) => depth / (i < 2 ? area.width : area.height),
    );
    const direction = Math.min(...shares) < BORDER ? SIDES[cheapest(shares)] : undefined;
    const stays = direction
      ? isOwn(this.child, { strip, direction })
      : strip.group.children.includes(this.child);
    return at(stays ? { strip, before: this.child } : { strip, direction });
  }

  /** The gap between tabs that is nearest to the pointer, and a mark for it. */
  #amongTabs(strip: Strip, client: Point, bar: Rect): [Place, Rect] {
    const { frame, measures } = this.#layout;
    const boxes = [...strip.list.children].map((tab) => tab.getBoundingClientRect());
    const [start, end] = measures.rtl ? (['right', 'left'] as const) : (['left', 'right'] as const);
    const gaps = [...boxes.map((box) => box[start]), boxes.at(-1)![end]];
    const at = cheapest(gaps.map((x) => Math.abs(x - client.x)));
    const x = clamp(pointIn(frame, { x: gaps[at]!, y: 0 }).x - 2, bar.x, bar.x + bar.width - 4);
    this.over = strip.list;
    return [
      { strip, before: strip.group.children[at] },
      { ...bar, x, width: 4 },
    ];
  }
}
