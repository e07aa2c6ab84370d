import { keptRows } from './account.js';
import { OF_MEMBERS, OF_ROWS, sumOf, type Figure } from './branches/aggregates.js';
import { addRow, cellKey, childOf, membersOf, type Branch } from './branches/branch.js';
import { placeRows } from './branches/place-rows.js';
import { isMissing, isYear, textOf } from './cells/cell.js';
import { distinctIn } from './columns/texts.js';
import type { Filtered } from './filter.js';
import type { Aggregate, Row } from './types.js';

export interface Added extends Filtered {
  aggregate: Aggregate;
  /** Holds what has a cell. */
  root: Branch;
  /** Each row's category, if `color-by` does not name numbers. */
  categories?: string[];
  /** The groups whose own value is not the sum of their members. */
  uneven: string[];
}

/** As many as there are colours. More years than that are a ramp. */
const MOST_YEARS = 8;

function readCategories(filtered: Filtered): string[] | undefined {
  const { sheet, roles, values, form, account, numbersOf, textsOf } = filtered;
  const { color, value } = roles;
  if (color === undefined) return undefined;
  const shades = numbersOf(color);
  const isText = (index: number) =>
    Number.isNaN(shades[index]) &&
    !isMissing(sheet.rows[index]![color]) &&
    (!values || form || values[index]);
  if (keptRows(account, isText).length) return textsOf(color);
  if (form !== 'bars' || color === value) return undefined;
  const texts = distinctIn(textsOf(color));
  return texts.size <= MOST_YEARS && [...texts].every(isYear) ? textsOf(color) : undefined;
}

/** Where footnotes start: rows at the end with no number, if one has words in the place of a value. */
function footnotesFrom({ sheet: { rows }, roles }: Filtered): number {
  let from = rows.length;
  while (from && !rows[from - 1]!.some((cell) => /^\W*\d/.test(textOf(cell)))) from--;
  const hasWords = (row: Row) =>
    roles.measures.some((column) => !isMissing(row[column]) && textOf(row[column]).includes(' '));
  return from && rows.slice(from).some(hasWords) ? from : rows.length;
}

/** Makes one figure of the rows of each cell, and only then leaves out what the chart cannot show. */
export function addUp(filtered: Filtered): Added {
  const { sheet, roles, values, parents, choices, form } = filtered;
  const aggregate = values ? (choices.aggregate ?? 'sum') : 'count';
  const ofMembers = OF_MEMBERS[aggregate];
  const reasons = [...filtered.account.reasons];
  const categories = readCategories(filtered);
  const placed = [...reasons.keys()].filter(
    (index) => !reasons[index] || reasons[index] === 'group',
  );
  const root = placeRows(filtered, parents, placed, categories);
  const uneven: string[] = [];
  const end = form === 'bars' ? footnotesFrom(filtered) : Infinity;

  /** Whether a row has a part in the figure of its branch. If not, notes why. */
  function counts(index: number, isParent: boolean): boolean {
    if (reasons[index]) return false;
    const isCounted = aggregate === 'count';
    // A parent needs no value of its own, and is not counted among its children.
    if (isParent && (isCounted ? parents : !values![index])) reasons[index] = 'group';
    else if (isCounted || !Number.isNaN(values![index])) return true;
    else if (!choices.flat)
      reasons[index] = isMissing(sheet.rows[index]![roles.value!]) ? 'empty' : 'notNumber';
    return false;
  }

  /** A group's own value becomes its first member. */
  function lowerRows(group: Branch, rows: number[]): void {
    const { label, children } = group;
    const keyOf = (index: number) => cellKey(label, categories?.[index]);
    group.children = new Map();
    for (const index of rows) childOf(group, label, keyOf(index));
    for (const [key, child] of children!) group.children.set(key, child);
    for (const index of rows) addRow(group.children.get(keyOf(index))!, index);
    group.rows = group.rows.filter((index) => reasons[index]);
    if (aggregate !== 'count') uneven.push(label);
  }

  function figureOf(rows: number[]): Figure {
    const numbers = rows.map((index) => values?.[index] ?? 1);
    return { value: rows.length && OF_ROWS[aggregate](numbers), count: rows.length };
  }

  /** Gives a branch its figure, and says whether it has a cell. In a flat tree all have. */
  function settle(branch: Branch): boolean {
    let rows = branch.rows.filter((index) => counts(index, !!branch.children));
    if (branch.children && rows.length && !choices.flat) {
      lowerRows(branch, rows);
      rows = [];
    }
    const own = figureOf(rows);
    if (branch.children) {
      const members = membersOf(branch);
      for (const [key, member] of branch.children) if (!settle(member)) branch.children.delete(key);
      const parts = [own, ...members].filter(({ count }) => count);
      branch.count = sumOf(parts.map(({ count }) => count));
      branch.value =
        ofMembers && parts.length
          ? ofMembers(parts)
          : sumOf(parts.map(({ value }) => (form ? value : Math.max(0, value))));
    } else Object.assign(branch, own);

    const keepsPlace = !!branch.label && !(branch.rows[0]! >= end);
    const hasPlace = form ? own.count > 0 || keepsPlace : own.value > 0;
    const hasCell = choices.flat || (branch.children ? branch.children.size > 0 : hasPlace);
    if (hasCell) {
      // A place with no value keeps the rows that lack one.
      const isVacant = form && !branch.children && !rows.length;
      if (rows.length < branch.rows.length && !isVacant)
        branch.rows = branch.rows.filter((index) => !reasons[index] || reasons[index] === 'group');
    } else {
      for (const index of branch.rows) if (reasons[index] === 'group') reasons[index] = 'heading';
      for (const index of rows) reasons[index] = own.value < 0 ? 'negative' : 'zero';
    }
    return hasCell;
  }
  settle(root);
  return {
    ...filtered,
    aggregate,
    root,
    categories,
    uneven,
    account: { ...filtered.account, reasons },
  };
}
