export { chartData } from './chart-data.js';
export { DataError, MAX_BYTES } from './data-error.js';
export { decodeText } from './decode-text.js';
export { sheetFromGrid } from './grid.js';
export { sheetFromText } from './sheet-from-text.js';
export type { ChartData, Choices, DataItem, Doubt, GridCell, Sheet } from './types.js';
