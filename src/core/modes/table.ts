export { horizontal as table } from './horizontal.js';
