import { MAX_DEPTH } from '../../core/limits.js';
import { childOf, keyOf, type Branch } from './branch.js';
import { isMissing, textOf } from '../cells/cell.js';
import type { Roles } from '../columns/roles.js';
import { tooDeep } from '../data-error.js';
import { TOTAL } from '../rows/totals.js';
import type { Doubt, Sheet } from '../types.js';

const doubt = (reason: string, fallback: string) => ({ attribute: 'parent-by', reason, fallback });

/** The place of each row's parent, the name of one that has no row, or nothing for a root. */
type Parents = (number | string | undefined)[];

function findParents(
  { rows, parents }: Sheet,
  { parent, id, label }: Roles,
  doubts: Doubt[],
): Parents {
  if (parent === undefined) {
    const places = new Map(rows.map((row, index) => [row, index]));
    return rows.map((row) => places.get(parents!.get(row)!));
  }
  const names = rows.map((row) => keyOf(textOf(row[parent])));
  const lookups = [id, label].map((column) => {
    const places = new Map<string, number>();
    const repeated = new Set<string>();
    rows.forEach((row, index) => {
      const key = keyOf(textOf(row[column ?? -1]));
      if (places.has(key)) repeated.add(key);
      else if (key) places.set(key, index);
    });
    return { places, repeated, hits: names.filter((name) => places.has(name)).length };
  });
  const { places, repeated } = lookups.sort((a, b) => b.hits - a.hits)[0]!;
  const isRoot = (name: string) => isMissing(name) || name === '0' || name === '-1';
  const found = names.map((name) => places.get(name) ?? (isRoot(name) ? undefined : name));

  const unknown = found.find((parent) => typeof parent === 'string');
  if (unknown) doubts.push(doubt(`names "${unknown}", which is no row`, 'a group of that name'));
  const shared = names.find((name) => name && repeated.has(name));
  if (shared) doubts.push(doubt(`names "${shared}", which is several rows`, 'the first'));
  return found.map((parent, index) => (parent === index ? undefined : parent));
}

/** Gives each row its branch under `root`, in the order of the rows. */
export function nestByParent(
  sheet: Sheet,
  roles: Roles,
  root: Branch,
  isFlat: boolean,
  doubts: Doubt[],
): Branch[] {
  const labels = sheet.rows.map((row) => textOf(row[roles.label ?? -1]));
  const parents = findParents(sheet, roles, doubts);
  const depths: number[] = [];
  let looped: string | undefined;
  parents.forEach((_, start) => {
    const path = new Set<number>();
    let at: Parents[number] = start;
    while (typeof at === 'number' && !depths[at]) {
      if (path.has(at)) {
        looped ??= labels[at];
        parents[at] = undefined;
        path.clear();
        at = start;
      }
      path.add(at);
      at = parents[at];
    }
    let depth = path.size + (typeof at === 'number' ? depths[at]! : 0);
    if (depth >= MAX_DEPTH) throw tooDeep();
    for (const index of path) depths[index] = depth--;
  });
  if (looped !== undefined)
    doubts.push(doubt(`makes "${looped}" its own ancestor`, 'it as a root'));

  const branches: Branch[] = [];
  const branchOf = (index: number): Branch => {
    if (branches[index]) return branches[index];
    const parent = parents[index];
    const above =
      typeof parent === 'number' ? branchOf(parent) : parent ? childOf(root, parent) : root;
    // Two people of one name under one manager are still two nodes of a tree.
    const isDistinct = isFlat && (roles.id !== undefined || !!sheet.parents);
    return (branches[index] = childOf(above, labels[index]!, isDistinct ? index : undefined));
  };
  return parents.map((_, index) => branchOf(index));
}

const isNear = (a: number, b: number) => b > 0 && Math.abs(a - b) <= b * 0.005;

/**
 * Empties each subtotal, whether it is a parent's own value or a child called "Total", and returns
 * what the branch then holds. `adding` collects the parents whose own value is something else.
 */
export function settleParents(branch: Branch, adding: string[]): number {
  if (!branch.children) return branch.value;
  let below = 0;
  for (const child of branch.children.values()) below += settleParents(child, adding);
  for (const child of branch.children.values()) {
    if (child.children || !isNear(child.value * 2, below) || !TOTAL.test(child.label)) continue;
    below -= child.value;
    child.value = 0;
  }
  if (isNear(branch.value, below)) branch.value = 0;
  else if (below && branch.value) adding.push(branch.label);
  return branch.value + below;
}
