import { tablesOfJson } from '../../../data/read/json.js';
import { install } from '../../../engine/installed.js';
import { reader } from '../items-from/readers.js';

install(reader('json', tablesOfJson));
