import { render, type ReactiveController, type RootPart } from 'lit';
import type { Child } from '../markup/child.js';
import type { Options } from '../markup/options.js';
import { ownElements } from '../markup/own-elements.js';
import { readItems } from '../markup/read-items.js';
import { warn } from '../markup/warnings.js';
import type { Controller } from '../placement/controller.js';
import { create, setAttributes } from '../placement/dom.js';
import { Layout } from '../placement/layout.js';
import { layoutIn } from '../placement/layouts.js';

interface ItemProperties {
  items?: unknown;
  renderItem?: unknown;
  itemKey?: unknown;
}

/** A wrapper is a one-cell grid, so that what is rendered in it fills the cell. */
export const itemStyles = `
.item::slotted([data-item]) { display: grid; grid: minmax(0, 1fr) / minmax(0, 1fr); place-items: stretch }`;

/** What a group of items may set for itself, and what it otherwise takes from the layout around it. */
const GROUP_OPTIONS = ['mode', 'gap', 'orientation'];
const HANDED_DOWN = [...GROUP_OPTIONS, 'sort', 'tile', 'movable', 'resizable'];

/** Marks the elements made for items, to know their copies in a page that was restored from HTML. */
const MADE = 'data-from-items';

const parts = new WeakMap<Element, RootPart>();

/** Makes children from `items`, and renders those that have a cell on screen into the host. */
export class Items implements Controller, ReactiveController {
  readonly #layout: Layout;
  #properties: ItemProperties = {};
  #children: Child[] = [];
  #unread = false;
  #sortField?: string;
  /** Counts the changes of the properties. An element is current if it was rendered since. */
  #version = 0;
  readonly #rendered = new WeakMap<
    Element,
    { version: number; item: unknown; renderItem: unknown; node: boolean }
  >();
  /** For a group: the item whose children these are, and the layout that has the properties. */
  #group?: { child: Child; owner: Items };

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get properties(): ItemProperties {
    return this.#properties;
  }

  set properties(properties: ItemProperties) {
    this.#properties = properties;
    this.#unread = true;
    this.#version++;
    this.#layout.invalidate();
  }

  hostConnected(): void {
    for (const { element } of this.#layout.view.slots.all.keys())
      parts.get(element!)?.setConnected(true);
  }

  hostDisconnected(): void {
    for (const child of this.#layout.view.slots.all.keys()) {
      if (child.children) layoutIn(child)?.disconnect();
      else parts.get(child.element!)?.setConnected(false);
    }
  }

  #removeCopies(): void {
    for (const element of this.#layout.host.querySelectorAll(`:scope > [${MADE}]`))
      if (!ownElements.has(element)) element.remove();
  }

  hostUpdate(): void {
    if (this.#properties.items) this.#removeCopies();
    this.#layout.tree.markup.catchUp();
  }

  extraChildren(): Child[] {
    if (this.#group) return this.#group.child.children ?? [];
    const { host, tree } = this.#layout;
    const { items, itemKey } = this.#properties;
    if (this.#unread || (items && tree.sortField !== this.#sortField)) {
      this.#children = readItems(
        { host, items, itemKey, sortField: tree.sortField },
        this.#children,
      );
    }
    this.#unread = false;
    this.#sortField = tree.sortField;
    return this.#children;
  }

  prepare(child: Child): void {
    const { host, kind } = this.#layout;
    if (!child.element) {
      child.element = create(host, 'div', {
        [child.children ? 'data-group' : 'data-item']: '',
        [MADE]: '',
      });
      ownElements.set(child.element, true);
    }
    // The page may have emptied the host.
    if (child.element.parentNode !== host) host.append(child.element);
    if (!child.children) return;

    let group = layoutIn(child);
    if (!group) {
      const given = (field: string) =>
        (GROUP_OPTIONS.includes(field)
          ? (child.item as Record<string, unknown>)[field]
          : undefined) ??
        (HANDED_DOWN.includes(field) ? this.#layout.options[field as keyof Options] : undefined);
      group = new Layout(child.element as HTMLElement, kind, given);
      group.controller(Items).#group = { child, owner: this.#group?.owner ?? this };
    }
    if (group.connected) return;
    group.child = child;
    group.attach();
    group.read(0, true);
  }

  render(child: Child): void {
    const { element, item, node } = child as Required<Child>;
    const owner = this.#group?.owner ?? this;
    const { renderItem } = owner.#properties;
    const last = this.#rendered.get(element);
    if (last?.version === owner.#version) return;
    if (node.name) setAttributes(element, { 'data-name': node.name });
    else element.removeAttribute('data-name');

    // A template is patched in place, but a node would be replaced, and with it the focus.
    let isNode = !!last?.node && last.item === item && last.renderItem === renderItem;
    if (!child.children && !isNode) {
      try {
        const content: unknown =
          typeof renderItem === 'function' ? renderItem(item) : (node.label ?? node.name);
        isNode = !!(content as Partial<Node> | undefined)?.nodeType;
        parts.set(element, render(content, element as HTMLElement, { host: owner.#layout.host }));
      } catch (error) {
        const { host } = owner.#layout;
        warn(host, {
          element: host,
          attribute: 'renderItem',
          value: undefined,
          reason: `failed (${error})`,
          fallback: 'the cell as it was',
        });
      }
    }
    this.#rendered.set(element, { version: owner.#version, item, renderItem, node: isNode });
  }

  release(child: Child): void {
    const { element } = child;
    if (child.own || !element) return;
    const group = layoutIn(child);
    if (group) {
      for (const inner of group.view.slots.all.keys()) group.controller(Items).release(inner);
      group.disconnect();
    } else {
      // Lets the template's asynchronous directives clean up.
      parts.get(element)?.setConnected(false);
    }
    ownElements.set(element, false);
    element.remove();
    child.element = undefined;
  }
}
