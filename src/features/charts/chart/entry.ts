import { install } from '../../../engine/installed.js';
import { chart } from './chart.js';

install(chart);
