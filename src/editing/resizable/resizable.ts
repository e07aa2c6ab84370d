import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { TileGesture } from '../gestures/tile-gesture.js';
import { handles } from '../handles/handles.js';

function attach(layout: Layout): Plugin {
  const gesture = () =>
    layout.options.resizable && layout.view.arrangement.tracks ? TileGesture : undefined;
  layout.use(handles).offer('resize', { gesture });
  return {};
}

/** Handles that resize a dashboard's tiles. */
export const resizable: Feature = {
  name: 'resizable',
  attach,
};
