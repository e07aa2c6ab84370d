// What a chart says about its rows: what was added up, and what has no cell.
import { namesTotal } from '../names.js';
import { isPeriod } from '../table/column.js';
import type { Aggregate, ChartData, Lack, LeftOut, Measure, Reason } from '../types.js';
import type { Amounts } from './amounts.js';
import { membersOf, rowsUnder, type Branch } from './cells.js';
import { codesIn } from './partition.js';
import type { Plan } from './plan.js';

/** The cells of one value column. */
export interface Answer {
  amounts?: Amounts;
  aggregate: Aggregate;
  root: Branch;
  /** Why each row is in no cell's figure. */
  reasons: (Reason | undefined)[];
  isLowered: boolean;
}

const mergesRows = (branch: Branch): boolean =>
  branch.children ? membersOf(branch).some(mergesRows) : branch.count > 1;

/** The periods that many rows share. Dates that each has its own of, as birthdays, stay private. */
function periodsOf({ others, roles }: Plan, rows: number[]): Measure['over'] {
  for (const column of [...others, ...(roles.isOverall ? roles.levels : [])].filter(isPeriod)) {
    const { name, texts, dates, grain } = roles.inUse(column);
    const codes = codesIn(roles.inUse(column), rows).filter(
      (code) => code && (!dates || dates[code]),
    );
    if (codes.length < 2 || codes.length * 2 > rows.length) continue;
    const ends = [codes[0]!, codes.at(-1)!].map((code) => texts[code]!);
    const days = grain === 'time' ? ends.map((text) => text.replace(/[T ]+\d+:\d\d.*/, '')) : ends;
    return { column: name, range: [...new Set(days)].join(/\W/.test(days[0]!) ? ' – ' : '–') };
  }
  return undefined;
}

export function measureOf(
  plan: Plan,
  answers: Answer[],
  series?: string[],
): Pick<ChartData, 'measure' | 'aggregate'> {
  const { query, roles, table, others } = plan;
  const { amounts, aggregate, root } = answers.reduce((a, b) =>
    b.root.count > a.root.count ? b : a,
  );
  const { reasons } = answers.find((it) => it.root === root)!;
  const rows = rowsUnder(root).filter((row) => !reasons[row]);
  // A tree with no values shows none, and a key figure that counts says so itself.
  if (!rows.length || (!amounts && query.flat && !query.aggregate)) return {};
  if (!amounts)
    return { aggregate, measure: roles.isOverall ? undefined : { aggregate, rows: rows.length } };

  // A group's figure is taken for a sum, unless something says otherwise.
  const hasGroups =
    membersOf(root).some(({ children }) => children) && !plan.shape.hasUnlikeMembers;
  const isCombined = mergesRows(root) || (hasGroups && aggregate !== 'sum' && aggregate !== 'last');
  const wasGuessed = !query.valueBy?.trim() && others.some(({ holdsFigures }) => holdsFigures);
  const { label } = roles;
  const isUnlikely =
    !query.labelBy?.trim() &&
    label?.type !== 'text' &&
    !roles.isOverall &&
    others.some(({ type }) => type === 'text');
  const by = isUnlikely && table.shown.length > 2 ? label!.name : undefined;
  if (!wasGuessed && !isCombined && !by) return {};
  const measure = {
    column: series?.join(', ') ?? amounts.column.name,
    by,
    aggregate: isCombined ? aggregate : undefined,
    over: isCombined ? periodsOf(plan, rows) : undefined,
    rows: rows.length,
  };
  return { measure, aggregate: measure.aggregate };
}

export function accountOf(
  { roles, amounts }: Plan,
  answers: Answer[],
): Pick<ChartData, 'skipped' | 'totals' | 'leftOut'> {
  const skipped = { empty: 0, notNumber: 0, negative: 0, zero: 0 };
  for (const { reasons } of answers)
    for (const reason of reasons)
      if (reason && reason !== 'filtered' && reason in skipped) skipped[reason as Lack]++;

  const { reasons } = answers[0]!;
  const labelOf = (row: number) =>
    roles.levels
      .map((level) => level.textAt(row))
      .reverse()
      .find((text, _, all) => namesTotal(text) || (text && !all.some(namesTotal))) ?? '';
  const [twice, kept] = [new Map<string, number>(), new Set<number>()];
  const labels = roles.label?.codes;
  if (
    labels &&
    !roles.isOverall &&
    reasons.some((reason) => reason === 'total' || reason === 'region')
  ) {
    reasons.forEach((reason, row) => reason || kept.add(labels[row]!));
    reasons.forEach((reason, row) => {
      // A label that still has a cell has only lost a row that summed its others.
      const isGone =
        (reason === 'total' || reason === 'region') &&
        (!kept.has(labels[row]!) || namesTotal(labelOf(row)));
      if (isGone && labelOf(row))
        twice.set(labelOf(row), (twice.get(labelOf(row)) ?? 0) + (amounts[0]?.values[row] || 0));
    });
  }

  function leftOut(): LeftOut[] {
    const byReason = new Map<Reason, number[]>();
    reasons.forEach((_, row) => {
      const reason = answers.map((it) => it.reasons[row]).find(Boolean);
      if (reason && !byReason.get(reason)?.push(row)) byReason.set(reason, [row]);
    });
    return [...byReason].map(([reason, rows]) => ({
      reason,
      count: rows.length,
      rows,
      labels: [...new Set(rows.map(labelOf))].filter(Boolean),
    }));
  }
  return {
    skipped,
    totals: [...twice.keys()].sort((a, b) => twice.get(b)! - twice.get(a)!),
    leftOut,
  };
}
