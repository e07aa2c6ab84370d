import { orientOf, type PlanMode } from '../mode.js';
import { bars } from './parts/bars.js';

/** Lying bars, one below another. */
export const horizontal: PlanMode = (children, space, options) => {
  const orient = orientOf(options, ['right', 'left', 'center'], space);
  return {
    cells: bars(children, space, 'width', { right: 0, left: 1, center: 0.5 }[orient]),
    shares: ['height'],
  };
};
