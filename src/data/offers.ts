import { sampleOf } from './cells/cell.js';
import { byDate } from './columns/by-date.js';
import { holdsPeriods } from './columns/periods.js';
import { hasSeries, isOverall } from './forms/which-form.js';
import { readSelection } from './rows/selection.js';
import { typeColumns } from './type-columns.js';
import type { Choices, Sheet } from './types.js';

/** Something for the reader to choose from. */
export interface Offer {
  /** The column whose texts these are. Nothing, if they are the names of value columns. */
  column?: string;
  texts: string[];
  /** The latest period, or else the first. */
  start: string;
}

function offerOf(texts: string[], column?: string): Offer[] {
  const periods = holdsPeriods(column ?? '', sampleOf(texts)) ? byDate(texts) : undefined;
  const start = periods?.at(-1) ?? texts[0];
  return start === undefined ? [] : [{ column, texts: (column && periods) || texts, start }];
}

/** The texts of `choose-by` that the author's filter leaves, and value columns that cannot all be shown. */
export function offersOf(sheet: Sheet, choices: Choices): Offer[] {
  const typed = typeColumns(sheet, { ...choices, picks: [] });
  const { chosen, measures } = typed.roles;
  const offers: Offer[] = [];
  if (chosen !== undefined) {
    const { isIncluded, isExcluded } = readSelection(typed);
    const texts = typed
      .textsOf(chosen)
      .filter((text, i) => text && isIncluded(i) && !isExcluded(i));
    offers.push(...offerOf([...new Set(texts)], sheet.columns[chosen]));
  }
  if (measures.length > 1 && !hasSeries(typed) && !isOverall(typed))
    offers.push(...offerOf(measures.map((column) => sheet.columns[column]!)));
  return offers;
}

/** The names of the column that the outermost cells stand for, and of the one that is chosen from. */
export function columnsOf(sheet: Sheet, choices: Choices): { outermost?: string; chosen?: string } {
  const { levels, roles } = typeColumns(sheet, choices);
  return { outermost: sheet.columns[levels[0]!], chosen: sheet.columns[roles.chosen!] };
}
