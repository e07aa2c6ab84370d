import { install } from '../../../engine/installed.js';
import { dataWarnings } from './data-warnings.js';

install(dataWarnings);
