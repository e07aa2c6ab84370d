import { MAX_NUMBER } from '../core/limits.js';
import { addDoubts, openAccount, type Account } from './account.js';
import { readNumbers, type Numbers } from './columns/numbers.js';
import { chooseColumns, type Roles } from './columns/roles.js';
import { readTexts } from './columns/texts.js';
import { recentResults } from './recent.js';
import type { Choices, Form, Sheet, Unit } from './types.js';

/** A sheet whose columns have their parts to play, and can be read as numbers or as text. */
export interface Typed {
  sheet: Sheet;
  choices: Choices;
  roles: Roles;
  /** The form that was asked for, if the rows suit it. */
  form?: Form;
  /** Each row's value, scaled, or `NaN`. Nothing if no column has them, or before `withValue`. */
  values?: Float64Array;
  unit?: Unit;
  numbersOf(column: number): Float64Array;
  /** A column as the values would be. */
  measureOf(column: number): Numbers;
  textsOf(column: number): string[];
  /** The columns that say where a row belongs: the groups, outermost first, and the label. */
  levels: number[];
  account: Account;
}

/** Rounds off what binary arithmetic adds: 1.1 thousands are 1100. */
function scaled(numbers: Numbers, scale = 1): Numbers {
  if (scale === 1) return numbers;
  const values = numbers.values.map((value) =>
    Math.abs(value * scale) <= MAX_NUMBER ? Number((value * scale).toPrecision(15)) : NaN,
  );
  return { ...numbers, values };
}

function typeAfresh(sheet: Sheet, choices: Choices): Typed {
  const [roles, guesses] = chooseColumns(sheet, choices);
  const { label, groups, parent } = roles;
  const [read, measures]: [Numbers[], Numbers[]] = [[], []];
  const readColumn = (column: number) =>
    (read[column] ??= readNumbers(sheet, column, choices.language));
  const isNested = groups.length > 0 || parent !== undefined || !!sheet.parents;
  return {
    sheet,
    choices,
    roles,
    form: choices.form === 'figures' && isNested ? undefined : choices.form,
    numbersOf: (column) => readColumn(column).values,
    measureOf: (column) => (measures[column] ??= scaled(readColumn(column), choices.valueScale)),
    textsOf: readTexts(sheet, roles),
    levels: label === undefined ? groups : [...groups, label],
    account: openAccount(sheet.rows.length, [...(sheet.doubts ?? []), ...guesses]),
  };
}

/** What a reader picks changes no column's type, so the latest few readings of a sheet are kept. */
const reading = recentResults<Sheet, Typed>(12);

export function typeColumns(sheet: Sheet, choices: Choices): Typed {
  const key = JSON.stringify({ ...choices, picks: undefined, column: undefined });
  return { ...reading(sheet, key, () => typeAfresh(sheet, choices)), choices };
}

/** Takes the values from one column. */
export function withValue(typed: Typed, value = typed.roles.value): Typed {
  if (value === undefined) return typed;
  const { values, unit, doubts } = typed.measureOf(value);
  const account = addDoubts(typed.account, typed.choices.aggregate === 'count' ? [] : doubts);
  return { ...typed, roles: { ...typed.roles, value }, values, unit, account };
}
