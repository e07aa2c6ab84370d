import * as builtIn from '../core/modes/index.js';
import { addModes } from '../core/registry.js';
import '../features/auto-rows/entry.js';
import '../features/breakpoints/entry.js';
import '../features/chart/entry.js';
import '../features/items-from/entry.js';
import '../features/drilldown/entry.js';
import '../features/image-shapes/entry.js';
import '../features/keep-columns/entry.js';
import '../features/links/entry.js';
import '../features/tile-resizing/entry.js';
import './for-boxes.js';

addModes(builtIn);
