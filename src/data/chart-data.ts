import { filter } from './filter.js';
import { labelledFigures } from './forms/labelled-figures.js';
import { chartOfColumn } from './forms/one-column.js';
import { overallFigures } from './forms/overall-figures.js';
import { seriesOfColumns } from './forms/series.js';
import { hasSeries, isOverall } from './forms/which-form.js';
import type { SurveyedData } from './report.js';
import { typeColumns, withValue } from './type-columns.js';
import type { Choices, Sheet } from './types.js';

/** Whether most labels have a cell for each of several categories, as years have for fuels. */
function repeatsLabels({ items, columns }: SurveyedData): boolean {
  if (!columns.color || columns.groups.length || !items.length) return false;
  return new Set(items.map(({ label }) => label)).size <= items.length * 0.75;
}

/** The steps from a table to a chart. Each adds to one account of the rows, which `report` reads. */
export function chartData(sheet: Sheet, choices: Choices): SurveyedData {
  const typed = typeColumns(sheet, choices);
  const { measures } = typed.roles;
  const rowsFor = (column?: number) => filter(withValue(typed, column));
  if (isOverall(typed))
    return overallFigures(measures.length ? measures.map(rowsFor) : [rowsFor()]);
  if (hasSeries(typed)) return seriesOfColumns(measures.map(rowsFor));

  const rows = rowsFor(measures.find((column) => sheet.columns[column] === choices.column));
  if (typed.form === 'figures') return labelledFigures(rows);
  const data = chartOfColumn(rows);
  if (typed.form !== 'bars' || rows.parents || !repeatsLabels(data)) return data;
  // Bars of one name side by side are the parts of one bar.
  return chartData(sheet, { ...choices, groupBy: data.columns.label, labelBy: data.columns.color });
}
