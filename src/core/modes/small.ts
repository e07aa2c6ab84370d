// The modes of a few lines each, which `auto.js` fetches as one file.
export { brick } from './brick.js';
export { cascade } from './cascade.js';
export { central } from './central.js';
export { coordinate } from './coordinate.js';
export { corner } from './corner.js';
export { diagonal } from './diagonal.js';
export { horizontal } from './horizontal.js';
export { identity } from './identity.js';
export { pyramid } from './pyramid.js';
export { radial } from './radial.js';
export { stack } from './stack.js';
export { step } from './step.js';
export { vertical } from './vertical.js';
