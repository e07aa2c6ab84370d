import type { Parents } from '../rows/parents.js';
import type { Typed } from '../type-columns.js';
import { addRow, cellKey, childOf, newBranch, type Branch } from './branch.js';

type FindBranch = (index: number) => Branch;

function byGroups({ levels, textsOf }: Typed, root: Branch, categories?: string[]): FindBranch {
  const groups = levels.map(textsOf);
  const labels = groups.pop();
  return (index) => {
    let branch = root;
    for (const texts of groups) if (texts[index]) branch = childOf(branch, texts[index]);
    const label = labels ? labels[index]! : String(index + 1);
    // A row with no label is its group's own.
    if (!label && branch !== root) return branch;
    return childOf(branch, label, cellKey(label, categories?.[index]));
  };
}

function byParents(
  { sheet, roles, choices, textsOf }: Typed,
  root: Branch,
  parents: Parents,
  categories?: string[],
): FindBranch {
  const labels = roles.label === undefined ? [] : textsOf(roles.label);
  // Two people of one name under one manager are still two nodes of a tree.
  const isDistinct = choices.flat && (!!sheet.parents || (roles.id ?? roles.label) !== roles.label);
  const branches: Branch[] = [];
  return function branchOf(index): Branch {
    if (branches[index]) return branches[index];
    const [parent, label = ''] = [parents[index], labels[index]];
    const above =
      typeof parent === 'number' ? branchOf(parent) : parent ? childOf(root, parent) : root;
    return (branches[index] = childOf(
      above,
      label,
      isDistinct ? index : cellKey(label, categories?.[index]),
    ));
  };
}

/** Puts each of these rows in its branch, under a new root. Rows of different `categories` stay apart. */
export function placeRows(
  typed: Typed,
  parents: Parents | undefined,
  rows: number[],
  categories?: string[],
): Branch {
  const root = newBranch('');
  const branchOf = parents
    ? byParents(typed, root, parents, categories)
    : byGroups(typed, root, categories);
  for (const index of rows) addRow(branchOf(index), index);
  return root;
}
