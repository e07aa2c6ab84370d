import type { LayoutNode } from '../../../core/node.js';
import { totalValue, valueOf } from '../../../core/value.js';
import type { ChartData, DataItem } from '../../../data/read-data.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { languageOf } from '../../../markup/language.js';
import type { Key } from './colour/scale.js';
import { Colouring } from './colouring.js';
import { eachLeaf, folds, labelOf, membersOf } from './hierarchy.js';
import { isBars } from './level-shape.js';
import type { Words } from './text/fit-text.js';
import type { Theme } from './theme.js';
import { ValueFormat } from './value-format.js';

declare module '../../../markup/options.js' {
  interface Options {
    colorBy?: string;
    valueFormat?: Intl.NumberFormatOptions;
  }
}

/** What a chart says, for one version of its data and its filter. No size has a part in it. */
export class Model {
  readonly colouring: Colouring;
  readonly format: ValueFormat;
  readonly total: number;
  /** Whether the children have values that a reader should be told. */
  readonly hasValues: boolean;
  /** Means and extremes are no parts of a whole. */
  readonly hasShares: boolean;
  readonly #layout: Layout;
  readonly #nodes = new WeakMap<Child, LayoutNode>();
  readonly #words = new WeakMap<Child, Words>();

  /** `chosen` are the legend's entries that the reader has picked. `undefined` is that for the others. */
  constructor(
    layout: Layout,
    readonly data: ChartData | undefined,
    readonly theme: Theme,
    readonly chosen: Set<Key>,
    before?: Model,
  ) {
    const { host, options, tree } = layout;
    this.#layout = layout;
    this.colouring = new Colouring(layout, data, theme, before?.colouring);
    const { categories } = this.colouring.scale;
    for (const key of chosen) {
      if (key === undefined ? !categories?.hasOthers : !this.colouring.totals.has(key))
        chosen.delete(key);
    }

    const children = tree.children.filter((child) => !folds.has(child));
    const nodes = children.map((child) => this.nodeOf(child, child));
    // In a tree, a node's value includes those below it.
    this.total = totalValue(
      options.mode === 'tree' && data ? nodes.filter(({ parent }) => !parent) : nodes,
    );
    const largest = nodes.reduce((most, node) => Math.max(most, valueOf(node)), 0);
    this.format = new ValueFormat(host, languageOf(host), options.valueFormat, data?.unit, largest);
    const isValued = (child: Child): boolean =>
      membersOf(child)?.some(isValued) ?? child.node.value !== undefined;
    this.hasValues = data
      ? options.mode !== 'tree' || !!data.columns.value
      : children.some(isValued);
    this.hasShares = this.hasValues && !data?.combine;
  }

  /** Whether any child's node differs from what `nodeOf` gives. */
  get changesNodes(): boolean {
    return this.chosen.size > 0 || !!this.data?.combine;
  }

  /** A child's node, with only what the filter lets through. A group has the room that its members need. */
  nodeOf(child: Child, outermost: Child): LayoutNode {
    if (!this.changesNodes || folds.has(child)) return child.node;
    if (!this.#nodes.has(child)) {
      const children = membersOf(child)?.map((member) => this.nodeOf(member, outermost));
      const passes =
        children?.some(({ hidden }) => !hidden) ??
        (!this.chosen.size || this.#isChosen(this.colouring.keyOf(child, outermost)));
      const node = { ...child.node, hidden: child.node.hidden || !passes };
      this.#nodes.set(child, node);
      if (children && (this.data?.combine || this.colouring.title !== undefined)) {
        // A bar is as long as its figure, whatever its parts add up to.
        const isFigure = this.data?.combine && isBars(this.#layout.options.mode!);
        const value = isFigure ? this.figureOf(child, outermost) : totalValue(children);
        Object.assign(node, { children, value });
      }
    }
    return this.#nodes.get(child)!;
  }

  /** The number that a reader is told. For a group or a fold, that may be a mean and not a sum. */
  figureOf(child: Child, outermost: Child): number {
    const combine = this.data?.combine;
    const members = combine && (folds.get(child) ?? child.children);
    if (!members) return valueOf(this.nodeOf(child, outermost));
    if (!this.chosen.size && !folds.has(child)) return child.node.value!;
    const cells: DataItem[] = [];
    eachLeaf(members, (leaf, [group = leaf]) => {
      if (!this.nodeOf(leaf, folds.has(outermost) ? group : outermost).hidden)
        cells.push(leaf.item as DataItem);
    });
    return combine(cells);
  }

  wordsOf(child: Child, outermost: Child): Words {
    let words = folds.has(child) ? undefined : this.#words.get(child);
    if (!words) {
      const value = this.figureOf(child, outermost);
      const count = folds.get(child)?.length;
      const brief = count ? `+${this.format.count(count)}` : undefined;
      const values = this.hasValues && value ? this.format.spellings(value) : [];
      this.#words.set(
        child,
        (words = { label: labelOf(this.#layout, child).replace(/\s+/g, ' '), values, brief }),
      );
    }
    return words;
  }

  #isChosen(key: Key): boolean {
    const isNamed = this.colouring.scale.categories?.names.includes(key as string);
    return this.chosen.has(isNamed ? key : undefined);
  }
}
