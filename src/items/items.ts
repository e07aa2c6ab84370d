import { create, setAttributes } from '../dom/elements.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import { disconnect, nest } from '../engine/lifecycle.js';
import { ownElements, parseSort, type Child } from '../markup/child.js';
import type { Options } from '../markup/options.js';
import { GivenItems, type ItemProperties } from './given-items.js';
import { readItems } from './read-items.js';
import { renderInto, setConnected } from './render-item.js';

export type { ItemProperties };

/** What the layout of a group is given as `group`: its item's child, and the plugin at the top. */
interface Group {
  child: Child;
  top: ItemCells;
}

/** A wrapper is a one-cell grid, so that what is rendered in it fills the cell. */
const itemStyles = `
.made::slotted([data-item]) { display: grid; grid: minmax(0, 1fr) / minmax(0, 1fr); place-items: stretch }`;

/** What a group of items may set for itself, and what it otherwise takes from the layout around it. */
const GROUP_OPTIONS = ['mode', 'gap', 'orientation'];
const HANDED_DOWN = [...GROUP_OPTIONS, 'sort', 'tile', 'movable', 'resizable', 'controlled'];

/** Marks the elements made for items, to know their copies in a page that was restored from HTML. */
const MADE = 'data-from-items';

const NONE: ItemProperties = {};
const texts = new WeakMap<Element, Text>();

/** Keeps a text node of its own in an element, beside anything else there. */
function showText(element: Element, text: string | undefined): void {
  const node = texts.get(element);
  if (text === undefined) return node?.remove();
  if (!node?.parentNode)
    texts.set(element, element.appendChild(element.ownerDocument.createTextNode(text)));
  else if (node.data !== text) node.data = text;
}

/** Makes children from `items`, and renders those that have a cell on screen into the host. */
export class ItemCells implements Plugin {
  readonly #layout: Layout;
  readonly #group?: Group;
  #provider?: () => readonly object[] | undefined;
  #provided?: readonly object[];
  readonly given = new GivenItems();
  #isBlank = false;
  #children: Child[] = [];
  /** What they were read from. Each new list is a new version of the items. */
  #inputs: unknown[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#group = layout.given('group') as Group | undefined;
  }

  get properties(): ItemProperties {
    return (this.#layout.given('itemProperties') as ItemProperties | undefined) ?? NONE;
  }

  /** A script's items, or else those that another feature provides. */
  get items(): unknown {
    return this.given.readBack(this.properties.items ?? this.#provided);
  }

  get #items(): unknown {
    return this.given.itemsFor(this.properties.items ?? this.#provided);
  }

  /** `provider` is asked whenever the layout is read. */
  takeFrom(provider: () => readonly object[] | undefined): void {
    this.#provider = provider;
  }

  /** Whether to leave out the labels that items show by default, as another feature writes its own. */
  leaveBlank(isBlank: boolean): void {
    this.#isBlank = isBlank;
  }

  /** Lets another feature add a child, whose element comes and goes as those of the items do. */
  adopt(child: Child): Child {
    return Object.assign(child, { maker: this.#maker });
  }

  get #top(): ItemCells {
    return this.#group?.top ?? this;
  }

  read(markup: readonly Child[]): Child[] {
    const made = this.#group ? (this.#group.child.children ?? []) : this.#readItems();
    for (const child of made) child.maker = this.#maker;
    for (const child of this.#layout.slots.keys()) setConnected(child, this.#layout.connected);

    const isCopy = ({ element }: Child) =>
      (!!this.#items || this.#layout.options.itemsFrom !== undefined) &&
      element!.hasAttribute(MADE);
    for (const copy of markup.filter(isCopy)) copy.element!.remove();
    return markup.filter((child) => !isCopy(child)).concat(made);
  }

  disconnect(): void {
    for (const child of this.#layout.slots.keys()) {
      const group = child.maker && layoutIn(child);
      if (group) disconnect(group);
      else setConnected(child, false);
    }
  }

  #readItems(): Child[] {
    const { host, options } = this.#layout;
    this.#provided = this.#provider?.();
    const { properties } = this;
    this.given.take(properties.items ?? this.#provided, properties);
    const items = this.#items;
    const sortField = parseSort(options.sort).field;
    const inputs = [properties, items, sortField];
    if (inputs.some((input, i) => input !== this.#inputs[i])) {
      const source = {
        host,
        items,
        itemKey: properties.itemKey,
        sortField,
        isTrusted: items === this.#provided,
        byObject: !!options.moveGroup,
      };
      this.#children = readItems(source, this.#children);
      this.#inputs = inputs;
    }
    return this.#children;
  }

  readonly #maker: Child['maker'] = {
    show: (child) => this.#show(child),
    hide: (child) => this.#hide(child),
  };

  #show(child: Child): void {
    const { host } = this.#layout;
    const top = this.#top;
    if (!child.element) {
      child.element = create(host, 'div', {
        [child.children ? 'data-group' : 'data-item']: '',
        [MADE]: '',
      });
      ownElements.set(child.element, true);
    }
    const { element, node } = child;
    // The page may have emptied the host.
    if (element.parentNode !== host) host.append(element);
    const name = top.#items === top.#provided ? node.label : node.name;
    if (name) setAttributes(element, { 'data-name': name });
    else element.removeAttribute('data-name');

    if (!child.children) top.#fill(child);
    else if (!child.closed)
      nest(this.#layout, child, (field) => this.#givenTo({ child, top }, field));
  }

  #fill(child: Child): void {
    const { element, item, node } = child as Required<Child>;
    const { renderItem } = this.properties;
    const isRendered = !!item && typeof renderItem === 'function';
    if (item) renderInto(child, renderItem, this.#inputs, this.#layout.host);
    showText(element, isRendered || this.#isBlank ? undefined : (node.label ?? node.name));
  }

  #givenTo(group: Group, field: string): unknown {
    if (field === 'group') return group;
    const own = GROUP_OPTIONS.includes(field)
      ? (group.child.item as Record<string, unknown>)[field]
      : undefined;
    return (
      own ??
      (HANDED_DOWN.includes(field) ? this.#layout.options[field as keyof Options] : undefined)
    );
  }

  #hide(child: Child): void {
    const { element } = child;
    if (!element) return;
    const group = layoutIn(child);
    for (const inner of group?.slots.keys() ?? []) inner.maker?.hide(inner);
    if (group) disconnect(group);
    setConnected(child, false);
    ownElements.set(element, false);
    element.remove();
    child.element = undefined;
  }
}

/** Children from data: a script's `items`, or those that another feature provides. */
export const items: Feature<ItemCells> = {
  name: 'items',
  styles: [itemStyles],
  attach: (layout) => new ItemCells(layout),
};
