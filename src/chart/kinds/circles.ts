import { clamp } from '../../core/length.js';
import type { Rect } from '../../core/node.js';
import { overlaps } from '../../core/rect.js';
import type { Size } from '../../dom/sizes.js';
import { layoutIn } from '../../engine/hosts.js';
import type { SceneCell } from '../../engine/place/scene.js';
import { membersOf, needsHeader, shownChildren } from '../model/hierarchy.js';
import { captionIn, wordsAmong } from '../text/caption.js';
import { putOtherLast, tooSmall, unfolded } from './fold.js';
import { largestFirst, setGap, type GroupName, type Kind, type Level } from './kind.js';

/** Around a circle from its top, in turns: first the top and the bottom, where a line of text fits best. */
const TURNS = [0, 12, 1, -1, 11, -11, 2, -2, 10, -10, 3, -3, 9, -9, 4, -4, 8, -8, 6, -6].map(
  (step) => step / 24,
);

/** Whether a box reaches into the circle that fills `square`. */
function touches({ x, y, width, height }: Rect, square: Rect): boolean {
  const radius = square.width / 2;
  const [cx, cy] = [square.x + radius, square.y + radius];
  return Math.hypot(clamp(cx, x, x + width) - cx, clamp(cy, y, y + height) - cy) < radius + 1;
}

/** What a name must keep clear of. */
interface Obstacles {
  frame: Size;
  circles: readonly Rect[];
  boxes: readonly Rect[];
}

/** A spot for a box on the rim of a circle, or just outside it, where it covers nothing. */
function freeSpot(
  circle: Rect,
  { width, height }: Size,
  { frame, circles, boxes }: Obstacles,
): Rect | undefined {
  const radius = circle.width / 2;
  for (const turn of TURNS) {
    const [across, down] = [Math.sin(turn * 2 * Math.PI), -Math.cos(turn * 2 * Math.PI)];
    for (const outwards of [0, -1, 1]) {
      const x = circle.x + radius + across * (radius + (outwards * width) / 2) - width / 2;
      const y = circle.y + radius + down * (radius + (outwards * height) / 2) - height / 2;
      const box = { x, y, width, height };
      const isInFrame = x >= 0 && y >= 0 && x + width <= frame.width && y + height <= frame.height;
      const isFree = () =>
        !boxes.some((other) => overlaps(other, box)) && !circles.some((it) => touches(box, it));
      if (isInFrame && isFree()) return box;
    }
  }
  return undefined;
}

const NAME_SIZE = 12;
const PILL_HEIGHT = 18;
const SMALLEST_NAMED = 40;

/** The circles within a group, in the frame that the group is in. */
function circlesIn({ child, rect }: SceneCell): Rect[] {
  const view = layoutIn(child)?.view;
  return (view?.arrangement.order ?? []).map((index) => {
    const inner = view!.rectAt(index)!;
    return { ...inner, x: rect.x + inner.x, y: rect.y + inner.y };
  });
}

/** Returns the function that names groups, each in a pill of its colour, where there is room. */
function namer(level: Level) {
  const pills = new Map<SceneCell, Rect>();
  let last: readonly SceneCell[] | undefined;
  return (cell: SceneCell, cells: readonly SceneCell[]): GroupName | undefined => {
    const { child, rect } = cell;
    if (cells !== last) pills.clear();
    last = cells;
    if (level.depth || rect.width < SMALLEST_NAMED || !needsHeader(child.node)) return undefined;
    const { label } = level.wordsOf(child);
    const { face } = level.font;
    const size = face.zoomed(NAME_SIZE);
    const width = Math.ceil(face.widthOf(label, size, true)) + 14;
    const { frameWidth, frameHeight } = level.layout.view.outerRoom;
    const others = cells.filter((other) => other !== cell).map((other) => other.rect);
    const spot = freeSpot(
      rect,
      { width, height: face.zoomed(PILL_HEIGHT) },
      {
        frame: { width: frameWidth, height: frameHeight },
        circles: [...others, ...circlesIn(cell)],
        boxes: [...pills.values()],
      },
    );
    if (!spot) return undefined;
    pills.set(cell, spot);
    const pill = { ...spot, x: spot.x - rect.x, y: spot.y - rect.y };
    return { label, value: '', size, pill };
  };
}

/** A pack. Not every group has room for its name, so a legend has them all. */
export const circles: Kind = {
  structure: (layout) => ({ hasLegend: shownChildren(layout).some(membersOf) }),

  draw(task, level) {
    const { layout, groups, minCell, font } = level;
    const side = Math.min(task.room.width, task.room.height);
    level.fold(tooSmall(task, side ** 2, minCell));
    largestFirst(task, level);
    putOtherLast(task, level);
    const hasGroups = layout.tree.children.some((child) => !!membersOf(child));
    setGap(task, level, hasGroups ? 4 : 1.5);
    const { margin } = task;
    if (groups.length) task.margin = { top: 2, right: 2, bottom: 2, left: 2 };
    const pill = font.face.zoomed(PILL_HEIGHT);
    if (hasGroups && !level.depth)
      task.margin = { ...margin, top: margin.top + pill, bottom: pill };
    const wordsOf = wordsAmong(unfolded(task, level), level.wordsOf);
    return {
      nameGroup: namer(level),
      caption: ({ child, rect }) => captionIn(() => wordsOf(child), rect, 'round', font),
    };
  },
};
