import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { layoutIn } from '../engine/hosts.js';
import { childHolding } from '../markup/markup-children.js';
import { band } from './band.js';

// On the child and not the slot, or the browser's search would not find what is in it.
const styles = `.far::slotted(*) { content-visibility: auto }`;

function attach(layout: Layout): Plugin {
  const near = layout.use(band);
  return {
    show({ cells }) {
      const { host, options, view, printing } = layout;
      if (!options.lazy || !view.arrangement.flows || printing) return;
      const focused = childHolding(host, (host.getRootNode() as Document).activeElement);
      for (const cell of cells) {
        const { child, rect } = cell;
        // `content-visibility` clips, so a cell that may be seen goes without it.
        if (rect.y <= near.bottom && rect.y + rect.height >= near.top) continue;
        if (cell.loose || cell.className || child.fixed || child.element === focused) continue;
        // Measuring a nested layout would lay it out all the same.
        if (layoutIn(child)) continue;
        cell.className = 'far';
        // Skipped content has no height, so the cell keeps the one that it had.
        cell.fit = undefined;
      }
    },
  };
}

/** In a layout that flows, the browser skips the content of cells far from the viewport. */
export const lazy: Feature = {
  name: 'lazy',
  styles: [styles],
  attach,
};
