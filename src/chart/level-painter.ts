import { safeLink } from '../data/safe-link.js';
import { create, setAttributes } from '../dom/elements.js';
import type { Layout } from '../engine/feature.js';
import type { SceneCell } from '../engine/place/scene.js';
import type { Child } from '../markup/child.js';
import { boxAt, type Lettering } from './caption.js';
import { inkOn, mix, toCss } from './colour/rgb.js';
import { GREY } from './colour/scale.js';
import { folds, membersOf } from './hierarchy.js';
import type { Drawing } from './kind.js';
import { Mark, marks } from './mark.js';
import type { Marking } from './marking.js';
import type { Model } from './model.js';

/** All that the cells of one level are drawn from. */
interface Brief {
  model: Model;
  marking: Marking;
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
function withSeenText(name: string, lettering: Lettering | undefined): string {
  const seen = `${lettering?.label ?? ''} ${lettering?.value ?? ''}`.trim();
  return name.replaceAll(', ', ' ').includes(seen) ? name : `${name}, ${seen}`;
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
    const { drawing, model } = brief;
    const before = this.#marks;
    this.#marks = new Map();
    for (const cell of cells) {
      const { child } = cell;
      const isOpen = !!membersOf(child) && !child.closed;
      const isOurs = !child.own && !isOpen && !(brief.isRendered && child.item && !child.closed);
      const mark = this.#markFor(child, before.get(child), isOurs, brief.groups);
      before.delete(child);
      this.#marks.set(child, mark);
      if (!isOurs) (cell.covers ??= []).push(mark.caption.holder);
      cell.className = isOpen ? 'group' : 'leaf';
      if (isOpen && drawing.nameGroup) {
        this.#nameGroup(cell, mark, brief, cells);
        continue;
      }

      // A fold has other members at each size. All else about a cell changes only with the model.
      const isOld = mark.model !== model || folds.has(child);
      if (isOld) mark.link = isOurs ? this.#linkOf(child) : undefined;
      const isLettered = isOurs || drawing.isLetteredOutside || isOnlyText(child);
      const lettering = isLettered ? drawing.letter(cell) : undefined;
      mark.caption.write(lettering, mark.link);
      if (isOpen) continue;
      if (!isOurs) {
        const paint = (cell.properties = this.#paintOf(mark, brief, isLettered));
        const ink = drawing.isLetteredOutside ? '' : paint['--_ink']!;
        mark.caption.holder.style.setProperty('--_ink', ink);
      }
      // On a slot, which moves with every resize, custom properties make that cost more.
      else if (isOld) mark.paintWith(this.#paintOf(mark, brief, false));
      // A button's name goes by what is written on it.
      if (isOld || brief.marking.isLinked) this.#name(mark, brief, lettering);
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

  #linkOf({ item }: Child): string | undefined {
    const { link } = (item ?? {}) as { link?: unknown };
    return link ? safeLink(link, this.#layout.host.baseURI) : undefined;
  }

  #paintOf(mark: Mark, { model, marking, drawing }: Brief, hidesText: boolean) {
    const { child, groups } = mark;
    const { colouring, theme } = model;
    const own = colouring.fillOf(child, groups);
    const usual = own ?? theme.palette[0]!;
    let fill = drawing.refill ? drawing.refill(child, usual, !own) : usual;
    // What has been folded is paler, so that it is not taken for one large cell.
    if (fill && folds.has(child) && !colouring.scale.ramp) fill = mix(fill, theme.paper, 0.45);
    if (fill && marking.isPassedOver(child)) fill = mix(fill, theme.paper, 0.68);
    const isOutside = drawing.isLetteredOutside && !child.own;
    return colouring.paint(fill, hidesText ? 'hidden' : isOutside ? 'outside' : 'inside');
  }

  #name(
    { caption, child, groups, path }: Mark,
    { model: { wording }, marking }: Brief,
    lettering: Lettering | undefined,
  ): void {
    const { holder, target } = caption;
    const names = path.map((it) => wording.nameOf(it)).join(' › ');
    const isPressed = target === holder ? marking.isMarked(child) : undefined;
    if (target !== holder) for (const name of ROLE) holder.removeAttribute(name);
    const name = [names, ...wording.factsOf(child, groups)].join(', ');
    setAttributes(target, {
      'aria-label': isPressed === undefined ? name : withSeenText(name, lettering),
      ...(target === holder && { role: isPressed === undefined ? 'img' : 'button' }),
    });
    if (isPressed === undefined) holder.removeAttribute('aria-pressed');
    else setAttributes(holder, { 'aria-pressed': String(isPressed) });
    if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
  }

  /** A header over a group, or a pill beside it. `drilldown`'s button does for either. */
  #nameGroup(cell: SceneCell, mark: Mark, brief: Brief, cells: readonly SceneCell[]): void {
    const { colouring, theme } = brief.model;
    const name = brief.drawing.nameGroup!(cell, cells);
    const own = colouring.isByGroup && colouring.fillOf(cell.child, mark.groups);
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
      if (pill || button.style.length) button.style.cssText = pill;
    }
    mark.caption.write(name && !button ? { ...name, boxStyle: pill || name.boxStyle } : undefined);
    setAttributes(mark.caption.holder, { 'aria-hidden': 'true' });
  }
}
