import { quote, quoteSome, sampleOf, textOf } from '../cells/cell.js';
import { wordsOf } from '../columns/column-names.js';
import { writeRules } from '../rows/rules.js';
import type { Doubt } from '../types.js';
import { isNear, isPrecise, ROUNDING } from '../nearness.js';
import { checkOpposites } from './opposites.js';
import { holdsRates } from './rates.js';
import type { Survey } from './survey.js';

/** The rows that have one text in a column. */
interface Level {
  text: string;
  count: number;
  value: number;
}

const LEVEL = /level|sumlev|\b(?:tier|geography|niveau|nivel|nível|livello|\w*ebene)\b/;

/** How many columns are looked at, and how many texts one may have. */
const MOST_COLUMNS = 6;
const MOST_LEVELS = 12;

/** The one with most rows is first. */
function levelsOf({ shown, values, textsOf }: Survey, column: number): Level[] {
  const texts = textsOf(column);
  const levels = new Map<string, Level>();
  for (const index of shown) {
    const text = texts[index]!;
    const level = levels.get(text) ?? { text, count: 0, value: 0 };
    if (levels.set(text, level).size > MOST_LEVELS) return [];
    level.count++;
    level.value += values![index] || 0;
  }
  return [...levels.values()].sort((a, b) => b.count - a.count);
}

/** The columns that sort the cells into a few classes, and have no part in the chart. */
function classifiers({ sheet, roles, levels, dimensions, selection, shown }: Survey): number[] {
  const used = new Set([roles.value, roles.color, ...levels, ...selection.include.keys()]);
  for (const { column } of dimensions) used.add(column);
  const sample = sampleOf(shown).map((index) => sheet.rows[index]!);
  const classifies = (column: number) => {
    const { size } = new Set(sample.map((row) => textOf(row[column])));
    return size <= MOST_LEVELS && (size > 1 || LEVEL.test(wordsOf(sheet.columns[column]!)));
  };
  return [...sheet.columns.keys()]
    .slice(0, MOST_COLUMNS * 10)
    .filter((column) => !used.has(column) && classifies(column))
    .slice(0, MOST_COLUMNS);
}

/** A few counties that add up to what many districts do are the same people again. */
export function checkLevels(survey: Survey): Doubt | undefined {
  const { sheet, aggregate, parents, selection } = survey;
  if (aggregate !== 'sum' || parents || holdsRates(survey)) return undefined;
  for (const column of classifiers(survey)) {
    const name = sheet.columns[column]!;
    const [finest, ...others] = levelsOf(survey, column);
    if (!finest || finest.count < 4 || !isPrecise(finest)) continue;
    // Where the name says so, an overseas territory may belong to no region.
    const slack = LEVEL.test(wordsOf(name)) ? 0.03 : ROUNDING;
    const coarser = others
      .filter(({ count, value }) => count * 2 <= finest.count && isNear(value, finest.value, slack))
      .map(({ text }) => text);
    if (!coarser.length || checkOpposites(survey)) continue;
    const texts = [finest.text, ...coarser];
    return {
      attribute: 'items-from',
      reason: `has the same total at several levels of ${quote(name)} (${quoteSome(texts)})`,
      fallback: 'them together',
      remedies: [
        { exclude: writeRules(survey, selection.exclude, column, coarser) },
        ...texts.map((text) => ({
          include: writeRules(survey, selection.include, column, [text]),
        })),
      ],
    };
  }
  return undefined;
}
