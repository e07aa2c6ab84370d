// What `charts-from` means for a layout's options. A page and a server both read them so.
import type { Options } from '../../markup/options.js';

/** The nearest layout around a host that has `charts-from`. */
export type FindAround = () => Options['around'];

const HANDED_DOWN = ['aggregate', 'include', 'exclude', 'encoding', 'refresh', 'labels'] as const;

/** Charts have no frames of their own, so they need room between them, and a phone's whole width. */
const GAP = 32;
const STACK_BELOW = 600;

/** Fills in the options of a dashboard that has `charts-from`, and those of a chart within any such layout. */
export function fillIn(options: Options, findAround: FindAround): void {
  const { chartsFrom, itemsFrom, labelBy, valueBy, mode, breakpoints } = options;
  if (chartsFrom !== undefined && mode === 'dashboard') {
    options.gap ??= GAP;
    if (!breakpoints) options.stackBelow ??= STACK_BELOW;
  }
  const around = (labelBy || valueBy) && (itemsFrom ?? chartsFrom) === undefined && findAround();
  if (!around) return;
  for (const field of HANDED_DOWN)
    Object.assign(options, { [field]: options[field] ?? around.options[field] });
  Object.assign(options, { around, itemsFrom: around.options.chartsFrom });
}
