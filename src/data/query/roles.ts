// The part that each column plays in a chart: as the page names it, or else by a guess.
import { MAX_DEPTH } from '../../core/limits.js';
import { amountOf, isFilled, isMissing, sampleOf, textOf } from '../cell.js';
import { names, namesFlow, namesId, namesPeriod } from '../names.js';
import { DataError, quote, tooDeep } from '../problems.js';
import { namesQuantity, type Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Query } from '../types.js';

export interface Roles {
  /** The groups, outermost first, and then the label. */
  levels: Column[];
  /** Each value column is one key figure, over all the rows. The label then only finds totals. */
  isOverall: boolean;
  label?: Column;
  groups: Column[];
  /** The value columns. None, where rows are counted. */
  measures: Column[];
  parent?: Column;
  /** What `parent` refers to. */
  id?: Column;
  color?: Column;
  link?: Column;
  per?: Column;
  /** `target`, if it names a column. */
  target?: Column;
  /** The periods of `compare-by`. */
  compared?: Column;
  /** With `interval`: the column of dates, and that of their periods, which has taken its roles. */
  grouped?: { dates: Column; periods: Column };
  /** A column as this chart reads it, which may be with its names carried down. */
  inUse(column: Column): Column;
}

const sampleTexts = (column: Column) =>
  sampleOf(column.cells)
    .filter((cell) => !isMissing(cell))
    .map(textOf);

const namesWhich = names(
  /^(?:#|№|n[or°º]|pos|position|place|platz|rango?|puesto|lat|lon|lng|latitude|longitude|plz)$|\brank(?:ing)?\b|^(?!total).+ (?:no|nr|number)$/,
);

/** Whether the top of a column counts its rows, as ranks and ids do. */
function isSerial({ cells }: Column): boolean {
  const top = cells.slice(0, 20).map((cell) => parseFloat(textOf(cell)));
  return top.length > 1 && top.every((n, i) => n === top[0]! + i);
}

/** The first column of figures that says how much, and not which or when. */
function guessValue(candidates: Column[], firstText: number): Column | undefined {
  function penaltyOf(column: Column): number {
    const { name, place, type } = column;
    const texts = sampleTexts(column);
    const leads = place < firstText;
    const isKey = namesId(name) || namesPeriod(name) || namesWhich(name);
    if (isKey || texts.some((text) => /^0\d+$/.test(text))) return Infinity;
    if (texts.every((text) => text === texts[0]) && (texts.length > 2 || texts[0] === '0'))
      return 2;
    if (namesQuantity(name) || namesFlow(name)) return 0;
    // Classes are often numbered, as sexes are 1 and 2.
    if (texts.every((text) => /^\d$/.test(text)) && new Set(texts).size * 2 <= texts.length)
      return 1;
    if (isSerial(column)) return leads ? Infinity : 2;
    // Codes and counts of days have one length, are not round, and come first or start alike.
    const isCode = (text: string) => /^\d{4,}$/.test(text) && text.length === texts[0]!.length;
    const areAlike = leads || texts.every((text) => text.startsWith(texts[0]!.slice(0, 2)));
    const areCodes = texts.every(isCode) && texts.some((text) => +text % 50) && areAlike;
    const hasWords = texts.every((text) => /\p{Ll}{3}/u.test(amountOf(text)?.suffix ?? ''));
    return Number((texts.length > 1 && areCodes) || hasWords || type === 'duration');
  }
  let best: [Column?, number?] = [];
  for (const column of candidates) {
    const penalty = column.holdsFigures ? penaltyOf(column) : Infinity;
    if (penalty < (best[1] ?? Infinity)) best = [column, penalty];
    if (!penalty) break;
  }
  return best[0];
}

const ADDRESS_OR_COLOR = /^(?:https?:|\/|#[\da-f]{3,8}$)|\S@\S/i;

/** The column that best tells rows apart, and reads as a name. */
function guessLabel(candidates: Column[], value?: Column): Column | undefined {
  const scores = candidates.map((column) => {
    const { name, type, place } = column;
    const texts = [...new Set(sampleTexts(column))];
    // With no text that tells rows apart, a number that comes before the value will do.
    if (column.holdsFigures)
      return place < (value?.place ?? Infinity) && texts.length > 1 ? 1e-4 : 0;
    if (texts.length < 2) return texts.length * 1e-5;
    const asides = texts.filter((text) => text.length > 80 || ADDRESS_OR_COLOR.test(text));
    const isAside = namesId(name) || /^(?:notes?|comments?|remarks?)$/i.test(name);
    if (isAside || asides.length * 2 > texts.length) return texts.length / 1000;
    // When something happened is a name for it only where it has no other.
    if (type === 'date' || column.isOrderOpen) return 0.5 + texts.length / 1000;
    return texts.length * (/^(?:name|label|title)$/i.test(name) ? 2 : 1);
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  // Of two that are about as good, people put the name first.
  return candidates[scores.findIndex((score) => score >= best * 0.9)];
}

/** The column that holds most of what `parent` names, each once. */
function guessId({ shown }: Table, parent: Column): Column | undefined {
  const wanted = sampleOf(parent.texts.slice(1), 100);
  const scores = shown.map((column) => {
    if (column === parent) return 0;
    const hits = wanted.filter((text) => column.codeOf(text)).length;
    return hits && hits + column.texts.length / column.codes.length / 2 + +namesId(column.name) / 4;
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best ? shown[scores.indexOf(best)] : undefined;
}

/** A column called `parent`, if there are ids for it to refer to or a tree is wanted. */
function guessParent({ shown, sheet }: Table, { flat, idBy, groupBy }: Query): Column | undefined {
  const parent = shown.find(({ name }) => /^parent.?(?:id)?$/i.test(name));
  const hasIds = flat || idBy || shown.some((it) => it !== parent && namesId(it.name));
  return hasIds && !groupBy?.trim() && !sheet.parents ? parent : undefined;
}

/** `March` is in no period, since it has no year. */
export const hasDates = (column?: Column) => !!column?.dates?.some((it) => it && !it.isYearless);

function notDates({ name, isOrderOpen }: Column): DataError {
  const advice = isOrderOpen
    ? `Nothing in ${quote(name)} says whether the day or the month comes first, so set lang.`
    : `Set compare-by to a column of dates, which ${quote(name)} is not.`;
  return new DataError('no-dates', 'has no dates to compare', advice, [], name);
}

/** Puts periods in the place of the first dates that tell cells apart. */
function withPeriods(roles: Roles, { interval }: Query): Roles {
  const { compared, label, groups, color, measures, isOverall } = roles;
  const dates = compared ?? (isOverall ? undefined : [label, ...groups, color].find(hasDates));
  if (!interval || !dates) return roles;
  // Rows that wait for their figures fill no period.
  const hasData = (row: number) =>
    !measures.length || measures.some(({ numbers }) => !Number.isNaN(numbers.values[row]));
  const periods = dates.inPeriods(interval, hasData);
  const swap = <T>(column: T) => (column === dates ? periods : column);
  return {
    ...roles,
    levels: roles.levels.map(swap),
    groups: groups.map(swap),
    label: swap(label),
    color: swap(color),
    compared: swap(compared),
    grouped: { dates, periods },
  };
}

export function chooseRoles(table: Table, query: Query): Roles {
  const named = (attribute: string, name?: string) =>
    name?.trim() ? table.require(attribute, name) : undefined;
  if ((query.groupBy?.split(',', MAX_DEPTH).length ?? 0) >= MAX_DEPTH) throw tooDeep();
  let label = named('label-by', query.labelBy);
  let measures = table.requireAll('value-by', query.valueBy);
  const groups = table.requireAll('group-by', query.groupBy);
  const chosen = table.requireAll('choose-by', query.chooseBy);
  const color = named('color-by', query.colorBy);
  const link = named('link-by', query.linkBy);
  let parent = named('parent-by', query.parentBy) ?? guessParent(table, query);
  const id = named('id-by', query.idBy) ?? (parent && guessId(table, parent));

  const per = named('per', query.per);
  const target = query.target?.trim() ? table.find(query.target) : undefined;
  const isNested = groups.length > 0 || !!query.parentBy?.trim() || !!table.sheet.parents;
  const areFigures = query.form === 'figures' && !isNested;
  const compared = areFigures ? named('compare-by', query.compareBy) : undefined;
  if (compared && !hasDates(compared)) throw notDates(compared);
  if (label === compared) label = undefined;

  const taken = new Set([
    label,
    parent,
    link,
    ...chosen,
    per,
    target,
    compared,
    ...groups,
    ...measures,
  ]);
  const free = table.shown.filter((column) => !taken.has(column)).slice(0, 200);
  if (!measures.length && query.aggregate !== 'count') {
    const firstText = table.shown.find((column) => !column.holdsFigures)?.place;
    // In `Age,People`, with no text anywhere, the first column says which and a later one how much.
    const isKeyed = firstText === undefined && !label && !groups.length && free.length > 1;
    const candidates = free.slice(Number(isKeyed)).filter((column) => column !== id);
    measures = [guessValue(candidates, firstText ?? 0) ?? []].flat();
  }

  const isOverall = areFigures && !label && !!(query.aggregate ?? per ?? compared);
  // Unless the page says that rows add up, they are read as a line over those dates would read them.
  if (isOverall && !query.aggregate && !per) label = compared;
  if (
    (query.interval ?? query.output === 'lines') &&
    !isOverall &&
    ![...groups, color].some(hasDates)
  )
    label ??= free.find(hasDates);
  if (!label) {
    const candidates = free.filter(
      (it) => it !== measures[0] && !(it === color && it.holdsFigures),
    );
    label = guessLabel(candidates, measures[0]);
    if (groups.length && (!label || (label.holdsFigures && label.place > groups[0]!.place)))
      label = groups.at(-1);
    label ??= measures[0]?.with(
      Array.from({ length: table.length }, (_, i) => i + 1),
      '',
    );
  }
  // Rows nest unasked only if their labels tell them apart.
  const isRepeated = !label || label.texts.length < table.length * 0.9;
  if (!query.parentBy?.trim() && (compared || (!query.flat && isRepeated))) parent = undefined;

  function isPivoted(column: Column): boolean {
    if (groups.includes(column)) return true;
    if (!label || column.place > label.place || parent || measures.includes(column)) return false;
    const gaps = column.cells.filter((cell) => !isFilled(cell)).length / table.length;
    const next = table.shown[table.shown.indexOf(column) + 1];
    if (column === label || column === color) return gaps >= 1 / 3 || (gaps > 0 && !!next?.dates);
    return gaps >= 1 / 2 && isFilled(column.cells[0]);
  }
  const known = new Map<Column, Column>();
  function inUse(column: Column): Column {
    if (!known.has(column)) known.set(column, isPivoted(column) ? table.carried(column) : column);
    return known.get(column)!;
  }
  const outer = groups.filter((column) => column !== label).map(inUse);
  const innermost = label && inUse(label);
  const roles = {
    levels: innermost ? [...outer, innermost] : outer,
    isOverall,
    label: innermost,
    groups: outer,
    measures,
    parent,
    id,
    color: color && inUse(color),
    link,
    per,
    target,
    compared: compared && inUse(compared),
    inUse,
  };
  return withPeriods(roles, query);
}
