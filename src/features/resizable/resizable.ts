import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { grips } from '../grips/grips.js';
import { TileGesture } from '../grips/tile-gesture.js';
import { splitterStyles } from './splitter-styles.js';
import { Splitters } from './splitters.js';

function attach(layout: Layout): Plugin {
  layout.use(grips).offer('resize', {
    gesture: () =>
      layout.options.resizable && layout.view.arrangement.tracks ? TileGesture : undefined,
  });
  return new Splitters(layout);
}

/** Splitters between boxes, and resize handles on dashboard tiles. */
export const resizable: Feature = {
  name: 'resizable',
  needs: [grips],
  styles: [splitterStyles],
  appliesTo: ({ options }) => !!options.resizable,
  attach,
};
