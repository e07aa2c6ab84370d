import * as builtIn from '../core/modes/index.js';
import { addModes } from '../core/registry.js';
import '../features/with-modes/auto-rows/entry.js';
import '../features/general/breakpoints/entry.js';
import '../features/charts/drilldown/entry.js';
import '../features/with-modes/image-shapes/entry.js';
import '../features/with-modes/keep-columns/entry.js';
import '../features/with-modes/links/entry.js';
import '../features/long-layouts/stick-to/entry.js';
import '../features/with-modes/tile-resizing/entry.js';
import './chart.js';
import './for-boxes.js';
import './items-from.js';

addModes(builtIn);
