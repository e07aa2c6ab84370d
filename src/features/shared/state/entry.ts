import { install } from '../../../engine/installed.js';
import { state } from './state.js';

install(state);
