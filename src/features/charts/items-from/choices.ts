import { isRecord } from '../../../core/faults.js';
import type { Choices, DataOptions } from '../../../data/types.js';
import type { Layout } from '../../../engine/feature.js';
import { languageOf } from '../../../markup/language.js';
import { spelling } from '../../../markup/options.js';
import { warn } from '../../../markup/warnings.js';

declare module '../../../markup/options.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two
  interface Options extends DataOptions {}
}

/** A script may give `include` and `exclude` as what their JSON stands for. */
function rulesOf(layout: Layout, field: 'include' | 'exclude'): string | undefined {
  const given = layout.given(field);
  return isRecord(given) || Array.isArray(given) ? JSON.stringify(given) : layout.options[field];
}

/** It is read as a position, the one kind of number that may be negative. That may have a unit too. */
function scaleOf({ host, options }: Layout): number | undefined {
  const value: unknown = options.valueScale;
  if (value === undefined || (typeof value === 'number' && value)) return value;
  const attribute = spelling(host, 'valueScale');
  const reason = value ? 'is not a plain number' : 'would leave no cells';
  warn(host, { element: host, attribute, value, reason, fallback: '1' });
  return undefined;
}

/** All that a layout says about how to read its table. */
export function choicesOf(layout: Layout, baseUrl: string): Choices {
  const { host, options } = layout;
  const { labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, aggregate } = options;
  return {
    labelBy,
    valueBy,
    groupBy,
    parentBy,
    idBy,
    colorBy,
    linkBy,
    aggregate,
    chooseBy: options.chooseBy,
    valueScale: scaleOf(layout),
    include: rulesOf(layout, 'include'),
    exclude: rulesOf(layout, 'exclude'),
    language: languageOf(host),
    baseUrl,
    flat: options.mode === 'tree',
  };
}
