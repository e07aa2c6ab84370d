import { amountOf, isMissing, isYear, textOf } from '../cells/cell.js';
import type { Doubt, Row, Sheet } from '../types.js';

const ID = /(?:^|[ _.-])(?:id|code|key|zip|fips|sku|isbn|phone|parent)$|^id[ _.-]/i;
const RANK = /^(?:#|№|pos\.?|position|place|platz|rango?|puesto)$|\brank(?:ing)?\b/i;
const TIME =
  /^(?:yr|jahr|année|año|ann?o|jaar|rok|год|年份?|month|day|week|quarter|date|timestamp)$|^(?!.*\bper\b)(?:.*[ _])?year$/i;
const PLACE_OR_KIND =
  /^(?:lat|lon|lng|latitude|longitude|(?:post|postal|zip) ?code|plz|group|cluster|category)$/i;
const QUANTITY = /^(?:value|size|amount|count|total|cost|price|budget|sales|n)$/i;

const DATE = /^\d{1,4}[-/.]\d\d?[-/.]\d|^\p{L}{3,9} \d\d?,? \d{4}|^\d\d?[ -]\p{L}{3,9}[ -]\d\d/u;
const ADDRESS_OR_COLOR = /^(?:https?:|\/|#[\da-f]{3,8}$)|\S@\S/i;

export const isId = (name: string) => ID.test(name) || /[a-z]I[Dd]$/.test(name);

/** Whether the top of a column counts its rows, as ranks do. */
function isSerial(rows: Row[], column: number): boolean {
  const top = rows
    .slice(0, 20)
    .map((row) => Number(textOf(row[column]) || NaN))
    .filter((n) => n >= 0);
  const first = top[0]!;
  // Ranks may tie, and ids may start anywhere.
  const follows = (n: number, i: number) => n === first + i || (!column && n === top[i - 1]);
  return top.length > 1 && (first <= 1 || !column) && top.at(-1)! > first && top.every(follows);
}

/** The first of the numeric `candidates` that says how much, and not which or when. */
export function guessValue(
  { columns, rows, parents }: Sheet,
  candidates: number[],
  sample: Row[],
  doubts: Doubt[],
): number | undefined {
  const cellsOf = (column: number) =>
    sample.map((row) => textOf(row[column])).filter((text) => !isMissing(text));
  const isNamed = (column: number) => QUANTITY.test(columns[column]!);
  const holdsYears = (column: number) =>
    cellsOf(column).every(isYear) && cellsOf(column).some((year) => +year % 50);
  const possible = candidates.filter((column) => {
    const name = columns[column]!;
    if (isId(name) || [RANK, TIME, PLACE_OR_KIND].some((kind) => kind.test(name))) return false;
    if (!column && /^(?:n[or°º]\.?|index)$/i.test(name)) return false;
    return !cellsOf(column).some((text) => /^0\d+$/.test(text));
  });
  const likely = possible.filter(
    (column) => isNamed(column) || !(holdsYears(column) || isSerial(rows, column)),
  );
  // `3 Jan` and `5 High Street` have the shape of `12 kg`.
  const isBare = (column: number) =>
    cellsOf(column).some(
      (text) => !/\p{L}{3}/u.test(amountOf(text)?.suffix.replace(/^[A-Z]{3}$/, '') ?? 'none'),
    );
  const best = (parents && likely.find(isNamed)) ?? likely.find(isBare) ?? likely[0];
  const last = possible.at(-1);
  if (best !== undefined || !last) return best;

  const isCounted = holdsYears(last);
  doubts.push({
    attribute: 'value-by',
    reason: `is not set, and "${columns[last]}" looks like ${isCounted ? 'years' : 'ranks'}`,
    fallback: isCounted ? 'the count of rows' : 'it all the same',
  });
  return isCounted ? undefined : last;
}

/** The one of the text `candidates` that best tells rows apart, and reads as a name. */
export function guessLabel(
  columns: string[],
  candidates: number[],
  sample: Row[],
): number | undefined {
  const scores = candidates.map((column) => {
    const name = columns[column]!;
    const texts = [...new Set(sample.map((row) => textOf(row[column])))].filter(Boolean);
    const mostly = (test: (text: string) => boolean) =>
      texts.filter(test).length * 2 > texts.length;
    const isAside = isId(name) || /^(?:notes?|comments?|remarks?)$/i.test(name);
    if (isAside || mostly((text) => text.length > 80 || ADDRESS_OR_COLOR.test(text)))
      return texts.length / 1000;
    if (mostly((text) => DATE.test(text))) return texts.length / 2;
    return texts.length * (/^(?:name|label|title)$/i.test(name) ? 2 : 1);
  });
  const best = Math.max(0, ...scores);
  // Of two that are about as good, people put the name first.
  return best ? candidates[scores.findIndex((score) => score >= best * 0.9)] : undefined;
}
