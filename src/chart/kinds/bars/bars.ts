import { pixels } from '../../../core/length.js';
import type { PlanMode } from '../../../core/mode.js';
import type { LayoutNode, Rect } from '../../../core/node.js';
import type { Task } from '../../../engine/compute/view.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import { folds, labelOf } from '../../model/hierarchy.js';
import { showAxis, SPACE, type Side, type Span } from '../axis.js';
import { bySize } from '../fold.js';
import { withHeight, type Drawing, type Kind, type Level } from '../kind.js';
import { BarText } from './bar-text.js';
import { metricsFor } from './metrics.js';
import { partsIn } from './parts.js';
import { partsOf, placeAlong, spanOf, unionOf, type Direction, type SpannedNode } from './spans.js';
import { structureOfBars, type BarsStructure } from './structure.js';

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

  const shown = layout.tree.children.filter((_, i) => !task.node.children![i]!.hidden);
  const spans = new Map(shown.map((bar) => [bar, spanOf(bar, level, stacking)]));
  // A fold sets no scale, so one that does not fit has its figure and no bar.
  const domain = unionOf(shown.filter((bar) => !folds.has(bar)).map((bar) => spans.get(bar)!));
  for (const bar of shown.filter((it) => folds.has(it)))
    if (spans.get(bar)![0] < domain[0] || spans.get(bar)![1] > domain[1]) spans.set(bar, [0, 0]);
  const parts = stacking ? shown.flatMap((bar) => partsOf(bar, level)).map(([part]) => part) : [];
  const inUse = new Set(series && parts.map((part) => labelOf(layout, part)));
  const lanes = stacking === 'grouped' ? series?.filter((name) => inUse.has(name)) : undefined;
  // The end of a stack of gains and losses is not at their sum.
  const hasEnd = (bar: Child) => {
    const [low, high] = spans.get(bar)!;
    return stacking !== 'percent' && !(lanes && bar.children) && !(low && high);
  };
  const ended = [...shown.filter(hasEnd), ...(lanes ? parts : [])];
  const { format } = model.wording;
  const metrics = metricsFor({
    labels: shown.map((bar) => level.wordsOf(bar).label),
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

  // A page may give a bar a length that is not its value, or centre its bars.
  const isOffScale =
    (task.node.orient === 'center' && !model.hasNegatives) ||
    shown.some(({ node }) => (isLying ? node.width : node.height) !== undefined);
  const least = (metrics.scale.domain[1] * 4) / (isLying ? task.room.width : task.room.height);
  const children = task.node.children!.map((node, i) => {
    const span = spans.get(layout.tree.children[i]!);
    if (!span) return node;
    const bar = layout.tree.children[i]!;
    const figure = timeline?.timeOf(bar) ?? level.figureOf(bar);
    const rank = Number.isNaN(figure) ? undefined : figure;
    return { ...node, stretch: span, rank, value: Math.max(span[1], least) };
  });
  const sort = task.node.sort?.replace(timeline ? /^(-?)\w+$/ : /^(-?)value$/, '$1rank');
  task.node = { ...task.node, children, sort, gap: task.node.gap ?? metrics.gap };
  task.margin = metrics.margin;
  if (!isOffScale) task.mode = onScale(task.mode, metrics.scale.domain, direction);
  if (metrics.height) task.mode = withHeight(task.mode, metrics.height);

  const text = new BarText(metrics, base, font.face);
  const { stride, thinned, pitch } = metrics;
  const labelled = new Map<Child, string>();
  const labelOn = ({ child }: SceneCell, position: number) =>
    thinned ? thinned.get(child) : position % stride ? undefined : level.wordsOf(child).label;
  return {
    inner: partsIn({ direction, text, lanes }),
    hasCaptionsOutside: true,
    opensAll: parts.length <= MOST_PARTS,
    refill: (bar, fill) => (isOffScale || spans.get(bar)?.some(Boolean) ? fill : undefined),

    show(scene) {
      labelled.clear();
      scene.cells.forEach((cell, position) => {
        const label = labelOn(cell, position);
        if (label !== undefined) labelled.set(cell.child, label);
      });
      if (metrics.height && level.height !== undefined && !layout.parent)
        scene.styles += PRINT_WHOLE;
      if (isOffScale || !shown.length || layout.view.arrangement.stacked) return;
      const ticked =
        thinned || stride > 1 ? scene.cells.filter(({ child }) => labelled.has(child)) : [];
      const { room, outerRoom } = layout.view;
      const gap = pixels(task.node.gap!);
      const height = metrics.height ? metrics.height - gap : room.height;
      // The lines reach half a gap beyond the first bar and the last.
      const plot = isLying
        ? { x: room.x, y: room.y - gap / 2, width: room.width, height: height + gap }
        : { x: room.x - gap / 2, y: room.y, width: room.width + gap, height };
      const { scale, labelRoom } = metrics;
      const y = 1 + (base === 'top' ? labelRoom : outerRoom.frameHeight - labelRoom - SPACE);
      const labelTicks = ticked.map(({ rect }) => ({ x: rect.x + rect.width / 2, y }));
      showAxis(layout, scene, { scale, plot, base, scaleSide, labelTicks });
    },

    caption({ child, rect }) {
      const { frameWidth: width, frameHeight: height } = layout.view.outerRoom;
      const values = hasEnd(child) ? level.wordsOf(child).values : [];
      const label = labelled.get(child);
      if (label === undefined && metrics.spelling < 0) return undefined;
      return {
        ...text.value(values, rect, spans.get(child)![0] < 0, pitch),
        ...(label !== undefined && text.label(label, rect, { width, height })),
      };
    },
  };
}

/** Lying or upright bars on one scale, which may have parts. */
export const bars: Kind = { form: 'bars', structure: structureOfBars, draw: drawBars };
