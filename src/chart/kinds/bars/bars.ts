import { clamp, pixels } from '../../../core/length.js';
import type { PlanMode } from '../../../core/mode.js';
import type { LayoutNode, Rect } from '../../../core/node.js';
import type { Task } from '../../../engine/compute/view.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { labelOf } from '../../model/hierarchy.js';
import { Siblings } from '../../text/wrap.js';
import {
  ascendsFrom,
  isLyingFrom,
  lineFor,
  showAxis,
  SPACE,
  type Axis,
  type Side,
  type Span,
  type Target,
} from '../axis.js';
import { bySize, isOther, putOtherLast, unfolded } from '../fold.js';
import { withHeight, type Drawing, type Kind, type Level } from '../kind.js';
import type { Timeline } from '../timeline.js';
import { label } from './bar-labels.js';
import { BarText } from './bar-text.js';
import { showKey, showPatterns, type KeyEntry } from './marks.js';
import { metricsFor, type Metrics } from './metrics.js';
import { partsIn } from './parts.js';
import {
  fitScale,
  fromZero,
  partsOf,
  placeAlong,
  spanOf,
  type Direction,
  type SpannedNode,
} from './spans.js';
import { isIncomplete, structureOfBars, type BarsStructure } from './structure.js';
import { writeTarget } from './targets.js';

const MOST_BARS = 300;
/** With more parts than this in all, a small bar is drawn as one. */
const MOST_PARTS = 6000;

/** A scroller would print only the bars that it shows. */
const PRINT_WHOLE = '@media print{:host{height:auto!important;max-height:none!important}}';

/** A bar or a lane, where it is in the chart's frame. */
interface Bar {
  child: Child;
  rect: Rect;
  values: readonly string[];
  isNegative: boolean;
}

function foldShortest(task: Task, level: Level, most: number): void {
  const { children } = level.layout.tree;
  if (children.length <= most) return;
  const order = bySize(task, (i) => Math.abs(level.figureOf(children[i]!)) || 0);
  if (order.length > most) level.fold(order.slice(most - 1));
}

/** Where a bar is narrower than a pixel it would be hidden, and a peak with it. */
function keepSeen(cell: Rect, { isLying }: Direction, gap: number): void {
  const breadth = isLying ? 'height' : 'width';
  cell[breadth] = Math.max(cell[breadth], 1 + gap);
}

/** Has the core's bars start from a zero that may lie anywhere on the scale. */
function onScale(mode: PlanMode, domain: Span, direction: Direction): PlanMode {
  return (children, space, options) => {
    const plan = mode(children, space, options);
    const { gap } = space;
    const length = (direction.isLying ? space.width : space.height) - gap;
    // A bar of less than a pixel would be hidden, and its label with it.
    (children as readonly SpannedNode[]).forEach(({ stretch }, i) => {
      placeAlong(plan.cells[i]!, stretch, domain, direction, length, { least: 1, gap });
      keepSeen(plan.cells[i]!, direction, gap);
    });
    return plan;
  };
}

/**
 * Each bar's place, if some periods between them have no row. Lying bars all have their labels, so
 * one empty row does for any number of periods.
 */
function placesOf(bars: readonly Child[], timeline: Timeline | undefined, isLying: boolean) {
  if (!timeline?.isOrdered) return undefined;
  const periods = bars.flatMap((bar) => timeline.placeOf(bar) ?? []).sort((a, b) => a - b);
  let last = 0;
  const places = new Map(
    periods.map((period, i) => {
      const distance = i && period - periods[i - 1]!;
      return [period, (last += isLying ? Math.min(2, distance) : distance)];
    }),
  );
  if (last < bars.length) return undefined;
  return { count: last + 1, of: (bar: Child) => places.get(timeline.placeOf(bar)!) };
}

/** Gives bars the places that their nodes name, of so many, from whichever end the first is at. */
function withGaps(mode: PlanMode, count: number, { isLying }: Direction): PlanMode {
  return (children, space, options) => {
    const plan = mode(children, space, options);
    const [start, breadth] = isLying ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const pitch = space[breadth] / count;
    const nodes = children as readonly SpannedNode[];
    const isDescending = nodes[0]!.place! > nodes.at(-1)!.place!;
    nodes.forEach(({ place = 0 }, i) => {
      plan.cells[i]![start] = (isDescending ? count - 1 - place : place) * pitch;
      plan.cells[i]![breadth] = pitch;
    });
    return plan;
  };
}

/** Keeps a target's label in the margin: over lying bars and their scale, or beside upright ones. */
function targetPlacer(metrics: Metrics, base: Side, scaleSide: Side, frameWidth: number) {
  const { targetBox, scale, tickSize } = metrics;
  const { width, height } = targetBox;
  return (line: Rect): Rect => {
    if (isLyingFrom(base)) {
      const y = line.y - height - (scale.ticks.length ? lineFor(tickSize) : 0);
      return { x: clamp(line.x - width / 2, 0, frameWidth - width), y, width, height };
    }
    const x = scaleSide === 'left' ? line.x + line.width + SPACE : line.x - SPACE - width;
    return { x, y: line.y + 1 - height / 2, width, height };
  };
}

function sidesOf({ orient, dir }: LayoutNode, isLying: boolean) {
  const isRtl = dir === 'rtl';
  const isReversed = isLying ? orient === 'left' : orient !== 'down';
  const lyingBase = isReversed !== isRtl ? 'right' : 'left';
  const base: Side = isLying ? lyingBase : isReversed ? 'bottom' : 'top';
  const scaleSide: Side = isRtl ? 'right' : 'left';
  return { base, scaleSide, direction: { isLying, isReversed } };
}

function drawBars(task: Task, level: Level): Drawing {
  const { layout, model, font, minCell } = level;
  // Bars within another kind of chart have only their own values to go by.
  const structure: BarsStructure = level.groups.length ? {} : model.structure;
  const { stacking } = structure;
  const series = structure.series && model.colouring.series;
  const isLying = layout.options.mode === 'horizontal';
  const { base, scaleSide, direction } = sidesOf(task.node, isLying);
  const timeline = structure.isByLabel ? structure.timeline : undefined;
  const fitting = isLying ? Infinity : Math.floor(task.room.width / Math.max(2, minCell)) || 1;
  // Dates are never folded, since missing bars would misstate the trend.
  if (!structure.timeline) foldShortest(task, level, Math.min(MOST_BARS, fitting));

  putOtherLast(task, level);

  const shown = unfolded(task, level);
  const spans = new Map(shown.map((bar) => [bar, spanOf(bar, level, stacking)]));
  const parts = stacking ? shown.flatMap((bar) => partsOf(bar, level)).map(([part]) => part) : [];
  const inUse = new Set(series && parts.map((part) => labelOf(layout, part)));
  const lanes = stacking === 'grouped' ? series?.filter((name) => inUse.has(name)) : undefined;
  const { common, of: targetOf } = structure.targets ?? {};
  const aimed = new Map<Child, number>();
  for (const child of targetOf
    ? shown.flatMap((bar) =>
        lanes && bar.children ? partsOf(bar, level).map(([part]) => part) : bar,
      )
    : []) {
    const value = targetOf!(child);
    if (value !== undefined && !isOther(child, model.data)) aimed.set(child, value);
  }
  const { domain, broken } = fitScale(
    spans,
    common === undefined ? [...aimed.values()] : [common],
    level,
  );
  // The end of a stack of gains and losses is not at their sum.
  const hasEnd = (bar: Child) => {
    const [low, high] = spans.get(bar)!;
    return stacking !== 'percent' && !(lanes && bar.children) && !(low && high);
  };
  const ended = [...shown.filter(hasEnd), ...(lanes ? parts : [])];
  const { format } = model.wording;
  const targetValue = common === undefined ? undefined : writeTarget(common, model);
  const targetText = targetValue && label(layout, 'targetValue', { value: targetValue });
  const target = !targetText
    ? undefined
    : isLying
      ? [targetText]
      : [label(layout, 'target'), targetValue];
  // Under upright bars there is no room to say that a period is incomplete, so the key does.
  const nameOf = (bar: Child) =>
    !isLying && isIncomplete(bar, model.data)
      ? (structure.timeline?.names.get(bar) ?? labelOf(layout, bar))
      : level.wordsOf(bar).label;
  const labels = shown.map(nameOf);
  const places = placesOf(shown, timeline, isLying);
  // A page may give a bar a length that is not its value, or centre its bars.
  const isOffScale =
    (task.node.orient === 'center' && !model.hasNegatives) ||
    shown.some(({ node }) => (isLying ? node.width : node.height) !== undefined);
  const metrics = metricsFor({
    labels,
    count: places?.count ?? (shown.length || 1),
    target: isOffScale ? undefined : target,
    isSpaced:
      isOffScale ||
      task.node.gap !== undefined ||
      shown.some(({ node }) => node.height !== undefined),
    values: ended.map((it) => level.wordsOf(it).values).filter(({ length }) => length),
    domain,
    lanes: lanes?.length ?? 1,
    isStacked: !!stacking && !lanes && model.hasValues && !model.data?.combine,
    writeTicks: (values) =>
      stacking === 'percent' ? values.map((it) => format.share(it)) : format.ticks(values),
    base,
    scaleSide,
    font,
    timeline,
    width: task.room.width,
    height: isLying ? (level.height ?? 0) : task.room.height,
    grows: level.height === undefined,
    beyond: layout.measures.insets.height - layout.measures.offset,
  });

  const least = (metrics.scale.domain[1] * 4) / (isLying ? task.room.width : task.room.height);
  const children = task.node.children!.map((node, i) => {
    const span = spans.get(layout.tree.children[i]!);
    if (!span) return node;
    const bar = layout.tree.children[i]!;
    const figure = timeline?.timeOf(bar) ?? level.figureOf(bar);
    const rank = Number.isNaN(figure) ? undefined : figure;
    return {
      ...node,
      stretch: span,
      place: places?.of(bar),
      rank,
      value: Math.max(span[1], least),
    };
  });
  const sort = task.node.sort?.replace(timeline ? /^(-?)\w+$/ : /^(-?)value$/, '$1rank');
  task.node = { ...task.node, children, sort, gap: task.node.gap ?? metrics.gap };
  task.margin = metrics.margin;
  if (places) task.mode = withGaps(task.mode, places.count, direction);
  if (!isOffScale) task.mode = onScale(task.mode, metrics.scale.domain, direction);
  if (metrics.height) task.mode = withHeight(task.mode, metrics.height);

  const text = new BarText(metrics, base, font.face, new Siblings(() => labels));
  const { stride, thinned, pitch } = metrics;
  const labelled = new Map<Child, string>();
  const labelOn = ({ child }: SceneCell, position: number) =>
    thinned ? thinned.get(child) : position % stride ? undefined : nameOf(child);
  const isNegative = (bar: Child) => spans.get(bar)![0] < 0;
  const valuesOf = (bar: Child) => (hasEnd(bar) ? level.wordsOf(bar).values : []);
  const frame = () => {
    const { frameWidth: width, frameHeight: height } = layout.view.outerRoom;
    return { width, height };
  };
  const incomplete = [...(isLying ? [] : shown), ...parts].filter((it) =>
    isIncomplete(it, model.data),
  );
  const key = [...new Set(incomplete.map((it) => level.wordsOf(it).label))].map(
    (name): KeyEntry => ['incomplete', name],
  );
  if (aimed.size && !isOffScale) key.push(['target', label(layout, 'target')]);

  /** The bar of a cell, or those of its lanes, which their own layout has yet to place. */
  const barsIn = ({ child, rect }: SceneCell): Bar[] => {
    if (!lanes || !child.children)
      return [{ child, rect, values: valuesOf(child), isNegative: isNegative(child) }];
    const own = spans.get(child)!;
    const inFrame = { isLying, isReversed: !ascendsFrom(base) };
    const [start, breadth] = isLying ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const [along, length] = isLying ? (['x', 'width'] as const) : (['y', 'height'] as const);
    return partsOf(child, level).map(([part, figure]) => {
      const index = lanes.indexOf(labelOf(layout, part));
      const lane = !isLying && scaleSide === 'right' ? lanes.length - 1 - index : index;
      const box = { ...rect, [breadth]: rect[breadth] / lanes.length };
      box[start] += lane * box[breadth];
      placeAlong(box, fromZero(clamp(figure, ...own)), own, inFrame, rect[length], {
        least: 1,
        gap: 0,
      });
      box[along] += rect[along];
      return {
        child: part,
        rect: box,
        values: model.wording.wordsOf(part, child).values,
        isNegative: figure < 0,
      };
    });
  };

  /** The lines of targets, and the texts that lines must not cross. */
  const overlayOf = (cells: readonly SceneCell[]): Pick<Axis, 'targets' | 'texts'> => {
    const texts = cells.flatMap(({ child, rect }) => text.labelBox(nameOf(child), rect, frame()));
    if (!target && !aimed.size) return { texts };
    const all = cells.flatMap(barsIn);
    texts.push(...all.flatMap((it) => text.valueBox(it.values, it.rect, it.isNegative)));
    const place = targetPlacer(metrics, base, scaleSide, frame().width);
    const reach = lanes ? 0 : Math.min(3, metrics.gap / 2);
    const own = ({ child, rect: { x, y, width, height } }: Bar): Target => ({
      value: aimed.get(child)!,
      across: { x: x - reach, y: y - reach, width: width + 2 * reach, height: height + 2 * reach },
    });
    const targets = target
      ? [{ value: common!, text: target.join('\n'), place }]
      : all.filter(({ child }) => aimed.has(child)).map(own);
    return { targets, texts };
  };

  return {
    inner: partsIn({ direction, text, lanes, domain, isBroken: (bar) => bar === broken }),
    hasCaptionsOutside: true,
    opensAll: parts.length <= MOST_PARTS,
    refill: (bar, fill) => (isOffScale || spans.get(bar)?.some(Boolean) ? fill : undefined),

    show(scene) {
      labelled.clear();
      scene.cells.forEach((cell, position) => {
        const label = labelOn(cell, position);
        if (label !== undefined) labelled.set(cell.child, label);
      });
      showPatterns(scene, direction, (bar) =>
        bar === broken ? 'broken' : isIncomplete(bar, model.data) ? 'incomplete' : undefined,
      );
      showKey(layout, scene, key, metrics.tickSize);
      if (metrics.height && level.height !== undefined && !layout.parent)
        scene.styles += PRINT_WHOLE;
      if (isOffScale || !shown.length || layout.view.arrangement.stacked) return;
      const ticked =
        thinned || stride > 1 ? scene.cells.filter(({ child }) => labelled.has(child)) : [];
      const { room, outerRoom } = layout.view;
      const gap = pixels(task.node.gap!);
      const height = metrics.height ? metrics.height - gap : room.height;
      // The lines reach half a gap beyond the first bar and the last.
      const before = metrics.isLabelAbove ? metrics.labelRoom + 1 : gap / 2;
      const plot = isLying
        ? { x: room.x, y: room.y - before, width: room.width, height: height + gap }
        : { x: room.x - gap / 2, y: room.y, width: room.width + gap, height };
      const { scale, labelRoom, tickSize: size } = metrics;
      const y = 1 + (base === 'top' ? labelRoom : outerRoom.frameHeight - labelRoom - SPACE);
      const labelTicks = ticked.map(({ rect }) => ({ x: rect.x + rect.width / 2, y }));
      showAxis(layout, scene, {
        scale,
        plot,
        base,
        scaleSide,
        labelTicks,
        size,
        ...overlayOf(scene.cells),
      });
    },

    caption({ child, rect }) {
      const label = labelled.get(child);
      if (label === undefined && metrics.spelling < 0) return undefined;
      return {
        ...text.value(valuesOf(child), rect, isNegative(child), pitch),
        ...(label !== undefined && text.label(label, rect, frame())),
      };
    },
  };
}

/** Lying or upright bars on one scale, which may have parts. */
export const bars: Kind = { form: 'bars', structure: structureOfBars, draw: drawBars };
