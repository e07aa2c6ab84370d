import { safeLink } from '../data/safe-link.js';
import { create, setAttributes } from '../dom/elements.js';
import type { Layout } from '../engine/feature.js';
import type { SceneCell } from '../engine/place/scene.js';
import type { Child } from '../markup/child.js';
import { inkOn, mix, toCss } from './colour/rgb.js';
import { GREY } from './colour/scale.js';
import { targetFact } from './kinds/bars/targets.js';
import { isOther } from './kinds/fold.js';
import type { Drawing } from './kinds/kind.js';
import { folds, membersOf } from './model/hierarchy.js';
import type { Model } from './model/model.js';
import { boxAt, Caption, type CaptionText } from './text/caption.js';

/** Rules for slotted children lose to any of the page's, so the page can restyle a cell. */
const cellStyles = `
.chart > ::slotted(*), [part~=caption] {
  font-size: var(--_size, 13px);
  font-style: normal;
  letter-spacing: normal;
  word-spacing: normal;
  text-transform: none;
  text-indent: 0;
  text-align: start;
  white-space: normal;
  overflow-wrap: normal;
  word-break: normal;
  -webkit-print-color-adjust: exact;
  print-color-adjust: exact
}
.frame.chart > .leaf::slotted([data-item][role]) { display: block }
.chart > .leaf::slotted(*) { background: var(--_fill); color: var(--_ink); -webkit-text-fill-color: var(--_text); forced-color-adjust: none; outline-offset: -3px }
.chart > .leaf::slotted([aria-pressed]) { cursor: pointer }
.chart > .leaf::slotted(:focus-visible) { outline: 2px solid }
.chart > .leaf::slotted(:hover) { background: color-mix(in srgb, var(--_fill) 88%, var(--_away)) }
.chart.round > .group { background: color-mix(in srgb, var(--_fill) 14%, #0000); box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_fill) 55%, #0000); -webkit-print-color-adjust: exact; print-color-adjust: exact }
.inner.clipped > .group { background: color-mix(in srgb, var(--_fill) 28%, #0000); -webkit-print-color-adjust: exact; print-color-adjust: exact }
.frame [part~=caption] { color: var(--_ink, inherit); border-radius: 0; pointer-events: none }
.round [part~=caption] { border-radius: 50% }`;

/**
 * Cells keep their own colours, so their text inherits the page's colour and not the forced one. The
 * frame passes that on instead, to the captions beside cells and to the lines of an axis.
 */
const forcedStyles = `
@media (forced-colors: active) {
  .frame.chart { color: CanvasText }
  .chart.round > .group { outline: 1px solid; outline-offset: -1px }
}`;

/** Where `drilldown` names the groups, its buttons look like a chart's own headers. */
const groupStyles = `
.chart [part~=group-label] { height: calc(22px * var(--_zoom)); padding: 0 4px; font-size: calc(13px * var(--_zoom)); color: inherit; background: none; text-align: start }
.chart [part~=group-label]::after { content: attr(data-value); margin-inline-start: .5em; font-weight: 400 }
.chart.round [part~=group] { border: 0; overflow: visible }
.chart.round [part~=group-label] { inset: auto; max-width: none; margin: 0; padding: 0; translate: none; font-size: calc(12px * var(--_zoom)) }
.chart.round [part~=group-label]::after { content: none }`;

export const painterStyles = cellStyles + groupStyles + forcedStyles;

/** The mark of each element that a reader can point at or focus. */
export const marks = new WeakMap<EventTarget, Mark>();

/** A child of a chart as it is drawn. */
export class Mark {
  readonly caption: Caption;
  /** Whether its text is in a box over the child. */
  readonly isCover: boolean;
  /** What it was last painted and named from. */
  model?: object;
  href?: string;
  #paint?: object;

  /** `holder` takes its text: the child's own element if that is ours, and otherwise a box over it. */
  constructor(
    readonly child: Child,
    /** The groups that it is in, outermost first. */
    readonly groups: readonly Child[],
    holder: HTMLElement,
  ) {
    this.caption = new Caption(holder);
    this.isCover = holder !== child.element;
    marks.set(holder, this).set(child.element!, this);
  }

  get outermost(): Child {
    return this.groups[0] ?? this.child;
  }

  paintWith(paint: Readonly<Record<string, string>>): void {
    if (paint === this.#paint) return;
    this.#paint = paint;
    for (const name in paint) this.caption.holder.style.setProperty(name, paint[name]!);
  }

  /** Its groups and itself. */
  get path(): Child[] {
    return [...this.groups, this.child];
  }
}

/** All that the cells of one level are drawn from. */
interface Inputs {
  model: Model;
  drawing: Drawing;
  groups: readonly Child[];
  /** The page renders the items itself. */
  isRendered: boolean;
}

const INLINE_TAGS = ':not(a, b, i, em, strong, span, small, bdi, br)';
const ROLE = ['role', 'aria-label', 'aria-pressed', 'tabindex'];

/** A page's own content is left as it is, unless it is only the label. */
function isOnlyText({ own, element }: Child): boolean {
  return (
    !!own &&
    !element!.querySelector(INLINE_TAGS) &&
    !element!.matches('img, svg, canvas, video, iframe')
  );
}

/**
 * Someone who presses a button by voice says what they see, which may be shortened. It is not put in
 * brackets, since those are skipped when a label is matched with a name.
 */
function withSeenText(name: string, text: CaptionText | undefined): string {
  const seen = `${text?.label ?? ''} ${text?.value ?? ''}`.trim();
  return name.replaceAll(', ', ' ').includes(seen) ? name : `${name}, ${seen}`;
}

/** "Other" is no category, so it is grey, unless `colors` is all that colours the chart. */
function fillOf(child: Child, groups: readonly Child[], { colouring, data }: Model) {
  const fill = colouring.fillOf(child, groups);
  if (!isOther(colouring.isByGroup ? (groups[0] ?? child) : child, data)) return fill;
  return (!colouring.totals.size && fill) || GREY;
}

/** Gives the cells of one layout their fills and their text. */
export class Painter {
  readonly #layout: Layout;
  /** The marks that are on screen. */
  #marks = new Map<Child, Mark>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  markOf(child: Child): Mark | undefined {
    return this.#marks.get(child);
  }

  paint(cells: readonly SceneCell[], inputs: Inputs): void {
    const { drawing, model } = inputs;
    const before = this.#marks;
    this.#marks = new Map();
    for (const cell of cells) {
      const { child } = cell;
      const isOpen = !!membersOf(child) && !child.closed;
      const isOurs = !child.own && !isOpen && !(inputs.isRendered && child.item && !child.closed);
      const mark = this.#markFor(child, before.get(child), isOurs, inputs.groups);
      before.delete(child);
      this.#marks.set(child, mark);
      if (!isOurs) (cell.covers ??= []).push(mark.caption.holder);
      cell.className = isOpen ? 'group' : 'leaf';
      if (isOpen && drawing.nameGroup) {
        this.#nameGroup(cell, mark, inputs, cells);
        continue;
      }

      // A fold has other members at each size. All else about a cell changes only with the model.
      const isOld = mark.model !== model || folds.has(child);
      if (isOld) mark.href = isOurs ? this.#hrefOf(child) : undefined;
      const hasCaption = isOurs || drawing.hasCaptionsOutside || isOnlyText(child);
      const text = hasCaption ? drawing.caption(cell) : undefined;
      mark.caption.write(text, mark.href);
      if (isOpen) continue;
      if (!isOurs) {
        const paint = (cell.properties = this.#paintOf(mark, inputs, hasCaption));
        const ink = drawing.hasCaptionsOutside ? '' : paint['--_ink']!;
        mark.caption.holder.style.setProperty('--_ink', ink);
      }
      // Our own cells hold their paint, since custom properties on a slot slow every resize.
      else if (isOld) mark.paintWith(this.#paintOf(mark, inputs, false));
      // A linked cell is a button, whose name must include its caption, which changes with the size.
      if (isOld || model.link) this.#name(mark, inputs, text);
      mark.model = model;
    }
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
    for (const name of [...ROLE, 'style']) holder.removeAttribute(name);
    marks.delete(holder);
    if (marks.get(child.element!) === mark) marks.delete(child.element!);
  }

  #markFor(child: Child, last: Mark | undefined, isOurs: boolean, groups: readonly Child[]): Mark {
    const isSame = isOurs ? last?.caption.holder === child.element : last?.isCover;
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

  #hrefOf({ item }: Child): string | undefined {
    const { link } = (item ?? {}) as { link?: unknown };
    return link ? safeLink(link, this.#layout.host.baseURI) : undefined;
  }

  #paintOf(mark: Mark, { model, drawing }: Inputs, hidesText: boolean) {
    const { child, groups } = mark;
    const { colouring, theme } = model;
    const own = fillOf(child, groups, model);
    const usual = own ?? theme.palette[0]!;
    let fill = drawing.refill ? drawing.refill(child, usual, !own) : usual;
    // What has been folded is paler, so that it is not taken for one large cell.
    if (fill && folds.has(child) && !colouring.scale.ramp) fill = mix(fill, theme.paper, 0.45);
    if (fill && model.link?.isPassedOver(child)) fill = mix(fill, theme.paper, 0.68);
    const isOutside = drawing.hasCaptionsOutside && !child.own;
    return colouring.paint(fill, hidesText ? 'hidden' : isOutside ? 'outside' : 'inside');
  }

  #name(
    { caption, child, groups, path }: Mark,
    { model }: Inputs,
    text: CaptionText | undefined,
  ): void {
    const { wording, link } = model;
    const { holder, target } = caption;
    const names = path.map((it) => wording.nameOf(it)).join(' › ');
    const isPressed = target === holder ? link?.isMarked(child) : undefined;
    if (target !== holder) for (const name of ROLE) holder.removeAttribute(name);
    const name = [
      names,
      ...wording.factsOf(child, groups),
      ...targetFact(this.#layout, model, child, groups),
    ].join(', ');
    setAttributes(target, {
      'aria-label': isPressed === undefined ? name : withSeenText(name, text),
      ...(target === holder && { role: isPressed === undefined ? 'img' : 'button' }),
    });
    if (isPressed === undefined) holder.removeAttribute('aria-pressed');
    else setAttributes(holder, { 'aria-pressed': String(isPressed) });
    if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
  }

  /** A header over a group, or a pill beside it. `drilldown`'s button does for either. */
  #nameGroup(cell: SceneCell, mark: Mark, inputs: Inputs, cells: readonly SceneCell[]): void {
    const { colouring, theme } = inputs.model;
    const name = inputs.drawing.nameGroup!(cell, cells);
    const own = colouring.isByGroup && fillOf(cell.child, mark.groups, inputs.model);
    const fill =
      own || ((colouring.scale.categories ?? colouring.scale.ramp) ? GREY : theme.palette[0]!);
    cell.properties = colouring.paint(fill, 'outside');

    const pill = name?.pill
      ? `${boxAt(name.pill)}align-items:center;justify-content:center;white-space:nowrap;border-radius:9px;background:${toCss(fill)};color:${inkOn(fill)};forced-color-adjust:none;`
      : '';
    const zoomBox = cell.covers!.find((cover) => cover.part.contains('group'));
    const button = zoomBox?.firstElementChild as HTMLElement | undefined;
    if (zoomBox && !name) cell.covers!.splice(cell.covers!.indexOf(zoomBox), 1);
    if (button && name) {
      setAttributes(button, { tabindex: -1, 'data-value': name.value });
      button.style.cssText = `${pill}--_zoom:${theme.face.setting.zoom}`;
    }
    mark.caption.write(name && !button ? { ...name, boxStyle: pill || name.boxStyle } : undefined);
    setAttributes(mark.caption.holder, { 'aria-hidden': 'true' });
  }
}
