import { MAX_NUMBER } from '../core/limits.js';
import { openAccount, type Account } from './account.js';
import { readNumbers, type Numbers } from './columns/numbers.js';
import { chooseColumns, type Roles } from './columns/roles.js';
import { readTexts } from './columns/texts.js';
import type { Choices, Sheet, Unit } from './types.js';

/** A sheet whose columns have their parts to play, and can be read as numbers or as text. */
export interface Typed {
  sheet: Sheet;
  choices: Choices;
  roles: Roles;
  /** Each row's value, scaled, or `NaN`. Nothing if no column has them. */
  values?: Float64Array;
  unit?: Unit;
  numbersOf(column: number): Float64Array;
  textsOf(column: number): string[];
  /** The columns that say where a row belongs: the groups, outermost first, and the label. */
  levels: number[];
  account: Account;
}

/** Rounds off what binary arithmetic adds: 1.1 thousands are 1100. */
function scaled(values: Float64Array, scale = 1): Float64Array {
  if (scale === 1) return values;
  return values.map((value) =>
    Math.abs(value * scale) <= MAX_NUMBER ? Number((value * scale).toPrecision(15)) : NaN,
  );
}

export function typeColumns(sheet: Sheet, choices: Choices): Typed {
  const [roles, guesses] = chooseColumns(sheet, choices);
  const { label, value, groups } = roles;
  const read: Numbers[] = [];
  const readColumn = (column: number) =>
    (read[column] ??= readNumbers(sheet, column, choices.language));
  const numbers = value === undefined ? undefined : readColumn(value);
  const doubts = choices.aggregate === 'count' ? [] : (numbers?.doubts ?? []);
  return {
    sheet,
    choices,
    roles,
    values: numbers && scaled(numbers.values, choices.valueScale),
    unit: numbers?.unit,
    numbersOf: (column) => readColumn(column).values,
    textsOf: readTexts(sheet, roles),
    levels: label === undefined ? groups : [...groups, label],
    account: openAccount(sheet.rows.length, [...(sheet.doubts ?? []), ...guesses, ...doubts]),
  };
}
