import { childOf, newBranch, type Branch } from './branch.js';
import { isMissing, textOf } from './cell.js';
import { chooseColumns, type Roles } from './columns.js';
import { decorator } from './decorate.js';
import { fillDown } from './fill-down.js';
import { flatItems, nestedItems } from './items.js';
import { readNumbers, type Numbers } from './numbers.js';
import { nestByParent, settleParents } from './parents.js';
import { withoutTotals } from './totals.js';
import type { ChartData, Choices, Doubt, Sheet } from './types.js';

/** Finds the branch of a row, and makes it if need be. */
type Place = (index: number) => Branch;

function placeByGroups(
  sheet: Sheet,
  { label, groups, numeric }: Roles,
  root: Branch,
  kept: Uint8Array,
): Place {
  const path = label === undefined ? groups : [...groups, label];
  // A label in the first column, with more text beside it, may be a group's name too.
  const isHeading = label === 0 && !groups.length && sheet.columns.length > numeric.length + 1;
  const levels = fillDown(
    sheet.rows,
    kept,
    path,
    sheet.literal ? 0 : isHeading ? 1 : groups.length,
  );
  return (index) => {
    let branch = root;
    for (const texts of levels) if (texts[index]) branch = childOf(branch, texts[index]);
    return branch === root ? childOf(root, label === undefined ? String(index + 1) : '') : branch;
  };
}

/** The only branch at the top, if it is the root of a tree. */
function soleRoot(root: Branch): Branch | undefined {
  return root.children?.size === 1 ? [...root.children.values()][0] : undefined;
}

export function chartData(sheet: Sheet, choices: Choices): ChartData {
  const { columns, rows, parents } = sheet;
  const { flat = false } = choices;
  const isNamed = choices.valueBy && /^\s*\d{4}\s*$/.test(choices.valueBy);
  const doubts: Doubt[] = (sheet.doubts ?? []).filter(
    ({ fallback }) => !(isNamed && fallback === 'it as the header'),
  );
  const roles = chooseColumns(sheet, choices, doubts);
  const { label, value, groups, parent, color } = roles;

  const read: Numbers[] = [];
  const numbersOf = (column: number) =>
    (read[column] ??= readNumbers(rows, column, choices.language));
  const valuesOf = (column: number) => numbersOf(column).values;
  const numbers = value === undefined ? undefined : numbersOf(value);
  for (const doubt of numbers?.doubts ?? []) doubts.push({ attribute: 'value-by', ...doubt });

  const root = newBranch('');
  const isTree = parent !== undefined || (!!parents && !groups.length);
  let kept: Uint8Array = new Uint8Array(rows.length).fill(1);
  let place: Place;
  if (isTree) {
    const labels = rows.map((row) => textOf(row[label ?? -1]));
    const branches = nestByParent(sheet, roles, root, labels, flat, doubts);
    place = (index) => branches[index]!;
  } else {
    if (parents) {
      const inner = new Set(parents.values());
      kept = Uint8Array.from(rows, (row) => +!inner.has(row));
    } else kept = withoutTotals(rows, columns.length, roles, valuesOf, doubts);
    place = placeByGroups(sheet, roles, root, kept);
  }

  const skipped = { empty: 0, notNumber: 0, negative: 0, zero: 0 };
  const weights = new Float64Array(rows.length);
  rows.forEach((row, index) => {
    if (!kept[index]) return;
    const isParent = isTree && !!place(index).children;
    const amount = numbers ? numbers.values[index]! : +!isParent;
    if (amount > 0) weights[index] = amount;
    else if (groups.length && isMissing(row[value!]) && !textOf(row[label!]))
      return; // A group's heading.
    else if (!flat && (!isParent || amount < 0)) {
      const lack = isMissing(row[value!]) ? 'empty' : 'notNumber';
      skipped[amount < 0 ? 'negative' : amount === 0 ? 'zero' : lack]++;
      return;
    }
    const branch = place(index);
    branch.rows.push(index);
    branch.value += weights[index]!;
  });

  if (isTree || groups.length) {
    const adding: string[] = [];
    settleParents(root, adding);
    if (adding.length && !flat) {
      const reason = `gives "${adding[0]}" a value that is not the sum of its children`;
      doubts.push({ attribute: 'value-by', reason, fallback: 'it as one more cell among them' });
    }
  }

  const decorate = decorator(sheet, roles, weights, valuesOf, choices.baseUrl);
  const sole = soleRoot(root);
  const items = flat
    ? flatItems(sole ?? root, sheet, decorate)
    : nestedItems(isTree && sole?.children ? sole : root, sheet, decorate);
  const nameOf = (column = -1) => columns[column];
  return {
    items,
    columns: {
      label: nameOf(label),
      value: nameOf(value),
      groups: isTree ? [] : groups.map((column) => columns[column]!),
      color: nameOf(color),
    },
    unit: numbers?.unit ?? { prefix: '', suffix: '' },
    skipped,
    doubts,
  };
}
