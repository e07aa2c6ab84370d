import { install } from '../../../engine/installed.js';
import { asFeature } from '../chart/kind.js';
import { figures } from './figures.js';

install(asFeature('chart-figures', figures));
