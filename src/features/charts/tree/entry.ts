import { install } from '../../../engine/installed.js';
import { asFeature } from '../chart/kind.js';
import { tree } from './tree.js';

install(asFeature('chart-tree', tree));
