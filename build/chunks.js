/** The files that `auto.js` fetches. A module goes into the first that matches its path. */
const CHUNKS = {
  workbooks: /xlsx|workbook|number-formats|node_modules\/(hucre|fflate|numfmt)\//,
  controls: /src\/(controls|items)\/|node_modules\/lit(-html)?\//,
  // What it takes to show a saved state, and what all that edits one has in common.
  state:
    /editing\/(state|persist|drags\/(drag|pointer)\.)|dock\/(panels|rename|dock-tree)|drilldown|modes\/dashboard/,
  editing: /src\/editing\//,
  board: /src\/board\//,
  dock: /src\/(core\/)?dock\//,
  scroll: /src\/scroll\//,
  // Lines are here since they share `links` with trees.
  hierarchies: /modes\/(treemap|tree|pack|line|area|links)\b|node_modules\/d3-hierarchy\//,
  modes: /\/modes\//,
  data: /src\/(data\/|chart\/(sources\/|heights|filters\/(?!link)))|node_modules\/(?!d3-(?!time\/|array))/,
  chart: /src\/chart\/|node_modules\//,
};

/** The chunk of a module that the first script lacks, by its path from the project's folder. */
export const chunkOf = (path) =>
  Object.keys(CHUNKS).find((name) => CHUNKS[name].test(path)) ?? 'controls';
