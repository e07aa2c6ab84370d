import { install } from '../../../engine/installed.js';
import { asFeature } from '../chart/kind.js';
import { circles } from './circles.js';

install(asFeature('chart-circles', circles));
