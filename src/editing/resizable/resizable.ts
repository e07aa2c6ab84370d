import { controlStyles } from '../../controls/styles.js';
import type { Feature } from '../../engine/feature.js';
import { state } from '../state/state.js';
import { splitterStyles } from './splitter-styles.js';
import { Splitters } from './splitters.js';

/** Splitters between boxes. */
export const resizable: Feature = {
  name: 'resizable',
  after: ['dockable', 'tabs'],
  needs: [state],
  styles: [controlStyles, splitterStyles],
  appliesTo: ({ options }) => !!options.resizable,
  attach: (layout) => new Splitters(layout),
};
