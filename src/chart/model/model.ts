import type { LayoutNode } from '../../core/node.js';
import { totalValue, valueOf } from '../../core/value.js';
import type { ChartData, DataItem } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { Colouring } from '../colour/colouring.js';
import type { ColourKey } from '../colour/scale.js';
import type { Link } from '../filters/link.js';
import type { Theme } from '../theme.js';
import {
  allowNegatives,
  eachLeaf,
  folds,
  isValued,
  membersOf,
  shownChildren,
  signedValue,
} from './hierarchy.js';
import type { Structure, Traits } from './structure.js';
import { Wording } from './wording.js';

/** How many values are looked at, to tell how many digits they need. */
const SAMPLE = 300;

/** What a chart says, for one version of its data and its filter. No size has a part in it. */
export class Model {
  readonly structure: Structure;
  readonly colouring: Colouring;
  readonly wording: Wording;
  readonly total: number;
  /** Whether the children have values that a reader should be told. */
  readonly hasValues: boolean;
  readonly hasNegatives: boolean;
  /** Means and extremes cannot be added. */
  readonly isAdditive: boolean;
  /** Nor are they parts of a whole, and neither are gains among losses. */
  readonly hasShares: boolean;
  readonly #nodes = new WeakMap<Child, LayoutNode>();

  /** `chosen` are the legend's entries that the reader has picked. `undefined` is the entry "Other". */
  constructor(
    readonly layout: Layout,
    readonly kind: Traits<Model>,
    readonly data: ChartData | undefined,
    readonly link: Link | undefined,
    readonly theme: Theme,
    readonly chosen: Set<ColourKey>,
    before?: Model,
  ) {
    const structure = (this.structure = kind.structure?.(layout, data) ?? {});
    this.colouring = new Colouring(layout, this, before?.colouring);
    const { categories } = this.colouring.scale;
    for (const key of chosen) {
      if (key === undefined ? !categories?.hasOthers : !this.colouring.totals.has(key))
        chosen.delete(key);
    }

    const children = shownChildren(layout);
    this.hasValues = data ? !structure.parentOf || !!data.columns.value : children.some(isValued);
    const sample: number[] = [];
    let hasNegatives = false;
    eachLeaf(children, (leaf) => {
      const value = this.#valueOf(leaf);
      hasNegatives ||= value < 0;
      if (sample.length < SAMPLE) sample.push(value);
    });
    this.hasNegatives = hasNegatives;
    if (hasNegatives) allowNegatives(layout.host);
    this.isAdditive = data?.isAdditive ?? true;
    this.hasShares =
      this.hasValues &&
      (structure.shareOf === 'group' || (this.isAdditive && !data?.combine)) &&
      (structure.shareOf ? structure.shareOf !== 'nothing' : !hasNegatives);

    const nodes = children.map((child) => this.nodeOf(child, child));
    const tops = structure.parentOf && data ? nodes.filter(({ parent }) => !parent) : nodes;
    this.total = totalValue(structure.isSigned ? tops.filter(({ value }) => value) : tops);
    const largest = nodes.reduce((most, node) => Math.max(most, valueOf(node)), 0);
    this.wording = new Wording(layout, this, sample, largest);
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
        this.passes(this.colouring.keyOf(child, outermost));
      const node = { ...child.node, hidden: child.node.hidden || !passes };
      this.#nodes.set(child, node);
      if (children && (this.data?.combine || !this.colouring.isByGroup))
        Object.assign(node, { children, value: totalValue(children) });
    }
    return this.#nodes.get(child)!;
  }

  /** Whether the legend lets a category through. */
  passes(key: ColourKey): boolean {
    return !this.chosen.size || this.chosen.has(this.#entryOf(key));
  }

  /** The legend's entries that have a cell in the last of these groups, which lead to it. */
  entriesIn(groups: readonly Child[]): Set<ColourKey> {
    const entries = new Set<ColourKey>();
    eachLeaf(groups.slice(-1), (leaf) => {
      entries.add(this.#entryOf(this.colouring.keyOf(leaf, groups[0]!)));
    });
    return entries;
  }

  /** The number that a reader is told, or `NaN`. For a group, it may be a mean and not a sum. */
  figureOf(child: Child, outermost: Child): number {
    const members = folds.get(child) ?? membersOf(child);
    if (!members) return this.#valueOf(child);
    const { data, structure, chosen } = this;
    if (folds.has(child) && !this.isAdditive) return NaN;
    if (!data?.combine && !structure.isSigned) return valueOf(this.nodeOf(child, outermost));
    if (data && !chosen.size && !folds.has(child)) return (child.item as DataItem).value ?? NaN;
    // A page may give a group a value that is not the sum of its members.
    if (!chosen.size && !folds.has(child) && !this.hasNegatives) return valueOf(child.node);

    const leaves: Child[] = [];
    eachLeaf(members, (leaf, [group = leaf]) => {
      const { hidden } = this.nodeOf(leaf, folds.has(outermost) ? group : outermost);
      if (!hidden && !Number.isNaN(this.#valueOf(leaf))) leaves.push(leaf);
    });
    if (!leaves.length) return NaN;
    return (
      data?.combine?.(leaves.map(({ item }) => item as DataItem)) ??
      leaves.reduce((sum, leaf) => sum + this.#valueOf(leaf), 0)
    );
  }

  /** The part of the chart, or of its group, that a child is. `groups` lead to it. */
  shareOf(child: Child, [group]: readonly Child[]): number | undefined {
    const figure = this.figureOf(child, group ?? child);
    if (!this.hasShares || Number.isNaN(figure)) return undefined;
    if (this.structure.shareOf !== 'group') return figure / this.total || 0;
    const shown = group?.children?.filter((member) => !this.nodeOf(member, group).hidden);
    const whole = shown?.reduce((sum, it) => sum + Math.abs(this.figureOf(it, group!) || 0), 0);
    return whole === undefined ? undefined : figure / whole || 0;
  }

  #valueOf(leaf: Child): number {
    return (this.structure.isSigned || this.data) && this.hasValues
      ? signedValue(leaf, this.layout.host)
      : valueOf(leaf.node);
  }

  #entryOf(key: ColourKey): ColourKey {
    return this.colouring.scale.categories?.names.includes(key as string) ? key : undefined;
  }
}
