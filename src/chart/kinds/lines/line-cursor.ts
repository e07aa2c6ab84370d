import { html, nothing, svg } from 'lit/html.js';
import { cheapest, isSpokenFor, readingStepOf } from '../../../controls/keys.js';
import { controlRenderer, type RenderControl } from '../../../controls/template.js';
import { clamp } from '../../../core/length.js';
import { viewOf } from '../../../dom/elements.js';
import { placeOnScreen } from '../../../dom/sizes.js';
import type { Control } from '../../../engine/place/scene.js';
import { emit } from '../../../markup/events.js';
import { label as chartLabel } from '../../chart-labels.js';
import { addsToPicks } from '../../controls/cursor.js';
import type { Entry, TooltipOwner } from '../../controls/tooltip.js';
import type { Level } from '../kind.js';
import { outlinesOf } from './paths.js';
import { strokeOf } from './picture.js';
import type { Plot } from './plot.js';
import { label, pointAt, valueAt, type Line } from './series.js';

export const cursorStyles = `
.frame [part~=cursor] { border-radius: 2px; outline-offset: 2px; touch-action: pan-y pinch-zoom; -webkit-tap-highlight-color: #0000; -webkit-user-select: none; user-select: none }
[part~=cursor].picks { cursor: pointer }
[part~=cursor] svg { position: absolute; width: 1px; height: 1px; overflow: visible; fill: none; stroke-linejoin: round; pointer-events: none }
[part~=cursor] line { stroke: currentColor; stroke-opacity: .55 }
[part~=cursor] circle { stroke: var(--_paper); stroke-width: 1.5 }
@media print { [part~=cursor] { display: none } }`;

/** The most series that are read out at once. */
const MOST_ENTRIES = 10;

/** Reads all the series at one label: under a pointer or a finger, or as a slider by its keys. */
export class LineCursor implements TooltipOwner {
  readonly #control: RenderControl;
  #level!: Level;
  #plot!: Plot;
  #element!: HTMLElement;
  #index = 0;
  /** The series that the reader is nearest to. */
  #name?: string;
  #isShown = false;
  /** The label at which the tooltip was closed with Escape. */
  #dismissed?: number;
  /** Where in the window a mouse rests on the chart, if one does. */
  #mouse?: PointerEvent;

  constructor(host: Element) {
    this.#control = controlRenderer(host);
  }

  /** It stays at its label while the chart has that, and otherwise goes to the latest. */
  controlFor(plot: Plot, level: Level): Control {
    const { labels } = plot.shown.data;
    const text = (this.#plot as Plot | undefined)?.shown.data.labels[this.#index]?.text;
    if (text !== undefined && labels[this.#index]?.text !== text) {
      const index = labels.findIndex((it) => it.text === text);
      this.#index = index < 0 ? labels.length - 1 : index;
    }
    [this.#plot, this.#level] = [plot, level];
    this.#isShown &&= level.tooltip.isOpen;
    return { element: this.#render(), rect: plot.box };
  }

  /** Keeps the tooltip with its label, which may have moved or changed. */
  follow(): void {
    if (!this.#isShown) return;
    if (this.#mouse) this.#point(this.#mouse);
    else this.#show();
  }

  onClose(byEscape: boolean): void {
    this.#dismissed = byEscape ? this.#index : undefined;
    this.#isShown = false;
    this.#render();
  }

  get #line(): Line | undefined {
    const { lines } = this.#plot.shown;
    return lines.find(({ name }) => name === this.#name) ?? lines[0];
  }

  /** The series as they stand at the label, from the top. */
  get #downwards(): Line[] {
    const { lines, isStacked } = this.#plot.shown;
    if (isStacked) return [...lines].reverse();
    const heights = new Map(lines.map((line) => [line, valueAt(line.course, this.#index)]));
    const heightOf = (line: Line) =>
      Number.isNaN(heights.get(line)) ? -Number.MAX_VALUE : heights.get(line)!;
    return [...lines].sort((a, b) => heightOf(b) - heightOf(a));
  }

  /** Of many series, those around the reader's. */
  get #listed(): Line[] {
    const all = this.#downwards;
    const start = Math.min(all.indexOf(this.#line!) - MOST_ENTRIES / 2, all.length - MOST_ENTRIES);
    return all.slice(Math.max(0, start)).slice(0, MOST_ENTRIES);
  }

  #entries(listed: Line[]): Entry[] {
    const { shown } = this.#plot;
    const { layout, model } = this.#level;
    const figureOf = (line: Line) => shown.figureAt(line, this.#index);
    const write = (figure: number, format = shown.format) =>
      Number.isNaN(figure) ? chartLabel(layout, 'noValue') : format.full(figure);
    const entries = listed.map((line): Entry => {
      const { values, lows } = line.course;
      const share = shown.asShares && Math.abs(values[this.#index]! - lows![this.#index]!);
      return {
        name: line.name,
        value:
          write(figureOf(line), line.format) + (share ? ` (${shown.format.share(share)})` : ''),
        colour: strokeOf(line, model.theme),
        isCurrent: listed.length > 1 && line === this.#line,
      };
    });
    const figures = shown.isStacked ? shown.lines.map(figureOf).filter(Number.isFinite) : [];
    if (figures.length) {
      const value = write(figures.reduce((sum, figure) => sum + figure));
      entries.push({ name: label(layout, 'lineTotal'), value });
    }
    const target =
      shown.targets.find(({ series }) => series === this.#line?.series) ?? shown.targets[0];
    if (target) entries.push({ name: target.name, value: write(figureOf(target), target.format) });
    else if (shown.target !== undefined)
      entries.push({ name: label(layout, 'target'), value: shown.targetText });
    return entries;
  }

  #marks(listed: Line[]) {
    const [plot, { theme }] = [this.#plot, this.#level.model];
    const { box, shown } = plot;
    const [x, current] = [plot.x(this.#index), this.#line!];
    const dot = (line: Line) => {
      if (Number.isNaN(shown.figureAt(line, this.#index))) return nothing;
      const y = plot.y(valueAt(line.course, this.#index));
      return svg`<circle cx=${x} cy=${y} r=${line === current ? 5 : 4} fill=${strokeOf(line, theme)} />`;
    };
    // A grey line cannot be followed among the others.
    const d = current.isOther && outlinesOf(current.course, plot, []).whole.stroke();
    const paper = theme.scheme === 'dark' ? '#000' : '#fff';
    return html`<svg .style=${`left:${-box.x}px;top:${-box.y}px;--_paper:${paper}`}>
      ${d ? svg`<path stroke="currentColor" stroke-width="1.5" d=${d} />` : nothing}
      <line x1=${x} x2=${x} y1=${box.y} y2=${box.y + box.height} />
      ${listed.map(dot)}
    </svg>`;
  }

  #render(): HTMLElement {
    const { shown } = this.#plot;
    const { layout, model } = this.#level;
    const listed = this.#listed;
    const name = shown.headingAt(this.#index);
    const heading = shown.picked.has(this.#index) ? label(layout, 'linePicked', { name }) : name;
    const facts = this.#entries(listed)
      .sort((a, b) => Number(!!b.isCurrent) - Number(!!a.isCurrent))
      .map(({ name, value }) => `${name}: ${value}`);
    return (this.#element = this.#control(
      html`<div
        part="cursor"
        class=${model.link ? 'picks' : nothing}
        role="slider"
        tabindex="0"
        aria-label=${shown.name}
        aria-valuemin="1"
        aria-valuemax=${shown.data.labels.length}
        aria-valuenow=${this.#index + 1}
        aria-valuetext=${[heading, ...facts].join(', ')}
        @pointermove=${this.#onPointerMove}
        @pointerup=${this.#onPointerUp}
        @pointerleave=${(event: PointerEvent) => event.pointerType !== 'touch' && this.#hide()}
        @pointercancel=${this.#hide}
        @click=${this.#pick}
        @keydown=${this.#onKeyDown}
        @focus=${this.#onFocus}
        @blur=${this.#hide}
      >
        ${this.#isShown ? this.#marks(listed) : nothing}
      </div>`,
    ));
  }

  #show(): void {
    if (this.#dismissed === this.#index) return;
    this.#dismissed = undefined;
    const { box, shown, x } = this.#plot;
    const { left, top, scaleX, scaleY } = placeOnScreen(this.#element);
    const isInSight = top + box.height * scaleY > 0 && top < viewOf(this.#element).innerHeight;
    if (!isInSight) return this.#hide();
    this.#isShown = true;
    this.#render();
    // A finger would hide what is under it, and the keys point at no height.
    const down = this.#mouse?.clientY ?? Math.max(0, top);
    const across = left + (x(this.#index) - box.x) * scaleX;
    const entries = this.#entries(this.#listed);
    this.#level.tooltip.show(this, [shown.headingAt(this.#index)], entries, across, down);
  }

  readonly #hide = (): void => {
    this.#mouse = undefined;
    this.#level.tooltip.hide();
  };

  #point(event: PointerEvent): void {
    const plot = this.#plot;
    const { box, shown } = plot;
    const { left, top, scaleX, scaleY } = placeOnScreen(this.#element);
    const y = box.y + (event.clientY - top) / scaleY;
    const index = (this.#index = plot.indexAt(box.x + (event.clientX - left) / scaleX));
    const distanceTo = ({ course }: Line) => {
      const edge = plot.y(valueAt(course, index));
      const other = course.lows ? plot.y(course.lows[index]!) : edge;
      return Math.max(y - Math.max(edge, other), Math.min(edge, other) - y);
    };
    this.#name = shown.lines[cheapest(shown.lines.map(distanceTo))]?.name;
    this.#mouse = event.pointerType === 'touch' ? undefined : event;
    this.#show();
  }

  readonly #onPointerMove = (event: PointerEvent): void => {
    // The mouse may be dragging the tile that the chart is in.
    if (event.buttons && event.pointerType !== 'touch') this.#hide();
    else this.#point(event);
  };

  readonly #onPointerUp = (event: PointerEvent): void => {
    this.#dismissed = undefined;
    this.#point(event);
  };

  readonly #onFocus = (): void => {
    if (!this.#element.matches(':focus-visible')) return;
    // The browser is about to do that, and the tooltip needs to know where the chart will be.
    this.#element.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    this.#show();
  };

  readonly #pick = (event: MouseEvent | KeyboardEvent): void => {
    const { layout, model } = this.#level;
    const { shown } = this.#plot;
    const { series } = this.#line!;
    const point = pointAt(series, this.#index);
    const { item, element } = point < 0 ? {} : series.sourceOf(point);
    const path = [series.name || [], shown.data.labels[this.#index]!.text].flat();
    model.link?.press(shown.picksAt(this.#index), addsToPicks(event));
    const child = (element as Element | undefined) ?? layout.host;
    emit(layout.host, 'layout-click', { child, item, path });
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if ((event.key === 'Enter' || event.key === ' ') && !event.defaultPrevented) this.#pick(event);
    else if (isSpokenFor(event) || !this.#move(event)) return;
    event.preventDefault();
  };

  /** Returns whether the key moves the cursor: along the labels, or up and down among the series. */
  #move(event: KeyboardEvent): boolean {
    const { shown, isRtl } = this.#plot;
    const { length } = shown.data.labels;
    const page = Math.ceil(length / 10);
    const up = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const far = { Home: -length, End: length, PageUp: page, PageDown: -page }[event.key];
    const step = far ?? up ?? readingStepOf(event, isRtl);
    if (!step) return false;
    const all = this.#downwards;
    if (up && all.length > 1) this.#name = all[all.indexOf(this.#line!) - up]?.name ?? this.#name;
    else this.#index = clamp(this.#index + step, 0, length - 1);
    this.#mouse = this.#dismissed = undefined;
    this.#show();
    return true;
  }
}
