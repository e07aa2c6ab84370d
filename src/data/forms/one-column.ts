import { addUp } from '../add-up.js';
import type { Filtered } from '../filter.js';
import { nest } from '../nest.js';
import { report, type SurveyedData } from '../report.js';

/** The steps from the rows that are wanted to a chart of one column's values. */
export function chartOfColumn(filtered: Filtered): SurveyedData {
  const added = addUp(filtered);
  return { ...nest(added), ...report(added) };
}
