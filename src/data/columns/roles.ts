import { holdsNumbers, isFilled, quote, sampleOf, textOf } from '../cells/cell.js';
import type { Choices, Doubt, Row, Sheet } from '../types.js';
import { namesId, namesPeriod } from './column-names.js';
import { requireColumn, requireColumns, requireGroups } from './find-column.js';
import { guessId } from './guess-id.js';
import { guessLabel } from './guess-label.js';
import { guessValue } from './guess-value.js';

/** The part that each column plays, by its place. */
export interface Roles {
  label?: number;
  value?: number;
  /** All that `value-by` names. `value` is the one in hand. */
  measures: number[];
  /** The reader picks one of its texts. */
  chosen?: number;
  groups: number[];
  parent?: number;
  /** What `parent` refers to. */
  id?: number;
  color?: number;
  link?: number;
  /** Every column of numbers. */
  numeric: number[];
  /** The label is a column of numbers, as the text is the same in every row. */
  hasNumberForLabel?: boolean;
}

function namedColumns(sheet: Sheet, choices: Choices): Omit<Roles, 'numeric'> {
  const named = (attribute: string, name?: string) =>
    name?.trim() ? requireColumn(sheet, attribute, name) : undefined;
  const label = named('label-by', choices.labelBy);
  const measures = requireColumns(sheet, 'value-by', choices.valueBy);
  return {
    label,
    value: measures[0],
    measures,
    chosen: named('choose-by', choices.chooseBy),
    parent: named('parent-by', choices.parentBy),
    id: named('id-by', choices.idBy),
    color: named('color-by', choices.colorBy),
    link: named('link-by', choices.linkBy),
    groups: requireGroups(sheet, choices.groupBy ?? ''),
  };
}

/** A column called `parent`, if there are ids for it to refer to or a tree is wanted. */
function guessParent({ columns, parents }: Sheet, { groups, id }: Roles, isTreeWanted?: boolean) {
  const isParent = (name: string) => /^parent.?(?:id)?$/i.test(name);
  const hasIds = id !== undefined || columns.some((name) => !isParent(name) && namesId(name));
  const column = columns.findIndex(isParent);
  return column >= 0 && !groups.length && !parents && (hasIds || isTreeWanted) ? column : undefined;
}

/** The columns that the author has named, and a guess for each of the others. */
export function chooseColumns(sheet: Sheet, choices: Choices): [Roles, Doubt[]] {
  const { columns, rows, headerDoubt } = sheet;
  const sample = sampleOf(rows, columns.length > 100 ? 20 : 200);
  const filled = [...columns.keys()].filter((column) =>
    sample.some((row) => isFilled(row[column])),
  );
  const numeric = filled.filter((column) => holdsNumbers(sample, column));
  const roles: Roles = { ...namedColumns(sheet, choices), numeric };
  const { groups, color, link } = roles;
  // Whoever names a column has seen how the header was read.
  const isAnyNamed = (roles.label ?? roles.value ?? roles.parent ?? groups[0]) !== undefined;
  const remedies = [{ valueBy: columns[numeric.at(-1) ?? columns.length - 1] }];
  const doubts: Doubt[] = headerDoubt && !isAnyNamed ? [{ ...headerDoubt, remedies }] : [];

  roles.parent ??= guessParent(sheet, roles, choices.flat);
  if (roles.parent !== undefined) roles.id ??= guessId(sheet, roles.parent);

  const taken = new Set([roles.parent, link, roles.chosen, ...groups, ...roles.measures]);
  const isFree = (column: number) =>
    column !== roles.label && column !== roles.value && !taken.has(column);
  const isNumeric = new Set(numeric);
  const texts = filled.filter((column) => !isNumeric.has(column));
  const countOf = (column: number, some: Row[]) =>
    new Set(some.map((row) => textOf(row[column]))).size;

  if (roles.value === undefined && choices.aggregate !== 'count') {
    const candidates = numeric.filter((column) => isFree(column) && column !== roles.id);
    // In `Age,People`, with no text anywhere, the first column says which and a later one how much.
    const isKeyed =
      !texts.length &&
      (roles.label ?? groups[0]) === undefined &&
      countOf(0, sample) >= sample.length * 0.9;
    const rest = candidates.slice(Number(isKeyed && candidates.length > 1));
    const [value, doubt] = guessValue(sheet, rest, sample, texts[0]);
    roles.value = value;
    if (doubt) doubts.push(doubt);
  }

  if (roles.label === undefined) {
    const free = filled.filter(isFree);
    const varies = (column: number) => countOf(column, sample) > 1;
    const freeTexts = texts.filter(isFree);
    const anyText = guessLabel(columns, freeTexts, sample);
    const isKey = (column: number) =>
      column !== color && (column < (roles.value ?? Infinity) || namesPeriod(columns[column]!));
    // With no text that tells rows apart, years or ids will do, and failing those the innermost group.
    roles.label =
      guessLabel(columns, freeTexts.filter(varies), sample) ??
      free.find((column) => isKey(column) && varies(column)) ??
      anyText ??
      free.find(isKey) ??
      groups.at(-1) ??
      free[0];
    roles.hasNumberForLabel = anyText !== undefined && isNumeric.has(roles.label!);
    if (roles.hasNumberForLabel) {
      const [text, number] = [columns[anyText!]!, columns[roles.label!]!];
      doubts.push({
        attribute: 'label-by',
        reason: `is not set, and ${quote(text)} is the same in every row`,
        fallback: quote(number),
        remedies: [{ labelBy: number }, { labelBy: text }],
      });
    }
  }
  return [{ ...roles, groups: groups.filter((column) => column !== roles.label) }, doubts];
}
