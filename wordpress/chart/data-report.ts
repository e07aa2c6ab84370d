import { useEffect, useState } from '@wordpress/element';
import { layoutOf } from '../../src/elements/plain-div.js';
import type { Report } from '../../src/index.js';
import { activate } from '../activate.js';

export type { Report };

/** What a chart has made of its data, and the ref for that chart. */
export function useDataReport() {
  const [host, chartRef] = useState<HTMLElement | null>(null);
  const [report, setReport] = useState<Report>();
  useEffect(() => {
    const read = () => setReport(layoutOf(host)?.report);
    activate(host);
    read();
    host?.addEventListener('layout-report', read);
    return () => host?.removeEventListener('layout-report', read);
  }, [host]);
  return { report, chartRef };
}
