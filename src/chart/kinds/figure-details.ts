// What a key figure says under its number: the change, the target, and a small line over time.
import { area, line } from 'd3-shape';
import { html, nothing, svg, type TemplateResult } from 'lit/html.js';
import { labelsFrom } from '../../controls/labels.js';
import type { DataItem, Point, Trend } from '../../data/types.js';
import type { Writing } from '../../data/values.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { languageOf } from '../../markup/language.js';
import { chartLabels } from '../chart-labels.js';
import type { Model } from '../model/model.js';
import { ValueFormat } from '../model/value-format.js';

export const figureLabels = {
  per: '{name} per {per}',
  inPeriod: '{name}, {period}',
  quarter: 'Q{quarter} {year}',
  versus: 'vs {period}',
  points: '{change} pts',
  unchanged: 'No change',
  better: 'better',
  worse: 'worse',
  lowerIsBetter: 'lower is better',
  targetMet: 'Target {target} met',
  targetMissed: 'Target {target} missed',
  trend: 'From {first} in {from} to {last} in {to}',
};

export const label = labelsFrom({ ...chartLabels, ...figureLabels });

/** Of a line of text, in ems. */
export const DETAIL_LINE = 1.6;

export const detailStyles = `
.frame [part~=figure-details] { display: flex; flex-direction: column; box-sizing: border-box; padding-top: var(--_above); border-radius: 0; font-size: var(--_size); line-height: ${DETAIL_LINE}; pointer-events: none; --_good: #11692f; --_bad: #b3261e; -webkit-print-color-adjust: exact; print-color-adjust: exact }
.frame [part~=figure-details].dark { --_good: #6fdc98; --_bad: #ffa39b }
[part~=figure-details] p { flex: none; margin: 0 }
[part~=figure-details] span { display: inline-block }
[part~=figure-details] b { font-weight: 600 }
[part~=figure-details] :is([part~=better], [part~=met]) b { color: var(--_good) }
[part~=figure-details] :is([part~=worse], [part~=missed]) b { color: var(--_bad) }
[part~=figure-details] .sign { width: .8em; height: .8em; margin-inline-end: .3em; vertical-align: -.05em; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round }
[part~=figure-details] .status { position: absolute }
[part~=sparkline] { position: absolute; inset-inline-end: 4px; bottom: 4px; overflow: visible; color: var(--_line); fill: none; stroke: currentColor; stroke-linecap: round; stroke-linejoin: round }
[part~=sparkline] .area { fill: currentColor; stroke: none; opacity: .14 }
[part~=sparkline] circle { fill: currentColor }
@media (forced-colors: active) { .frame [part~=figure-details] :is(b, svg) { color: CanvasText !important } }`;

const SIGNS = {
  up: 'M5 9V1M1.5 4.5 5 1l3.5 3.5',
  down: 'M5 1v8M1.5 5.5 5 9l3.5-3.5',
  met: 'm1 5.5 3 3 5-7',
  missed: 'm1.5 1.5 7 7m0-7-7 7',
};

/** One line under the number. */
export interface Remark {
  part: string;
  sign?: keyof typeof SIGNS;
  /** What stands out, and what follows it. A line may break between them. */
  lead: string;
  rest: string[];
  /** What its colour says, for those who do not see it. */
  verdict?: string;
}

export interface Details {
  remarks: Remark[];
  /** Nothing, unless there are enough for a line. */
  points?: Point[];
  shown?: Point;
  summary?: string;
}

export function nameOfPeriod(layout: Layout, { label: typed, date }: Point): string {
  const { time, grain, isCertain, isPartial } = date;
  const day = new Date(time);
  const quarter = { quarter: Math.floor(day.getUTCMonth() / 3) + 1, year: day.getUTCFullYear() };
  const write = () =>
    day.toLocaleString(languageOf(layout.host), {
      year: 'numeric',
      month: 'short',
      ...(grain !== 'month' && { day: 'numeric' }),
      ...(grain === 'time' && { hour: 'numeric', minute: '2-digit' }),
      timeZone: 'UTC',
      calendar: 'gregory',
    });
  const isAsTyped = !isCertain || grain === 'year' || grain === 'week';
  const period = isAsTyped
    ? typed
    : grain === 'quarter'
      ? label(layout, 'quarter', quarter)
      : write();
  return isPartial ? label(layout, 'incomplete', { name: period }) : period;
}

const isPercent = (writing?: Writing) =>
  typeof writing === 'object' && (writing.prefix + writing.suffix).trim() === '%';

/** A share of what it was. A percentage moves by points, and nothing is a share of zero or of a loss. */
function writeChange(layout: Layout, now: number, then: number, writing?: Writing): string {
  const step = Math.abs(now - then);
  const write = (value: number, style: 'percent' | 'decimal', scale: number) =>
    value.toLocaleString(languageOf(layout.host), {
      style,
      ...(value * scale < 0.1 ? { maximumSignificantDigits: 1 } : { maximumFractionDigits: 1 }),
    });
  if (isPercent(writing)) return label(layout, 'points', { change: write(step, 'decimal', 1) });
  if (then > 0 && now >= 0) return write(step / then, 'percent', 100);
  return new ValueFormat(layout, writing, [step], step).spellings(step).at(-1)!;
}

/** Sums that are equal on paper may differ in their last digit. */
const compare = (a: number, b: number) =>
  Math.sign(Number(a.toPrecision(14)) - Number(b.toPrecision(14)));

function remarkOnChange(layout: Layout, { shown, before }: Trend, writing?: Writing): Remark[] {
  if (!shown || !before) return [];
  const rest = [label(layout, 'versus', { period: nameOfPeriod(layout, before) })];
  const direction = compare(shown.value, before.value);
  if (!direction) return [{ part: 'change', lead: label(layout, 'unchanged'), rest }];
  const wantsLower = layout.options.better === 'lower';
  const verdict = direction < 0 === wantsLower ? 'better' : 'worse';
  const change = writeChange(layout, shown.value, before.value, writing);
  return [
    {
      part: `change ${verdict}`,
      sign: direction > 0 ? 'up' : 'down',
      lead: (direction > 0 ? '+' : '−') + change,
      rest: wantsLower ? [...rest, `(${label(layout, 'lowerIsBetter')})`] : rest,
      verdict: label(layout, verdict),
    },
  ];
}

function remarkOnTarget(layout: Layout, value: number, target: number, written: string): Remark {
  const isMet = compare(value, target) !== (layout.options.better === 'lower' ? 1 : -1);
  const sign = isMet ? 'met' : 'missed';
  const lead = label(layout, isMet ? 'targetMet' : 'targetMissed', { target: written });
  return { part: `target ${sign}`, sign, lead, rest: [] };
}

export function detailsOf(layout: Layout, { data }: Model, child: Child): Details | undefined {
  const item = child.item as DataItem | undefined;
  if (!item || !(data?.trendOf ?? data?.targetOf)) return undefined;
  const [trend, target] = [data!.trendOf?.(item), data!.targetOf?.(item)];
  const { writing } = data!.figureOf?.(item) ?? {};
  const write = (value: number) =>
    new ValueFormat(layout, writing, [value], value).spellings(value)[0]!;
  const remarks = trend ? remarkOnChange(layout, trend, writing) : [];
  if (target !== undefined && item.value !== null)
    remarks.push(remarkOnTarget(layout, item.value, target, write(target)));

  // The sum of half a month would look like a fall.
  const points = trend?.points.filter(({ date }) => !date.isPartial) ?? [];
  if (points.length < 2) return { remarks };
  const [first, last] = [points[0]!, points.at(-1)!];
  const summary = label(layout, 'trend', {
    first: write(first.value),
    from: nameOfPeriod(layout, first),
    last: write(last.value),
    to: nameOfPeriod(layout, last),
  });
  return { remarks, points, shown: trend!.shown, summary };
}

/** The least and the most at each pixel across, which is all that a line can show. */
function extremesOf(points: Point[], x: (point: Point) => number): Point[] {
  const kept = new Map<number, [least: Point, most: Point]>();
  for (const point of points) {
    const pixel = Math.round(x(point));
    const [least = point, most = point] = kept.get(pixel) ?? [];
    kept.set(pixel, [
      point.value < least.value ? point : least,
      point.value > most.value ? point : most,
    ]);
  }
  const all = new Set([points[0]!, ...[...kept.values()].flat(), points.at(-1)!]);
  return [...all].sort((a, b) => a.date.time - b.date.time);
}

export interface Size {
  width: number;
  height: number;
}

function sparkline(all: Point[], shown: Point | undefined, { width, height }: Size) {
  const [start, end] = [all[0]!.date.time, all.at(-1)!.date.time];
  const x = ({ date }: Point) => ((date.time - start) / (end - start || 1)) * width;
  const points = extremesOf(all, x);
  const values = points.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // The lowest point stays clear of the foot, so that it is not read as zero.
  const y = ({ value }: Point) =>
    (most > least ? (most - value) / (most - least) : 0.5) * height * 0.85;
  const dot = shown && all.includes(shown) && svg`<circle cx=${x(shown)} cy=${y(shown)} r="2.5" />`;
  return html`<svg
    part="sparkline"
    width=${width}
    height=${height}
    stroke-width=${all.length > width / 2 ? 1 : 1.75}
    aria-hidden="true"
  >
    <path class="area" d=${area(x, height, y).digits(1)(points)!} />
    <path d=${line(x, y).digits(1)(points)!} />
    ${dot || nothing}
  </svg>`;
}

function remark({ part, sign, lead, rest, verdict }: Remark) {
  const icon = sign
    ? html`<svg class="sign" viewBox="0 0 10 10" aria-hidden="true"><path d=${SIGNS[sign]} /></svg>`
    : nothing;
  const words = rest.map((text) => html` <span>${text}</span>`);
  const unseen = verdict ? html`<span class="status">, ${verdict}</span>` : nothing;
  return html`<p part=${part}>
    <b>${icon}<bdi>${lead}</bdi></b
    >${words}${unseen}
  </p>`;
}

/** `line` is the room for the small line, if there is any. */
export function detailsTemplate(details: Details, scheme: string, line?: Size): TemplateResult {
  const { remarks, points, shown, summary } = details;
  // prettier-ignore
  return html`<div part="figure-details" class=${scheme}>${remarks.map(remark)}${
    summary ? html`<span class="status">${summary}</span>` : nothing
  }${points && line ? sparkline(points, shown, line) : nothing}</div>`;
}
