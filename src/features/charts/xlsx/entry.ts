import { install } from '../../../engine/installed.js';
import { xlsx } from './xlsx.js';

install(xlsx);
