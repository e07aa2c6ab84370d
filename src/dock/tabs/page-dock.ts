import { identify, mapGroups, toDock, type Dock, type Group } from '../../core/dock/dock-tree.js';
import { presets } from '../../core/modes/box/presets.js';
import { leavesOf, matchLeaves } from '../../core/modes/box/regions.js';
import type { LayoutNode, Region } from '../../core/node.js';
import { sortBy } from '../../core/sort.js';
import type { Layout } from '../../engine/feature.js';

export function regionOf({ layout, preset }: LayoutNode): Region | undefined {
  return layout ?? presets[preset!]?.layout;
}

/** The tree that the markup asks for, by the children's keys. */
export function pageDock({ tree, options }: Layout, isDockable: boolean): Dock {
  const { node, keys } = tree;
  const nodes = node.children!;
  const sorted = [...keys.keys()];
  if (node.sort) sortBy(node.sort, sorted, nodes);
  const all = sorted.map((index) => keys[index]!);
  const region =
    regionOf(node) ??
    (options.tabs ? { tabs: all } : { orientation: node.orientation, children: all });

  const leaves = leavesOf(region);
  const named = nodes.map(({ name }, i) => ({ name: leaves.includes(keys[i]!) ? keys[i] : name }));
  const matches = matchLeaves(leaves, named);
  const sizeOf = (name: string) =>
    node.sizes?.[name]?.size ??
    (node.layout ? undefined : presets[node.preset!]?.sizes?.[name]?.size);
  const leaf = (name: string): Group => ({
    tabs: [name],
    bare: !isDockable,
    size: nodes[matches.get(name)!]?.size ?? sizeOf(name),
  });
  const keyOf = (name: string) => keys[matches.get(name)!] ?? name;
  return mapGroups(
    identify(toDock(region, leaf), (id) => ({ size: sizeOf(id) })),
    (group) => ({
      ...group,
      tabs: group.tabs.map(keyOf),
      active: group.active && keyOf(group.active),
    }),
  );
}
