import type { Link } from '../core/mode.js';
import type { Rect } from '../core/node.js';
import { setAttributes } from '../dom/elements.js';
import type { View } from '../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';

const SVG = 'http://www.w3.org/2000/svg';

const linkStyles = `
.links { inset: 0; width: 100%; height: 100%; overflow: visible; pointer-events: none }
.links [part~=link] { fill: none; stroke: currentColor; stroke-opacity: .4; stroke-width: 1.5; stroke-linejoin: round }
.links [part~=area] { fill: currentColor; fill-opacity: .12; stroke: none }`;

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

type Path = [part: string, d: string];

/** One path through the middles of the cells. Before it comes an area's, down to the line's zero. */
function linePaths(view: View, links: readonly Link[], isArea: boolean): Path[] {
  const runs: Rect[][] = [];
  links.forEach(({ source, target }, i) => {
    if (links[i - 1]?.target !== source) runs.push([view.rectAt(source)!]);
    runs.at(-1)!.push(view.rectAt(target)!);
  });
  const middleOf = ({ x, width }: Rect) => x + width / 2;
  const through = (run: Rect[]) =>
    `M${run.map((rect) => `${middleOf(rect)},${rect.y + rect.height / 2}`).join('L')}`;
  const under = (run: Rect[]) =>
    `${through(run)}V${view.room.y + view.room.height - run[0]!.height / 2}H${middleOf(run[0]!)}Z`;
  const line: Path = ['link', runs.map(through).join('')];
  return isArea ? [['area', runs.map(under).join('')], line] : [line];
}

function pathsOf({ view, options }: Layout): Path[] {
  const { links = [], linkAxis } = view.arrangement;
  if (!linkAxis) return links.length ? linePaths(view, links, options.mode === 'area') : [];
  return links.map(({ source, target }) => [
    'link',
    curve(view.rectAt(source)!, view.rectAt(target)!, linkAxis === 'height'),
  ]);
}

function attach(layout: Layout): Plugin {
  const make = (tag: string) => layout.host.ownerDocument.createElementNS(SVG, tag);
  const svg = make('svg');
  setAttributes(svg, { class: 'links', 'aria-hidden': 'true' });

  return {
    show({ backdrop }) {
      const paths = pathsOf(layout);
      if (!paths.length) return;
      const elements = [...svg.children];
      paths.forEach(([part, d], i) => {
        setAttributes(elements[i] ?? svg.appendChild(make('path')), { part, d });
      });
      for (const element of elements.slice(paths.length)) element.remove();
      backdrop.push({ element: svg });
    },
  };
}

/** Draws the links of a tree, a line or an area, beneath its cells. */
export const links: Feature = {
  name: 'links',
  styles: [linkStyles],
  attach,
};
