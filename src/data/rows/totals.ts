import { sampleOf, textOf } from '../cells/cell.js';
import type { Roles } from '../columns/roles.js';
import type { Doubt, Row, Sheet } from '../types.js';

const WORDS =
  '(?:grand |sub-? ?|sous-)?tota(?:l[esti]?|al|ux)|sum(?:m[ae]|a)?|som(?:a|me)|(?:ins)?gesamt(?:summe|ergebnis)?|zwischensumme|ergebnis|zusammen|ensemble|razem|ogółem|celkem|spolu|összesen|yhteensä|i alt|toplam|ukupno|jumlah|tổng(?: cộng)?|итого?|всего|всього|разом|σύνολο|(?:ال)?(?:مجموع|[إا]جمالي)|סה["״]כ|कुल|รวม|[合总總小総][计計]|[합총소]계';
export const TOTAL = new RegExp(`^\\P{L}*(?:${WORDS})\\P{L}*$`, 'iu');
/** `Sales total`, `All regions` and `World` are totals only if the numbers agree closely. */
const MAYBE_TOTAL = new RegExp(`(?:^|[\\s(*])(?:${WORDS}|all|overall|world)(?!\\p{L})`, 'iu');

/** How many subtotals one total may reach over. */
const REACH = 30;

/** A row that its text suggests is a total. */
type Suspect = [index: number, text: string];

const isSure = ([, text]: Suspect) => TOTAL.test(text);

/** Drops each suspect that is the sum of all the other rows, or of a run of them beside it. */
function dropSums(suspects: Suspect[], values: Float64Array, kept: Uint8Array): void {
  const texts = new Map(suspects);
  // The sum of the ordinary rows before each suspect, between none of them and all.
  const stops = [0];
  const byText = new Map<string, number>();
  let sum = 0;
  values.forEach((value, index) => {
    const text = texts.get(index);
    if (text === undefined) sum += (kept[index] && value) || 0;
    else {
      stops.push(sum);
      byText.set(text, (byText.get(text) ?? 0) + (value || 0));
    }
  });
  stops.push(sum);

  suspects.forEach(([index, text], place) => {
    // Published figures are rounded one by one.
    const slack = TOTAL.test(text) ? 0.015 : 0.002;
    const isNear = (a: number, b: number) => b !== 0 && Math.abs(a - b) <= Math.abs(b) * slack;
    const value = values[index]!;
    const here = stops[place + 1]!;
    const runs = /^(?:all|world)/i.test(text)
      ? []
      : stops.slice(Math.max(0, place - REACH), place + REACH);
    const isSum =
      isNear(value, sum) ||
      isNear(byText.get(text)!, sum) ||
      runs.some((stop) => isNear(Math.abs(value), Math.abs(here - stop)));
    if (isSum) kept[index] = 0;
  });
}

function findSuspects(rows: Row[], column: number, kept: Uint8Array): Suspect[] {
  const suspects: Suspect[] = [];
  let previous = '';
  let isSuspect = false;
  rows.forEach((row, index) => {
    const text = textOf(row[column]);
    if (text !== previous) isSuspect = MAYBE_TOTAL.test(text);
    previous = text;
    if (isSuspect && kept[index]) suspects.push([index, text]);
  });
  return suspects;
}

/** Whether the last row is exactly the sum of several above it. */
function endsInSum(values: Float64Array, kept: Uint8Array): boolean {
  const last = values.at(-1)!;
  const sum = values.reduce((sum, value, index) => sum + ((kept[index] && value) || 0), 0);
  return values.length > 2 && !!kept.at(-1) && Math.abs(sum - 2 * last) < last * 1e-9;
}

/** Sets `kept` to 0 for each row that is a total or a subtotal of others. */
export function dropTotals(
  { rows, columns }: Sheet,
  { label, value, groups, numeric }: Roles,
  valuesOf: (column: number) => Float64Array,
  kept: Uint8Array,
): Doubt[] {
  const sample = [...sampleOf(rows), ...rows.slice(0, 2), ...rows.slice(-3)];
  const last = rows.length - 1;
  const values = value === undefined ? undefined : valuesOf(value);
  const isKept = ([index]: Suspect) => kept[index];
  let unproven: Suspect[] = [];

  for (const column of columns.keys()) {
    const isShown = column === label || groups.includes(column);
    if (!isShown && !sample.some((row) => MAYBE_TOTAL.test(textOf(row[column])))) continue;
    const suspects = findSuspects(rows, column, kept);
    if (!suspects.length) continue;
    if (values) dropSums(suspects, values, kept);
    // `World Bank` was left out of those sums, and is an ordinary row after all. Also, the total
    // of a column of rates is no sum, but that of the column beside it is.
    for (const witness of new Set([value ?? [], numeric.slice(0, 4)].flat())) {
      const sure = suspects.filter(isKept).filter(isSure);
      if (sure.length) dropSums(sure, valuesOf(witness), kept);
    }
    for (const [index] of suspects.filter(isSure)) {
      if (values ? !values[index] : index === last) kept[index] = 0;
    }
    unproven = unproven.concat(suspects.filter(isSure));
  }

  const doubt = (reason: string) => [{ attribute: 'items-from', reason, fallback: 'it as a cell' }];
  if (values && label !== undefined && endsInSum(values, kept)) {
    const text = textOf(rows[last]![label]);
    // A sum is often left with no name, at the foot of its column.
    if (!text || MAYBE_TOTAL.test(text)) kept[last] = 0;
    else if (last > 3) return doubt(`ends with "${text}", which equals the sum of the other rows`);
  }
  const [, text] = unproven.find(isKept) ?? [];
  return text ? doubt(`has a row "${text}" that is not the sum of the others`) : [];
}
