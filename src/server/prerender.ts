import { isRecord, quote } from '../core/faults.js';
import type { LayoutState } from '../editing/state/edits.js';
import { decode } from '../editing/state/fields.js';
import { floats } from '../markup/read-child.js';
import { Budget, pageBudget, withinBudget } from './budget.js';
import { hashOf } from './css/rules.js';
import { checkOptions, firstPaint } from './first-paint.js';
import { parsePage, type Page } from './read/parse-page.js';
import { kindOf, readHost, type EditsOf } from './read/read-host.js';
import { readState } from './read/source.js';
import type { StaticElement } from './read/static-element.js';

type Saved = LayoutState | string | null | undefined;

export interface PrerenderOptions {
  /** A state or its JSON text, for a page with one layout; or states by each one's `persist` or `id`. */
  state?: Saved | Readonly<Record<string, Saved>>;
  /** For the `style` elements, under a content security policy. */
  nonce?: string;
}

/** Marks the `style` elements that this module has written. */
const MARK = 'data-layout-styles';
/** Chromium's parser nests no deeper, so a selector by position would miss. */
const DEEPEST = 512;
const BYTE_ORDER_MARK = '\ufeff';
const IN_HEAD = ['base', 'link', 'meta', 'noscript', 'script', 'style', 'template', 'title'];

const attributeOf = (host: StaticElement, name: string) => host.getAttribute(name)?.trim();
const storeOf = (host: StaticElement) =>
  attributeOf(host, 'persist') || attributeOf(host, 'data-persist');

/** Hands out `state`: one state for the page's only layout, or states by `persist` or `id`. */
function statesFor(state: unknown, roots: readonly StaticElement[]): EditsOf {
  const states = state == null ? {} : decode(state);
  if (isRecord(states) && typeof states.version !== 'number') {
    return (host) => {
      const store = storeOf(host);
      const name = [store, attributeOf(host, 'id')].find((it) => it && Object.hasOwn(states, it));
      // A layout that is saved by itself is no part of its parent's state.
      return readState(name && states[name]) ?? (store ? {} : undefined);
    };
  }
  const edits = readState(state);
  if (edits && roots.length > 1) {
    throw new TypeError(
      `prerender: there is one state and ${roots.length} layouts; name it by the layout's persist or id, as in { state: { sales: state } }`,
    );
  }
  return (host) => (host === roots[0] ? edits : storeOf(host) ? {} : undefined);
}

function withoutStyles(html: string): string {
  if (!html.includes(MARK)) return html;
  const spans = [...parsePage(html).spans]
    .flatMap(([element, span]) =>
      element.localName === 'style' && element.hasAttribute(MARK) ? span : [],
    )
    .sort((a, b) => a.startOffset - b.startOffset);
  return [...spans, undefined]
    .map((span, i) => html.slice(spans[i - 1]?.endOffset ?? 0, span?.startOffset))
    .join('');
}

/** The layouts that are not children of others, and so are each run by themselves. */
function rootsIn({ root }: Page): StaticElement[] {
  return [...root.descendants()].filter(
    (it) => it.depth <= DEEPEST && kindOf(it) && (!kindOf(it.parent!) || floats(it.asElement)),
  );
}

/** An element and its ancestors, the outermost first. */
function pathTo(element: StaticElement): StaticElement[] {
  const path = [];
  for (let at = element; at.parent; at = at.parent) path.push(at);
  return path.reverse();
}

/** Selects a host by its place below `top`, which no text of the page has a part in. */
function selectorFor(top: string, steps: readonly StaticElement[], host: StaticElement): string {
  const tag = ['box-layout', 'grid-layout'].find((name) => name === host.localName);
  const path = steps.map(({ position }) => `>:nth-child(${position})`).join('');
  return `${top}${path}:is(${tag ?? '[data-box-layout],[data-grid-layout]'})`;
}

/**
 * Selects the element that a fragment's `style` was written before. Where the fragment is served as
 * a whole page, a browser puts a `style` that precedes all content in the head.
 */
function selectorAfter(name: string, top: StaticElement): string {
  const style = `[${MARK}="${name}"]`;
  const earlier = top.parent!.children.slice(0, top.position - 1);
  return earlier.every(({ localName }) => IN_HEAD.includes(localName))
    ? `:is(${style}+*,head:has(>${style})+*>:first-child)`
    : `${style}+*`;
}

function withStyles(html: string, { state, nonce }: PrerenderOptions): string {
  const text = withoutStyles(html);
  const page = parsePage(text);
  const roots = rootsIn(page);
  const editsOf = statesFor(state, roots);

  const budgets = pageBudget();
  const stateName = hashOf(JSON.stringify([decode(state)]));
  const styles = new Map<number, { name: string; css: string }>();
  for (const host of roots) {
    const [top, ...steps] = pathTo(host);
    const span = page.spans.get(top!);
    const offset = page.headOffset ?? span?.startOffset;
    if (offset === undefined) continue;
    const isFragment = page.headOffset === undefined;
    if (!styles.has(offset)) {
      // Fragments meet on one page, where two may share a name only if they share their CSS.
      const markup = isFragment && text.slice(offset, span!.endOffset);
      styles.set(offset, { name: markup ? hashOf(markup + stateName) : '', css: '' });
    }
    const style = styles.get(offset)!;
    const selector = isFragment
      ? selectorFor(selectorAfter(style.name, top!), steps, host)
      : selectorFor('body', steps.slice(1), host);
    style.css += firstPaint(selector, (it) => readHost(host, editsOf, it), new Budget(budgets));
  }

  let result = '';
  let copied = 0;
  for (const [offset, { name, css }] of [...styles].sort(([a], [b]) => a - b)) {
    if (!css) continue;
    const attributes = `${MARK}="${name}"${nonce ? ` nonce="${nonce}"` : ''}`;
    result += `${text.slice(copied, offset)}<style ${attributes}>${css}</style>`;
    copied = offset;
  }
  return result + text.slice(copied);
}

/**
 * The same HTML, with the CSS that puts each layout's children in their cells until the script
 * places them. In a document that is one `style` element in the head. In a fragment there is one
 * before each outermost element that is a layout or holds one. A layout that would take too much work
 * gets none.
 *
 * @throws TypeError, if an argument cannot be used. What is wrong in the markup or a state never throws.
 */
export function prerender(html: string, options: PrerenderOptions = {}): string {
  if (typeof html !== 'string')
    throw new TypeError(`prerender: ${quote(html)} is not text; read a file with 'utf8'`);
  checkOptions('prerender', options);
  const { nonce } = options;
  if (nonce != null && (typeof nonce !== 'string' || !/^[\w+/=-]+$/.test(nonce)))
    throw new TypeError(`prerender: nonce ${quote(nonce)} is not base64 text`);
  if (html.startsWith(BYTE_ORDER_MARK)) return BYTE_ORDER_MARK + prerender(html.slice(1), options);
  return withinBudget(() => withStyles(html, options), html);
}
