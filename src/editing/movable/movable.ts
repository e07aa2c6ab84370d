import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { grips, type Offer } from '../grips/grips.js';
import { TileGesture } from '../grips/tile-gesture.js';
import { handleAt, isFreePress } from './grab-rules.js';
import { ReorderGesture } from './reorder-gesture.js';

/** The page's own handles that answer to a press, a key and a click, which mean nothing else there. */
const OWN_HANDLES = {
  handle: '*',
  key: 'button, [role=button]',
  click: ':not(a[href], summary, label, input, select, textarea)',
};

export function offerToMove(layout: Layout): Offer {
  return {
    gesture() {
      const { tracks, positioned } = layout.view.arrangement;
      if (!layout.options.movable) return undefined;
      if (tracks) return TileGesture;
      return positioned ? undefined : ReorderGesture;
    },
    holds(hold, event, child) {
      if (hold === 'blank') return isFreePress(event as PointerEvent, child);
      return !!handleAt(event, child)?.matches(OWN_HANDLES[hold]);
    },
  };
}

function attach(layout: Layout): Plugin {
  layout.use(grips).offer('move', offerToMove(layout));
  return {};
}

/** The visitor can reorder the children, or move dashboard tiles. */
export const movable: Feature = {
  name: 'movable',
  attach,
};
