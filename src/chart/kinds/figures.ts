import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { clamp, pixels } from '../../core/length.js';
import { countColumns } from '../../core/modes/parts/columns.js';
import type { ChartData, DataItem } from '../../data/types.js';
import type { Task } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import { languageOf } from '../../markup/language.js';
import { label as chartLabel } from '../chart-labels.js';
import { mix, toCss } from '../colour/rgb.js';
import { isValued, labelOf, membersOf, shownChildren } from '../model/hierarchy.js';
import { BOLD, fitText, LINE_HEIGHT, sizesIn } from '../text/fit-text.js';
import { countLines, shorten } from '../text/wrap.js';
import {
  DETAIL_LINE,
  detailsOf,
  detailsTemplate,
  detailStyles,
  label,
  nameOfPeriod,
  type Details,
  type Remark,
} from './figure-details.js';
import { setGap, type Drawing, type Kind, type Level } from './kind.js';
import { rectangles } from './rectangles.js';

const PADDING = 12;
/** Of a tile, and of one with details. */
const NARROWEST = { plain: 130, detailed: 160 };
const LABEL_SIZE = 13;
const MOST_LINES = 3;
/** The size of the numbers: at least, before one is shortened, if the columns can be chosen, and at most. */
const NUMBER = { least: 13, legible: 16, wanted: 24, most: 40 };
/** The small line's height under the text, its least, and the width that it needs to stand beside it. */
const SPARKLINE = { height: 44, least: 20, beside: 140 };
/** Beyond this many, a script's items are folded. A table's are refused. */
const MOST_FIGURES = 5000;

/** What a layout of key figures keeps from one drawing to the next. */
interface Memory {
  controls: WeakMap<Child, RenderControl>;
  /** The room that its details and its rows have had. A filter that leaves less moves nothing. */
  width?: number;
  detailLines: number;
  height?: number;
}

const memories = new WeakMap<Layout, Memory>();

function memoryOf(layout: Layout, width: number): Memory {
  const memory = memories.get(layout) ?? { controls: new WeakMap(), detailLines: 0 };
  memories.set(layout, memory);
  return memory.width === width ? memory : Object.assign(memory, { width, detailLines: 0 });
}

/** As many columns as there is room for, but no more than leave the rows alike. */
function columnsFor({ node, room }: Task, count: number, least: number, gap: number): number {
  const given = countColumns({ width: room.width + gap, height: 0, gap }, node);
  if (given ?? node.rows) return given ?? Math.ceil(count / node.rows!);
  const most = clamp(Math.floor((room.width + gap) / (least + gap)), 1, count);
  return Math.ceil(count / Math.ceil(count / most));
}

/** `$123M`, for a number that is too long as it was typed, or as the page's format has it. */
function abbreviate({ layout, model, figureOf }: Level, child: Child): string | undefined {
  const value = figureOf(child);
  const { writing } = (child.item && model.data?.figureOf?.(child.item as DataItem)) || {};
  if (!(Math.abs(value) >= 1000) || writing === 'duration') return undefined;
  const { style, currency } = layout.options.valueFormat ?? {};
  if (style && style !== 'decimal' && !(style === 'currency' && /^[a-z]{3}$/i.test(currency ?? '')))
    return undefined;
  const { prefix = '', suffix = '' } = style === 'currency' ? {} : (writing ?? {});
  const options = { style, currency, notation: 'compact', maximumSignificantDigits: 3 } as const;
  const digits = Math.abs(value).toLocaleString(languageOf(layout.host), options);
  return (value < 0 ? '-' : '') + prefix + digits + suffix;
}

/** The text of the tiles, as wide as it comes out. */
class TileText {
  readonly labelSize: number;
  readonly details = new Map<Child, Details>();
  readonly #level: Level;
  readonly #children: readonly Child[];

  constructor(level: Level, children: readonly Child[]) {
    this.#level = level;
    this.#children = children;
    this.labelSize = level.font.fixedSize ?? level.font.face.zoomed(LABEL_SIZE);
    for (const child of children) {
      const details = detailsOf(level.layout, level.model, child);
      if (details) this.details.set(child, details);
    }
  }

  labelOf(child: Child): string {
    return this.#level.model.structure.nameOf?.(child) ?? this.#level.wordsOf(child).label;
  }

  /** The fullest way to write a number that can be read in this width. */
  numberOf(child: Child, width = Infinity): string {
    const { values } = this.#level.wordsOf(child);
    const fits = (text: string) => this.#widthPerPixel(text) * NUMBER.legible <= width;
    return values.find(fits) ?? abbreviate(this.#level, child) ?? values.at(-1) ?? '';
  }

  /** The width of the widest number, for each pixel of its size. */
  widest(width?: number): number {
    return this.#most((child) => this.#widthPerPixel(this.numberOf(child, width)), 1);
  }

  labelLines(width: number): number {
    const measure = (text: string) => this.#widthOf(text, true);
    return this.#most(
      (it) => countLines(this.labelOf(it), width - 1, MOST_LINES, measure) ?? MOST_LINES,
      1,
    );
  }

  detailLines(width: number): number {
    const linesOf = (remark: Remark) => {
      let [lines, used] = [0, Infinity];
      for (const piece of this.#piecesOf(remark)) {
        if (used + piece > width) [lines, used] = [lines + Math.ceil(piece / width), 0];
        used += piece;
      }
      return lines;
    };
    const remarksOf = (child: Child) => this.details.get(child)?.remarks ?? [];
    return this.#most((child) => remarksOf(child).reduce((sum, it) => sum + linesOf(it), 0), 0);
  }

  /** The width that no label and no remark has to wrap in. */
  unwrapped(): number {
    return this.#most((child) => {
      const remarks = this.details.get(child)?.remarks ?? [];
      const widths = remarks.map((it) => this.#piecesOf(it).reduce((a, b) => a + b));
      return Math.max(this.#widthOf(this.labelOf(child), true) + 2, ...widths);
    }, 0);
  }

  #piecesOf({ sign, lead, rest }: Remark): number[] {
    const first = this.#widthOf(lead, true) + (sign ? 1.1 * this.labelSize : 0);
    return [first + 1, ...rest.map((text) => this.#widthOf(` ${text}`, false))];
  }

  #most(measure: (child: Child) => number, least: number): number {
    return this.#children.reduce((most, child) => Math.max(most, measure(child)), least);
  }

  #widthOf(text: string, isBold: boolean): number {
    return this.#level.font.face.widthOf(text, this.labelSize, isBold);
  }

  #widthPerPixel(text: string): number {
    return this.#level.font.face.widthOf(text, 100, true) / 97;
  }
}

/** The measures that all tiles share, so that their numbers are in line. */
interface Tile {
  /** Of its text. */
  width: number;
  /** Of its number. */
  size: number;
  labelHeight: number;
  detailHeight: number;
  /** The height that it needs. */
  natural: number;
  isLineBeside: boolean;
}

function tileFor(
  text: TileText,
  level: Level,
  outer: number,
  height: number,
  memory: Memory,
): Tile {
  const inner = outer - 2 * PADDING;
  const hasLine = !!level.model.data?.trendOf;
  const needed = hasLine
    ? Math.max(text.unwrapped(), text.widest() * NUMBER.most, inner / 3)
    : inner;
  const isLineBeside = inner - needed >= SPARKLINE.beside + 2 * PADDING;
  const width = isLineBeside ? needed : inner;
  const labelHeight = text.labelLines(width) * text.labelSize * LINE_HEIGHT;
  memory.detailLines = Math.max(memory.detailLines, text.detailLines(width));
  const detailHeight = memory.detailLines * text.labelSize * DETAIL_LINE;
  const room = height - labelHeight - detailHeight - 8;
  const largest = Math.min(width / text.widest(width), room / LINE_HEIGHT);
  const size = clamp(
    Math.floor(largest),
    NUMBER.least,
    text.details.size && !isLineBeside ? 32 : NUMBER.most,
  );
  const words = size * LINE_HEIGHT + labelHeight + detailHeight + 2 * PADDING;
  const line = hasLine && !isLineBeside ? clamp(height - words, 0, SPARKLINE.height) : 0;
  return { width, size, labelHeight, detailHeight, natural: Math.ceil(words + line), isLineBeside };
}

/** Labels of unequal length leave the numbers in line. */
const topOf = ({ natural }: Tile, height: number) =>
  Math.max(2, Math.round((height - natural) / 2 + PADDING));

function showDetails(
  scene: Scene,
  level: Level,
  text: TileText,
  tile: Tile,
  { controls }: Memory,
): void {
  const { layout, model, groups } = level;
  const { size, labelHeight, detailHeight, isLineBeside } = tile;
  const isDark = model.theme.scheme === 'dark';
  if (text.details.size) scene.styles += detailStyles;
  for (const cell of scene.cells) {
    const { child, rect } = cell;
    const details = text.details.get(child);
    if (!details) continue;
    const top = topOf(tile, rect.height);
    const above = labelHeight + size * LINE_HEIGHT;
    const [width, height] = [rect.width - 2 * PADDING, rect.height - 2 * top];
    const line = isLineBeside
      ? { width: width - tile.width - 2 * PADDING, height: height - 12 }
      : { width: width - 4, height: height - above - detailHeight - 12 };
    if (!controls.has(child)) controls.set(child, controlRenderer(layout.host));
    const room = Math.min(line.width, line.height) >= SPARKLINE.least ? line : undefined;
    const element = controls.get(child)!(detailsTemplate(details, model.theme.scheme, room));
    const colour = model.colouring.fillOf(child, groups) ?? model.theme.palette[0]!;
    element.style.setProperty(
      '--_line',
      toCss(isDark ? mix(colour, [255, 255, 255], 0.3) : colour),
    );
    element.style.setProperty('--_size', `${text.labelSize}px`);
    element.style.setProperty('--_above', `${above}px`);
    (cell.after ??= []).push({
      element,
      rect: { x: rect.x + PADDING, y: rect.y + top, width, height },
    });
  }
}

function drawFigures(task: Task, level: Level): Drawing {
  const { layout, model, font } = level;
  const { face } = font;
  setGap(task, level, 8);
  const gap = pixels(task.node.gap!);
  const visible = () => layout.tree.children.filter((_, i) => !task.node.children![i]!.hidden);
  if (!model.data && layout.tree.children.length > MOST_FIGURES)
    level.fold(
      visible()
        .slice(MOST_FIGURES)
        .map(({ index }) => index),
    );
  const shown = visible();
  const memory = memoryOf(layout, task.room.width);
  const text = new TileText(level, shown);
  const count = shown.length || 1;
  const narrowest = text.details.size ? NARROWEST.detailed : NARROWEST.plain;
  const least = Math.max(narrowest, text.widest() * NUMBER.wanted + 2 * PADDING);
  const columns = columnsFor(task, count, least, gap);
  const rows = Math.max(task.node.rows ?? 1, Math.ceil(count / columns));

  const { rowHeight } = task.node;
  const shared = level.height === undefined ? Infinity : (level.height + gap) / rows - gap;
  const outer = (task.room.width + gap) / columns - gap;
  const tile = tileFor(text, level, outer, rowHeight ? pixels(rowHeight) : shared, memory);
  const { width, size, natural } = tile;
  // Rows that are too low for their text make the host scroll.
  const isOwnHeight = shared === Infinity || shared < natural - 2 * PADDING;
  task.node = {
    ...task.node,
    columns,
    minColumnWidth: undefined,
    rowHeight: rowHeight ?? (isOwnHeight ? natural : undefined),
  };
  if (shown.length) memory.height = rows * ((rowHeight ? pixels(rowHeight) : natural) + gap) - gap;

  const sizes = sizesIn(font, LABEL_SIZE);
  const widthOf = (number: string) => face.widthOf(number, size, true);
  // Details follow the number, so the label then comes first.
  const hasDetails = text.details.size > 0;
  return {
    refill: (_, fill, isPlain) =>
      isPlain || hasDetails ? mix(fill, model.theme.paper, 0.9) : fill,
    caption({ child, rect }) {
      const room = {
        width,
        height: hasDetails ? tile.labelHeight + 1 : rect.height - size * LINE_HEIGHT - 4,
      };
      const fitted = fitText({ label: text.labelOf(child), values: [] }, room, sizes, face);
      const number = text.numberOf(child, width);
      const fits = widthOf(number) <= width + PADDING;
      // A word may lose its end, but a number would become another.
      const isWord = Number.isNaN(level.figureOf(child));
      return {
        label: fitted?.label ?? '',
        value: fits ? number : (isWord && shorten(number, width, 1, widthOf)) || '',
        size: fitted?.size ?? text.labelSize,
        boxStyle: `display:flex;overflow:clip;padding:${topOf(tile, rect.height)}px ${PADDING}px 0;flex-direction:column;align-items:flex-start`,
        labelStyle: `max-width:${hasDetails ? `${width}px;min-height:${tile.labelHeight}px` : '100%'};font-weight:400`,
        valueStyle: `order:${hasDetails ? 0 : -1};font-size:${size}px;font-weight:${BOLD}`,
      };
    },
    show(scene) {
      if (!shown.length && isOwnHeight) scene.height = memory.height ?? natural;
      showDetails(scene, level, text, tile, memory);
    },
  };
}

/** `Cost per Order, Mar 2025`. Nothing, for a figure whose label says all. */
function nameOfFigure(layout: Layout, data: ChartData, child: Child): string | undefined {
  const item = child.item as DataItem | undefined;
  if (!item) return undefined;
  if (item === data.other) return chartLabel(layout, 'other');
  const [shown, per] = [data.trendOf?.(item)?.shown, data.figureOf?.(item).per];
  if (!shown && !per) return undefined;
  let name =
    data.columns.label || item.label ? labelOf(layout, child) : chartLabel(layout, 'countColumn');
  if (per) name = label(layout, 'per', { name, per });
  return shown ? label(layout, 'inPeriod', { name, period: nameOfPeriod(layout, shown) }) : name;
}

/** Key figures: a grid of large numbers, in the order given. With groups or without values, it is drawn as rectangles. */
export const figures: Kind = {
  form: 'figures',

  structure(layout, data) {
    const children = shownChildren(layout);
    const isEmptied = !children.length && !!data && !data.columns.groups.length;
    if (!isEmptied && (children.some(membersOf) || !(children.some(isValued) || data))) return {};
    const nameOf = (child: Child) => data && nameOfFigure(layout, data, child);
    return { isSigned: true, shareOf: 'nothing', hasLegend: false, nameOf };
  },

  draw: (task, level) =>
    level.model.kind === figures && level.model.structure.isSigned
      ? drawFigures(task, level)
      : rectangles.draw(task, level),
};
