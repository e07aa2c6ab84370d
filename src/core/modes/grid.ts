import { orientOf, type PlanMode } from '../mode.js';
import { countColumns, rowPitch } from './parts/columns.js';

/** Equal cells, row by row. `rows` is a minimum: no child is left out for lack of one. */
export const grid: PlanMode = (children, space, options) => {
  const count = children.length;
  const columns =
    countColumns(space, options) ??
    Math.ceil(options.rows ? count / options.rows : Math.sqrt(count));
  const rows = Math.max(options.rows ?? 1, Math.ceil(count / columns));
  const upwards = orientOf(options, ['down', 'up'], space) === 'up';
  const width = space.width / columns;
  const height = rowPitch(space, options, rows);

  const cells = children.map((_, i) => {
    const row = Math.floor(i / columns);
    return {
      x: (i % columns) * width,
      y: (upwards ? rows - 1 - row : row) * height,
      width,
      height,
    };
  });
  return { cells, fluid: true, flows: !!options.rowHeight };
};
