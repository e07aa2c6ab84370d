import * as builtIn from '../core/modes/index.js';
import { addModes } from '../core/registry.js';
import '../features/drilldown/entry.js';
import '../features/links/entry.js';
import './for-boxes.js';

addModes(builtIn);
