import { html } from 'lit/html.js';
import { arrowOf, centreOf, nearestTowards } from '../../controls/keys.js';
import type { Rect } from '../../core/node.js';
import { overlaps, type Point } from '../../core/rect.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import type { Strip } from '../tabs/strip.js';
import { tabs } from '../tabs/tabs.js';
import {
  areaOf,
  controlFrom,
  describe,
  DIRECTIONS,
  isOwn,
  landingOf,
  SIDES,
  type Direction,
  type Place,
} from './places.js';

const SPACING = 4;

/**
 * Where the button of each place stands: a group's in a cross that fits within it, and then the
 * host's at its edges, as near to their middles as is free.
 */
function buttonRects(layout: Layout, places: readonly Place[]): Rect[] {
  const { stripHeight } = layout.use(tabs);
  const rects: Rect[] = [];
  for (const { strip, direction } of places) {
    const area = areaOf(layout, strip);
    const middle = centreOf(area);
    const { x = 0, y = 0 } = direction ? DIRECTIONS[direction] : {};
    const [across, down] = [area.width, area.height].map((it) => Math.min(stripHeight, it / 3)) as [
      number,
      number,
    ];
    const [width, height] = [across - SPACING, down - SPACING];
    const reach = (length: number, pitch: number) => (strip ? pitch : (length - pitch) / 2);
    // At the top, it leaves the tabs free to be clicked.
    const drop = !strip && y < 0 ? stripHeight : 0;
    const slidBy = (steps: number) => ({
      x: middle.x + x * reach(area.width, across) + Math.abs(y) * steps * across - width / 2,
      y: middle.y + drop + y * reach(area.height, down) + Math.abs(x) * steps * down - height / 2,
      width,
      height,
    });
    const spots = (strip ? [0] : [0, 1, -1, 2, -2, 3, -3]).map(slidBy);
    rects.push(spots.find((spot) => !rects.some((rect) => overlaps(rect, spot))) ?? spots[0]!);
  }
  return rects;
}

/** Docking without a drag: a button for each place that a panel can go to. */
export class PlaceButtons {
  readonly #layout: Layout;
  #buttons: { element: HTMLElement; place: Place }[] = [];
  readonly #stop: () => void;
  #aimed?: Place;
  #focusedName?: string;

  constructor(
    layout: Layout,
    readonly child: Child,
    readonly finish: (place: Place | undefined) => void,
  ) {
    this.#layout = layout;
    this.offerPlaces();
    this.#stop = listen(
      viewOf(layout.host),
      { keydown: (event) => this.#press(event), click: (event) => this.#click(event) },
      { capture: true },
    );
  }

  get preview(): Rect | undefined {
    return this.#aimed && landingOf(this.#layout, this.#aimed);
  }

  get controls(): { element: HTMLElement; rect: Rect }[] {
    const rects = this.#rects;
    return this.#buttons.map(({ element }, i) => ({ element, rect: rects[i]! }));
  }

  /** Makes the buttons for the groups as they are now. */
  offerPlaces(): void {
    const [layout, child] = [this.#layout, this.child];
    const { strips } = layout.use(tabs);
    const around = (strip?: Strip): Place[] => SIDES.map((direction) => ({ strip, direction }));
    const places = [...strips.all.values()].flatMap((strip) => [{ strip }, ...around(strip)]);
    this.#aimed = undefined;
    this.#buttons = [...places, ...around()]
      .filter((place: Place) =>
        place.direction ? !isOwn(child, place) : !place.strip!.group.children.includes(child),
      )
      .map((place) => ({ element: this.#buttonFor(place), place }));
  }

  /** Call once the new buttons are on screen. The focus goes back to the one of the same name. */
  resume(): void {
    const same = this.#buttons.find(({ element }) => element.title === this.#focusedName);
    if (same) same.element.focus();
    else this.focus();
  }

  /** Gives the focus to a button in or near the panel's own group. */
  focus(): void {
    const own = this.#buttons.find(({ place }) => place.strip?.group.children.includes(this.child));
    (own ?? this.#buttons[0])?.element.focus();
  }

  stop(): void {
    this.#stop();
  }

  get #rects(): Rect[] {
    return buttonRects(
      this.#layout,
      this.#buttons.map(({ place }) => place),
    );
  }

  #buttonFor(place: Place): HTMLElement {
    const name = describe(this.#layout, this.child, place);
    const focus = () => {
      this.#focusedName = name;
      this.#aim(place);
    };
    const button = html`
      <button
        type="button"
        part="dock-target"
        class=${place.direction ?? ''}
        title=${name}
        aria-label=${name}
        @focus=${focus}
        @pointermove=${() => this.#aim(place)}
        @click=${() => this.finish(place)}
      ></button>
    `;
    return controlFrom(this.#layout, button);
  }

  #aim(place: Place): void {
    if (place !== this.#aimed) this.#layout.request('scene');
    this.#aimed = place;
  }

  #indexOf(event: Event): number {
    const [target] = event.composedPath();
    return this.#buttons.findIndex(({ element }) => element === target);
  }

  /** An arrow goes to that side of the group, by way of its middle, and from there to the next group. */
  #towards(at: number, arrow: Point): number {
    const places = this.#buttons.map(({ place }) => place);
    const { strip, direction } = places[at]!;
    const along = (side?: Direction) =>
      side ? DIRECTIONS[side].x * arrow.x + DIRECTIONS[side].y * arrow.y : 0;
    const within = places.findIndex(
      (it) =>
        strip &&
        it.strip === strip &&
        (it.direction ? along(it.direction) > Math.max(0, along(direction)) : along(direction) < 0),
    );
    if (within >= 0) return within;
    const firstOf = (group: Strip) => places.findIndex((it) => it.strip === group);
    const others = places.flatMap((it, i) =>
      (it.strip ? it.strip !== strip && firstOf(it.strip) === i : along(it.direction) > 0) ? i : [],
    );
    const all = this.#rects;
    const rects = [at, ...others].map((i) => all[i]!);
    return others[nearestTowards(rects, 0, arrow) - 1] ?? at;
  }

  #press(event: KeyboardEvent): void {
    const [at, arrow] = [this.#indexOf(event), arrowOf(event)];
    const buttons = this.#buttons;
    const focus = (index: number) => buttons[index]?.element.focus();
    if (event.key === 'Escape') this.finish(undefined);
    else if (event.key === 'Tab')
      focus((at + (event.shiftKey ? buttons.length - 1 : 1)) % buttons.length);
    else if (arrow) focus(at < 0 ? 0 : this.#towards(at, arrow));
    else return;
    event.preventDefault();
  }

  /** A click on a tab puts the panel before it, and any other beside the buttons cancels. */
  #click(event: MouseEvent): void {
    if (this.#indexOf(event) >= 0) return;
    const { strip, child } = this.#layout.use(tabs).strips.at(event);
    if (strip) event.stopPropagation();
    this.finish(child && { strip, before: child });
  }
}
