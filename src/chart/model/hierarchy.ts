import { clipped, nameOf } from '../../controls/names.js';
import { isRecord } from '../../core/faults.js';
import { MAX_NUMBER } from '../../core/limits.js';
import type { LayoutNode } from '../../core/node.js';
import type { Layout } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import type { Child, ChildFields } from '../../markup/child.js';
import { parseNumber } from '../../markup/number.js';
import { withdraw } from '../../markup/warnings.js';
import { label } from '../chart-labels.js';

/** Each "n more" cell, and the children that are folded into it. */
export const folds = new WeakMap<Child, Child[]>();

/** A group's children, from items or from nested markup. Nothing for a leaf. */
export function membersOf(child: Child): readonly Child[] | undefined {
  if (!child.own) return child.children;
  const nested = layoutIn(child);
  // A nested layout with data of its own is a chart by itself.
  if (!nested || nested.options.itemsFrom !== undefined) return undefined;
  return nested.tree.children.filter((member) => !folds.has(member));
}

/** The children that the page has given a layout, and not hidden. */
export function shownChildren({ tree }: Layout): Child[] {
  return tree.children.filter((child) => !child.node.hidden && !folds.has(child));
}

/** Whether the page has given a child a value, or any leaf within it. */
export function isValued(child: Child): boolean {
  return membersOf(child)?.some(isValued) ?? child.node.value !== undefined;
}

/** Calls `visit` with each leaf that has a cell, and the groups that lead to it. */
export function eachLeaf(
  children: readonly Child[],
  visit: (leaf: Child, groups: readonly Child[]) => void,
  groups: Child[] = [],
): void {
  for (const child of children) {
    if (child.node.hidden || folds.has(child)) continue;
    const members = membersOf(child);
    if (members) eachLeaf(members, visit, [...groups, child]);
    else visit(child, groups);
  }
}

export function labelOf(layout: Layout, child: Child): string {
  return clipped(wholeLabelOf(layout, child));
}

/** A nameless group or root stands for all. A nameless cell stands for rows that lack a label. */
const isRoot = ({ options }: Layout, { node, children }: Child) =>
  !!children || (options.mode === 'tree' && !node.parent);

function wholeLabelOf(layout: Layout, child: Child): string {
  const { node, own, element } = child;
  if (!own)
    return node.label === ''
      ? label(layout, isRoot(layout, child) ? 'top' : 'noLabel')
      : (node.label ?? node.name ?? nameOf(layout, child));
  const text = layoutIn(child) ? '' : element!.textContent!.replace(/\s+/g, ' ').trim();
  return node.label ?? (text.length && text.length < 200 ? text : nameOf(layout, child));
}

/** A group whose one member has its name is named once, by that member. */
export function needsHeader(group: LayoutNode): boolean {
  const nameOf = ({ label, name }: ChildFields) => label ?? name;
  const { children } = group;
  return children?.length !== 1 || !nameOf(group) || nameOf(children[0]!) !== nameOf(group);
}

/** A leaf's value as the page gave it, where its node has 0 for a negative one. `NaN` if it has none. */
export function signedValue({ node, own, element, item }: Child, host: Element): number {
  if (node.value !== 0) return node.value ?? NaN;
  const given = own ? element!.getAttribute('data-value') : isRecord(item) ? item.value : item;
  const value = typeof given === 'string' ? parseNumber(given.trim(), host)?.value : given;
  // Adding zero takes the sign from a zero that has one.
  return typeof value === 'number' && value >= -MAX_NUMBER && value <= 0 ? value + 0 : NaN;
}

/** A chart that shows negative values has no complaint about them. */
export function allowNegatives(chart: Element): void {
  withdraw(
    (host, { attribute, message }) =>
      /^(data-|items: )value$/.test(attribute) &&
      message.includes(' is negative; ') &&
      chart.contains(host),
  );
}
