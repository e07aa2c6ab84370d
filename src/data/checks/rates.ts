import { quote } from '../cells/cell.js';
import { wordsOf } from '../columns/column-names.js';
import type { Doubt } from '../types.js';
import { summedPeriod } from './periods.js';
import type { Survey } from './survey.js';

const RATE =
  /[%‰]|\b(?:rate|ratio|percent(?:age)?|pct|share|proportion|average|avg|mean|median|index|hdi|gini|density|expectancy|life exp|height|rating|temp(?:erature)?|speed|bmi|prevalence|probability|inflation|pro kopf|taux|moyenne?|tasa|taxa|promedio|média|\w*quote|anteil|durchschnitt\w*|prozent|procent)\b|^age$|率|平均|人均/u;

/** So much for each of something. What is per month or per year does add up. */
const PER_UNIT =
  /(?:\bper ?|\/ ?)(?:cap(?:ita)?|head|person|inhabitant|pupil|student|employee|household|cent|hour|h|night|unit|piece|click|game|km\S*|mile|m[²2]|sq\w*|acre|ha|hectare|kg|lb|ton(?:ne)?|lit(?:re|er)|gallon|barrel|[km]wh|million)(?![\p{L}\d])|\bper ?\d|\b(?:mp[gh]|km?ph|unit (?:price|cost))\b/u;

const PRICE = /^(?:price|preis|prix|precio|preço|prezzo)(?: \W.*)?$/;
const QUANTITY =
  /^(?:quantity|qty|units(?: sold)?|menge|anzahl|quantité|cantidad|quantidade|quantità)(?: |$)/;

/** A price is what was paid, unless a quantity stands beside it. */
const isUnitPrice = (name: string, columns: readonly string[]) =>
  PRICE.test(name) && columns.some((other) => QUANTITY.test(wordsOf(other)));

/** Whether the values are rates or averages, whose sum means nothing. Shares of one whole do add up. */
export function holdsRates({ sheet, roles, unit, root }: Survey): boolean {
  const name = wordsOf(sheet.columns[roles.value ?? -1] ?? '');
  const isRate =
    RATE.test(name) ||
    PER_UNIT.test(name) ||
    isUnitPrice(name, sheet.columns) ||
    /[%‰]/.test((unit?.prefix ?? '') + (unit?.suffix ?? ''));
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
