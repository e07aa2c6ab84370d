import type { Rect } from '../../../core/node.js';
import { layoutIn } from '../../../engine/hosts.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import { tooSmall } from '../../fold.js';
import { needsHeader } from '../../header-room.js';
import { membersOf, shownChildren } from '../../hierarchy.js';
import { largestFirst, setGap, type GroupName, type Kind, type Level } from '../../kind.js';
import { letterCell } from '../../letter-cells.js';
import { freeSpot } from './free-spot.js';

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
    const width = Math.ceil(level.pen.face.widthOf(label, NAME_SIZE, true)) + 14;
    const { frameWidth, frameHeight } = level.layout.view.outerRoom;
    const others = cells.filter((other) => other !== cell).map((other) => other.rect);
    const spot = freeSpot(
      rect,
      { width, height: PILL_HEIGHT },
      {
        frame: { width: frameWidth, height: frameHeight },
        circles: [...others, ...circlesIn(cell)],
        boxes: [...pills.values()],
      },
    );
    if (!spot) return undefined;
    pills.set(cell, spot);
    const pill = { ...spot, x: spot.x - rect.x, y: spot.y - rect.y };
    return {
      label,
      value: '',
      size: NAME_SIZE,
      boxStyle: '',
      labelStyle: '',
      valueStyle: '',
      pill,
    };
  };
}

/** A pack. Not every group has room for its name, so a legend has them all. */
export const circles: Kind = {
  outline: (layout) => ({ hasLegend: shownChildren(layout).some(membersOf) }),

  draw(task, level) {
    const { layout, groups, minCell, pen } = level;
    const side = Math.min(task.room.width, task.room.height);
    level.fold(tooSmall(task, side ** 2, minCell));
    largestFirst(task, level);
    const hasGroups = layout.tree.children.some((child) => !!membersOf(child));
    setGap(task, level, hasGroups ? 4 : 1.5);
    const { margin } = task;
    if (groups.length) task.margin = { top: 2, right: 2, bottom: 2, left: 2 };
    if (hasGroups && !level.depth)
      task.margin = { ...margin, top: margin.top + PILL_HEIGHT, bottom: PILL_HEIGHT };
    return {
      nameGroup: namer(level),
      letter: ({ child, rect }) => letterCell(() => level.wordsOf(child), rect, 'round', pen),
    };
  },
};
