import { create, setAttributes } from '../../dom/elements.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import { disconnect, nest } from '../../engine/lifecycle.js';
import { parseSort, type Child } from '../../markup/child.js';
import type { Options } from '../../markup/options.js';
import { ownElements } from '../../markup/own-elements.js';
import { renderInto, setConnected } from './item-renderer.js';
import { readItems } from './read-items.js';

/** What a script has given the host as `itemProperties`. Each setting of one makes a new record. */
export interface ItemProperties {
  readonly items?: unknown;
  readonly renderItem?: unknown;
  readonly itemKey?: unknown;
}

/** What the layout of a group is given as `group`: its item's child, and the plugin at the top. */
interface Group {
  child: Child;
  top: Items;
}

/** A wrapper is a one-cell grid, so that what is rendered in it fills the cell. */
const itemStyles = `
.made::slotted([data-item]) { display: grid; grid: minmax(0, 1fr) / minmax(0, 1fr); place-items: stretch }`;

/** What a group of items may set for itself, and what it otherwise takes from the layout around it. */
const GROUP_OPTIONS = ['mode', 'gap', 'orientation'];
const HANDED_DOWN = [...GROUP_OPTIONS, 'sort', 'tile', 'movable', 'resizable'];

/** Marks the elements made for items, to know their copies in a page that was restored from HTML. */
const MADE = 'data-from-items';

/** Makes children from `items`, and renders those that have a cell on screen into the host. */
class Items implements Plugin {
  readonly #layout: Layout;
  readonly #group?: Group;
  #properties: ItemProperties = {};
  #children: Child[] = [];
  #sortField?: string;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#group = layout.given('group') as Group | undefined;
  }

  read(markup: readonly Child[]): Child[] {
    const made = this.#group ? (this.#group.child.children ?? []) : this.#readItems();
    for (const child of made) child.maker = this.#maker;
    for (const child of this.#layout.slots.keys()) setConnected(child, this.#layout.connected);

    const isCopy = ({ element }: Child) => !!this.#properties.items && element!.hasAttribute(MADE);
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
    const properties = this.#layout.given('itemProperties') as ItemProperties;
    const { items, itemKey } = properties;
    const sortField = parseSort(options.sort).field;
    if (properties !== this.#properties || sortField !== this.#sortField)
      this.#children = readItems({ host, items, itemKey, sortField }, this.#children);
    this.#properties = properties;
    this.#sortField = sortField;
    return this.#children;
  }

  readonly #maker: Child['maker'] = {
    show: (child) => this.#show(child),
    hide: (child) => this.#hide(child),
  };

  #show(child: Child): void {
    const { host } = this.#layout;
    const top = this.#group?.top ?? this;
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
    if (node.name) setAttributes(element, { 'data-name': node.name });
    else element.removeAttribute('data-name');

    if (child.children) nest(this.#layout, child, (field) => this.#givenTo({ child, top }, field));
    else renderInto(child, top.#properties.renderItem, top.#properties, top.#layout.host);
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

export const items: Feature<Items> = {
  name: 'items',
  styles: [itemStyles],
  appliesTo: (layout) => !!(layout.given('itemProperties') ?? layout.given('group')),
  attach: (layout) => new Items(layout),
};
