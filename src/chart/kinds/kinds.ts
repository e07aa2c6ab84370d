import { bars } from './bars/bars.js';
import { circles } from './circles.js';
import { figures } from './figures.js';
import type { Kind } from './kind.js';
import { rectangles } from './rectangles.js';
import { tree } from './tree.js';

/** The kind of chart for each mode. Any other mode is drawn as rectangles. */
const KINDS = new Map<string, Kind>([
  ['grid', figures],
  ['horizontal', bars],
  ['pack', circles],
  ['tree', tree],
  ['vertical', bars],
]);

export const kindOf = (mode = ''): Kind => KINDS.get(mode) ?? rectangles;
