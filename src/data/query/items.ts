// Branches as the items of a layout.
import { isMissing, textOf } from '../cell.js';
import { uniqueName } from '../names.js';
import { safeLink } from '../safe-link.js';
import type { DataItem } from '../types.js';
import type { Picked } from '../values.js';
import type { Answer } from './account.js';
import type { Amounts } from './amounts.js';
import { sumOf } from './arithmetic.js';
import { membersOf, rowsUnder, type Branch } from './cells.js';
import type { Plan } from './plan.js';

const SOURCE = Symbol('source');

interface Sourced {
  [SOURCE]: { branch: Branch; plan: Plan; records?: DataItem['rows'] };
}

function recordsOf({ branch, plan: { table, roles } }: Sourced[typeof SOURCE]): DataItem['rows'] {
  const { levels, measures, color, link } = roles;
  const named = new Set([...levels, ...measures, color, link].map((it) => it?.place));
  const columns = table.columns.filter(({ isHidden, place }) => !isHidden || named.has(place));
  return rowsUnder(branch)
    .sort((a, b) => a - b)
    .map((index) => table.sheet.rows[index]!)
    .map((row) => Object.fromEntries(columns.map(({ name, place }) => [name, textOf(row[place])])));
}

/** Records are made when first read. Items share this accessor, so they keep one quick shape. */
const LAZY_ROWS = {
  enumerable: true,
  configurable: true,
  get(this: Sourced) {
    return (this[SOURCE].records ??= recordsOf(this[SOURCE]));
  },
  set(this: Sourced, records: DataItem['rows']) {
    this[SOURCE].records = records;
  },
};

export function newItem(plan: Plan, branch: Branch, name: string): DataItem {
  const value = Number.isNaN(branch.value) ? null : branch.value;
  const item = { name, label: branch.label, value } as DataItem;
  Object.defineProperty(item, SOURCE, { value: { branch, plan }, configurable: true });
  return Object.defineProperty(item, 'rows', LAZY_ROWS);
}

/** Nothing, for an item that is not from a table. */
export const branchOf = (item?: DataItem) =>
  (item as Partial<Sourced> | undefined)?.[SOURCE]?.branch;

/** Gives the function that makes an item with the link and the colour of its rows. */
function itemMaker(plan: Plan, amounts?: Amounts): (branch: Branch, name: string) => DataItem {
  const { roles, query } = plan;
  const { categories } = plan.nesting;
  const { color, link, label } = roles;
  const shades = color && !categories ? color.numbers.values : undefined;
  const weightOf = (row: number) => Math.abs(amounts ? amounts.values[row] || 0 : 1);
  const addresses = (link ?? label)?.cells;
  const hasLinks = !!link || addresses?.some((cell) => typeof cell === 'object' && cell.href);

  function addressOf(row: number): string | undefined {
    const cell = addresses![row];
    const address = (typeof cell === 'object' && cell.href) || (link ? textOf(cell) : '');
    if (isMissing(address)) return undefined;
    return safeLink(address.replace(/^www\./i, 'https://$&'), query.baseUrl);
  }

  function colorOf(branch: Branch): string | number | undefined {
    if (color === amounts?.column) return Number.isNaN(branch.value) ? undefined : branch.value;
    const rows = rowsUnder(branch).filter((row) =>
      shades ? !Number.isNaN(shades[row]) : categories!.codes[row],
    );
    if (!rows.length) return undefined;
    if (!shades)
      return categories!.textAt(rows.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a)));
    if (rows.length === 1) return shades[rows[0]!];
    const weight = rows.reduce((sum, row) => sum + weightOf(row), 0);
    return rows.reduce(
      (sum, row) => sum + shades[row]! * (weight ? weightOf(row) / weight : 1 / rows.length),
      0,
    );
  }

  return (branch, name) => {
    const item = newItem(plan, branch, name);
    const address = hasLinks && !branch.merged && branch.rows.map(addressOf).find(Boolean);
    // "Other" is of no one category, though its members are.
    const shade = color && (branch.column || !branch.merged) ? colorOf(branch) : undefined;
    if (address) item.link = address;
    if (shade !== undefined) item.color = shade;
    return item;
  };
}

/** The members' names. Namesakes have their category in theirs, so it stays when the order changes. */
function namesOf(members: Branch[], { nesting: { categories, levels, parents } }: Plan): string[] {
  if (!categories && !parents && levels.length < 2) return members.map(({ label }) => label);
  const counts = new Map<string, number>();
  for (const { label } of members) counts.set(label, (counts.get(label) ?? 0) + 1);
  const copies = new Map<string, number>();
  return members.map(({ label, rows: [row] }) => {
    const category = counts.get(label)! > 1 && row !== undefined && categories?.textAt(row);
    return uniqueName(category ? `${label} (${category})` : label, copies);
  });
}

/** It goes by all rows, so that a filter changes no level. */
function hasOneRoot({ nesting: { parents = [] }, roles }: Plan): boolean {
  const roots = parents.flatMap((parent, row) =>
    typeof parent === 'number' ? [] : (parent ?? roles.label!.textAt(row)),
  );
  return new Set(roots).size === 1;
}

/** A tree's single root is no cell, unless the items are `flat`: every node, each after its parent. */
export function itemsOf(plan: Plan, root: Branch, amounts?: Amounts): DataItem[] {
  const make = itemMaker(plan, amounts);
  const [sole] = root.children?.size === 1 ? membersOf(root) : [];

  function nested(group: Branch): DataItem[] {
    const members = membersOf(group);
    return namesOf(members, plan).map((name, place) => {
      const item = make(members[place]!, name);
      if (members[place]!.children) item.children = nested(members[place]!);
      if (item.children && plan.shape.hasUnlikeMembers) item.value = null;
      return item;
    });
  }
  if (!plan.query.flat) return nested(sole?.children && hasOneRoot(plan) ? sole : root);

  const items: DataItem[] = [];
  const copies = new Map<string, number>();
  function add(branch: Branch, parent?: string): void {
    // An empty `parent` would mean none.
    const item = make(branch, uniqueName(branch.label || '(unnamed)', copies));
    items.push(Object.assign(item, { value: item.value ?? 0 }, parent !== undefined && { parent }));
    for (const member of membersOf(branch)) add(member, item.name);
  }
  if (root.children) add(sole ?? root);
  return items;
}

/** The columns' names, without a heading that spans them all. */
export function seriesNames({ amounts }: Plan): string[] {
  const own = amounts.map(({ column }) => column.own ?? '');
  return own.every(Boolean) && new Set(own).size === own.length
    ? own
    : amounts.map((it) => it.column.name);
}

/** A group for each label, with a cell for each value column. */
export function seriesItems(plan: Plan, answers: Answer[], names: string[]): DataItem[] {
  /** `lists` has the items that each column has at one place. */
  function join(lists: DataItem[][]): DataItem[] {
    const namesakes = new Map<string, (DataItem | undefined)[]>();
    lists.forEach((items, place) => {
      for (const item of items) {
        if (!namesakes.has(item.name))
          namesakes.set(
            item.name,
            lists.map(() => undefined),
          );
        namesakes.get(item.name)![place] = item;
      }
    });
    return [...namesakes].map(([name, items]) => {
      const first = items.find((it) => !!it)!;
      const group = Object.assign(
        newItem(plan, branchOf(first)!, name),
        first.link && { link: first.link },
      );
      group.children = first.children
        ? join(items.map((it) => it?.children ?? []))
        : items.flatMap((item, place) => {
            delete item?.color;
            return item ? Object.assign(item, { name: names[place], label: names[place] }) : [];
          });
      group.value = sumOf(group.children.map(({ value }) => value ?? 0));
      return group;
    });
  }
  return join(answers.map(({ root, amounts }) => itemsOf(plan, root, amounts)));
}

function picksOfBranch(plan: Plan, branch: Branch, isNamesake: boolean): Picked[] {
  const { levels, parents, categories } = plan.nesting;
  if (branch.merged) return branch.merged.flatMap((it) => picksOfBranch(plan, it, isNamesake));
  if (!branch.column || (parents && branch.children)) return [];
  let leaf = branch;
  while (!leaf.rows.length && leaf.children?.size) leaf = leaf.children.values().next().value!;
  const path = parents ? levels.slice(-1) : levels.slice(0, levels.indexOf(branch.column) + 1);
  const columns = categories && isNamesake && !branch.children ? [...path, categories] : path;
  // A key figure may have no row in the period that it shows.
  return columns.map((it) => [
    it.name,
    it === branch.column ? branch.label : it.textAt(leaf.rows[0]!),
  ]);
}

/** What the rows of a cell or a group have in common. "Other" has a pick for each of its labels. */
export function picksOf(plan: Plan, item: DataItem): Picked[] {
  const branch = branchOf(item);
  if (!branch || plan.roles.isOverall) return [];
  const picks = picksOfBranch(plan, branch, item.name !== item.label);
  return branch.merged ? [...new Map(picks.map((it) => [JSON.stringify(it), it])).values()] : picks;
}
