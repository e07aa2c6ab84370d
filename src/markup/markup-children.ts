import { MAX_NODES } from '../core/limits.js';
import { ownElements, type Child } from './child.js';
import { toAttribute } from './field.js';
import {
  childAttributes,
  floats,
  isBlank,
  isHidden,
  readChild,
  type ChildContext,
} from './read-child.js';
import { warn } from './warnings.js';

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

/** The child of `host` that is `node` or holds it. */
export function childHolding(host: Element, node: Node | null): Element | undefined {
  while (node && node.parentNode !== host) node = node.parentNode;
  return (node as Element | null) ?? undefined;
}

/** What a mutation calls for: reading the markup again, or only asking CSS what it displays. */
type Change = 'markup' | 'styles' | undefined;

interface MarkupListener {
  changed(change: 'markup' | 'styles'): void;
  /** Told at once of the elements that have been added. */
  arrived(elements: Element[]): void;
}

/** A host's children as the page has them. Only those that have changed are read again. */
export class MarkupChildren {
  children: Child[] = [];
  floating: Element[] = [];

  readonly #context: ChildContext;
  readonly #hostAttributes: string[];
  readonly #listener: MarkupListener;
  readonly #known = new WeakMap<Node, Child>();
  readonly #unread = new Set<Node>();
  #listChanged = true;
  #observer?: MutationObserver;

  constructor(context: ChildContext, hostAttributes: string[], listener: MarkupListener) {
    this.#context = context;
    this.#hostAttributes = hostAttributes;
    this.#listener = listener;
  }

  /** Starts to watch the host, and forgets what may have changed unseen. */
  connect(): void {
    const { host, sortField } = this.#context;
    if (ownElements.has(host)) return;
    const sorted = sortField
      ? [sortField.toLowerCase(), toAttribute(sortField)].map((name) => `data-${name}`)
      : [];
    const { MutationObserver } = host.ownerDocument.defaultView ?? globalThis;
    this.#observer ??= new MutationObserver((records) => this.#notice(records));
    // One observer on the subtree, since Firefox takes quadratic time to observe each child.
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: [...childAttributes, ...this.#hostAttributes, ...sorted, 'class', 'style'],
    });
    this.#listChanged = true;
    for (const { element } of this.children) this.#unread.add(element!);
  }

  disconnect(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  childOf(element: Node): Child | undefined {
    return this.#known.get(element);
  }

  reread(element: Node): void {
    if (this.#known.has(element)) this.#unread.add(element);
  }

  /** Has CSS asked again which children it displays. */
  recheckDisplay(): void {
    for (const child of this.children) child.displayKnown = false;
  }

  /** Takes in the changes that the observer has not delivered yet. Returns whether there were any. */
  catchUp(): boolean {
    const records = this.#observer?.takeRecords() ?? [];
    if (records.length) this.#notice(records);
    return records.length > 0;
  }

  read(sortField: string | undefined): Child[] {
    if (sortField !== this.#context.sortField) {
      this.#context.sortField = sortField;
      if (this.#observer) this.connect();
    }
    if (this.#listChanged) this.#list();
    for (const element of this.#unread) {
      if (element.parentNode !== this.#context.host) continue;
      const child = this.#known.get(element)!;
      child.displayKnown = false;
      readChild(child, element as Element, this.#context);
    }
    this.#unread.clear();
    return this.children;
  }

  #list(): void {
    const { host } = this.#context;
    const before = this.children;
    const refuse = (attribute: string, value: unknown, reason: string, fallback: string) =>
      warn(host, { element: host, attribute, value, reason, fallback });
    this.#listChanged = false;
    this.children = [];
    this.floating = [];
    if (host.childElementCount > MAX_NODES) {
      return refuse('children', null, `are more than ${MAX_NODES}`, 'none');
    }

    let next = 0;
    for (let node = host.firstChild; node; node = node.nextSibling) {
      const element = node as Element;
      // Most children are where they were, and still what they were.
      if (before[next]?.element === node && !this.#unread.has(node)) {
        this.children.push(before[next++]!);
      } else if (node.nodeType === TEXT_NODE) {
        const text = node.nodeValue!.replace(/[\s\u200b]+/g, ' ').trim();
        if (text) refuse('text', text, 'is not in an element', 'no cell for it');
      } else if (node.nodeType === ELEMENT_NODE && !ownElements.has(node)) {
        if (floats(element)) this.floating.push(element);
        else if (!isBlank(element)) next = this.#add(element, before, next);
      }
    }
  }

  /** Lists an element, and returns where in the old list to expect the one after it. */
  #add(element: Element, before: readonly Child[], next: number): number {
    let child = this.#known.get(element);
    if (!child) this.#known.set(element, (child = { node: {}, index: -1, element }));
    this.children.push(child);
    if (before[child.index] === child) return child.index + 1;
    this.#unread.add(element);
    return next;
  }

  #notice(records: MutationRecord[]): void {
    const changes = new Set(records.map((record) => this.#changeIn(record)));
    for (const change of changes) if (change) this.#listener.changed(change);
  }

  #changeIn(record: MutationRecord): Change {
    const { host } = this.#context;
    const { target, attributeName } = record;
    if (!attributeName)
      return target === host ? this.#childrenChanged(record) : this.#contentChanged(target);
    if (target !== host && target.parentNode !== host) return undefined;

    if (attributeName === 'class' || attributeName === 'style') {
      if (target === host && attributeName === 'class') this.recheckDisplay();
      const child = this.#known.get(target);
      if (!child) return target === host && attributeName === 'class' ? 'styles' : undefined;
      child.displayKnown = false;
      if (isHidden(target as Element) === child.own?.hidden) return 'styles';
    }
    if (ownElements.has(target)) return undefined;
    this.#listChanged ||= attributeName === 'popover';
    this.reread(target);
    return 'markup';
  }

  #childrenChanged({ addedNodes, removedNodes }: MutationRecord): Change {
    const ours =
      [...addedNodes].every((node) => ownElements.has(node)) &&
      [...removedNodes].every((node) => ownElements.get(node) === false);
    if (ours) return undefined;
    // While a child was elsewhere, its attributes were not watched.
    for (const node of addedNodes) this.reread(node);
    this.#listener.arrived(
      [...addedNodes].filter((node): node is Element => node.nodeType === ELEMENT_NODE),
    );
    this.#listChanged = true;
    return 'markup';
  }

  /** All that matters deeper down is loose text, and whether a paragraph is empty. */
  #contentChanged(target: Node): Change {
    const top = childHolding(this.#context.host, target);
    if (!top || (top.nodeType !== TEXT_NODE && top.localName !== 'p')) return undefined;
    const listed = this.children[this.#known.get(top)?.index ?? -1]?.element === top;
    if (top.localName === 'p' && listed !== isBlank(top)) return undefined;
    this.reread(top);
    this.#listChanged = true;
    return 'markup';
  }
}
