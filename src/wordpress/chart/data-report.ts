import { useCallback, useState } from '@wordpress/element';
import { install } from '../../engine/installed.js';
import { dataWarnings } from '../../features/charts/data-warnings/data-warnings.js';
import { itemsFrom } from '../../features/charts/items-from/items-from.js';
import { activate } from '../activate.js';

/** What a chart has made of its data. */
export interface DataReport {
  columns: readonly string[];
  /** The columns in use, named or not. */
  label?: string;
  value?: string;
  error?: { reason: string; remedy: string };
  doubts: string[];
}

const listeners = new WeakMap<Element, (report: DataReport) => void>();

install({
  name: 'data-report',
  needs: [dataWarnings],
  appliesTo: ({ host }) => listeners.has(host),
  attach: (layout) => ({
    settled() {
      const { columns, data, error } = layout.use(itemsFrom);
      const { doubts } = layout.use(dataWarnings);
      listeners.get(layout.host)!({
        columns,
        label: data?.columns.label,
        value: data?.columns.value,
        error: error && { reason: error.reason, remedy: error.remedy },
        doubts: doubts.map(({ reason, fallback }) => `${reason}; using ${fallback}`),
      });
    },
  }),
});

/** The latest report, and the ref for the chart that gives it. */
export function useDataReport(): [DataReport, (host: HTMLElement | null) => void] {
  const [report, setReport] = useState<DataReport>({ columns: [], doubts: [] });
  const ref = useCallback((host: HTMLElement | null) => {
    const update = (next: DataReport) =>
      setReport((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    if (host) listeners.set(host, update);
    activate(host);
  }, []);
  return [report, ref];
}
