import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { grips } from '../grips/grips.js';
import { TileGesture } from '../grips/tile-gesture.js';
import { handleAt, isFreePress } from './grab-rules.js';
import { ReorderGesture } from './reorder-gesture.js';

function attach(layout: Layout): Plugin {
  layout.use(grips).offer('move', {
    gesture() {
      const { tracks, positioned } = layout.view.arrangement;
      if (!layout.options.movable) return undefined;
      if (tracks) return TileGesture;
      return positioned ? undefined : ReorderGesture;
    },
    holds(hold, event, child) {
      if (hold === 'blank') return isFreePress(event as PointerEvent, child);
      // Keys pick a child up by its own handle only if they mean nothing else there, as on a link.
      return !!handleAt(event, child)?.matches(hold === 'key' ? 'button, [role=button]' : '*');
    },
  });
  return {};
}

/** The visitor can reorder the children, or move dashboard tiles. */
export const movable: Feature = {
  name: 'movable',
  needs: [grips],
  appliesTo: ({ options }) => !!options.movable,
  attach,
};
