import { notOneOf, type Problem } from '../core/mode.js';
import type { LayoutNode } from '../core/node.js';
import { totalValue } from '../core/value.js';
import { parseSort, uniqueKeys, type Child } from '../markup/child.js';
import { toAttribute } from '../markup/field.js';
import { MarkupChildren } from '../markup/markup-children.js';
import {
  optionAttributes,
  readOptions,
  spelling,
  type GivenOption,
  type Options,
} from '../markup/options.js';
import { warn } from '../markup/warnings.js';
import type { Layout } from './layout.js';
import { layoutIn, layouts } from './layouts.js';
import { schedule } from './schedule.js';

/** What the page says of one layout: its options and children, as a node for the core. */
export class LayoutTree {
  readonly markup: MarkupChildren;
  options: Options = {};
  children: Child[] = [];
  node: LayoutNode = {};
  sortField?: string;
  /** The children that are hidden until a search finds them. */
  findable: Child[] = [];

  readonly #layout: Layout;
  readonly #given: GivenOption;
  #keys?: string[];

  constructor(layout: Layout, given: GivenOption) {
    this.#layout = layout;
    this.#given = given;
    this.markup = new MarkupChildren(
      { host: layout.host, isLayout: (element) => layouts.has(element) },
      optionAttributes(layout.kind.options).map(([, attribute]) => attribute),
      (markup) => (markup ? layout.invalidate() : schedule(layout)),
      (elements) => layout.view.admit(elements),
    );
  }

  /** The children's keys in saved state. */
  get keys(): string[] {
    return (this.#keys ??= uniqueKeys(this.children));
  }

  has(child: Child): boolean {
    return this.children[child.index] === child;
  }

  /** Reads this layout, and the layouts nested in it that have changed. */
  read(depth: number): void {
    const { host, kind, controllers } = this.#layout;
    const options = (this.options = readOptions(host, kind.options, this.#given));
    const { field, sort } = parseSort(options.sort);
    this.sortField = field;
    options.mode ??= kind.defaultMode;
    if (!kind.findMode(options.mode)) {
      this.reject({ field: 'mode', reason: notOneOf(kind.modes()), fallback: 'grid' });
      options.mode = 'grid';
    }

    for (const controller of controllers) controller.hostUpdate?.();
    this.markup.read(field);
    this.children = this.markup.children.concat(
      ...controllers.map((source) => source.extraChildren?.() ?? []),
    );
    this.#keys = undefined;
    this.findable = this.markup.children.filter(({ own }) => own?.findable);

    const nodes = this.children.map((child, index) => {
      const { node, own } = child;
      const nested = layoutIn(child);
      child.index = index;
      if (nested) nested.child = child;
      // A group of items takes its options from this layout, so it changes whenever this does.
      nested?.read(depth + 1, !own);
      if (!own) return node;
      node.hidden = own.hidden || child.undisplayed;
      if (!nested) return node;
      const { mode, children = [] } = nested.tree.node;
      return Object.assign(node, { mode, children, value: own.value ?? totalValue(children) });
    });
    this.node = { ...options, sort, children: nodes };

    if (field && nodes.length && nodes.every(({ sortKey }) => sortKey == null)) {
      this.reject({
        field: 'sort',
        reason: 'names a field that no child has',
        fallback: 'the given order',
      });
    }
  }

  /** Warns of a problem with the layout, or with `child`. */
  reject({ field, reason, fallback }: Problem, child?: Child): void {
    const { host } = this.#layout;
    const element = child?.own ? child.element! : host;
    const attribute = child
      ? child.own
        ? `data-${toAttribute(field)}`
        : `items: ${field}`
      : spelling(host, field);
    const value = (child?.node ?? (this.options as LayoutNode))[field];
    warn(host, {
      element,
      attribute,
      value: element.getAttribute(attribute) ?? value,
      reason,
      fallback,
    });
  }
}
