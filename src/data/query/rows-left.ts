// The rows that filters leave, typed, for another library to draw.
import { textOf } from '../cell.js';
import type { Column } from '../table/column.js';
import type { Picked } from '../values.js';
import { having, settingsOf } from './choosing.js';
import type { Plan } from './plan.js';

function valueAt(column: Column, row: number): string | number | Date | null {
  if (column.holdsFigures)
    return Number.isNaN(column.numbers.values[row]) ? null : column.numbers.values[row]!;
  if (!column.dates) return textOf(column.cells[row]) && column.textAt(row);
  const date = column.dates[column.codes[row]!];
  return date?.isYearless ? column.textAt(row) : date ? new Date(date.time) : null;
}

/** `chart` is one that has looked for the totals among them. */
export function rowsLeft(plan: Plan, picks: readonly Picked[], chart: Plan) {
  const { table, roles } = chart.table === plan.table ? chart : plan;
  const { outline, shape } = chart.table === plan.table ? chart : plan;
  const totals = [...shape.totals];
  const isData = (row: number) =>
    !outline.has(row) && !totals.some(([{ codes }, sums]) => sums.has(codes[row]!));
  const columns = table.shown.map(roles.inUse);
  return settingsOf({ ...plan, roles }, picks)
    .reduce(having, plan.rows.filter(isData))
    .map((row) => Object.fromEntries(columns.map((it) => [it.name, valueAt(it, row)])));
}
