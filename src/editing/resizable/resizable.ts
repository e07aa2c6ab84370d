import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { grips } from '../grips/grips.js';
import { TileGesture } from '../grips/tile-gesture.js';

function attach(layout: Layout): Plugin {
  const gesture = () =>
    layout.options.resizable && layout.view.arrangement.tracks ? TileGesture : undefined;
  layout.use(grips).offer('resize', { gesture });
  return {};
}

/** Handles that resize a dashboard's tiles. */
export const resizable: Feature = {
  name: 'resizable',
  attach,
};
