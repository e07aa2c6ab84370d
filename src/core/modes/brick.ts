import { orientOf, type PlanMode } from '../mode.js';
import { countColumns } from './parts/columns.js';

/**
 * A grid with alternate rows (`left`, `right`) or columns (`up`, `down`) shifted by half a cell.
 * The first of them touches the side that `orient` names.
 */
export const brick: PlanMode = (children, space, options) => {
  const orient = orientOf(options, ['left', 'right', 'up', 'down'], space);
  const columns = countColumns(space, options) ?? Math.ceil(Math.sqrt(children.length));
  const rows = Math.ceil(children.length / columns);
  const byRow = orient === 'left' || orient === 'right';
  const shiftX = byRow && rows > 1 ? 0.5 : 0;
  const shiftY = !byRow && columns > 1 ? 0.5 : 0;
  const phase = orient === 'left' || orient === 'up' ? 0 : 1;
  const width = space.width / (columns + shiftX);
  const height = space.height / (rows + shiftY);

  const cells = children.map((_, i) => {
    const column = i % columns;
    const row = Math.floor(i / columns);
    const x = (column + shiftX * ((row + phase) % 2)) * width;
    const y = (row + shiftY * ((column + phase) % 2)) * height;
    return { x, y, width, height };
  });
  return { cells, fluid: true };
};
