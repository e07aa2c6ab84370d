import { describeDataset } from '../data/vega-datasets.js';
import { markup } from './markup.js';

// One licence has its address for a title, and no path.
const links = (entries) =>
  entries.map(
    ({ title, path = title }, i) => markup`${i ? ', ' : ''}<a href="${path}">${title}</a>`,
  );

/** Credits a data file to the sources that vega-datasets names for it. */
export function credit(file) {
  const { sources, licenses } = describeDataset(file);
  return markup`<p><b>${file}</b>, through the vega-datasets package, is from ${links(sources)}.
    Terms: ${links(licenses)}.</p>`;
}
