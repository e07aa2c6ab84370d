import { quote } from '../cells/cell.js';
import { wordsOf } from '../columns/column-names.js';
import type { Doubt } from '../types.js';
import { summedPeriod } from './periods.js';
import type { Survey } from './survey.js';

const RATE =
  /[%‰]|\b(?:rate|ratio|percent(?:age)?|pct|share|proportion|average|avg|mean|median|index|hdi|gini|density|expectancy|life exp|height|rating|temp(?:erature)?|per ?(?:cap(?:ita)?|head|person|cent|hour|km\S*|sq\w*|\d+)|pro kopf|taux|moyenne?|tasa|taxa|promedio|média|\w*quote|anteil|durchschnitt\w*|prozent|procent)\b|^age$|率|平均|人均/u;

/** Whether the values are rates or averages, whose sum means nothing. Shares of one whole do add up. */
export function holdsRates({ sheet, roles, unit, root }: Survey): boolean {
  const name = wordsOf(sheet.columns[roles.value ?? -1] ?? '');
  const isRate = RATE.test(name) || /[%‰]/.test((unit?.prefix ?? '') + (unit?.suffix ?? ''));
  return isRate && ![1, 100].some((whole) => Math.abs(root.value / whole - 1) < 0.02);
}

export function checkRates(survey: Survey): Doubt | undefined {
  const { choices, merged, hasGroups, sheet, roles } = survey;
  const isSummed = !choices.aggregate && (merged.length > 0 || hasGroups);
  // The remedy for periods may leave nothing to add up.
  if (!isSummed || !holdsRates(survey) || summedPeriod(survey)) return undefined;
  return {
    attribute: 'items-from',
    reason: `seems to have rates or averages in ${quote(sheet.columns[roles.value!]!)}, and several rows for one ${merged.length ? 'label' : 'group'}`,
    fallback: 'their sum',
    remedies: [{ aggregate: 'mean' }, { aggregate: 'sum' }],
  };
}
