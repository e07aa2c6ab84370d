import type { Rect } from '../../../core/node.js';
import { overlaps } from '../../../core/rect.js';
import { create, setAttributes } from '../../../dom/elements.js';
import type { Layout } from '../../../engine/feature.js';
import type { SceneCell } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import type { Bars } from './bars.js';
import type { Lettering } from './caption.js';
import { mix } from './colour/rgb.js';
import { folds, membersOf } from './hierarchy.js';
import { canHaveHeader, HEADER_HEIGHT } from './header-room.js';
import { letterCell, letterHeader, type Anchor, type Pen } from './letter-cells.js';
import { Mark, marks } from './mark.js';
import type { Model } from './model.js';

/** All that the cells of one level are drawn from. */
export interface Brief {
  model: Model;
  pen: Pen;
  mode: string;
  groups: readonly Child[];
  bars?: Bars;
  /** The page renders the items itself. */
  isRendered: boolean;
  /** The groups that have room for their names. */
  headers: ReadonlyMap<Child, Lettering>;
}

const ANCHORS = new Map<string, Anchor>(
  Object.entries({ pack: 'round', tree: 'middle', stack: 'band', dice: 'band', slice: 'middle' }),
);
const INLINE_TAGS = ':not(a, b, i, em, strong, span, small, bdi, br)';
const SAFE_LINK = /^(https?|mailto|tel):$/;
const PAPER_GREY = { light: [255, 255, 255], dark: [40, 42, 46] } as const;

function linkOf({ item }: Child, host: Element): string | undefined {
  const link = (item as { link?: unknown } | undefined)?.link;
  try {
    const url = typeof link === 'string' && link ? new URL(link, host.baseURI) : undefined;
    return url && SAFE_LINK.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the cells of one layout their fills and their text. */
export class LevelPainter {
  readonly #layout: Layout;
  /** The marks that are on screen. */
  #marks = new Map<Child, Mark>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  markOf(child: Child): Mark | undefined {
    return this.#marks.get(child);
  }

  paint(cells: readonly SceneCell[], brief: Brief): void {
    const before = this.#marks;
    const pills: Rect[] = [];
    this.#marks = new Map();
    cells.forEach((cell, position) => {
      const { child, rect } = cell;
      const isOpen = !!membersOf(child) && !child.closed;
      const isOurs = !child.own && !isOpen && !(brief.isRendered && child.item && !child.closed);
      const mark = this.#markFor(child, before.get(child), isOurs, brief.groups);
      before.delete(child);
      this.#marks.set(child, mark);
      if (!isOurs) (cell.covers ??= []).push(mark.caption.holder);
      cell.className = isOpen ? 'group' : 'leaf';
      if (isOpen && !brief.bars) return this.#nameGroup(cell, mark, brief, pills);

      const { model, pen, mode, bars } = brief;
      // A page's own content is left as it is, unless it is only the label.
      const isLettered =
        isOurs ||
        !!bars ||
        (!!child.own &&
          !child.element!.querySelector(INLINE_TAGS) &&
          !child.element!.matches('img, svg, canvas, video, iframe'));
      const words =
        isLettered &&
        (bars || Math.min(rect.width, rect.height) > 14) &&
        model.wordsOf(child, mark.outermost);
      const { frameWidth: width, frameHeight: height } = this.#layout.view.outerRoom;
      const lettering =
        words &&
        (bars
          ? bars.letter(words, rect, position, { width, height })
          : letterCell(words, rect, ANCHORS.get(mode) ?? 'corner', pen));
      mark.caption.write(
        lettering || undefined,
        isOurs ? linkOf(child, this.#layout.host) : undefined,
      );
      if (isOpen) return;
      const paint = this.#paintOf(mark, brief, isLettered && !isOurs);
      // On a slot, which moves with every resize, custom properties make that cost more.
      if (isOurs) mark.paintWith(paint);
      else {
        cell.properties = paint;
        mark.caption.holder.style.setProperty('--_ink', bars ? '' : paint['--_ink']!);
      }
      this.#name(mark, model);
    });
    for (const mark of before.values()) this.erase(mark.child, mark);
  }

  clear(): void {
    for (const child of this.#marks.keys()) this.erase(child);
    this.#marks.clear();
  }

  /** Takes a child's text and role from its element. */
  erase(child: Child, mark = this.#marks.get(child)): void {
    if (!mark) return;
    const { holder } = mark.caption;
    mark.caption.clear();
    for (const name of ['role', 'aria-label', 'tabindex', 'style']) holder.removeAttribute(name);
    marks.delete(holder);
    if (marks.get(child.element!) === mark) marks.delete(child.element!);
  }

  #markFor(child: Child, last: Mark | undefined, isOurs: boolean, groups: readonly Child[]): Mark {
    const holder = last?.caption.holder;
    const isSame = isOurs ? holder === child.element : !!holder?.part.contains('caption');
    if (last && isSame && marks.get(child.element!) === last) return last;
    if (last) this.erase(child, last);
    return new Mark(
      child,
      groups,
      isOurs
        ? (child.element as HTMLElement)
        : create(this.#layout.host, 'div', { part: 'caption' }),
    );
  }

  #paintOf(
    { child, outermost }: Mark,
    { model, bars }: Brief,
    hidesText: boolean,
  ): Record<string, string> {
    const { colouring, theme } = model;
    const fill = colouring.scale.fillOf(colouring.keyOf(child, outermost));
    // What has been folded is paler, so that it is not taken for one large cell.
    const isPale = folds.has(child) && !colouring.scale.ramp;
    const text = hidesText ? 'hidden' : bars && !child.own ? 'outside' : 'inside';
    return colouring.paint(isPale ? mix(fill, PAPER_GREY[theme.scheme], 0.45) : fill, text);
  }

  #name(mark: Mark, model: Model): void {
    const { holder, target } = mark.caption;
    const made = [model, target, mark.child.node.value, mark.child.node.label];
    if (made.every((part, i) => part === mark.named?.[i])) return;
    mark.named = made;
    const name = `${mark.pathIn(this.#layout).join(' › ')}${['', ...mark.factsIn(this.#layout, model)].join(', ')}`;
    if (target !== holder)
      for (const name of ['role', 'aria-label', 'tabindex']) holder.removeAttribute(name);
    setAttributes(target, { 'aria-label': name, ...(target === holder && { role: 'img' }) });
    if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
  }

  /** A header over a group, or a pill on the rim of a circle. `drilldown`'s button does for either. */
  #nameGroup(cell: SceneCell, mark: Mark, { model, mode, headers }: Brief, pills: Rect[]): void {
    const { child, rect } = cell;
    const { colouring } = model;
    let header = headers.get(child);
    const width = header ? pillWidth(header, model) : 0;
    const pill = { x: rect.x + (rect.width - width) / 2, y: rect.y - 10, width, height: 20 };
    if (mode === 'pack' && header) {
      if (pills.some((other) => overlaps(other, pill))) header = undefined;
      else pills.push(pill);
    }
    const fill = colouring.scale.fillOf(
      colouring.title === undefined ? colouring.keyOf(child, mark.outermost) : undefined,
    );
    cell.properties = colouring.paint(fill, 'outside');

    const zoomBox = cell.covers!.find((cover) => cover.part.contains('group'));
    const button = zoomBox?.firstElementChild;
    if (zoomBox && !header) cell.covers!.splice(cell.covers!.indexOf(zoomBox), 1);
    if (button && header)
      setAttributes(button, { tabindex: -1, 'data-value': mode === 'pack' ? '' : header.value });
    const boxStyle =
      mode === 'pack'
        ? `top:-10px;left:calc(50% - ${width / 2}px);width:${width}px;height:20px;column-gap:0;justify-content:center;border-radius:10px;background:Canvas;color:CanvasText`
        : `height:${HEADER_HEIGHT}px;padding:0 4px`;
    mark.caption.write(
      header && !button
        ? {
            ...header,
            value: mode === 'pack' ? '' : header.value,
            boxStyle: header.boxStyle + boxStyle,
          }
        : undefined,
    );
    setAttributes(mark.caption.holder, { 'aria-hidden': 'true' });
  }
}

function pillWidth({ label, size }: Lettering, { theme }: Model): number {
  return Math.ceil(theme.face.widthOf(label, size, true)) + 16;
}

/** A group's header, if its cell can spare the room. */
export function headerFor(
  rect: Rect,
  words: Parameters<typeof letterHeader>[0],
  mode: string,
  pen: Pen,
): Lettering | undefined {
  if (mode !== 'pack')
    return canHaveHeader(rect) ? letterHeader(words, rect.width, pen) : undefined;
  // A pill lies over its neighbours, so half a name is not worth one. The legend has them all.
  const header = letterHeader(words, rect.width * 0.9, pen);
  return rect.width >= 140 && header?.label === words.label ? header : undefined;
}
