import { treemap } from '../../core/modes/treemap.js';
import { NO_MARGIN, type Task } from '../../engine/compute/view.js';
import type { Child } from '../../markup/child.js';
import type { Lettering } from '../caption.js';
import { tooSmall, tooThin } from '../fold.js';
import { canHaveHeader, HEADER_HEIGHT, needsHeader, withRoomForHeaders } from '../header-room.js';
import { membersOf } from '../hierarchy.js';
import { largestFirst, setGap, type Drawing, type Kind, type Level } from '../kind.js';
import { letterCell, letterHeader } from '../letter-cells.js';

/** Groups stand further apart than their members. */
function gapFor({ room }: Task, { groups }: Level, mode: string, hasGroups: boolean): number {
  if (mode === 'grid') return 4;
  return hasGroups ? Math.max(2, (room.width > 500 ? 8 : 5) >> groups.length) : 1;
}

function drawAreas(task: Task, level: Level, mode: string): Drawing {
  const { layout, pen, groups, depth, minCell } = level;
  const { width, height } = task.room;
  if (mode === 'treemap') level.fold(tooSmall(task, width * height, minCell));
  if (mode === 'stack') level.fold(tooThin(task, height, minCell));

  const hasGroups = layout.tree.children.some((child) => !!membersOf(child));
  // Names for all the levels would crowd out the cells.
  const namesGroups = depth < (width < 240 ? 1 : 2);
  if (hasGroups && namesGroups && (mode === 'treemap' || mode === 'stack'))
    task.mode = withRoomForHeaders(task.mode);
  largestFirst(task, level);
  setGap(task, level, gapFor(task, level, mode, hasGroups));
  if (groups.length) task.margin = { ...NO_MARGIN, top: level.headroom };

  const headers = new Map<Child, Lettering | undefined>();
  const anchor = mode === 'stack' ? 'band' : 'corner';
  return {
    inner: mode === 'stack' || mode === 'grid' ? tiles : undefined,
    reserve(group, rect) {
      const isNamed = namesGroups && canHaveHeader(rect) && needsHeader(group.node);
      const header = isNamed ? letterHeader(level.wordsOf(group), rect.width, pen) : undefined;
      headers.set(group, header);
      return header ? HEADER_HEIGHT : 0;
    },
    nameGroup: ({ child }) => headers.get(child),
    letter: ({ child, rect }) => letterCell(() => level.wordsOf(child), rect, anchor, pen),
    isUnnamed: ({ child }) =>
      membersOf(child)
        ? !!child.closed || (needsHeader(child.node) && !headers.get(child))
        : mode === 'stack',
  };
}

/** Divides a group as a treemap, since cells of one size or bands within a band would mislead. */
const tiles: Kind = {
  draw(task, level) {
    task.mode = treemap;
    task.node = { ...task.node, tile: 'squarify' };
    return drawAreas(task, level, 'treemap');
  },
};

/** Rectangles with their text inside: a treemap, a stack, and any mode that has no kind of its own. */
export const areas: Kind = {
  outline: ({ options }) => ({ coloursLeaves: options.mode === 'stack' }),
  draw: (task, level) => drawAreas(task, level, level.layout.options.mode!),
};
