// What a layout's options ask of its source.
import type { Locale } from '../../data/table/numbers.js';
import type { Query } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { knownLanguage, langOf } from '../../markup/language.js';
import { spelling } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';

/** A script may give `include` and `exclude` as what their JSON stands for. */
const asText = (rules?: string | object) =>
  typeof rules === 'object' ? JSON.stringify(rules) : rules;

/** It is read as a position, the one kind of number that may be negative. That may have a unit too. */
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
  return [labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, chooseBy].flatMap(
    (it) => it || [],
  );
}

export function localeOf({ host }: Layout): Locale {
  const lang = langOf(host);
  const language = knownLanguage(lang);
  const trust = host.getAttribute('lang') ? 'own' : 'inherited';
  return { language: language ?? 'en', trust: lang && !language ? 'unknown' : trust };
}

export function queryOf(layout: Layout): Query {
  const { host, options, plugins } = layout;
  const { labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, chooseBy, aggregate } =
    options;
  return {
    ...{ labelBy, valueBy, groupBy, parentBy, idBy, colorBy, linkBy, chooseBy, aggregate },
    valueScale: scaleOf(layout),
    include: asText(options.include),
    exclude: asText(options.exclude),
    baseUrl: host.baseURI,
    flat: options.mode === 'tree',
    form: plugins.find(({ form }) => form)?.form,
  };
}

declare module '../../engine/feature.js' {
  interface Plugin {
    /** How the chart wants its table read. */
    readonly form?: Query['form'];
  }
}
