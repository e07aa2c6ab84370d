// All that `items-from` means: any source but a workbook, the reader's choice, and the author's warnings.
import '../features/charts/chooser/entry.js';
import '../features/charts/data-warnings/entry.js';
import '../features/charts/encodings/entry.js';
import '../features/charts/json/entry.js';
import '../features/charts/page-source/entry.js';
