import { install } from '../../../engine/installed.js';
import { drilldown } from './drilldown.js';

install(drilldown);
