import { install } from '../../../engine/installed.js';
import { links } from './links.js';

install(links);
