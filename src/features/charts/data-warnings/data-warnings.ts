import { doubtsOf } from '../../../data/checks/checks.js';
import type { Doubt } from '../../../data/types.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import { warn } from '../../../markup/warnings.js';
import { itemsFrom } from '../items-from/items-from.js';
import { remedySentence } from './remedies.js';

interface DataWarnings extends Plugin {
  /** What may be wrong with the data that is shown. */
  doubts: readonly Doubt[];
}

function attach(layout: Layout): DataWarnings {
  const { host } = layout;
  const source = layout.use(itemsFrom);
  let checked: unknown;
  return {
    doubts: [],
    read(): undefined {
      // The checks are slow and are for the author, so a reader's picks do not run them again.
      const data = source.firstData;
      if (data === checked) return;
      checked = data;
      this.doubts = data ? doubtsOf(data) : [];
      for (const { remedies, ...doubt } of this.doubts) {
        const remedy = remedySentence(host, layout.options.itemsFrom ?? '', remedies);
        warn(host, { element: host, value: undefined, ...doubt, remedy });
      }
    },
  };
}

/** Tells the author where a chart's figures may mislead. It changes nothing that a reader sees. */
export const dataWarnings: Feature<DataWarnings> = {
  name: 'data-warnings',
  needs: [itemsFrom],
  appliesTo: itemsFrom.appliesTo,
  attach,
};
