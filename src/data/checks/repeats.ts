import { quote } from '../cells/cell.js';
import type { Doubt } from '../types.js';
import { isPrecise } from '../nearness.js';
import type { Survey } from './survey.js';

/** A county's population on the row of each candidate, or a table that was pasted twice. */
export function checkRepeats(survey: Survey): Doubt | undefined {
  const { sheet, roles, choices, values, sample, dimensions } = survey;
  // The same rent on twelve dates was paid twelve times.
  if (!values || choices.aggregate || dimensions.some(({ isPeriod }) => isPeriod)) return undefined;
  const several = sample.filter((rows) => rows.length > 1);
  const firsts = new Set(several.map((rows) => values[rows[0]!]!));
  const isRepeated =
    several.length >= sample.length * 0.9 &&
    several.every((rows) => rows.every((index) => values[index] === values[rows[0]!])) &&
    [...firsts].filter((value) => isPrecise({ value })).length > 2;
  const isRegular =
    dimensions.some(({ isCrossed }) => isCrossed) ||
    sample.every(({ length }) => length === sample[0]!.length);
  if (!isRepeated || !isRegular) return undefined;
  return {
    attribute: 'items-from',
    reason: `has the same ${quote(sheet.columns[roles.value!]!)} in every row of a label`,
    fallback: 'their sum',
    remedies: [{ aggregate: 'last' }, { aggregate: 'sum' }],
  };
}
