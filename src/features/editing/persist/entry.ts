import { install } from '../../../engine/installed.js';
import { persist } from './persist.js';

install(persist);
