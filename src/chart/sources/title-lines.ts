import { html } from 'lit/html.js';
import { textSize } from '../../controls/styles.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import { safeLink } from '../../data/safe-link.js';
import { create, setAttributes, viewOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';

export const titleStyles = `
[part~=title], [part~=source] { flex: none; box-sizing: border-box; line-height: 1.3; overflow-wrap: anywhere }
[part~=title] { padding-bottom: 6px; font-weight: 600 }
slot[part~=title] { display: block }
slot[part~=title]::slotted(*) { margin: 0; font-size: 1em; font-weight: 600 }
[part~=source] { padding-top: 6px; font-size: ${textSize(12)} }
[part~=source-link] { color: inherit }`;

const KEPT = /^(a|abbr|b|br|cite|code|em|i|small|strong|sub|sup)$/;
const BLOCKS = /^(p|div|h\d|li)$/;
const HEADING = 'h1, h2, h3, h4, h5, h6';
const UNSEEN = 'script, style, template, [hidden]';

type Copy = (Node | string)[];

/** The text of a node with its emphasis and its links, and nothing that could load or run. */
function copyOf(node: Node): Copy {
  if (node.nodeName === '#text') return [node.nodeValue!];
  const element = node as Element;
  if (!element.localName || element.matches(UNSEEN)) return [];
  const content = [...node.childNodes].flatMap(copyOf);
  const isBlock = BLOCKS.test(element.localName);
  if (!isBlock && !KEPT.test(element.localName)) return content;
  const copy = create(element, (isBlock ? 'div' : element.localName) as 'a');
  const href = copy.localName === 'a' && safeLink(element.getAttribute('href'), node.baseURI);
  if (href) setAttributes(copy, { href, part: 'source-link' });
  for (const name of ['title', 'lang', 'target', 'rel'])
    if (element.hasAttribute(name)) copy.setAttribute(name, element.getAttribute(name)!);
  copy.append(...content);
  return [copy];
}

/** Shows a chart's heading, or else its source's `caption`, over it, and a `figcaption` under it, as the source itself is hidden. */
export class TitleLines {
  readonly #layout: Layout;
  readonly #title: RenderControl;
  readonly #source: RenderControl;
  readonly #headingSlot: HTMLSlotElement;
  #heading?: Element;
  #holders: Element[] = [];
  #observer?: MutationObserver;
  /** Copies of the two, until the page changes either. */
  #copies?: [title: Copy, source: Copy];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#title = controlRenderer(layout.host);
    this.#source = controlRenderer(layout.host);
    this.#headingSlot = create(layout.host, 'slot', { part: 'title' });
  }

  /** Looks in the child that holds the data, and among the others. Returns those that are no captions. */
  take(children: readonly Child[], holder: Element | undefined): readonly Child[] {
    const own = children.find(({ own, element }) => own && element!.localName === 'figcaption');
    const holders = [own?.element, holder].filter((it) => !!it);
    const last = this.#holders;
    if (holders.length !== last.length || holders.some((it, i) => it !== last[i]))
      this.#watch(holders);
    const heading = children.find(
      ({ own, element }) => own && !own.hidden && element!.matches(HEADING),
    );
    this.#heading = heading?.element;
    return own || heading ? children.filter((it) => it !== own && it !== heading) : children;
  }

  /** `name` is the title of a chart that the page gives none. */
  show({ above, below }: Scene, name = ''): void {
    const copies = (this.#copies ??= [this.#copy('caption'), this.#copy('figcaption')]);
    const title = this.#title(html`<div part="title">${copies[0].length ? copies[0] : name}</div>`);
    const source = this.#source(html`<div part="source">${copies[1]}</div>`);
    const [heading, slot] = [this.#heading, this.#headingSlot];
    if (heading && heading.assignedSlot !== slot) slot.assign?.(heading);
    if (heading || title.textContent.trim()) above.unshift(heading ? slot : title);
    if (source.textContent.trim()) below.push(source);
  }

  stop(): void {
    this.#watch([]);
  }

  #watch(holders: Element[]): void {
    this.#holders = holders;
    this.#copies = undefined;
    this.#observer?.disconnect();
    for (const holder of holders) {
      this.#observer ??= new (viewOf(holder).MutationObserver)(() => {
        this.#copies = undefined;
        this.#layout.request('scene');
      });
      const options = { subtree: true, childList: true, characterData: true, attributes: true };
      this.#observer.observe(holder, options);
    }
  }

  #copy(tag: string): Copy {
    const found = this.#holders.map((it) => (it.matches(tag) ? it : it.querySelector(tag)));
    const original = found.find((it) => it);
    return original ? copyOf(original) : [];
  }
}
