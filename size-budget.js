// The most that each job may weigh, in gzipped kB. `npm run test:pages` fails above a figure, and
// half a kB below it. Give the reason for a rise in its commit.
export default {
  /** What `dist/auto/` fetches before the first layout. */
  auto: {
    'split panes': 30.5,
    'a treemap from markup': 32.6,
    'a gallery': 31.7,
    'a dashboard': 33,
    'a dashboard with breakpoints': 34.2,
    'a dashboard with `persist`, on a first visit': 33,
    'a dashboard with `persist`, and a saved state': 39.7,
    'a chart from a CSV': 78,
  },

  /** `lean.js` with the imports for each job, bundled by esbuild. */
  lean: {
    // This one may only shrink.
    alone: 28.1,
    'a chart from a CSV': 105.7,
    'a treemap from markup': 30.3,
    'a dashboard': 34.5,
    'split panes': 41.1,
    'a movable, resizable, saved dashboard': 52.4,
    'a dockable, resizable, saved workspace': 58.1,
  },

  /** The classic scripts in `dist/`. */
  scripts: {
    'layout-elements.min.js': 179.3,
    'layout-elements-d3.min.js': 15.9,
    'layout-elements-xlsx.min.js': 47.1,
  },
};
