import { orientOf, type Cell, type Link, type PlanMode } from '../../mode.js';
import { findParents } from './parents.js';
import { tidyTree } from './tidy-tree.js';

/** The parts of its place that a node fills; the rest parts it from neighbours and shows links. */
const BREADTH = 0.9;
const DEPTH = 0.55;

/** A tidy tree, growing in the direction of `orient`. */
export const tree: PlanMode = (children, space, options) => {
  const orient = orientOf(options, ['down', 'up', 'left', 'right'], space);
  const upright = orient === 'down' || orient === 'up';
  const nodes = children.length ? tidyTree(findParents(children, space)) : [];

  let first = 0;
  let last = 0;
  let deepest = 0;
  for (const { x, y } of nodes) {
    first = Math.min(first, x);
    last = Math.max(last, x);
    deepest = Math.max(deepest, y);
  }
  const across = (upright ? space.width : space.height) / (last - first + BREADTH);
  const along = (upright ? space.height : space.width) / (deepest + DEPTH);

  const cells = new Array<Cell>(children.length);
  const links: Link[] = [];
  for (const { x, y, data, parent } of nodes) {
    const offset = (x - first) * across;
    const level = (orient === 'down' || orient === 'right' ? y : deepest - y) * along;
    cells[data] = upright
      ? { x: offset, y: level, width: across * BREADTH, height: along * DEPTH }
      : { x: level, y: offset, width: along * DEPTH, height: across * BREADTH };
    if (parent) links.push({ source: parent.data, target: data });
  }
  const order = nodes.map(({ data }) => data);
  return { cells, order, links, linkAxis: upright ? 'height' : 'width', positioned: true };
};
