import type { Account } from '../account.js';
import { isNear } from '../nearness.js';

/** A row whose text says that it may be a total. */
export interface Suspect {
  index: number;
  /** Suspects that are in the same place have the same one, as a total for each year has. */
  key: string;
  /** It is called a total and nothing else, so rounding may account for more. */
  isSure: boolean;
  /** It may be the sum of the rows just above or below it. */
  mayEndRun: boolean;
  /** The sets of rows that it may be the sum of: those with these texts in these columns. */
  scopes: [column: number, text: string][][];
}

interface Sum {
  sum: number;
  count: number;
}

/** How many subtotals one total may reach over, and how many sets of columns are summed by. */
const REACH = 30;

const NOTHING: Sum = { sum: 0, count: 0 };

function addTo(sums: Map<string, Sum>, key: string, value: number): void {
  const { sum, count } = sums.get(key) ?? NOTHING;
  sums.set(key, { sum: sum + value, count: count + 1 });
}

/** Gives the function that sums the ordinary rows of a scope. */
function scopeSums(
  ordinary: number[],
  values: Float64Array,
  textsOf: (column: number) => string[],
) {
  const byColumns = new Map<string, Map<string, Sum>>();
  return (scope: Suspect['scopes'][number]): Sum => {
    const columns = scope.map(([column]) => column);
    let sums = byColumns.get(columns.join());
    if (!sums && byColumns.size < REACH) {
      byColumns.set(columns.join(), (sums = new Map()));
      const levels = columns.map(textsOf);
      for (const index of ordinary)
        addTo(sums, levels.map((texts) => texts[index]).join('\n'), values[index]!);
    }
    return sums?.get(scope.map(([, text]) => text).join('\n')) ?? NOTHING;
  };
}

/** The suspects, in the order of their rows, that are the sum of a scope or of a run of rows beside them. */
export function provenSums(
  suspects: Suspect[],
  values: Float64Array,
  { reasons }: Account,
  textsOf: (column: number) => string[],
): Suspect[] {
  const suspectAt = new Map(suspects.map((suspect) => [suspect.index, suspect]));
  const ordinary: number[] = [];
  const byKey = new Map<string, Sum>();
  // The sum of the ordinary rows before each suspect, between none of them and all.
  const stops = [NOTHING];
  let sum = 0;
  values.forEach((value, index) => {
    const suspect = suspectAt.get(index);
    if (suspect) {
      stops.push({ sum, count: ordinary.length });
      addTo(byKey, suspect.key, value || 0);
    } else if (value && !reasons[index]) {
      ordinary.push(index);
      sum += value;
    }
  });
  stops.push({ sum, count: ordinary.length });
  const sumOf = scopeSums(ordinary, values, textsOf);

  /** How many rows each suspect is the sum of, or 0. */
  const counts = suspects.map(({ index, key, isSure, mayEndRun, scopes }, place) => {
    // Published figures are rounded one by one.
    const slack = isSure ? 0.015 : 0.002;
    const value = values[index]!;
    const here = stops[place + 1]!;
    const runs = (mayEndRun ? stops.slice(Math.max(0, place - REACH), place + REACH) : [])
      .filter((stop) => isNear(Math.abs(value), Math.abs(here.sum - stop.sum), slack))
      .map((stop) => Math.abs(here.count - stop.count));
    const wholes = scopes
      .map(sumOf)
      .filter(({ sum }) => isNear(value, sum, slack) || isNear(byKey.get(key)!.sum, sum, slack));
    return Math.max(0, ...runs, ...wholes.map(({ count }) => count));
  });
  // To equal one other row proves little, unless the table has subtotals anyway.
  const hasSubtotals = counts.some((count) => count > 1);
  return suspects.filter(({ isSure }, place) => counts[place]! > Number(!isSure && !hasSubtotals));
}
