import { tablesOfWorkbook } from '../../../data/read/workbook.js';
import { install } from '../../../engine/installed.js';
import { reader } from '../items-from/readers.js';

install(reader('xlsx', tablesOfWorkbook));
