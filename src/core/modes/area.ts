export { vertical as area } from './vertical.js';
