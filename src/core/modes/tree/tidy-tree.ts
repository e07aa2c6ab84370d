import { hierarchy, tree, type HierarchyNode, type HierarchyPointNode } from 'd3-hierarchy';

/** A node whose `data` is its index. */
type TreeNode = HierarchyPointNode<number>;

/**
 * Links nodes by their parents' indices (-1 for the root), in O(n). Handing d3 the nested data
 * would be quadratic on a long chain, since it works out every node's height.
 */
export function linkTree(parents: readonly number[]): HierarchyNode<number> {
  const leaf = hierarchy(0, () => null).constructor as new (index: number) => HierarchyNode<number>;
  const nodes = parents.map((_, index) => new leaf(index));
  parents.forEach((index, i) => {
    const parent = (nodes[i]!.parent = nodes[index] ?? null);
    if (parent) (parent.children ??= []).push(nodes[i]!);
  });
  return nodes[parents.indexOf(-1)]!.eachBefore((node) => {
    if (node.parent) (node as { depth: number }).depth = node.parent.depth + 1;
  });
}

/** The nodes of a tidy tree, parents first. `y` is the depth, and neighbours are 1 or more apart. */
export function tidyTree(parents: readonly number[]): TreeNode[] {
  const nodes: TreeNode[] = [];
  const tidy = tree<number>()
    .nodeSize([1, 1])
    .separation(() => 1);
  tidy(linkTree(parents)).eachBefore((node) => nodes.push(node));
  return nodes;
}
