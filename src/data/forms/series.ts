import { addDoubts } from '../account.js';
import { sumOf } from '../branches/aggregates.js';
import { copyOf } from '../branches/item.js';
import type { Filtered } from '../filter.js';
import type { SurveyedData } from '../report.js';
import type { DataItem } from '../types.js';
import { leftOutOfAll, skippedInAll } from './merge-reports.js';
import { chartOfColumn } from './one-column.js';

/** The columns' names, without a heading that spans them all. */
function namesOf(columns: Filtered[]): string[] {
  const last = columns.map(({ sheet, roles }) => sheet.headerParts?.at(-1)?.[roles.value!] ?? '');
  const isTelling = last.every(Boolean) && new Set(last).size === last.length;
  return isTelling ? last : columns.map(({ sheet, roles }) => sheet.columns[roles.value!]!);
}

/** A group for each label, with a cell for each value column. */
export function seriesOfColumns(columns: Filtered[]): SurveyedData {
  const series = namesOf(columns);
  const units = new Set(columns.flatMap(({ unit }) => (unit ? unit.prefix + unit.suffix : [])));
  const mixed = {
    attribute: 'value-by',
    reason: `names columns of different units (${[...units].join(', ')})`,
    fallback: 'one scale for all',
  };
  const charts = columns.map((rows) =>
    chartOfColumn({ ...rows, account: addDoubts(rows.account, units.size > 1 ? [mixed] : []) }),
  );

  const groups = new Map<string, DataItem>();
  charts.forEach(({ items }, place) => {
    const name = series[place]!;
    for (const item of items) {
      if (!groups.has(item.name)) groups.set(item.name, copyOf(item, { children: [] }));
      groups.get(item.name)!.children!.push(copyOf(item, { name, label: name }));
    }
  });
  for (const group of groups.values())
    group.value = sumOf(group.children!.map((it) => it.value ?? 0));

  const first = charts[0]!;
  const { label } = first.columns;
  const measure = charts.find((chart) => chart.measure)?.measure;
  const isUniform = units.size === 1 && columns.every(({ unit }) => unit);
  return {
    ...first,
    items: [...groups.values()],
    columns: { groups: label ? [label] : [], series },
    unit: isUniform ? first.unit : { prefix: '', suffix: '' },
    measure: measure && { ...measure, column: series.join(', ') },
    skipped: skippedInAll(charts.map(({ skipped }) => skipped)),
    leftOut: () => leftOutOfAll(charts),
    surveys: () => charts.flatMap((chart) => chart.surveys()),
  };
}
