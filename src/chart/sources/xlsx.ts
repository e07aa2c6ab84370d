import { tablesOfWorkbook } from '../../data/read/workbook.js';
import type { Feature } from '../../engine/feature.js';
import type { WorkbookReader } from './remote-source.js';

/** Lets `items-from` read workbooks. */
export const xlsx: Feature<WorkbookReader> = { name: 'xlsx', attach: () => ({ tablesOfWorkbook }) };
