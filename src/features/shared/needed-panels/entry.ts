import { install } from '../../../engine/installed.js';
import { neededPanels } from './needed-panels.js';

install(neededPanels);
