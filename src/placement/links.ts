import type { Rect } from '../core/node.js';
import type { Controller } from './controller.js';
import { setAttributes } from './dom.js';
import type { Layout } from './layout.js';

const SVG = 'http://www.w3.org/2000/svg';

export const linkStyles = `
.links { inset: 0; width: 100%; height: 100%; overflow: visible; pointer-events: none }
.links path { fill: none; stroke: currentColor; stroke-opacity: .4; stroke-width: 1.5 }`;

/** A curve between the facing edges of two rects. */
function curve(from: Rect, to: Rect, upright: boolean): string {
  const [along, length, across, breadth] = upright
    ? (['y', 'height', 'x', 'width'] as const)
    : (['x', 'width', 'y', 'height'] as const);
  const forwards = to[along] > from[along];
  const start = from[along] + (forwards ? from[length] : 0);
  const end = to[along] + (forwards ? 0 : to[length]);
  const middle = (start + end) / 2;
  const point = (rect: Rect, level: number) => {
    const centre = rect[across] + rect[breadth] / 2;
    return upright ? `${centre},${level}` : `${level},${centre}`;
  };
  return `M${point(from, start)}C${point(from, middle)} ${point(to, middle)} ${point(to, end)}`;
}

/** Draws the links of a tree, beneath its cells. */
export class Links implements Controller {
  readonly #layout: Layout;
  #svg?: SVGSVGElement;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get active(): boolean {
    return !!this.#layout.view.arrangement?.links;
  }

  backdrop(): Element {
    const { host, view } = this.#layout;
    const { links = [], linkAxis } = view.arrangement!;
    const svg = (this.#svg ??= host.ownerDocument.createElementNS(SVG, 'svg'));
    setAttributes(svg, { class: 'links', 'aria-hidden': 'true' });

    const paths = [...svg.children];
    links.forEach(({ source, target }, i) => {
      const path = paths[i] ?? svg.appendChild(host.ownerDocument.createElementNS(SVG, 'path'));
      setAttributes(path, {
        part: 'link',
        d: curve(view.rectAt(source)!, view.rectAt(target)!, linkAxis === 'height'),
      });
    });
    for (const path of paths.slice(links.length)) path.remove();
    return svg;
  }
}
