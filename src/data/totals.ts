import { sampleOf, textOf } from './cell.js';
import type { Roles } from './columns.js';
import type { Doubt, Row } from './types.js';

const WORDS =
  '(?:grand |sub-? ?|sous-)?tota(?:l[est]?|al|ux)|sum(?:m[ae]|a)?|soma|(?:ins)?gesamt(?:summe|ergebnis)?|zwischensumme|ergebnis|zusammen|ensemble|razem|ogółem|celkem|spolu|összesen|yhteensä|i alt|toplam|ukupno|jumlah|tổng(?: cộng)?|итого?|всего|всього|разом|σύνολο|(?:ال)?(?:مجموع|[إا]جمالي)|סה["״]כ|कुल|รวม|[合总總小総][计計]|[합총소]계';
const TOTAL = new RegExp(`^\\P{L}*(?:${WORDS})\\P{L}*$`, 'iu');
/** `Sales total`, `All regions`, `World`: totals only if the numbers agree closely. */
const MAYBE_TOTAL = new RegExp(`(?:^|[\\s(*])(?:${WORDS}|all|overall|world)(?!\\p{L})`, 'iu');

/** Those of the `marked` rows that are the sum of a run of the others. */
function findSums(marked: Map<number, string>, values: Float64Array, kept: Uint8Array): number[] {
  // The sum of the ordinary rows before each marked one, then of them all.
  const stops = [0];
  const byText = new Map<string, number>();
  let sum = 0;
  values.forEach((value, index) => {
    const text = marked.get(index);
    if (text === undefined) sum += (kept[index] && value) || 0;
    else {
      stops.push(sum);
      byText.set(text, (byText.get(text) ?? 0) + (value || 0));
    }
  });
  stops.push(sum);

  return [...marked]
    .filter(([index, text], place) => {
      const value = values[index]!;
      // Published figures are rounded one by one.
      const slack = TOTAL.test(text) ? 0.015 : text ? 0.002 : 1e-9;
      const near = (a: number, b: number) => b !== 0 && Math.abs(a - b) <= Math.abs(b) * slack;
      if (!text) return marked.size === 1 && index > 1 && near(value, sum);
      if (near(value, sum) || near(byText.get(text)!, sum)) return true;
      const here = stops[place + 1]!;
      const reach = TOTAL.test(text) || !/^(?:all|world)/i.test(text) ? 30 : 0;
      return stops
        .slice(Math.max(0, place + 1 - reach), place + 2 + reach)
        .some((stop) => near(value, Math.abs(here - stop)));
    })
    .map(([index]) => index);
}

/** Marks with 1 each row that is not a total or a subtotal of others. */
export function withoutTotals(
  rows: Row[],
  width: number,
  { label, value, groups, numeric }: Roles,
  valuesOf: (column: number) => Float64Array,
  doubts: Doubt[],
): Uint8Array {
  const kept = new Uint8Array(rows.length).fill(1);
  const sample = [...sampleOf(rows), ...rows.slice(0, 2), ...rows.slice(-3)];
  const last = rows.length - 1;
  const unsure = new Map<number, string>();

  for (let column = 0; column < width; column++) {
    const isShown = column === label || groups.includes(column);
    if (column === value) continue;
    if (!isShown && !sample.some((row) => MAYBE_TOTAL.test(textOf(row[column])))) continue;
    const marked = new Map<number, string>();
    let previous: string | undefined;
    let isMarked = false;
    rows.forEach((row, index) => {
      const text = textOf(row[column]);
      if (text !== previous) isMarked = MAYBE_TOTAL.test(text);
      previous = text;
      if (isMarked && kept[index]) marked.set(index, text);
    });
    // A sum is often left with no name, at the foot of its column.
    if (column === label && !marked.size && !previous && kept[last]) marked.set(last, '');
    if (!marked.size) continue;

    const sure = [...marked].filter(([, text]) => TOTAL.test(text));
    // The total of a column of rates is no sum, but that of the column beside it is.
    const witnesses = value === undefined ? [] : [value];
    if (sure.length) witnesses.push(...numeric.filter((other) => other !== value).slice(0, 4));
    const before = kept.slice();
    for (const witness of witnesses) {
      if (witness !== value && sure.every(([index]) => !kept[index])) break;
      for (const index of findSums(marked, valuesOf(witness), before)) {
        if (witness === value || TOTAL.test(marked.get(index)!)) kept[index] = 0;
      }
    }
    for (const [index, text] of sure) {
      const isBlank = value === undefined ? index === last : !valuesOf(value)[index];
      if (isBlank) kept[index] = 0;
      else unsure.set(index, text);
    }
  }

  const doubted = [...unsure].find(([index]) => kept[index]);
  if (doubted) {
    const reason = `has a row "${doubted[1]}" that is not the sum of the others`;
    doubts.push({ attribute: 'items-from', reason, fallback: 'it as a cell' });
  }
  return kept;
}
