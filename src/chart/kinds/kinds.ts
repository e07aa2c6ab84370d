import { bars } from './bars/bars.js';
import { circles } from './circles.js';
import { figures } from './figures.js';
import type { Kind } from './kind.js';
import { areas, lines } from './lines/lines.js';
import { rectangles } from './rectangles.js';
import { table } from './table/table.js';
import { tree } from './tree.js';

/** The kind of chart for each mode. Any other mode is drawn as rectangles. */
const KINDS = new Map<string, Kind>([
  ['area', areas],
  ['grid', figures],
  ['horizontal', bars],
  ['line', lines],
  ['pack', circles],
  ['table', table],
  ['tree', tree],
  ['vertical', bars],
]);

export const kindOf = (mode = ''): Kind => KINDS.get(mode) ?? rectangles;
