import type { Box } from '../../core/modes/box/regions.js';
import { boxesOf } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

function pathTo(leaf: number, box: Box): Box[] {
  if (!box.boxes) return box.id === leaf ? [box] : [];
  const path = box.boxes.flatMap((part) => pathTo(leaf, part));
  return path.length ? [...path, box] : [];
}

/** The boxes that lead to a child, as it is arranged: its own first. */
export function boxesAround(layout: Layout, child: Child): Box[] {
  return pathTo(layout.view.arrangement.sequence.indexOf(child.index), boxesOf(layout.view));
}

/** The boxes whose sizes leave a child no room: each row in which others have pressed it to its least. */
export function boxesSqueezing(layout: Layout, child: Child): Box[] {
  const { cells, splits = [] } = layout.view.arrangement;
  const cell = cells[child.index];
  const panes = splits.flatMap(({ axis, before, after }) =>
    cell && !cell.fit && cell[axis] < 1 ? [before, after] : [],
  );
  const spareOf = ({ id }: Box) => {
    const pane = panes.find((it) => it.id === id);
    return pane ? pane.length - pane.min : NaN;
  };
  const path = panes.length ? boxesAround(layout, child) : [];
  const boxes = path.flatMap((box, i) => (spareOf(box) < 1 ? path[i + 1]!.boxes! : []));
  return boxes.some((box) => spareOf(box) >= 1) ? boxes : [];
}
