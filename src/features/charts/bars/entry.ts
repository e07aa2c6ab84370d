import { install } from '../../../engine/installed.js';
import { asFeature } from '../chart/kind.js';
import { bars } from './bars.js';

install(asFeature('chart-bars', bars));
