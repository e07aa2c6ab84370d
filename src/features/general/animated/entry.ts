import { install } from '../../../engine/installed.js';
import { animated } from './animated.js';

install(animated);
