import { clamp } from '../../../core/length.js';
import { NO_MARGIN, type Margin } from '../../../engine/compute/view.js';
import type { Child } from '../../../markup/child.js';
import {
  fitText,
  LINE_HEIGHT,
  sizesUpTo,
  SMALLEST,
  type Font,
  type Words,
} from '../../text/fit-text.js';
import {
  isLyingFrom,
  LINE,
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
const LEAST_LINE = Math.ceil(SMALLEST * LINE_HEIGHT);
/** The part of the distance from one bar to the next that is left empty. */
const GAP = 0.22;

export const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

/** What has to fit into a chart of bars. */
interface Needs {
  labels: readonly string[];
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

function measurer({ labels, values, font: { face, fixedSize } }: Needs) {
  const widest = (texts: readonly string[], size: number, bold = false) =>
    texts.reduce((most, text) => Math.max(most, face.widthOf(text, size, bold)), 0) + 2;
  const spelt = [0, 1].map((i) => values.map((ways) => ways[i] ?? ways[0] ?? ''));
  return {
    sizes: fixedSize ? [fixedSize] : sizesUpTo(SIZE),
    labelWidth: widest(labels, fixedSize ?? SIZE, true),
    valueWidth: (spelling: number, size: number) => widest(spelt[spelling]!, fixedSize ?? size),
    tickWidth: ({ ticks }: Scale) =>
      widest(
        ticks.map(({ text }) => text),
        TICK_SIZE,
      ),
  };
}

/** Each lying bar has its label and its value. Where that takes more height than there is, they scroll. */
function lyingMetrics(needs: Needs): Metrics {
  const { labels, domain, lanes, base, width, grows } = needs;
  const { sizes, labelWidth, valueWidth, tickWidth } = measurer(needs);
  const count = labels.length || 1;
  const isSigned = domain[0] < 0;
  const labelRoom = Math.ceil(Math.min(labelWidth, width * (isSigned ? 0.34 : 0.4)));
  const spelling = valueWidth(0, SIZE) > width / (isSigned ? 7 : 4) ? 1 : 0;
  const valueRoom = needs.values.length ? Math.ceil(valueWidth(spelling, SIZE)) : 0;
  const reach = width - labelRoom - valueRoom * (isSigned ? 2 : 1);
  const scale = needs.isStacked
    ? scaleWithTicks(domain, Math.min(8, reach / 80), needs.writeTicks)
    : { domain, ticks: [] };

  const top = scale.ticks.length ? LINE + 2 : 0;
  const line = Math.ceil(sizes.at(-1)! * LINE_HEIGHT);
  const least = lanes > 1 ? (lanes * line) / (1 - GAP) : line + 2;
  const natural = Math.max(labelWidth > labelRoom ? 2 * LINE + 4 : 30, lanes > 1 ? least * 1.2 : 0);
  const shared = Math.min((needs.height - top) / count, Math.max(56, natural));
  const scrolls = !grows && shared < least;
  // Half a bar at the edge shows that there are more, where a scrollbar does not.
  const inSight = Math.max(0, needs.height + needs.beyond - top);
  const scrolled = Math.max(least, inSight / (Math.floor(inSight / (least * 1.3)) + 0.5));
  const pitch = grows ? Math.ceil(natural) : scrolls ? scrolled : shared;
  const height = grows || scrolls ? count * pitch : undefined;
  const gap = gapFor(pitch);
  const lane = lanes > 1 ? (pitch - gap) / lanes : pitch;
  const isRoomy = (size: number) =>
    size * LINE_HEIGHT <= lane &&
    labelWidth * (size / SIZE) <= (labelRoom + SPACE) * Math.floor(pitch / (size * LINE_HEIGHT));
  const atEnd = valueRoom && valueRoom + SPACE;
  return {
    scale,
    pitch,
    gap,
    height,
    labelRoom,
    valueRoom,
    spelling,
    size: sizes.find(isRoomy) ?? sizes.at(-1)!,
    stride: 1,
    margin: {
      ...NO_MARGIN,
      top: top + gap / 2,
      bottom: gap / 2 + (height ? 0 : Math.max(0, needs.height - top - pitch * count)),
      [base]: labelRoom + SPACE + (isSigned && valueRoom ? valueRoom + SPACE : 0),
      [OPPOSITE[base]]: Math.ceil(Math.max(atEnd, tickWidth(scale) / 2)),
    },
  };
}

/** Upright bars have their values if all of those fit, and otherwise a scale. */
function uprightMetrics(needs: Needs): Metrics {
  const { labels, domain, lanes, base, scaleSide, height, font, timeline } = needs;
  const { labelWidth, valueWidth, tickWidth, ...measured } = measurer(needs);
  let { sizes } = measured;
  const count = labels.length || 1;
  const pitchIn = (width: number) => clamp(width / count, 0, Math.max(140, lanes * 64));
  const laneAt = (pitch: number) => (lanes > 1 ? (pitch - gapFor(pitch)) / lanes : pitch);
  const spellingAt = (pitch: number) =>
    [0, 1].findIndex((i) => valueWidth(i, SMALLEST) <= laneAt(pitch) - 3);

  const needsScale = needs.isStacked || spellingAt(pitchIn(needs.width)) < 0;
  const scale =
    needsScale && (needs.values.length || needs.isStacked)
      ? scaleWithTicks(domain, Math.min(8, height / 70), needs.writeTicks)
      : { domain, ticks: [] };
  const scaleRoom = scale.ticks.length ? Math.ceil(tickWidth(scale)) + SPACE : 0;
  const width = needs.width - scaleRoom;
  const pitch = pitchIn(width);
  const spelling = needs.values.length ? spellingAt(pitch) : -1;

  const space = { width: pitch - 4, height: 3 * LEAST_LINE };
  const isThinned = timeline?.isOrdered && labelWidth * (sizes.at(-1)! / sizes[0]!) > space.width;
  const cutAt = (size: number) =>
    labels.filter(
      (label) => fitText({ label, values: [] }, space, [size], font.face)?.label !== label,
    ).length;
  const isTurned = !isThinned && cutAt(sizes.at(-1)!) > count / 5;
  if (isThinned) sizes = [font.fixedSize ?? TICK_SIZE];
  else if (!isTurned) sizes = sizes.filter((size) => size === sizes.at(-1) || !cutAt(size));
  const isRoomy = (size: number) =>
    size * LINE_HEIGHT <= pitch &&
    (spelling < 0 || valueWidth(spelling, size) <= laneAt(pitch) - 3);
  const size = sizes.find(isRoomy) ?? sizes.at(-1)!;
  const wraps = !isThinned && labelWidth * (size / measured.sizes[0]!) > space.width;
  const labelRoom = Math.ceil(
    isTurned ? Math.min(labelWidth, height * 0.35) : wraps ? 3 * LEAST_LINE : LINE,
  );

  const stride = isTurned && pitch < LEAST_LINE ? Math.ceil((1.5 * LEAST_LINE) / (pitch || 1)) : 1;
  const gap = gapFor(pitch);
  const ends = (gap + (stride - 1) * pitch + Math.max(0, width - pitch * count)) / 2;
  const valueRoom = spelling < 0 ? 0 : LINE;
  const margin = {
    left: ends,
    right: ends,
    top: 0,
    bottom: 0,
    [base]: labelRoom + SPACE + (domain[0] < 0 ? valueRoom : 0),
    [OPPOSITE[base]]: valueRoom ? valueRoom + 2 : scaleRoom && LINE / 2,
  };
  margin[scaleSide] += scaleRoom;
  const widthOf = (text: string) => font.face.widthOf(text, size, false);
  return {
    margin,
    scale,
    pitch,
    gap,
    size,
    labelRoom,
    valueRoom,
    spelling,
    isNarrow: valueWidth(spelling && 1, VALUE_SIZE) + 4 > pitch - gap,
    isTurned,
    stride,
    thinned: isThinned ? timeline.labels(pitch, widthOf) : undefined,
  };
}

export function metricsFor(needs: Needs): Metrics {
  return isLyingFrom(needs.base) ? lyingMetrics(needs) : uprightMetrics(needs);
}
