import { install } from '../../../engine/installed.js';
import { virtual } from './virtual.js';

install(virtual);
