import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { grips } from '../grips/grips.js';
import { TileGesture } from '../grips/tile-gesture.js';

function attach(layout: Layout): Plugin {
  layout.use(grips);
  const gesture = () =>
    layout.options.resizable && layout.view.arrangement.tracks ? TileGesture : undefined;
  return { offers: { resize: { gesture } } };
}

/** Handles that resize a dashboard's tiles. */
export const resizable: Feature = {
  name: 'resizable',
  attach,
};
