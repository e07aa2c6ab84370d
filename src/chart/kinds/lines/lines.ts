export { bars as lines, bars as areas } from '../bars/bars.js';
