import { install } from '../../../engine/installed.js';
import { itemsFrom } from './items-from.js';

install(itemsFrom);
