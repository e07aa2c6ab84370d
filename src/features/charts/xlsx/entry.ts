import { sheetFromWorkbook } from '../../../data/workbook/sheet-from-workbook.js';
import { install } from '../../../engine/installed.js';
import { reader } from '../items-from/readers.js';

install(reader('xlsx', sheetFromWorkbook));
