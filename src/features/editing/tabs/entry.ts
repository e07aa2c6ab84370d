import { install } from '../../../engine/installed.js';
import { tabs } from './tabs.js';

install(tabs);
