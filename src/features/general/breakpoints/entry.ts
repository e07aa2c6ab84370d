import { install } from '../../../engine/installed.js';
import { breakpoints } from './breakpoints.js';

install(breakpoints);
