import { quote } from '../cells/cell.js';
import { namesPeriod } from '../columns/column-names.js';
import { isDate } from '../columns/guess-label.js';
import { inOrder, rangeOf } from '../columns/periods.js';
import { writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { crossingOf, densityOf, isCrossed } from './crossing.js';
import type { Dimension, Survey } from './survey.js';

/** The rows of each cell, parted by all else that tells them apart: a department's accounts. */
export function seriesBeside(
  { sample, dimensions, textsOf }: Survey,
  dimension: Dimension,
): number[][] {
  const isSecondName = ({ texts, crossing }: Dimension) =>
    texts.length === dimension.texts.length && crossing.pairs === dimension.crossing.pairs;
  const others = dimensions
    .filter((other) => !isSecondName(other))
    .map(({ column }) => textsOf(column));
  return sample.flatMap((rows) => {
    const series = new Map<string, number[]>();
    for (const index of rows) {
      const key = others.map((texts) => texts[index]).join('\n');
      if (!series.get(key)?.push(index)) series.set(key, [index]);
    }
    return [...series.values()];
  });
}

/** Days, unless all fall on the first or the last of a month, as those of a series do. */
export const holdsDays = ({ texts }: Dimension) =>
  isDate(texts[0] ?? '') &&
  !texts.every((text) => /^\d{4}-\d\d-(?:01|3[01]|28)|^(?:0?1[./]0?1|31\.12)\b/.test(text));

/** Whether the same things are measured again in each period. If not, the rows are transactions. */
function isSeries(survey: Survey, period: Dimension): boolean {
  const { crossing, column, name } = period;
  const isDaily = holdsDays(period);
  // A few transactions on a few days may be one for each by chance.
  const least = isDaily ? 0.95 : 0.6;
  if (isDaily && crossing.series < 2) return false;
  if (isCrossed(crossing, least)) return true;
  if (isCrossed(crossingOf(seriesBeside(survey, period), survey.textsOf(column)), least))
    return true;
  // The lines of a budget come and go over the years. But none has a date, or a name of its own.
  // A line that is in two periods has half as many names as rows.
  const namesRecords = (other: Dimension) => other.crossing.texts > (crossing.rows * 2) / 3;
  const hasRecords = survey.dimensions.some(
    (other) => other !== period && (holdsDays(other) || namesRecords(other)),
  );
  return !isDaily && namesPeriod(name) && densityOf(crossing) >= 0.8 && !hasRecords;
}

/** The column of periods that the cells are sums over, if that is likely a mistake. */
export function summedPeriod(survey: Survey): Dimension | undefined {
  const { choices, dimensions, selection } = survey;
  if (choices.aggregate) return undefined;
  return dimensions.find(
    (it) =>
      it.isPeriod &&
      it.texts.length > 1 &&
      !selection.include.has(it.column) &&
      isSeries(survey, it),
  );
}

export function checkPeriods(survey: Survey): Doubt | undefined {
  const period = summedPeriod(survey);
  if (!period) return undefined;
  const { column, name, texts } = period;
  const range = rangeOf(texts);
  const latest = (inOrder(texts) ?? texts).at(-1)!;
  return {
    attribute: 'items-from',
    reason: `has rows for each ${quote(name)}${range ? ` (${range})` : ''} under one label`,
    fallback: 'their sum',
    remedies: [
      { include: writeRules(survey, survey.selection.include, column, [latest]) },
      { aggregate: 'mean' },
      { aggregate: 'sum' },
    ],
  };
}

/** `last` goes by the order of the rows, and many files start with the latest period. */
export function checkLast(survey: Survey): Doubt | undefined {
  const { aggregate, dimensions, merged, textsOf, selection } = survey;
  const period = dimensions.find(({ isPeriod, isCrossed }) => isPeriod && isCrossed);
  const sorted = aggregate === 'last' && period && inOrder(period.texts);
  if (!sorted) return undefined;
  const texts = textsOf(period.column);
  const ranks = new Map(sorted.map((text, rank) => [text, rank]));
  const rankOf = (index: number) => ranks.get(texts[index]!) ?? 0;
  const cell = merged.find(({ rows }) =>
    rows.some((index) => rankOf(index) > rankOf(rows.at(-1)!)),
  );
  return (
    cell && {
      attribute: 'items-from',
      reason: `does not end with the latest ${quote(period.name)} for ${quote(cell.label)}`,
      fallback: `its last row, for ${texts[cell.rows.at(-1)!]}`,
      remedies: [
        { include: writeRules(survey, selection.include, period.column, sorted.slice(-1)) },
      ],
    }
  );
}
