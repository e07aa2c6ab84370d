import { sheetFromWorkbook } from '../../../data/workbook/sheet-from-workbook.js';
import type { WorkbookFeature } from '../items-from/read-file.js';

/** Lets `items-from` read workbooks. It has no part in a layout. */
export const xlsx: WorkbookFeature = {
  name: 'xlsx',
  appliesTo: () => false,
  attach: () => ({}),
  sheetFromWorkbook,
};
