import { install } from '../../../engine/installed.js';
import { stickTo } from './stick-to.js';

install(stickTo);
