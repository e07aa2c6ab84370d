import { useCallback, useState } from '@wordpress/element';
import { textOf } from '../../data/cells/cell.js';
import type { Remedy as Settings } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { install } from '../../engine/installed.js';
import { dataWarnings } from '../../features/charts/data-warnings/data-warnings.js';
import { attributesFor } from '../../features/charts/data-warnings/remedies.js';
import { remedyWords } from '../../features/charts/data-warnings/remedy-words.js';
import type { remedyLabels } from '../../features/charts/data-warnings/remedy-words.js';
import { itemsFrom } from '../../features/charts/items-from/items-from.js';
import { activate } from '../activate.js';

/** What a chart has made of its data. */
export interface Report {
  columns: { name: string; type: string; values: string[] }[];
  rowCount: number;
  labelBy?: string;
  valueBy: string[];
  aggregate?: string;
  choosers: { column: string }[];
  leftOut: { reason: string }[];
  warnings: {
    code: string;
    message: string;
    blocks: boolean;
    column?: string;
    remedies: { attributes: Record<string, string>; label: string; preview?: string }[];
  }[];
}

/** The plugin's PHP has translated them. */
const translated = () =>
  (globalThis as { layoutElementsRemedies?: typeof remedyLabels }).layoutElementsRemedies;

function reportOf(layout: Layout): Report {
  const { host, options } = layout;
  const { sheet, data, error } = layout.use(itemsFrom);
  const offers = (remedies: Settings[] = []) =>
    remedies.map((remedy) => ({
      attributes: Object.fromEntries(attributesFor(host, options.itemsFrom ?? '', remedy)),
      label: remedyWords(remedy, options, data?.columns.label, translated()),
    }));
  const doubts = layout.use(dataWarnings).doubts.map((doubt) => ({
    code: 'doubt',
    message: `${doubt.attribute === 'items-from' ? 'The data' : doubt.attribute} ${doubt.reason}. The chart uses ${doubt.fallback}.`,
    blocks: false,
    remedies: offers(doubt.remedies),
  }));
  const column = error && /no column "(.*?)"(?: |$)/.exec(error.reason)?.[1];
  const refusal = error && {
    code: column ? 'no-column' : 'unreadable',
    message: `The data ${error.reason}. ${error.remedy}`,
    blocks: true,
    column,
    remedies: offers(error.remedies),
  };
  return {
    columns: (sheet?.columns ?? []).map((name, i) => {
      const values = [...new Set(sheet!.rows.map((row) => textOf(row[i])))];
      return { name, type: values.some((it) => /^\p{L}/u.test(it)) ? 'text' : 'number', values };
    }),
    rowCount: sheet?.rows.length ?? 0,
    labelBy: data?.columns.label ?? data?.columns.groups.at(-1),
    valueBy: data?.columns.series ?? [data?.columns.value ?? []].flat(),
    aggregate: data?.measure?.aggregate,
    choosers: [],
    leftOut: data?.leftOut() ?? [],
    warnings: refusal ? [refusal] : doubts,
  };
}

type Listener = (state: { report: Report; parts?: string[] }) => void;
const listeners = new WeakMap<Element, Listener>();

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
        listeners.get(layout.host)!({ report: reportOf(layout), parts: sheet?.parts });
      },
    };
  },
});

/** The latest report, the sheets of the file, and the ref for the chart that gives them. */
export function useDataReport() {
  const [state, setState] = useState<Partial<Parameters<Listener>[0]>>({});
  const chartRef = useCallback((host: HTMLElement | null) => {
    if (host) listeners.set(host, setState);
    activate(host);
  }, []);
  return { ...state, chartRef };
}
