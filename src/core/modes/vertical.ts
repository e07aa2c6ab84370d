import { orientOf, type PlanMode } from '../mode.js';
import { bars } from './parts/bars.js';

/** Upright bars, side by side. */
export const vertical: PlanMode = (children, space, options) => {
  const orient = orientOf(options, ['up', 'down', 'center'], space);
  return {
    cells: bars(children, space, 'height', { up: 1, down: 0, center: 0.5 }[orient]),
    shares: ['width'],
  };
};
