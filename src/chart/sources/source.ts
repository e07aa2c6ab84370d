import type { DataError } from '../../data/problems.js';
import type { findSheet } from '../../data/read/tables.js';
import type { Locale } from '../../data/table/numbers.js';
import type { Query } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { knownLanguage, langOf } from '../../markup/language.js';
import { spelling } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';

/** Where a layout's data comes from. It tells the layout when it has news. */
export interface Source {
  /** Its first bytes have shown that it needs `xlsx`. */
  readonly isWorkbook?: boolean;
  /** The last data that could be read, and what has gone wrong since. Neither, while it loads. */
  readonly found?: ReturnType<typeof findSheet>;
  readonly error?: DataError;
  /** The host's own child that holds the data. */
  readonly holder?: Element;
  /** Starts or goes on. It is called whenever the layout is read. */
  update(): void;
  stop(): void;
}

/** A script may give `include` and `exclude` as what their JSON stands for. */
const asText = (rules?: string | object) =>
  typeof rules === 'object' ? JSON.stringify(rules) : rules;

/** `value-scale` is parsed as a position, so that it may be negative. A position may also have a unit. */
function scaleOf({ host, options }: Layout): number | undefined {
  const value: unknown = options.valueScale;
  if (value === undefined || (typeof value === 'number' && value)) return value;
  const attribute = spelling(host, 'valueScale');
  const reason = value ? 'is not a plain number' : 'would leave no cells';
  warn(host, { element: host, attribute, value, reason, fallback: '1' });
  return undefined;
}

/** The columns that the page names, by which their table and its header are found. */
export function namesIn({ options }: Layout): string[] {
  const { labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, chooseBy } = options;
  return [
    labelBy,
    valueBy,
    groupBy,
    parentBy,
    idBy,
    colorBy,
    linkBy,
    chooseBy,
    options.per,
    options.compareBy,
  ].flatMap((it) => it || []);
}

export function localeOf({ host }: Layout): Locale {
  const lang = langOf(host);
  const language = knownLanguage(lang);
  const trust = host.getAttribute('lang') ? 'own' : 'inherited';
  return { language: language ?? 'en', trust: lang && !language ? 'unknown' : trust };
}

export function queryOf(
  layout: Layout,
  { form, output }: Pick<Query, 'form' | 'output'> = {},
): Query {
  const { host, options } = layout;
  const { labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, chooseBy, aggregate } =
    options;
  const besideOwn = (field: 'include' | 'exclude') => {
    const rules = options.around?.options[field];
    return rules === options[field] ? undefined : asText(rules);
  };
  const { interval, per, compareBy, target, top } = options;
  return {
    ...{ labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, chooseBy, aggregate },
    ...{ interval, per, compareBy, target, top },
    valueScale: scaleOf(layout),
    include: asText(options.include),
    exclude: asText(options.exclude),
    around: { include: besideOwn('include'), exclude: besideOwn('exclude') },
    baseUrl: host.baseURI,
    flat: options.mode === 'tree',
    form,
    output,
  };
}
