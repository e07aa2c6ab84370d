import { install } from '../../../engine/installed.js';
import { movable } from './movable.js';

install(movable);
