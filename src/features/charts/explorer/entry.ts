import { install } from '../../../engine/installed.js';
import { explorer } from './explorer.js';

install(explorer);
