import { clamp } from '../../../core/length.js';
import type { PlanMode } from '../../../core/mode.js';
import type { LayoutNode, Rect } from '../../../core/node.js';
import { NO_MARGIN, type Task } from '../../../engine/compute/view.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { labelOf } from '../../model/hierarchy.js';
import { captionIn, wordsAmong, type CaptionText } from '../../text/caption.js';
import { sizesIn } from '../../text/fit-text.js';
import type { Span } from '../axis.js';
import { tooThin, unfolded } from '../fold.js';
import { setGap, type Drawing, type Kind, type Level } from '../kind.js';
import type { BarText } from './bar-text.js';
import { showPatterns } from './marks.js';
import { VALUE_SIZE } from './metrics.js';
import { fromZero, placeAlong, stack, unionOf, type Direction } from './spans.js';
import { isIncomplete } from './structure.js';

/** What the parts of a bar have to know of the chart. */
export interface Bars {
  direction: Direction;
  text: BarText;
  domain: Span;
  /** Whether a bar is cut short at the end of the scale. */
  isBroken(bar: Child): boolean;
  /** Where a target's line crosses a bar, as a part of its length from the left or the top. */
  crossingOf(bar: Child): number | undefined;
  /** The series that stand side by side, if they do. */
  lanes?: readonly string[];
}

interface PartNode extends LayoutNode {
  figure: number;
  rank: number;
}

/** Gives each part its figure, and its rank among `series`. Without those, the largest comes first. */
function withParts(task: Task, level: Level, series: readonly string[] | undefined): void {
  const { layout } = level;
  const children = task.node.children!.map((node, i): PartNode | LayoutNode => {
    if (node.hidden) return node;
    const child = layout.tree.children[i]!;
    const figure = level.figureOf(child);
    const rank = series ? series.indexOf(labelOf(layout, child)) : -Math.abs(figure || 0);
    return { ...node, figure, rank };
  });
  const sort = series || !layout.options.sort ? 'rank' : task.node.sort;
  task.node = { ...task.node, children, sort };
}

function stacked(direction: Direction): PlanMode {
  return (children, space) => {
    const spans = stack((children as PartNode[]).map(({ figure }) => figure));
    const domain = unionOf(spans);
    const axis = direction.isLying ? 'width' : 'height';
    const cells = spans.map((span) => {
      const cell = { x: 0, y: 0, width: space.width, height: space.height };
      return placeAlong(cell, span, domain, direction, space[axis], { least: 0, gap: 0 });
    });
    return { cells, shares: [axis] };
  };
}

function sideBySide({ direction, domain: scale }: Bars, lanes: number): PlanMode {
  return (children, { width, height, gap }) => {
    const parts = children as PartNode[];
    const spanOf = (figure: number) => fromZero(clamp(figure, ...scale));
    const domain = unionOf(parts.map(({ figure }) => spanOf(figure)));
    const { isLying } = direction;
    const [lane, length] = isLying ? [height / lanes, width - gap] : [width / lanes, height - gap];
    const cells = parts.map(({ figure, rank }) => {
      const cell = { x: rank * lane, y: rank * lane, width: lane, height: lane };
      return placeAlong(cell, spanOf(figure), domain, direction, length, { least: 1, gap });
    });
    return { cells, shares: [isLying ? 'height' : 'width'] };
  };
}

/** A part that the legend names has only its value, or its share. */
function valueCaption(
  { child, rect }: SceneCell,
  level: Level,
  { text }: Bars,
): CaptionText | undefined {
  const { model, groups, font } = level;
  const size = sizesIn(font, VALUE_SIZE)[0]!;
  if (rect.height < font.face.lineOf(size) || rect.width < size) return undefined;
  const share = model.structure.shareOf === 'group' ? model.shareOf(child, groups) : undefined;
  const value =
    share === undefined
      ? text.inside(level.wordsOf(child).values)
      : model.wording.format.share(Math.round(share * 100) / 100);
  if (!value || font.face.widthOf(value, size, false) + 6 > rect.width) return undefined;
  const boxStyle = 'display:flex;align-items:center;justify-content:center';
  return { label: '', value, size, boxStyle };
}

/** The longer side of a part that a line crosses at `at`, and the style that keeps a caption to it. */
function clearOf(rect: Rect, at: number, { isLying }: Direction): [Rect, string] {
  const [start, length, sides] = isLying
    ? (['x', 'width', ['left', 'right']] as const)
    : (['y', 'height', ['top', 'bottom']] as const);
  const [before, after] = [at - rect[start], rect[start] + rect[length] - at];
  if (!(before > 0 && after > 0)) return [rect, ''];
  const inset = `;margin-${sides[before < after ? 0 : 1]}:${Math.ceil(Math.min(before, after))}px`;
  return [{ ...rect, [length]: Math.max(before, after) - 1 }, inset];
}

const isHatched = (part: Child, { groups, model }: Level) =>
  [...groups, part].some((it) => isIncomplete(it, model.data));

function drawStack(task: Task, level: Level, bars: Bars): Drawing {
  const { layout, model, groups, font, minCell } = level;
  const { isLying } = bars.direction;
  const { scale, isByGroup } = model.colouring;
  const series = groups.length === 1 ? model.colouring.series : undefined;
  const length = isLying ? task.room.width : task.room.height;
  if (!series || scale.categories?.hasOthers) level.fold(tooThin(task, length, minCell));
  withParts(task, level, series);
  task.mode = stacked(bars.direction);
  setGap(task, level, 1);

  const hasLegend = layout.inherited('legend') !== false;
  const isInLegend = (child: Child) =>
    hasLegend && !isByGroup && scale.categories?.names.includes(labelOf(layout, child));
  const parts = unfolded(task, level);
  const lengthOf = (part: Child) => Math.abs(level.figureOf(part)) || 0;
  const broken =
    bars.isBroken(groups.at(-1)!) && [...parts].sort((a, b) => lengthOf(b) - lengthOf(a))[0];
  const patternOf = (part: Child) =>
    part === broken ? 'broken' : isHatched(part, level) ? 'incomplete' : undefined;
  const wordsOf = wordsAmong(parts, level.wordsOf);
  return {
    inner: { draw: (task, level) => drawStack(task, level, bars) },
    nameGroup: () => undefined,
    show: (scene) => showPatterns(scene, bars.direction, patternOf),
    caption(cell) {
      const { child } = cell;
      // Text cannot be read on a pattern.
      if (patternOf(child)) return undefined;
      const at = (bars.crossingOf(groups.at(-1)!) ?? NaN) * length;
      const [rect, inset] = clearOf(cell.rect, at, bars.direction);
      const text =
        series && isInLegend(child)
          ? valueCaption({ ...cell, rect }, level, bars)
          : captionIn(() => wordsOf(child), rect, isLying ? 'band' : 'middle', font);
      return text && { ...text, boxStyle: text.boxStyle + inset };
    },
  };
}

function drawLanes(task: Task, level: Level, bars: Bars): Drawing {
  const { direction, text } = bars;
  const lanes = bars.lanes!;
  const lane = (direction.isLying ? task.room.height : task.room.width) / lanes.length;
  withParts(task, level, lanes);
  task.mode = sideBySide(bars, lanes.length);
  task.node = { ...task.node, gap: lane < 4 ? 0 : 1 };
  return {
    inner: { draw: (task, level) => drawStack(task, level, bars) },
    hasCaptionsOutside: true,
    show: (scene) =>
      showPatterns(scene, direction, (part) => {
        const figure = level.figureOf(part);
        if (figure < bars.domain[0] || figure > bars.domain[1]) return 'broken';
        return isHatched(part, level) ? 'incomplete' : undefined;
      }),
    refill: (child, fill) => (level.figureOf(child) ? fill : undefined),
    caption: ({ child, rect }) =>
      text.value(level.wordsOf(child).values, rect, level.figureOf(child) < 0, lane),
  };
}

/** Draws the members of one bar, end to end or side by side. */
export function partsIn(bars: Bars): Kind {
  return {
    draw(task, level) {
      task.margin = NO_MARGIN;
      return bars.lanes ? drawLanes(task, level, bars) : drawStack(task, level, bars);
    },
  };
}
