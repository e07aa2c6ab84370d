import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { grips } from '../grips/grips.js';
import { TileGesture } from '../grips/tile-gesture.js';

function attach(layout: Layout): Plugin {
  layout.use(grips);
  const gesture = () =>
    layout.options.resizable && layout.view.arrangement.tracks ? TileGesture : undefined;
  return { offers: { resize: { gesture } } };
}

/** What `resizable` means in a dashboard. */
export const tileResizing: Feature = {
  name: 'tile-resizing',
  needs: [grips],
  appliesTo: ({ options }) => options.mode === 'dashboard' && !!options.resizable,
  attach,
};
