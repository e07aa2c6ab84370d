import type { Added } from './add-up.js';
import { OF_MEMBERS } from './branches/aggregates.js';
import { membersOf, type Branch } from './branches/branch.js';
import { decorator } from './branches/decorate.js';
import { branchOf, newItem } from './branches/item.js';
import { textOf } from './cells/cell.js';
import { uniqueName } from './cells/names.js';
import type { ChartData, DataItem } from './types.js';

/** The members' names. Namesakes have their category in theirs, so it stays when the order changes. */
function namesOf(members: Branch[], categories?: string[]): string[] {
  if (!categories) return members.map(({ label }) => label);
  const counts = new Map<string, number>();
  for (const { label } of members) counts.set(label, (counts.get(label) ?? 0) + 1);
  const copies = new Map<string, number>();
  return members.map(({ label, rows }) => {
    const category = counts.get(label)! > 1 && categories[rows[0]!];
    return uniqueName(category ? `${label} (${category})` : label, copies);
  });
}

function nestedItems(added: Added, top: Branch): DataItem[] {
  const decorate = decorator(added);
  return (function itemsOf(group: Branch): DataItem[] {
    const members = membersOf(group);
    return namesOf(members, added.categories).map((name, place) => {
      const member = members[place]!;
      const item = newItem(added.sheet, member, name);
      if (member.children) item.children = itemsOf(member);
      else if (!member.count) item.value = null;
      decorate(item, member);
      return item;
    });
  })(top);
}

/** Every node, each after its parent. A label that is taken gets a number in its `name`. */
function flatItems(added: Added, top: Branch): DataItem[] {
  const decorate = decorator(added);
  const items: DataItem[] = [];
  const copies = new Map<string, number>();
  (function add(branch: Branch, parent?: string): void {
    // An empty `parent` would mean none.
    const item = newItem(added.sheet, branch, uniqueName(branch.label || '(unnamed)', copies));
    item.value = Math.max(0, branch.value);
    if (parent !== undefined) item.parent = parent;
    decorate(item, branch);
    items.push(item);
    for (const member of membersOf(branch)) add(member, item.name);
  })(top);
  return items;
}

/** It goes by all rows, so that a filter changes no level. */
function hasOneRoot({ parents = [], roles, sheet }: Added): boolean {
  const roots = parents.flatMap((parent, index) =>
    typeof parent === 'number' ? [] : (parent ?? textOf(sheet.rows[index]![roles.label ?? -1])),
  );
  return new Set(roots).size === 1;
}

/** Makes items of the branches. A tree's single root is no cell, unless the items are `flat`. */
export function nest(added: Added): Pick<ChartData, 'items' | 'combine'> {
  const { root, choices, aggregate } = added;
  const [sole] = root.children?.size === 1 ? membersOf(root) : [];
  const ofMembers = OF_MEMBERS[aggregate];
  const combine =
    ofMembers &&
    ((cells: DataItem[]) => {
      const branches = cells.flatMap((cell) => (cell.value !== null && branchOf(cell)) || []);
      return branches.length ? ofMembers(branches) : 0;
    });
  if (choices.flat) return { items: root.children ? flatItems(added, sole ?? root) : [], combine };
  return { items: nestedItems(added, sole?.children && hasOneRoot(added) ? sole : root), combine };
}
