import { addRow, doubtSpelling, newBranch, type Branch } from './branches/branch.js';
import { isFilled, isMissing } from './cells/cell.js';
import { chooseColumns, type Roles } from './columns/roles.js';
import { decorator } from './branches/decorate.js';
import { nestByGroups } from './branches/groups.js';
import { flatItems, nestedItems } from './branches/items.js';
import { readNumbers, type Numbers } from './cells/numbers.js';
import { nestByParent, settleParents } from './branches/parents.js';
import { dropTotals } from './rows/totals.js';
import type { ChartData, Choices, Sheet } from './types.js';

/** A value across several rows of an HTML table is one value if their label spans them too. */
function dropSpanned({ rows, cells }: Sheet, { label = -1, value = -1 }: Roles, kept: Uint8Array) {
  let shared: string | undefined;
  rows.forEach((row, index) => {
    const [above, here] = [cells!.get(rows[index - 1]!), cells!.get(row)!];
    if (!here[value]?.text || here[value] !== above?.[value]) return;
    if (here[label] === above[label]) kept[index] = 0;
    else shared ??= here[value].text;
  });
  const reason = `has "${shared}" across several rows`;
  return shared ? [{ attribute: 'value-by', reason, fallback: 'it for each' }] : [];
}

export function chartData(sheet: Sheet, choices: Choices): ChartData {
  const { columns, rows, parents } = sheet;
  const { flat = false } = choices;
  const doubts = [...(sheet.doubts ?? [])];
  const roles = chooseColumns(sheet, choices, doubts);
  const { label, value, groups, parent, color } = roles;

  const read: Numbers[] = [];
  const numbersOf = (column: number) =>
    (read[column] ??= readNumbers(sheet, column, choices.language));
  const valuesOf = (column: number) => numbersOf(column).values;
  const numbers = value === undefined ? undefined : numbersOf(value);
  for (const doubt of numbers?.doubts ?? []) doubts.push({ attribute: 'value-by', ...doubt });

  const root = newBranch('', sheet);
  const isTree = parent !== undefined || (!!parents && !groups.length);
  const tree = isTree ? nestByParent(sheet, roles, root, flat, doubts) : undefined;

  // A JSON tree that is grouped anew keeps only its leaves.
  const inner = new Set(tree ? [] : parents?.values());
  const kept = new Uint8Array(rows.length).fill(1);
  if (inner.size) rows.forEach((row, index) => (kept[index] = Number(!inner.has(row))));
  if (sheet.cells) doubts.push(...dropSpanned(sheet, roles, kept));
  if (!tree) doubts.push(...dropTotals(sheet, roles, valuesOf, kept));
  const branchOf = tree
    ? (index: number): Branch => tree[index]!
    : nestByGroups(sheet, roles, root, kept);

  const skipped = { empty: 0, notNumber: 0, negative: 0, zero: 0 };
  const weights = new Float64Array(rows.length);
  rows.forEach((row, index) => {
    if (!kept[index]) return;
    const isParent = !!tree?.[index]!.children;
    const amount = numbers ? numbers.values[index]! : Number(!isParent);
    if (amount > 0) weights[index] = amount;
    else if (!flat && (!isParent || amount < 0)) {
      const isHeading = groups.length && !isFilled(row[value!]) && !isFilled(row[label!]);
      const lack = isMissing(row[value!]) ? 'empty' : 'notNumber';
      if (!isHeading) skipped[amount < 0 ? 'negative' : amount === 0 ? 'zero' : lack]++;
      return;
    }
    addRow(branchOf(index), index, amount > 0 ? amount : 0);
  });

  const adding: string[] = [];
  settleParents(root, adding);
  if (adding.length && !flat) {
    const reason = `gives "${adding[0]}" a value that is not the sum of its children`;
    doubts.push({ attribute: 'value-by', reason, fallback: 'it as one more cell among them' });
  }
  if (!isTree) doubts.push(...doubtSpelling(root));

  const decorate = decorator(sheet, roles, weights, valuesOf, choices.baseUrl);
  const [sole] = root.children?.size === 1 ? root.children.values() : [];
  const nameOf = (column = -1) => columns[column];
  return {
    items: flat
      ? flatItems(sole ?? root, decorate)
      : nestedItems(isTree && sole?.children ? sole : root, decorate),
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
