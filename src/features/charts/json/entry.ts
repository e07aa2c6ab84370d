import { sheetFromJson } from '../../../data/formats/json.js';
import { install } from '../../../engine/installed.js';
import { reader } from '../items-from/readers.js';

install(reader('json', sheetFromJson));
