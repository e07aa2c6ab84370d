import { useCallback, useState } from '@wordpress/element';
import { textOf } from '../../data/cells/cell.js';
import { requireColumns } from '../../data/columns/find-column.js';
import type { Doubt, Remedy, Sheet } from '../../data/types.js';
import { readRules } from '../../data/rows/rules.js';
import { typeColumns } from '../../data/type-columns.js';
import type { Layout } from '../../engine/feature.js';
import { install } from '../../engine/installed.js';
import { eachLeaf, labelOf, shownChildren } from '../../features/charts/chart/hierarchy.js';
import { dataWarnings } from '../../features/charts/data-warnings/data-warnings.js';
import { choicesOf } from '../../features/charts/items-from/choices.js';
import { itemsFrom } from '../../features/charts/items-from/items-from.js';
import { activate } from '../activate.js';

/** Values, by the name of their column. */
export type Rules = Record<string, string[]>;

/** What a chart has made of its data. */
export interface DataReport {
  sheet?: Sheet;
  /** The columns in use, named or not. */
  label?: string;
  value?: string;
  /** The columns that `value-by` names, if they are all there. */
  values?: string[];
  rules?: Record<'include' | 'exclude', Rules>;
  /** What `colors` can name: categories, then groups, then labels. */
  names: string[];
  error?: { reason: string; remedy: string; remedies?: Remedy[] };
  doubts: readonly Doubt[];
}

const MOST_NAMES = 300;

function namesIn(layout: Layout): string[] {
  const [categories, groups, labels] = [new Set<string>(), new Set<string>(), new Set<string>()];
  eachLeaf(shownChildren(layout), (leaf, [group]) => {
    const { color } = (leaf.item ?? {}) as { color?: unknown };
    if (typeof color === 'string') categories.add(color);
    if (group) groups.add(labelOf(layout, group));
    labels.add(labelOf(layout, leaf));
  });
  return [...new Set([...categories, ...groups, ...labels])].slice(0, MOST_NAMES);
}

/** The settings that are lists, as the chart has understood them. */
function listsOf(layout: Layout, sheet: Sheet): Pick<DataReport, 'values' | 'rules'> {
  const typed = typeColumns(sheet, choicesOf(layout, ''));
  const nameOf = (column: number) => sheet.columns[column]!;
  const rulesOf = (field: 'include' | 'exclude') =>
    Object.fromEntries([...readRules(typed, field)].map(([at, values]) => [nameOf(at), values]));
  return {
    values: requireColumns(sheet, 'value-by', layout.options.valueBy).map(nameOf),
    rules: { include: rulesOf('include'), exclude: rulesOf('exclude') },
  };
}

function reportOf(layout: Layout): DataReport {
  const { sheet, data, error } = layout.use(itemsFrom);
  return {
    sheet,
    label: data?.columns.label,
    value: data?.columns.value,
    ...(sheet && data && listsOf(layout, sheet)),
    names: namesIn(layout),
    error,
    doubts: layout.use(dataWarnings).doubts,
  };
}

/** The texts that a column has, in the order of its rows. */
export function textsIn({ columns, rows }: Sheet, name: string): string[] {
  const column = columns.indexOf(name);
  return [...new Set(rows.map((row) => textOf(row[column])))];
}

const listeners = new WeakMap<Element, (report: DataReport) => void>();

install({
  name: 'data-report',
  needs: [dataWarnings],
  appliesTo: ({ host }) => listeners.has(host),
  attach(layout) {
    let last: unknown[] = [];
    return {
      settled() {
        const { sheet, data, error } = layout.use(itemsFrom);
        const now = [sheet, data, error?.message];
        if (now.every((part, i) => part === last[i]) && last.length) return;
        last = now;
        listeners.get(layout.host)!(reportOf(layout));
      },
    };
  },
});

/** The latest report, and the ref for the chart that gives it. */
export function useDataReport(): [DataReport, (host: HTMLElement | null) => void] {
  const [report, setReport] = useState<DataReport>({ names: [], doubts: [] });
  const ref = useCallback((host: HTMLElement | null) => {
    if (host) listeners.set(host, setReport);
    activate(host);
  }, []);
  return [report, ref];
}
