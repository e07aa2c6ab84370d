import { addUp } from './add-up.js';
import type { Survey } from './checks/survey.js';
import { filter } from './filter.js';
import { nest } from './nest.js';
import { report } from './report.js';
import { typeColumns } from './type-columns.js';
import type { ChartData, Choices, Sheet } from './types.js';

/** With what the checks look at. */
export type SurveyedData = ChartData & { survey: Survey };

/** The steps from a table to a chart. Each adds to one account of the rows, which `report` reads. */
export function chartData(sheet: Sheet, choices: Choices): SurveyedData {
  const typed = typeColumns(sheet, choices);
  const filtered = filter(typed);
  const added = addUp(filtered);
  return { ...nest(added), ...report(added) };
}
