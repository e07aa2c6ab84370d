import { ariaNameOf, nameOf } from '../../controls/names.js';
import { styleOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import { layouts } from '../../engine/hosts.js';
import type { Child } from '../../markup/child.js';

const UNSEEN =
  'style, script, template, select, textarea, svg, [hidden], [aria-hidden=true], dialog, [popover], details:not([open]) > :not(summary)';
const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading], legend, figcaption';
const BUTTON = ':is(button, [role=button]):not([data-handle])';
/** These go on with the words around them. Any other element begins a text of its own. */
const FORMATTING =
  ':is(b, i, u, s, q, em, strong, mark, code, kbd, abbr, sub, sup, bdi, wbr, slot)';
/** A name that is written for people: words alone, the first with a capital. */
const TITLE = /^\p{Lu}\p{Ll}+( \p{L}+)*$/u;
/** A title is near the start, so a large tile is not read to its end. */
const MOST_NODES = 80;
const MOST_LETTERS = 60;

/** What a text is part of, best first. */
const Rank = { Heading: 0, Plain: 1, Button: 2 };

function nodesIn(element: Element): Iterable<Node> {
  const assigned = (element as HTMLSlotElement).assignedNodes?.();
  const shadow = layouts.has(element) ? undefined : element.shadowRoot;
  return assigned?.length ? assigned : (shadow ?? element).childNodes;
}

/** Whether an element's children are things of their own, as cards or a chart's cells are. */
function isList(element: Element): boolean {
  const options = layouts.get(element)?.options;
  return !!options && (options.mode !== 'box' || !!options.movable);
}

/** The texts at the start of an element. A list inside it ends them, but for its locked header. */
function textsIn(top: Element, isRendered: boolean): { text: string; rank: number }[] {
  const texts = [{ text: '', rank: Rank.Plain }];
  let left = MOST_NODES;
  function read(element: Element, outer: number) {
    const inner = element.matches(HEADING) ? Rank.Heading : element.matches(BUTTON) && Rank.Button;
    const rank = inner === false || outer === Rank.Heading || element === top ? outer : inner;
    const isApart = outer !== Rank.Heading && !element.matches(FORMATTING);
    if (isApart) texts.push({ text: '', rank });
    if (element.matches('img, br')) texts.at(-1)!.text += ` ${element.getAttribute('alt') ?? ''} `;
    const endsTexts = isList(element);
    for (const node of nodesIn(element)) {
      if (left-- < 0) break;
      if (node.nodeName === '#text') texts.at(-1)!.text += node.nodeValue!.slice(0, 1000);
      if (!('matches' in node)) continue;
      const part = node as Element;
      if (endsTexts && !part.hasAttribute('data-locked')) break;
      if (part.matches(UNSEEN) || (isRendered && styleOf(part).display === 'none')) continue;
      read(part, rank);
    }
    if (endsTexts) left = -1;
    if (isApart) texts.push({ text: '', rank: outer });
  }
  read(top, Rank.Plain);
  return texts;
}

/** Ends a long title between words, where it has any. */
function shortened(title: string): string {
  const letters = [...title];
  if (letters.length <= MOST_LETTERS) return title;
  const end = letters.lastIndexOf(' ', MOST_LETTERS);
  return `${letters.slice(0, end > MOST_LETTERS / 2 ? end : MOST_LETTERS).join('')}…`;
}

/**
 * The title that a reader sees on an element: its heading, or else its first words. With
 * `isRendered` its styles are asked too, which is too slow while a pass is writing.
 */
export function seenTitleOf(element: Element, isRendered: boolean): string | undefined {
  const texts = textsIn(element, isRendered).sort((a, b) => a.rank - b.rank);
  const having = (sign: RegExp) => texts.find(({ text }) => sign.test(text));
  const title = (having(/\p{L}/u) ?? having(/\p{N}/u))?.text.trim().replace(/\s+/g, ' ');
  return title && shortened(title);
}

/** What to call a child that can be moved. A `data-name` is often only a key, so its title comes first. */
export function seenNameOf(layout: Layout, child: Child, isRendered: boolean): string {
  const { node, element } = child;
  const given = node.label ?? (element && ariaNameOf(element));
  if (given !== undefined) return given;
  const isKey = !TITLE.test(node.name ?? '');
  return (isKey && element && seenTitleOf(element, isRendered)) || nameOf(layout, child);
}
