import { clipped, nameOf } from '../controls/labels.js';
import type { Layout } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import type { Child } from '../markup/child.js';
import { label } from './chart-labels.js';

/** The children that stand for others, too small to see, and those others. */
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
