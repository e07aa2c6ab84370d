import { install } from '../../../engine/installed.js';
import { editors } from './editors.js';

install(editors);
