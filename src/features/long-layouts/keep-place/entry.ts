import { install } from '../../../engine/installed.js';
import { keepPlace } from './keep-place.js';

install(keepPlace);
