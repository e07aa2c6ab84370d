import { install } from '../../../engine/installed.js';
import { reader } from '../items-from/readers.js';
import { PageSource } from './page-source.js';

install(reader('page-source', (layout, id) => new PageSource(layout, id)));
