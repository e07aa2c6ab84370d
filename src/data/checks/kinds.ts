import { isCurrency } from '../../core/amount.js';
import { quote, quoteSome } from '../cells/cell.js';
import { namesTotal } from '../cells/total-words.js';
import { wordsOf } from '../columns/column-names.js';
import { writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { crossingOf, densityOf, isCrossed } from './crossing.js';
import { seriesBeside } from './periods.js';
import type { Dimension, Survey } from './survey.js';

/** A column with such a name says what its row's number is. */
const MEASURE =
  /^(?:indicator|indicateur|indicador|indikator|indic \w+|measure|metric|variable|series|statistics?|scenario|variant|version|element|na item|subject|data ?type|seasonal adjustment|s adj|prices)(?: (?:name|code|id|label|type))?$/;

const UNIT =
  /%|_|\b(?:per|percent\w*|thousands?|millions?|index|number|persons|tonnes|kg|dollars?|euros?)\b/i;

/** Each gives the kinds of a column, the likeliest first, if they must not be added up. */
const RULES: ((dimension: Dimension, survey: Survey) => string[] | false | undefined)[] = [
  function totalAmongParts({ texts, column, crossing }, { sample, textsOf }) {
    const total = texts.find((text) => text.length < 25 && namesTotal(text));
    const count = sample.filter((rows) =>
      rows.some((index) => textsOf(column)[index] === total),
    ).length;
    const isForEach = count * 2 > sample.length && densityOf(crossing) >= 0.6;
    return isForEach && [...new Set([total!, ...texts])];
  },
  function measures(dimension, survey) {
    const { name, column, texts } = dimension;
    const isCrossedBeside = () =>
      isCrossed(crossingOf(seriesBeside(survey, dimension), survey.textsOf(column)));
    return MEASURE.test(wordsOf(name)) && (dimension.isCrossed || isCrossedBeside()) && texts;
  },
  function units({ name, texts }, { sheet, roles, unit }) {
    if (/^(?:units?|uom|unit (?:of )?measure)$/.test(wordsOf(name)))
      return texts.some((text) => UNIT.test(text)) && texts;
    const isConverted =
      !!unit ||
      sheet.columns[roles.value!]!.split(/[^\p{L}\p{Sc}]+/u).some((word) =>
        isCurrency(word.toUpperCase()),
      );
    return (
      /^(?:currency|ccy|währung|devise|moneda)(?: code)?$/.test(wordsOf(name)) &&
      !isConverted &&
      texts
    );
  },
];

export function checkKinds(survey: Survey): Doubt | undefined {
  const { dimensions, selection, aggregate } = survey;
  const open = dimensions.filter(
    (it) => !it.isPeriod && it.texts.length > 1 && !selection.include.has(it.column),
  );
  for (const rule of RULES) {
    for (const dimension of open) {
      const kinds = rule(dimension, survey);
      if (!kinds) continue;
      const { name, column } = dimension;
      return {
        attribute: 'items-from',
        reason: `has rows of different kinds in ${quote(name)} (${quoteSome(kinds)}) under one label`,
        fallback: `their ${aggregate}`,
        remedies: kinds
          .slice(0, 6)
          .map((kind) => ({ include: writeRules(survey, selection.include, column, [kind]) })),
      };
    }
  }
  return undefined;
}
