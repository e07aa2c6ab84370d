import type { Plan, PlanMode } from '../../core/mode.js';
import { treemap } from '../../core/modes/treemap.js';
import type { LayoutNode } from '../../core/node.js';
import { totalValue, valueOf } from '../../core/value.js';
import type { Size } from '../../dom/sizes.js';
import { NO_MARGIN, type Task } from '../../engine/compute/view.js';
import type { Child } from '../../markup/child.js';
import { membersOf, needsHeader } from '../model/hierarchy.js';
import { captionIn, INLINE, wordsAmong, type CaptionText } from '../text/caption.js';
import { fitText, type Font, type Words } from '../text/fit-text.js';
import { putOtherLast, tooSmall, tooThin, unfolded } from './fold.js';
import { largestFirst, setGap, type Drawing, type Kind, type Level } from './kind.js';

const HEADER_HEIGHT = 22;
const HEADER_SIZE = 13;
const NARROWEST = 44;
const TRIES = 4;

const headerHeight = ({ face }: Font) => face.zoomed(HEADER_HEIGHT);

/** Whether a group's cell can spare a header, and still show its members. */
function canHaveHeader({ width, height }: Size, font: Font): boolean {
  return width >= NARROWEST && height >= headerHeight(font) + 6;
}

/** A group's name, and its value if there is room, on one line. */
function headerCaption(words: Words, width: number, font: Font): CaptionText | undefined {
  const { face } = font;
  const space = { width: width - 10, height: headerHeight(font) };
  const fitted = fitText(words, space, [face.zoomed(HEADER_SIZE)], face);
  return (
    fitted && {
      ...fitted,
      boxStyle: `${INLINE}display:flex;align-items:center;overflow:hidden;height:${space.height}px;padding:0 4px`,
    }
  );
}

/**
 * Has a mode that divides by value give each group the area of its header on top of its share, so
 * that what is filled stays in proportion. A header's area depends on the result, so it tries a few.
 */
function withRoomForHeaders(mode: PlanMode, font: Font): PlanMode {
  return (children, space, options) => {
    const total = totalValue(children) || 1;
    const isGroup = (child: LayoutNode) => !!child.children?.length && needsHeader(child);
    let plan = mode(children, space, options);
    let best: { plan: Plan; error: number } | undefined;
    for (let tries = 0; ; tries++) {
      const cells = plan.cells.map((cell) => ({
        width: cell!.width - space.gap,
        height: cell!.height - space.gap,
      }));
      const headers = cells.map((cell, i) =>
        isGroup(children[i]!) && canHaveHeader(cell, font)
          ? (cell.width + space.gap) * headerHeight(font)
          : 0,
      );
      const filled = space.width * space.height - headers.reduce((a, b) => a + b, 0);
      const values = children.map((child, i) => (valueOf(child) / total) * filled + headers[i]!);
      const error = plan.cells.reduce(
        (sum, cell, i) => sum + (cell!.width * cell!.height - values[i]!) ** 2 / (values[i]! || 1),
        0,
      );
      if (!best || error < best.error) best = { plan, error };
      if (tries === TRIES || error < 1) return best.plan;
      plan = mode(
        values.map((value) => ({ value })),
        space,
        options,
      );
    }
  };
}

/** Groups stand further apart than their members. */
function gapFor({ room }: Task, { groups }: Level, mode: string, hasGroups: boolean): number {
  if (mode === 'grid') return 4;
  return hasGroups ? Math.max(2, (room.width > 500 ? 8 : 5) >> groups.length) : 1;
}

function drawRectangles(task: Task, level: Level, mode: string): Drawing {
  const { layout, font, groups, depth, minCell } = level;
  const { width, height } = task.room;
  if (mode === 'treemap') level.fold(tooSmall(task, width * height, minCell));
  if (mode === 'stack') level.fold(tooThin(task, height, minCell));

  const hasGroups = layout.tree.children.some((child) => !!membersOf(child));
  // Names for all the levels would crowd out the cells.
  const namesGroups = depth < (width < 240 ? 1 : 2);
  if (hasGroups && namesGroups && (mode === 'treemap' || mode === 'stack'))
    task.mode = withRoomForHeaders(task.mode, font);
  largestFirst(task, level);
  putOtherLast(task, level);
  setGap(task, level, gapFor(task, level, mode, hasGroups));
  if (groups.length) task.margin = { ...NO_MARGIN, top: level.headroom };

  const wordsOf = wordsAmong(unfolded(task, level), level.wordsOf);
  const headers = new Map<Child, CaptionText | undefined>();
  const anchor = mode === 'stack' ? 'band' : 'corner';
  return {
    inner: mode === 'stack' || mode === 'grid' ? tiles : undefined,
    reserve(group, rect) {
      const isNamed = namesGroups && canHaveHeader(rect, font) && needsHeader(group.node);
      const header = isNamed ? headerCaption(wordsOf(group), rect.width, font) : undefined;
      headers.set(group, header);
      return header ? headerHeight(font) : 0;
    },
    nameGroup: ({ child }) => headers.get(child),
    caption: ({ child, rect }) => captionIn(() => wordsOf(child), rect, anchor, font),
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
    return drawRectangles(task, level, 'treemap');
  },
};

/** Rectangles with their text inside: a treemap, a stack, and any mode that has no kind of its own. */
export const rectangles: Kind = {
  structure: ({ options }) => ({ coloursLeaves: options.mode === 'stack' }),
  draw: (task, level) => drawRectangles(task, level, level.layout.options.mode!),
};
