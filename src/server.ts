export { layoutStyles, type StyledNode } from './server/layout-styles.js';
export { prerender, type PrerenderOptions } from './server/prerender.js';
