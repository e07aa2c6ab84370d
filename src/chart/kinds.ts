import type { Kind } from './kind.js';
import { areas } from './kinds/areas.js';
import { bars } from './kinds/bars/bars.js';
import { circles } from './kinds/circles/circles.js';
import { figures } from './kinds/figures.js';
import { tree } from './kinds/tree.js';

const KINDS = new Map(
  Object.entries({ grid: figures, horizontal: bars, pack: circles, tree, vertical: bars }),
);

/** How a mode is drawn as a chart. */
export const kindOf = (mode = ''): Kind => KINDS.get(mode) ?? areas;
