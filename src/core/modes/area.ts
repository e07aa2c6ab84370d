// An area has the cells of a line. Only its links are drawn differently.
export { line as area } from './line.js';
