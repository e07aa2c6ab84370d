import { isInteractive } from '../../controls/targets.js';
import type { Rect } from '../../core/node.js';
import { intersection } from '../../core/rect.js';
import { styleOf } from '../../dom/elements.js';

/** What is at a cell's edges is near the top of its tree, so a large one is not searched through. */
const MOST_ELEMENTS = 200;

/** The parts of a child that a control over its cell has to mind, as they lie in the viewport. */
export interface Obstacles {
  /** Links, buttons and fields. */
  targets: Rect[];
  scrollbars: Rect[];
  /** Each line, if it was asked for. */
  text: Rect[];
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

const within = (clip: Rect | undefined, rect: Rect) => (clip ? intersection(clip, rect) : rect);

/** What the elements around some text do to it: cut it off, and scroll it up and down. */
interface Viewport {
  clip?: Rect;
  scrolls?: boolean;
}

function viewportIn(element: Element, style: CSSStyleDeclaration, outer: Viewport): Viewport {
  if (style.overflow === 'visible' || /^(inline|contents)$/.test(style.display)) return outer;
  const scrolls =
    /auto|scroll/.test(style.overflowY) && element.scrollHeight > element.clientHeight;
  return {
    clip: within(outer.clip, element.getBoundingClientRect()),
    scrolls: outer.scrolls || scrolls,
  };
}

/** The lines of an element's own text. Text that scrolls may come to any height. */
function linesOf(element: Element, { clip, scrolls }: Viewport): Rect[] {
  const range = element.ownerDocument.createRange();
  const lines: Rect[] = [];
  for (const parent of [element.shadowRoot, element]) {
    let node = parent?.firstChild;
    for (let count = 0; node && count < MOST_ELEMENTS; node = node.nextSibling, count++) {
      if (node.nodeName !== '#text' || !node.nodeValue!.trim()) continue;
      range.selectNodeContents(node);
      for (const { x, y, width, height } of range.getClientRects())
        lines.push(
          within(
            clip,
            scrolls ? { x, y: clip!.y, width, height: clip!.height } : { x, y, width, height },
          ),
        );
    }
  }
  return lines;
}

/** What a closed `<details>` holds still has boxes in some browsers, though none is seen. */
const isFolded = (element: Element) => element.matches('details:not([open]) > :not(summary)');

export function obstaclesIn(children: readonly Element[], withText = false): Obstacles {
  const found: Obstacles = { targets: [], scrollbars: [], text: [], raised: [] };
  const queue = children.map((element): [Element, Viewport] => [element, {}]);
  for (const [element, outer] of queue) {
    if (isFolded(element)) continue;
    const style = styleOf(element);
    if (style.display === 'none' || style.position === 'fixed') continue;
    const viewport = withText ? viewportIn(element, style, outer) : outer;
    if (style.visibility === 'visible') {
      const rect = element.getBoundingClientRect();
      if (!children.includes(element) && isInteractive(element)) found.targets.push(rect);
      found.scrollbars.push(...scrollbarsOf(element, rect, style));
      if (withText && !element.matches('details:not([open])'))
        found.text = found.text.concat(linesOf(element, viewport));
      if (Number(style.zIndex) > 0) found.raised.push({ rect, zIndex: Number(style.zIndex) });
    }
    for (const parent of [element.shadowRoot, element]) {
      let next = parent?.firstElementChild;
      for (; next && queue.length < MOST_ELEMENTS; next = next.nextElementSibling)
        queue.push([next, viewport]);
    }
  }
  return found;
}
