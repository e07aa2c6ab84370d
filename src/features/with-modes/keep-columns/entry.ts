import { install } from '../../../engine/installed.js';
import { keepColumns } from './keep-columns.js';

install(keepColumns);
