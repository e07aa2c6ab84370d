import { keptRows, leaveOut, type Account } from '../account.js';
import { isFilled, isMissing, sampleOf, textOf } from '../cells/cell.js';
import { isEverything, isTotalWord, namesTotal, withoutTotalWord } from '../cells/total-words.js';
import type { Typed } from '../type-columns.js';
import type { Selection } from './selection.js';
import { provenSums, type Suspect } from './sums.js';

/** How many other columns of numbers may show a row to be a total. */
const WITNESSES = 6;

const totalNames = new WeakMap<string[], Set<string>>();

/** The texts of a column that may name a total. Each is tested once, whatever a reader picks later. */
function totalNamesIn(texts: string[]): Set<string> {
  // `distinctIn` would keep its set, and a million rows may have as many labels.
  if (!totalNames.has(texts))
    totalNames.set(texts, new Set([...new Set(texts)].filter(namesTotal)));
  return totalNames.get(texts)!;
}

/** The rows whose label or group says that they are totals. With no label, their first cell may. */
function namedAsTotals(
  { sheet, roles, levels, textsOf }: Typed,
  { isAskedFor }: Selection,
): Suspect[] {
  const texts = levels.map(textsOf);
  const said = new Map<number, [column: number, text: string]>();
  levels.forEach((column, level) => {
    const names = totalNamesIn(texts[level]!);
    if (!names.size) return;
    texts[level]!.forEach((text, index) => {
      if (names.has(text) && !isAskedFor(column, text) && !said.has(index))
        said.set(index, [column, text]);
    });
  });
  sheet.rows.forEach((row, index) => {
    const label = row[roles.label ?? -1];
    if (String(label ?? '').length > 4 || !isMissing(label) || said.has(index)) return;
    const column = row.findIndex(isFilled);
    const text = textOf(row[column]);
    if (namesTotal(text) && !isAskedFor(column, text)) said.set(index, [column, text]);
  });

  return [...said]
    .sort(([a], [b]) => a - b)
    .map(([index, [column, text]]) => {
      const place = levels.map((column, level): [number, string] => [
        column,
        texts[level]![index]!,
      ]);
      const around = place.filter(([, text]) => !isMissing(text) && !namesTotal(text));
      const name = withoutTotalWord(text);
      const ownGroups: Suspect['scopes'] = name
        ? [column, ...roles.groups].map((it) => [[it, name]])
        : [];
      return {
        index,
        key: JSON.stringify([place, text]),
        isSure: isTotalWord(text),
        mayEndRun: !isEverything(text),
        scopes: [[], around, ...ownGroups],
      };
    });
}

/** For each other column such as `Sex`, its rows for `Total`, which may be the sum of their own cell. */
function partsNamedAsTotals(
  { sheet, roles, levels, textsOf }: Typed,
  { isAskedFor }: Selection,
): Suspect[][] {
  const sample = sampleOf(sheet.rows);
  const isNamed = (text: string) => isTotalWord(text) || (text.length < 25 && namesTotal(text));
  return [...sheet.columns.keys()]
    .filter((column) => column !== roles.value && !levels.includes(column))
    .filter((column) => sample.some((row) => isNamed(textOf(row[column]))))
    .slice(0, WITNESSES)
    .map((column) =>
      textsOf(column).flatMap((text, index) => {
        if (!isNamed(text) || isAskedFor(column, text)) return [];
        const place = levels.map((column): [number, string] => [column, textsOf(column)[index]!]);
        const key = JSON.stringify([place, text]);
        return { index, key, isSure: false, mayEndRun: false, scopes: [place] };
      }),
    );
}

/** A sum is often left with no name, at the foot of its column. */
function namelessSum({ values, roles, textsOf }: Typed, account: Account): number[] {
  const last = account.reasons.length - 1;
  if (!values || roles.label === undefined || account.reasons[last]) return [];
  if (textsOf(roles.label)[last] || last < 2) return [];
  const sum = keptRows(account).reduce((sum, index) => sum + (values[index] || 0), 0);
  return Math.abs(sum - 2 * values[last]!) < values[last]! * 1e-9 ? [last] : [];
}

/** Gives the function that leaves out each row that is called a total, and is the sum of others. */
export function totalsOf(typed: Typed, selection: Selection): (account: Account) => Account {
  const { values, roles, numbersOf, textsOf } = typed;
  const named = namedAsTotals(typed, selection);
  const sure = named.filter(({ isSure }) => isSure);
  const parts = values ? partsNamedAsTotals(typed, selection) : [];

  function dropSums(account: Account, suspects: Suspect[], numbers: () => Float64Array): Account {
    const open = suspects.filter(({ index }) => !account.reasons[index]);
    const proven = open.length ? provenSums(open, numbers(), account, textsOf) : [];
    return leaveOut(
      account,
      proven.map(({ index }) => index),
      'total',
    );
  }

  return (account) => {
    // The first round sums no row whose name has a word for total. The second suspects only those
    // called `Total` and nothing else, so `Total Wine` then counts as an ordinary row.
    if (values)
      for (const suspects of [named, sure, ...parts])
        account = dropSums(account, suspects, () => values);
    // The total of a column of rates is no sum, but that of the column beside it is.
    for (const witness of roles.numeric.slice(0, WITNESSES))
      account = dropSums(account, sure, () => numbersOf(witness));
    const last = account.reasons.length - 1;
    const valueless = sure
      .map(({ index }) => index)
      .filter((index) => !account.reasons[index] && (values ? !values[index] : index === last));
    account = leaveOut(account, valueless, 'total');
    return leaveOut(account, namelessSum(typed, account), 'total');
  };
}
