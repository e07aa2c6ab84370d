// A feature is a path in MDN's browser-compat-data, such as `api.Element.checkVisibility`.
import { createRequire } from 'node:module';
import { promised } from '../promised.js';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const entryOf = (feature) =>
  feature
    .split('.')
    .reduce((at, name) => (at && Object.hasOwn(at, name) ? at[name] : undefined), data);

export const isKnown = (feature) => !!entryOf(feature)?.__compat;

/** Every feature below this one, nearest first. */
export function featuresUnder(feature) {
  const names = Object.keys(entryOf(feature) ?? {}).filter((name) => name !== '__compat');
  const children = names.map((name) => `${feature}.${name}`);
  return [...children, ...children.flatMap(featuresUnder)];
}

export const nameOf = (feature) => feature.split('.').at(-1);

/** `false` and `preview` are later than every release. `≤79` counts as 79. */
function isReachedBy(version, release) {
  const number = /\d[\d.]*/.exec(version)?.[0];
  return !!number && number.localeCompare(release, 'en', { numeric: true }) <= 0;
}

function supports(statement, release) {
  const { version_added, version_removed, flags, prefix, alternative_name } = statement;
  if (flags || prefix || alternative_name || statement.partial_implementation) return false;
  return isReachedBy(version_added, release) && !isReachedBy(version_removed, release);
}

/** The promised browsers that lack all or part of a feature. All lack one that is not in the data. */
export function browsersLacking(feature) {
  const support = entryOf(feature)?.__compat?.support;
  return Object.keys(promised).filter(
    (browser) => ![support?.[browser] ?? []].flat().some((it) => supports(it, promised[browser])),
  );
}
