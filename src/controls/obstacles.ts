import type { Rect } from '../core/node.js';
import { styleOf } from '../dom/elements.js';
import { isInteractive } from './targets.js';

/** What is at a cell's edges is near the top of its tree, so a large one is not searched through. */
const MOST_ELEMENTS = 200;

/** The parts of a child that a control over its cell has to mind, as they lie in the viewport. */
export interface Obstacles {
  /** Links, buttons and fields. */
  targets: Rect[];
  scrollbars: Rect[];
  raised: { rect: Rect; zIndex: number }[];
}

function scrollbarsOf(element: Element, rect: DOMRect, style: CSSStyleDeclaration): Rect[] {
  if (!/auto|scroll/.test(style.overflow)) return [];
  const { offsetWidth, offsetHeight, clientWidth, clientHeight } = element as HTMLElement;
  const scale = rect.width / offsetWidth;
  const [left, right, top, bottom] = (['Left', 'Right', 'Top', 'Bottom'] as const).map((side) =>
    parseFloat(style[`border${side}Width`]),
  ) as [number, number, number, number];
  const width = offsetWidth - clientWidth - left - right;
  const height = offsetHeight - clientHeight - top - bottom;
  const isOnLeft = element.clientLeft > left + 2;
  const upright = {
    x: isOnLeft ? rect.x + left * scale : rect.right - (right + width) * scale,
    y: rect.y,
    width: width * scale,
    height: rect.height,
  };
  const y = rect.bottom - (bottom + height) * scale;
  const lying = { x: rect.x, y, width: rect.width, height: height * scale };
  // The sizes are rounded, so a pixel or two is no scrollbar.
  return [...(width > 2 ? [upright] : []), ...(height > 2 ? [lying] : [])];
}

export function obstaclesIn(children: readonly Element[]): Obstacles {
  const found: Obstacles = { targets: [], scrollbars: [], raised: [] };
  const queue = [...children];
  for (const element of queue) {
    const style = styleOf(element);
    if (style.display === 'none' || style.position === 'fixed') continue;
    if (style.visibility === 'visible') {
      const rect = element.getBoundingClientRect();
      if (!children.includes(element) && isInteractive(element)) found.targets.push(rect);
      found.scrollbars.push(...scrollbarsOf(element, rect, style));
      if (Number(style.zIndex) > 0) found.raised.push({ rect, zIndex: Number(style.zIndex) });
    }
    for (const parent of [element.shadowRoot, element]) {
      let next = parent?.firstElementChild;
      for (; next && queue.length < MOST_ELEMENTS; next = next.nextElementSibling) queue.push(next);
    }
  }
  return found;
}
