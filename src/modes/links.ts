import type { Rect } from '../core/node.js';
import { setAttributes } from '../dom/elements.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';

const SVG = 'http://www.w3.org/2000/svg';

const linkStyles = `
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

function attach(layout: Layout): Plugin {
  const make = (tag: string) => layout.host.ownerDocument.createElementNS(SVG, tag);
  const svg = make('svg');
  setAttributes(svg, { class: 'links', 'aria-hidden': 'true' });

  return {
    show({ backdrop }) {
      const { view } = layout;
      const { links, linkAxis } = view.arrangement;
      if (!links) return;
      const paths = [...svg.children];
      links.forEach(({ source, target }, i) => {
        setAttributes(paths[i] ?? svg.appendChild(make('path')), {
          part: 'link',
          d: curve(view.rectAt(source)!, view.rectAt(target)!, linkAxis === 'height'),
        });
      });
      for (const path of paths.slice(links.length)) path.remove();
      backdrop.push({ element: svg });
    },
  };
}

/** Draws the links of a tree, beneath its cells. */
export const links: Feature = {
  name: 'links',
  styles: [linkStyles],
  attach,
};
