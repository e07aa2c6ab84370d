import { install } from '../../../engine/installed.js';
import { lazy } from './lazy.js';

install(lazy);
