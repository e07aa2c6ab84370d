import { pixels } from '../../../core/length.js';
import type { PlanMode } from '../../../core/mode.js';
import type { LayoutNode, Rect } from '../../../core/node.js';
import type { Task } from '../../../engine/compute/view.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { label } from '../../chart-labels.js';
import { labelOf } from '../../model/hierarchy.js';
import { Siblings } from '../../text/wrap.js';
import { showAxis, SPACE, type Side, type Span } from '../axis.js';
import { bySize, putOtherLast, unfolded } from '../fold.js';
import { withHeight, type Drawing, type Kind, type Level } from '../kind.js';
import { BarText } from './bar-text.js';
import { placesOf, withGaps } from './gaps.js';
import { showKey, showPatterns, type KeyEntry } from './marks.js';
import { metricsFor } from './metrics.js';
import { Overlay } from './overlay.js';
import { partsIn } from './parts.js';
import {
  fitScale,
  partsOf,
  placeAlong,
  spanOf,
  type Direction,
  type SpannedNode,
} from './spans.js';
import { isIncomplete, structureOfBars, type BarsStructure } from './structure.js';
import { ownTargets, targetLabel } from './targets.js';

const MOST_BARS = 300;
/** With more parts than this in all, a small bar is drawn as one. */
const MOST_PARTS = 6000;

/** A scroller would print only the bars that it shows. */
const PRINT_WHOLE = '@media print{:host{height:auto!important;max-height:none!important}}';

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
  const { common } = structure.targets ?? {};
  const aimed = ownTargets(shown, !!lanes, level, structure);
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
  const target = common === undefined ? undefined : targetLabel(common, level, isLying);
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
  const valuesOf = (bar: Child) => (hasEnd(bar) ? level.wordsOf(bar).values : []);
  const overlay = new Overlay({
    level,
    metrics,
    text,
    base,
    scaleSide,
    spans,
    lanes,
    common,
    aimed,
    target,
    nameOf,
    valuesOf,
  });
  const incomplete = [...(isLying ? [] : shown), ...parts].filter((it) =>
    isIncomplete(it, model.data),
  );
  const names = new Set(incomplete.map((it) => level.wordsOf(it).label));
  const key = [...names].map((name): KeyEntry => ['incomplete', name]);
  if (aimed.size && !isOffScale) key.push(['target', label(layout, 'target')]);
  const isBroken = (bar: Child) => bar === broken;

  return {
    inner: partsIn({
      direction,
      text,
      lanes,
      domain,
      isBroken,
      crossingOf: (bar) => overlay.crossingOf(bar),
    }),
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
        ...overlay.over(scene.cells),
      });
    },

    caption({ child, rect }) {
      const label = labelled.get(child);
      if (label === undefined && metrics.spelling < 0) return undefined;
      return {
        ...text.value(
          valuesOf(child),
          rect,
          spans.get(child)![0] < 0,
          pitch,
          overlay.skipOf(child),
        ),
        ...(label !== undefined && text.label(label, rect, overlay.frame)),
      };
    },
  };
}

/** Lying or upright bars on one scale, which may have parts. */
export const bars: Kind = { form: 'bars', structure: structureOfBars, draw: drawBars };
