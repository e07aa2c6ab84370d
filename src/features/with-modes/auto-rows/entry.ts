import { install } from '../../../engine/installed.js';
import { autoRows } from './auto-rows.js';

install(autoRows);
