import { quote, quoteSome, sampleOf, textOf } from '../cells/cell.js';
import { writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { holdsDays } from './periods.js';
import type { Survey } from './survey.js';

/** Kinds that stand against each other, and are never parts of one sum. */
const OPPOSITES: [RegExp, RegExp][] = [
  [
    /expen[sd]|spend|outlay|outflow|costs?$|^debit|ausgabe|aufw[aä]nd|dépense|gasto|egreso|despesa|spes[ae]|uitgave|lasten|utgift|kostnad|wydatk|výdaj|расход|支出|歳出/i,
    /revenue|income|receipt|inflow|^credit|einnahme|ertr[aä]g|recette|ingreso|receita|entrat[ae]|inkomst|baten|intäkt|dochod|příj|доход|收入|収入|歳入/i,
  ],
  [/^export|ausfuhr/i, /^import|einfuhr/i],
  [/^actual|^ist$|outturn|^spent/i, /budget|^plan|forecast|target|^soll$|estimate/i],
  [/^adopted|^enacted|^revised/i, /^proposed|^requested|^recommended|^original/i],
  [/^assets?$/i, /^liabilit/i],
  [/^births?$/i, /^deaths?$/i],
  [/^production$/i, /^consumption$/i],
];

/** A column with more texts than this holds names, and not kinds. */
const MOST_KINDS = 8;

/** Two opposite kinds among the texts of a column, and then its others. */
function kindsAmong(texts: string[]): string[] | undefined {
  const kinds = [...new Set(texts)].filter((text) => text && text.length < 40);
  if (kinds.length > MOST_KINDS) return undefined;
  const pairs = OPPOSITES.map((pair) => pair.map((kind) => kinds.find((text) => kind.test(text))));
  const pair = pairs.find(([one, other]) => one && other && one !== other) as string[] | undefined;
  return pair && [...new Set([...pair, ...kinds])];
}

/** Whether both kinds are in one cell, or are the two sides of a budget, so that the total is twice it. */
function areAdded(survey: Survey, column: number, [one, other]: string[]): boolean {
  const { values, shown, merged, dimensions, aggregate } = survey;
  const texts = survey.textsOf(column);
  const sumOf = (rows: number[], kind?: string) =>
    rows.reduce((sum, index) => sum + ((texts[index] === kind && values![index]) || 0), 0);
  const sides = [one, other].map((kind) => sumOf(shown, kind));
  // Where one of them is written as negative, the sum is a balance.
  if (Math.min(...sides) <= 0) return false;
  if (merged.some(({ rows }) => sumOf(rows, one) > 0 && sumOf(rows, other) > 0)) return true;
  const isBudget = Math.min(...sides) > Math.max(...sides) * 0.8 && !dimensions.some(holdsDays);
  return aggregate === 'sum' && isBudget;
}

export function checkOpposites(survey: Survey): Doubt | undefined {
  const { sheet, roles, levels, shown, selection, aggregate } = survey;
  if (aggregate === 'count') return undefined;
  const apart = new Set([...levels, ...roles.numeric, roles.color, ...selection.include.keys()]);
  const sample = sampleOf(shown).map((index) => sheet.rows[index]!);
  for (const [column, name] of sheet.columns.entries()) {
    const kinds = !apart.has(column) && kindsAmong(sample.map((row) => textOf(row[column])));
    if (!kinds || !areAdded(survey, column, kinds)) continue;
    return {
      attribute: 'items-from',
      reason: `has rows of opposite kinds in ${quote(name)} (${quoteSome(kinds)})`,
      fallback: 'them together',
      remedies: [
        ...kinds.map((kind) => ({
          include: writeRules(survey, selection.include, column, [kind]),
        })),
        ...(roles.color === undefined ? [{ colorBy: name }] : []),
      ],
    };
  }
  return undefined;
}
