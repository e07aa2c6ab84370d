import { clamp } from '../../../core/length.js';
import type { Size } from '../../../dom/sizes.js';
import { NO_MARGIN, type Margin } from '../../../engine/compute/view.js';
import type { Child } from '../../../markup/child.js';
import { fitText, sizesIn, type Font, type Words } from '../../text/fit-text.js';
import {
  isLyingFrom,
  lineFor,
  scaleWithTicks,
  SPACE,
  TICK_SIZE,
  type Scale,
  type Side,
  type Span,
} from '../axis.js';
import type { Timeline } from '../timeline.js';

const SIZE = 13;
/** The size of a value that is written in a part of a bar. */
export const VALUE_SIZE = 12;
/** The part of the distance from one bar to the next that is left empty. */
const GAP = 0.22;
/** In a chart that is narrower than this many ems, labels that take such a part of it go over their bars. */
const NARROW = { ems: 37, labels: 0.25 };
/** The thickness of a bar under its label, and the space before the next label. */
const UNDER_LABEL = { least: 9, natural: 16, most: 26, space: 7 };

export const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

/** What has to fit into a chart of bars. */
interface Needs {
  labels: readonly string[];
  /** The places for bars, which are more than the labels where periods have no row. */
  count: number;
  /** The lines of the label of a target that all bars have. */
  target?: readonly string[];
  /** The page has set the gap or the shape of the bars, which then leave no room between them. */
  isSpaced: boolean;
  /** What is to be written at the ends of bars. */
  values: readonly Words['values'][];
  domain: Span;
  /** How many bars stand side by side for each label. */
  lanes: number;
  /** The parts of a stack cannot all have their values. */
  isStacked: boolean;
  writeTicks(values: number[]): string[];
  timeline?: Timeline;
  /** The side that the labels are on, and for upright bars that of the scale. */
  base: Side;
  scaleSide: Side;
  width: number;
  /** The chart may choose its own, if it `grows`. */
  height: number;
  grows: boolean;
  /** How much more of the bars is in sight if they scroll, as what is under them then scrolls too. */
  beyond: number;
  font: Font;
}

/** The sizes of bars and their text. The margin has room for all the text, so no bar is too short for it. */
export interface Metrics {
  margin: Margin;
  scale: Scale;
  /** From one label's bars to the next's. */
  pitch: number;
  gap: number;
  /** The height of all the bars, where it is not the room's. */
  height?: number;
  /** One font size for all, since bars are read against each other. */
  size: number;
  tickSize: number;
  /** The size of a target's label, which is over lying bars and beside upright ones. */
  targetBox: Size;
  /** Each lying bar has its label over it, in the gap. */
  isLabelAbove?: boolean;
  labelRoom: number;
  valueRoom: number;
  /** Which way of writing the values they all take. None fits, if it is negative. */
  spelling: number;
  /** Upright bars are too narrow to hold the longest value. Writing only the short ones looks random. */
  isNarrow?: boolean;
  /** Under upright bars, the labels are turned where they would not fit across. */
  isTurned?: boolean;
  /** Where they are closer than lines of text, only every so many are labelled. */
  stride: number;
  /** Or only some dates. */
  thinned?: ReadonlyMap<Child, string>;
}

const gapFor = (pitch: number) => (pitch < 4 ? 0 : clamp(Math.round(pitch * GAP), 1, 24));

function measurer({ labels, values, target = [], font }: Needs) {
  const { face } = font;
  const sizes = sizesIn(font, SIZE);
  const tickSize = face.zoomed(TICK_SIZE);
  const widest = (texts: readonly string[], size: number, bold = false) =>
    texts.reduce((most, text) => Math.max(most, face.widthOf(text, size, bold)), 0) + 2;
  const spelt = [0, 1].map((i) => values.map((ways) => ways[i] ?? ways[0] ?? ''));
  return {
    sizes,
    tickSize,
    largest: sizes[0]!,
    smallest: sizes.at(-1)!,
    /** The height of a line at the largest size, and at the smallest. */
    line: Math.ceil(face.lineOf(sizes[0]!)),
    leastLine: Math.ceil(face.lineOf(sizes.at(-1)!)),
    targetBox: {
      width: target.length && Math.ceil(widest(target, tickSize, true)),
      height: target.length * lineFor(tickSize),
    },
    labelWidth: widest(labels, sizes[0]!, true),
    valueWidth: (spelling: number, size: number) => widest(spelt[spelling]!, size),
    tickWidth: ({ ticks }: Scale) =>
      widest(
        ticks.map(({ text }) => text),
        tickSize,
      ),
  };
}

/** The distance from one lying bar to the next, and the height of all where it is not the room's. */
function rowsFor(needs: Needs, top: number, least: number, natural: number, most: number) {
  const { count, grows } = needs;
  const shared = Math.min((needs.height - top) / count, most);
  const scrolls = !grows && shared < least;
  // Half a bar at the edge shows that there are more, where a scrollbar does not.
  const inSight = Math.max(0, needs.height + needs.beyond - top);
  const scrolled = Math.max(least, inSight / (Math.floor(inSight / (least * 1.3)) + 0.5));
  const pitch = grows ? Math.ceil(natural) : scrolls ? scrolled : shared;
  return { pitch, scrolls, height: grows || scrolls ? count * pitch : undefined };
}

/** Each lying bar has its label and its value. Where that takes more height than there is, they scroll. */
function lyingMetrics(needs: Needs): Metrics {
  const { count, domain, lanes, base, width, font } = needs;
  const { sizes, largest, line, leastLine, labelWidth, valueWidth, tickWidth, ...measured } =
    measurer(needs);
  const { tickSize, targetBox } = measured;
  const isSigned = domain[0] < 0;
  const top = (needs.isStacked ? lineFor(tickSize) + 2 : 0) + targetBox.height;

  const beside = Math.ceil(Math.min(labelWidth, width * (isSigned ? 0.34 : 0.4)));
  const least = lanes > 1 ? (lanes * leastLine) / (1 - GAP) : leastLine + 2;
  const natural = Math.max(
    labelWidth > beside ? 2 * line + 4 : line + 13,
    lanes > 1 ? least * 1.2 : 0,
  );
  const rowsBeside = rowsFor(needs, top, least, natural, Math.max(56, natural));
  const between = line + UNDER_LABEL.space;
  const under = (bar: number) =>
    between + Math.max(font.face.zoomed(bar), lanes > 1 ? lanes * (leastLine + 1) : 0);
  const rowsUnder = rowsFor(
    needs,
    top,
    under(UNDER_LABEL.least),
    under(UNDER_LABEL.natural),
    under(UNDER_LABEL.most),
  );
  // To see all the bars at once is worth more than their length.
  const isLabelAbove =
    !needs.isSpaced &&
    width < NARROW.ems * largest &&
    labelWidth > width * NARROW.labels &&
    (rowsBeside.scrolls || !rowsUnder.scrolls);
  const { pitch, height } = isLabelAbove ? rowsUnder : rowsBeside;
  const gap = isLabelAbove ? between : gapFor(pitch);
  const before = isLabelAbove ? line + 1 : gap / 2;

  const spelling = valueWidth(0, largest) > width / (isSigned ? 7 : 4) ? 1 : 0;
  const valueRoom = needs.values.length ? Math.ceil(valueWidth(spelling, largest)) : 0;
  const reach = width - (isLabelAbove ? 0 : beside) - valueRoom * (isSigned ? 2 : 1);
  const scale = needs.isStacked
    ? scaleWithTicks(domain, Math.min(8, reach / font.face.zoomed(80)), needs.writeTicks)
    : { domain, ticks: [] };
  const lane = lanes > 1 ? (pitch - gap) / lanes : pitch;
  const isRoomy = (size: number) =>
    font.face.lineOf(size) <= lane &&
    labelWidth * (size / largest) <=
      (isLabelAbove ? width : (beside + SPACE) * Math.floor(pitch / font.face.lineOf(size)));
  const atEnd = valueRoom && valueRoom + SPACE;
  // The first label of the scale is centred on its line.
  const firstTick = tickWidth({ domain, ticks: scale.ticks.slice(0, 1) }) / 2;
  const atBase = (isLabelAbove ? 0 : beside + SPACE) + (isSigned ? atEnd : 0);
  return {
    scale,
    pitch,
    gap,
    height,
    tickSize,
    targetBox,
    isLabelAbove,
    labelRoom: isLabelAbove ? line : beside,
    valueRoom,
    spelling,
    size: sizes.find(isRoomy) ?? sizes.at(-1)!,
    stride: 1,
    margin: {
      ...NO_MARGIN,
      top: top + before,
      bottom: gap - before + (height ? 0 : Math.max(0, needs.height - top - pitch * count)),
      [base]: Math.ceil(Math.max(atBase, firstTick)),
      [OPPOSITE[base]]: Math.ceil(Math.max(atEnd, tickWidth(scale) / 2)),
    },
  };
}

/** Upright bars have their values if all of those fit, and otherwise a scale. */
function uprightMetrics(needs: Needs): Metrics {
  const { labels, count, domain, lanes, base, scaleSide, height, font, timeline } = needs;
  const { face } = font;
  const { largest, smallest, line, leastLine, labelWidth, valueWidth, tickWidth, ...measured } =
    measurer(needs);
  const { tickSize, targetBox } = measured;
  let { sizes } = measured;
  const targetRoom = targetBox.width && targetBox.width + SPACE;
  const pitchIn = (width: number) =>
    clamp((width - targetRoom) / count, 0, Math.max(140, lanes * 64));
  const laneAt = (pitch: number) => (lanes > 1 ? (pitch - gapFor(pitch)) / lanes : pitch);
  const spellingAt = (pitch: number) =>
    [0, 1].findIndex((i) => valueWidth(i, smallest) <= laneAt(pitch) - 3);

  const needsScale = needs.isStacked || spellingAt(pitchIn(needs.width)) < 0;
  const scale =
    needsScale && (needs.values.length || needs.isStacked)
      ? scaleWithTicks(domain, Math.min(8, height / face.zoomed(70)), needs.writeTicks)
      : { domain, ticks: [] };
  const scaleRoom = scale.ticks.length ? Math.ceil(tickWidth(scale)) + SPACE : 0;
  const width = needs.width - scaleRoom;
  const pitch = pitchIn(width);
  const spelling = needs.values.length ? spellingAt(pitch) : -1;

  const space = { width: pitch - 4, height: 3 * leastLine };
  const isThinned = timeline?.isOrdered && labelWidth * (smallest / largest) > space.width;
  const cutAt = (size: number) =>
    labels.filter((label) => fitText({ label, values: [] }, space, [size], face)?.label !== label)
      .length;
  const isTurned = !isThinned && cutAt(smallest) > labels.length / 5;
  if (isThinned) sizes = [font.fixedSize ?? tickSize];
  else if (!isTurned) sizes = sizes.filter((size) => size === smallest || !cutAt(size));
  const isRoomy = (size: number) =>
    face.lineOf(size) <= pitch && (spelling < 0 || valueWidth(spelling, size) <= laneAt(pitch) - 3);
  const size = sizes.find(isRoomy) ?? sizes.at(-1)!;
  const wraps = !isThinned && labelWidth * (size / largest) > space.width;
  const labelRoom = Math.ceil(
    isTurned ? Math.min(labelWidth, height * 0.35) : wraps ? 3 * leastLine : line,
  );

  const stride = isTurned && pitch < leastLine ? Math.ceil((1.5 * leastLine) / (pitch || 1)) : 1;
  const gap = gapFor(pitch);
  const ends = (gap + (stride - 1) * pitch + Math.max(0, width - targetRoom - pitch * count)) / 2;
  const valueRoom = spelling < 0 ? 0 : line;
  const margin = {
    left: ends,
    right: ends,
    top: 0,
    bottom: 0,
    [base]: labelRoom + SPACE + (domain[0] < 0 ? valueRoom : 0),
    [OPPOSITE[base]]: Math.max(
      valueRoom ? valueRoom + 2 : scaleRoom && lineFor(tickSize) / 2,
      targetBox.height / 2,
    ),
  };
  margin[scaleSide] += scaleRoom;
  margin[OPPOSITE[scaleSide]] += targetRoom;
  const widthOf = (text: string) => face.widthOf(text, size, false);
  return {
    margin,
    scale,
    pitch,
    gap,
    size,
    tickSize,
    targetBox,
    labelRoom,
    valueRoom,
    spelling,
    isNarrow: valueWidth(spelling && 1, sizesIn(font, VALUE_SIZE)[0]!) + 4 > pitch - gap,
    isTurned,
    stride,
    thinned: isThinned ? timeline.labels(pitch, widthOf) : undefined,
  };
}

export function metricsFor(needs: Needs): Metrics {
  return isLyingFrom(needs.base) ? lyingMetrics(needs) : uprightMetrics(needs);
}
