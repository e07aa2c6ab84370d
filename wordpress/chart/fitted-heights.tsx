import { createElement, useEffect, useState } from '@wordpress/element';
import { activate } from '../activate.js';
import { useJoinedEdit } from '../joined-edit.js';
import type { ChartAttributes } from './chart-options.js';

/** The width of a post's text, on a desk and on a phone. */
const WIDTHS = [645, 320];
/** Fonts differ by that much, and noting it would only mark the post as changed. */
const TOLERANCE = 6;

/**
 * Draws a chart out of sight at two widths, and notes its heights in the block. A visitor's page
 * holds that room until the script has run.
 */
export function FittedHeights({
  attributes,
  clientId,
  options,
}: {
  attributes: ChartAttributes;
  clientId: string;
  options: object;
}) {
  const [holder, setHolder] = useState<HTMLElement | null>(null);
  const edit = useJoinedEdit();
  const [wide = 0, narrow = 0] = attributes.fittedHeights ?? [];

  useEffect(() => {
    if (!holder) return undefined;
    function note(): void {
      const charts = [...holder!.children] as HTMLElement[];
      if (!charts.every((chart) => chart.querySelector('[data-from-items]'))) return;
      const [a = 0, b = 0] = charts.map(({ offsetHeight }) => offsetHeight);
      if (!a || Math.max(Math.abs(a - wide), Math.abs(b - narrow)) <= TOLERANCE) return;
      edit(clientId, { fittedHeights: [a, b] });
    }
    note();
    holder.addEventListener('layout-change', note);
    return () => holder.removeEventListener('layout-change', note);
  }, [holder, wide, narrow]);

  return (
    <div ref={setHolder} className="layout-elements-probes" aria-hidden>
      {WIDTHS.map((width) => (
        <div key={width} ref={activate} style={{ width }} {...options} />
      ))}
    </div>
  );
}
