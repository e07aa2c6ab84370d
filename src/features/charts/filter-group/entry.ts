import { install } from '../../../engine/installed.js';
import { filterGroup } from './filter-group.js';

install(filterGroup);
