// The columns whose rows measure different things: in other units, or from opposite sides.
import { isCurrency } from '../../core/amount.js';
import { names, namesFlow } from '../names.js';
import type { Column } from '../table/column.js';
import { chanceOf, isNear, stepOf } from './arithmetic.js';
import { sumsBy } from './partition.js';

/** Kinds that stand against each other, and are never parts of one sum. */
const OPPOSITES: [RegExp, RegExp][] = [
  [
    /expen[sd]|spend|outlay|outflow|costs?$|ausgabe|aufw[aä]nd|dépense|gasto|egreso|despesa|uitgave|расход|支出|歳出/i,
    /revenue|income|receipt|inflow|einnahme|ertr[aä]g|recette|ingreso|receita|inkomst|доход|收入|収入|歳入/i,
  ],
  [/^export|ausfuhr/i, /^import|einfuhr/i],
  [/^actual|^ist$|outturn/i, /budget|^plan|forecast|target|^soll$/i],
  [/^adopted|^enacted|^revised/i, /^proposed|^requested|^original/i],
  [/^assets?$/i, /^liabilit/i],
];

/** For each text, 1 or 2 for its side, if two of them are opposites. */
export function sidesOf(texts: readonly string[]): number[] | undefined {
  return OPPOSITES.map((pair) =>
    texts.map((text) => pair.findIndex((side) => side.test(text)) + 1),
  ).find((sides) => sides.includes(1) && sides.includes(2));
}

const namesIndicator = names(
  /^(?:indi[ck]\w+|measure|metric|variable|statistics?|scenario|series name)\b/,
);
const namesUnit = names(/^(?:units?|uom|unit (?:of )?measure|einheit|unité|unidad)$/);
const namesCurrency = names(/\b(?:currency|ccy|währung|devise|moneda)\b/);
const UNIT =
  /^[a-z]{1,3}$|%|_|\b(?:per|percent\w*|thousands?|millions?|index|number|persons|tonnes|dollars?|euros?)\b/;

/** A column with more texts than this holds names, and not kinds. */
const MOST_KINDS = 8;

/**
 * How a column's rows differ in what they measure. `'always'` cannot share a whole, as revenue and
 * expense cannot. `'in a cell'` only cannot be added, as prices in each country's own money.
 */
export function unlikeness(column: Column, rows: readonly number[], measure: Column) {
  const { name, texts: all } = column;
  const { values, writings } = measure.numbers;
  if (column.type !== 'text' || all.length > 300) return undefined;
  const { sums, counts } = sumsBy(column, rows, values);
  const codes = [...all.keys()].filter((code) => code && counts[code]);
  const texts = codes.map((code) => all[code]!);
  if (texts.length < 2) return undefined;

  if (namesCurrency(name) || texts.every(isCurrency)) {
    const words = measure.name.toUpperCase().split(/[^\p{L}\p{Sc}]+/u);
    const isConverted =
      writings.size === 1 || words.some((it) => isCurrency(it) || /^DOLLAR|^EURO/.test(it));
    return isConverted ? undefined : namesFlow(measure.name) ? 'always' : 'in a cell';
  }
  if (
    namesUnit(name) &&
    texts.some((text) => UNIT.test(text.length > 3 ? text.toLowerCase() : text))
  )
    return 'in a cell';
  if (namesIndicator(name) && texts.length * 2 <= rows.length) return 'in a cell';
  if (texts.length > MOST_KINDS) return undefined;

  const [first, ...others] = codes.map((code) => sums[code]!);
  // Where one side is written as negative, the sum is a balance.
  if (sidesOf(texts)) return codes.every((code) => sums[code]! >= 0) ? 'always' : undefined;
  // One whole told in two ways, by county and by district, or as its income and its spending.
  const areAlike =
    others.every((sum) => isNear(sum, first!, 1e-4)) && codes.every((code) => counts[code]! > 1);
  const step = areAlike ? stepOf(rows.map((row) => values[row]!)) : Infinity;
  const isRepeated = areAlike && !isNear(first!, 100, 0.02) && !isNear(first!, 1, 0.02);
  return isRepeated && others.every((sum) => chanceOf(first!, sum, step) <= 1 / 500)
    ? 'always'
    : undefined;
}
