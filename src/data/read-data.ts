export { chartData } from './chart-data.js';
export { DataError, MAX_BYTES } from './data-error.js';
export { decode } from './decode.js';
export { sheetFromText } from './find-table.js';
export { sheetFromGrid } from './formats/grid.js';
export type { SurveyedData } from './report.js';
export { chooseTable } from './tables/choose-table.js';
export { tablesAmong } from './tables/tables-among.js';
export type {
  ChartData,
  Choices,
  DataItem,
  Doubt,
  Form,
  GridCell,
  LeftOutRow,
  Measure,
  Picked,
  Remedy,
  Sheet,
  Table,
} from './types.js';
