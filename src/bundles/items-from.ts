// All that `items-from` means: any source but a workbook.
import '../features/charts/items-from/entry.js';
import '../features/charts/json/entry.js';
import '../features/charts/page-source/entry.js';
