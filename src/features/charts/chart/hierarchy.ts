import { clipped, nameOf } from '../../../controls/labels.js';
import { MAX_DEPTH } from '../../../core/limits.js';
import type { Layout } from '../../../engine/feature.js';
import { layoutIn } from '../../../engine/hosts.js';
import type { Child } from '../../../markup/child.js';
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

/** In a tree of more than two levels: for each node below the root, the root's child that leads to it. */
export function branchesOf(children: readonly Child[]): Map<Child, Child> {
  const named = new Map(children.map((child) => [child.node.name, child]));
  const parentOf = ({ node }: Child) => (node.parent ? named.get(node.parent) : undefined);
  const branches = new Map<Child, Child>();
  for (const child of children) {
    const line = [child];
    for (let parent; line.length < MAX_DEPTH && (parent = parentOf(line.at(-1)!));)
      line.push(parent);
    if (line.length > 1) branches.set(child, line.at(-2)!);
  }
  return [...branches].some(([child, branch]) => child !== branch) ? branches : new Map();
}
