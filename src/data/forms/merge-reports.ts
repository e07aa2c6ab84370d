import type { ChartData, Lack, LeftOutRow } from '../types.js';

/** What several columns have skipped, together. */
export function skippedInAll(all: ChartData['skipped'][]): ChartData['skipped'] {
  const total = (why: Lack) => all.reduce((sum, skipped) => sum + skipped[why], 0);
  return { empty: total('empty'), notNumber: total('notNumber'), negative: 0, zero: 0 };
}

/** A row that lacks a value is listed for each column that it lacks, and any other once. */
export function leftOutOfAll(charts: ChartData[]): LeftOutRow[] {
  const isLack = ({ reason }: LeftOutRow) => reason === 'empty' || reason === 'notNumber';
  const lists = charts.map((chart) => chart.leftOut());
  const lacks = lists.flatMap((rows, i) =>
    rows
      .filter(isLack)
      .map((row) => ({ ...row, path: [...row.path, charts[i]!.columns.value ?? ''] })),
  );
  return [...lacks, ...lists[0]!.filter((row) => !isLack(row))];
}
