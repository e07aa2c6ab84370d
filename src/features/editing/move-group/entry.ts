import { install } from '../../../engine/installed.js';
import { moveGroup } from './move-group.js';

install(moveGroup);
