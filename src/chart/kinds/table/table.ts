export { bars as table } from '../bars/bars.js';
