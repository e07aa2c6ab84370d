import { install } from '../../../engine/installed.js';
import { items } from './items.js';

install(items);
