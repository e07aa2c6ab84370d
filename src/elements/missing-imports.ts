import { isBuiltIn } from '../core/modes/names.js';
import { findMode } from '../core/registry.js';
import type { Feature, Layout } from '../engine/feature.js';
import { installed } from '../engine/installed.js';
import { readHostOptions } from '../engine/read/read-source.js';
import { FEATURES, type Listing } from '../features.js';
import { spelling, type Options } from '../markup/options.js';
import { warn } from '../markup/warnings.js';

/** The entries, such as `features/lazy`, that a layout needs and the page lacks. */
export function missingEntries(
  options: Options,
  layout: Layout,
  loads: readonly Listing['load'][],
): string[] {
  const { mode = '' } = options;
  const features = FEATURES.filter(
    ({ name, folder, load, when }) =>
      folder && loads.includes(load) && !installed.has(name) && when(options, layout),
  );
  return [
    ...(isBuiltIn(mode) && !findMode(mode) ? [`modes/${mode}`] : []),
    ...features.map(({ name }) => `features/${name}`),
  ];
}

export function warnOfImport(host: Element, attribute: string, entry: string): void {
  warn(host, {
    element: host,
    attribute,
    value: host.getAttribute(attribute) || undefined,
    reason: `needs import 'layout-elements/${entry}.js'`,
    fallback: 'the layout without it',
  });
}

function check(layout: Layout): undefined {
  const { host, kind, given, child, options } = layout;
  // A grid may be standing in for the mode that was asked for.
  const asked = options.mode === 'grid' ? readHostOptions(host, kind, given) : options;
  for (const entry of missingEntries(asked, layout, [undefined, 'later'])) {
    const [folder, name] = entry.split('/');
    if (folder === 'modes') warnOfImport(host, spelling(host, 'mode'), entry);
    // A group of items has only the features that were handed down to it.
    else if (child?.own ?? true) warnOfImport(host, spelling(host, name!), entry);
  }
}

/** Names each import that a page needs and lacks. */
export const missingImports: Feature = {
  name: 'missing-imports',
  attach: (layout) => ({ read: () => (installed.has('loader') ? undefined : check(layout)) }),
};
