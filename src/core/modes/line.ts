export { vertical as line } from './vertical.js';
