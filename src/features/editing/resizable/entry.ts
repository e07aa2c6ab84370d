import { install } from '../../../engine/installed.js';
import { resizable } from './resizable.js';

install(resizable);
