import { install } from '../../../engine/installed.js';
import { dockable } from './dockable.js';

install(dockable);
