import { install } from '../../../engine/installed.js';
import { chooser } from './chooser.js';

install(chooser);
