import { boxOptionKinds } from '../core/fields.js';
import { box } from '../core/modes/box/box.js';
import { Mover } from '../interaction/mover.js';
import { SavedState } from '../interaction/saved-state.js';
import { Splitters } from '../interaction/splitters.js';
import { editingStyles, splitterStyles } from '../interaction/styles.js';
import { hostOptionKinds } from '../markup/options.js';
import type { LayoutKind } from '../placement/layout.js';
import { PrintCopy } from '../placement/print-copy.js';
import { placementStyles } from '../placement/styles.js';
import { Items, itemStyles } from './items.js';

export const boxKind: LayoutKind = {
  options: { ...hostOptionKinds, ...boxOptionKinds },
  defaultMode: 'box',
  findMode: () => box,
  modes: () => ['box'],
  styles: placementStyles + itemStyles + editingStyles + splitterStyles,
  controllers: (layout) => [
    new Items(layout),
    new PrintCopy(layout),
    new SavedState(layout),
    new Mover(layout),
    new Splitters(layout),
  ],
};
