import { install } from '../../../engine/installed.js';
import { tileResizing } from './tile-resizing.js';

install(tileResizing);
