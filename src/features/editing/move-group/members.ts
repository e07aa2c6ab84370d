import type { Rect } from '../../../core/node.js';
import type { Point } from '../../../core/rect.js';
import { cheapest } from '../../../controls/keys.js';
import { shared } from '../../../core/shared.js';
import { ancestorsOf, styleOf } from '../../../dom/elements.js';
import type { Layout } from '../../../engine/feature.js';
import type { Guest } from './guest.js';
import type { Roster } from './roster.js';

declare module '../../../markup/options.js' {
  interface Options {
    moveGroup?: string;
    palette?: boolean;
  }
}

/** A layout in a group. */
export interface Member {
  readonly layout: Layout;
  readonly roster: Roster;
  /** What saved states call it. */
  name?: string;
  /** The child of another layout that it is making room for. */
  guest?: Guest;
}

/** The members of every group that are on a page. */
export const members = shared('group members', new Map<Layout, Member>());

const FOLLOWING = 4;
/** How far a pointer may overshoot the layout that it was in, as it does to reach the last place. */
const OVERSHOOT = 24;

/** The members of a layout's group, itself included, in the order of the page. */
export function groupOf({ host, options }: Layout): Member[] {
  const isFellow = ({ layout }: Member) =>
    layout.options.moveGroup === options.moveGroup &&
    layout.host.ownerDocument === host.ownerDocument;
  return [...members.values()]
    .filter((member) => options.moveGroup && isFellow(member))
    .sort((a, b) => (a.layout.host.compareDocumentPosition(b.layout.host) & FOLLOWING ? -1 : 1));
}

/** The layouts that a child of `home` can be taken to, and `home` itself. */
export function destinations(home: Layout, child: Element): Layout[] {
  const isOpen = ({ host, options }: Layout) =>
    options.movable &&
    !options.palette &&
    host.getClientRects().length &&
    styleOf(host).visibility === 'visible' &&
    ![host, ...ancestorsOf(host)].some((it) => it === child || it.hasAttribute('inert'));
  return groupOf(home)
    .map(({ layout }) => layout)
    .filter((layout) => layout === home || isOpen(layout));
}

function gapBetween(a: Rect, b: Rect, start: 'x' | 'y'): number {
  const length = start === 'x' ? 'width' : 'height';
  return Math.max(0, b[start] - a[start] - a[length], a[start] - b[start] - b[length]);
}

/** The innermost of the layouts that is seen at a point of the viewport. */
export function layoutAt(
  layouts: readonly Layout[],
  { x, y }: Point,
  last?: Layout,
): Layout | undefined {
  const hitsIn = new Map<Node, Element[]>();
  const depthOf = ({ host }: Layout) => {
    const root = host.getRootNode() as Document;
    if (!hitsIn.has(root)) hitsIn.set(root, root.elementsFromPoint(x, y));
    return hitsIn.get(root)!.includes(host) ? -[...ancestorsOf(host)].length : Infinity;
  };
  const hit = layouts[cheapest(layouts.map(depthOf))];
  if (hit || !last || !layouts.includes(last)) return hit;
  const [point, rect] = [{ x, y, width: 0, height: 0 }, last.host.getBoundingClientRect()];
  return Math.max(gapBetween(point, rect, 'x'), gapBetween(point, rect, 'y')) < OVERSHOOT
    ? last
    : undefined;
}

/** The layout that an arrow leads to: one that lies wholly beyond `from`, and nearest to `child`. */
export function layoutTowards(
  layouts: readonly Layout[],
  from: Layout,
  child: Rect,
  arrow: Point,
): Layout | undefined {
  const here = from.host.getBoundingClientRect();
  const [along, across] = arrow.x ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const costOf = ({ host }: Layout) => {
    const there = host.getBoundingClientRect();
    const [first, second] = arrow[along] > 0 ? [here, there] : [there, here];
    const isBeyond = second[along] >= (arrow.x ? first.right : first.bottom) - 1;
    const cost = gapBetween(here, there, along) + 3 * gapBetween(here, there, across);
    return isBeyond ? cost + gapBetween(child, there, across) / 100 : Infinity;
  };
  return layouts[cheapest(layouts.map(costOf))];
}
