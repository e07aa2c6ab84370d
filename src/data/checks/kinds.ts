import { isCurrency } from '../../core/amount.js';
import { sumOf } from '../branches/aggregates.js';
import { quote, quoteSome } from '../cells/cell.js';
import { namesTotal } from '../cells/total-words.js';
import { wordsOf } from '../columns/column-names.js';
import { writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { crossingOf, densityOf, isCrossed } from './crossing.js';
import { isNear, isPrecise, ROUNDING } from '../nearness.js';
import { seriesBeside } from './periods.js';
import type { Dimension, Survey } from './survey.js';

/** A column with such a name says what its row's number is. */
const MEASURE =
  /^(?:indicator|indicateur|indicador|indikator|indic \w+|measure|metric|variable|series(?= )|statistics?|scenario|variant|version|element|na item|subject|data ?type|seasonal adjustment|s adj|prices)(?: (?:name|code|id|label|type))?$/;

/** `Unemployment rate` or `Population` is no part of what stands beside it. But a rate of tax is a class. */
const OTHER_MEASURE =
  /^population$|\b(?:rate|ratio|index|per capita)$|\(%\)$|^(?:percent(?:age)?|average|median) /i;
const CLASS = /^(?:standard|reduced|zero|flat|fixed|variable|basic|higher)\b/i;
const namesMeasure = (text: string) => OTHER_MEASURE.test(text) && !CLASS.test(text);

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
  function sumAmongParts(dimension, survey) {
    const { values, textsOf } = survey;
    const series = seriesBeside(survey, dimension).filter((rows) => rows.length > 2);
    const wholes = series.flatMap((rows) => {
      const value = Math.max(...rows.map((index) => values![index]!));
      const isSum = isNear(sumOf(rows.map((index) => values![index]!)), value * 2, ROUNDING * 10);
      const whole = rows.find((index) => values![index] === value)!;
      return isSum && (series.length > 3 || isPrecise({ value }))
        ? textsOf(dimension.column)[whole]!
        : [];
    });
    const isForEach =
      wholes.filter((text) => text === wholes[0]).length > Math.max(1, series.length * 0.7);
    return (
      isForEach &&
      densityOf(dimension.crossing) >= 0.6 && [...new Set([wholes[0]!, ...dimension.texts])]
    );
  },
  function measures(dimension, survey) {
    const { name, column, texts } = dimension;
    const isCrossedBeside = () =>
      isCrossed(crossingOf(seriesBeside(survey, dimension), survey.textsOf(column)));
    const isNamed = MEASURE.test(wordsOf(name)) || (texts.length < 30 && texts.some(namesMeasure));
    return isNamed && (dimension.isCrossed || isCrossedBeside()) && texts;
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
