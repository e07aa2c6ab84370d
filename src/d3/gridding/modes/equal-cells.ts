import { central as centralMode } from '../../../core/modes/central.js';
import { diagonal as diagonalMode } from '../../../core/modes/diagonal.js';
import { grid as gridMode } from '../../../core/modes/grid.js';
import type { Rect } from '../../../core/node.js';
import { runMode } from '../../run-mode.js';
import type { Mode } from '../frame.js';
import type { GriddingParams } from '../interface.js';
import { amount } from '../readings.js';

function inset({ x, y, width, height }: Rect, padding: number): Rect {
  return {
    x: x + padding,
    y: y + padding,
    width: width - 2 * padding,
    height: height - 2 * padding,
  };
}

function tracks(count: number, cols?: number | null, rows?: number | null) {
  const columns = cols || Math.ceil(Math.sqrt(count));
  return { columns, rows: rows || Math.ceil(count / columns) };
}

/** Too few `rows` do not shrink the cells: the rest run over the bottom edge. */
export const grid: Mode = ({ length }, frame) => {
  const { margin, padding, cellSize } = frame;
  const { columns, rows } = tracks(length, frame.cols, frame.rows);
  const width = cellSize ? cellSize[0]! * columns : frame.width;
  const height = cellSize ? cellSize[1]! * rows : frame.height;
  const upended = frame.orient === 'up';

  const area = { width: width - margin.left - margin.right, height: 0 };
  const rowHeight = (height - margin.top - margin.bottom) / rows;
  const cells = runMode(gridMode, length, area, { columns, rowHeight }).map(({ x, y }) => {
    const cell = {
      x: x + margin.left,
      y: y + margin.top,
      width: (width - margin.horizontal) / columns,
      height: (height - margin.vertical) / rows,
    };
    if (upended) cell.y = height - cell.y - cell.height;
    return inset(cell, padding);
  });
  return {
    cells,
    upended,
    extras: (cell) => ({ tx: cell.x + cell.width / 2, ty: padding / 2 }),
    size: cellSize ? [width, height] : undefined,
  };
};

/**
 * The size that `cellSize` gives a grid of no data: only the tracks that were asked for. Nothing is
 * checked, as settings may be incomplete until there is data.
 */
export function emptyGridSize({ cellSize, cols, rows }: GriddingParams): number[] | undefined {
  if (!cellSize) return undefined;
  return [amount(cellSize[0]) * amount(cols), amount(cellSize[1]) * amount(rows)];
}

/** A grid that gives up a column and a row, whichever way it shifts. A lone cell is thus empty. */
export const brick: Mode = ({ length }, { width, height, padding, orient, shiftX, shiftY }) => {
  const { columns, rows } = tracks(length);
  const area = { width: width - width / columns, height: height - height / rows };
  const phase = orient === 'left' || orient === 'up' ? 1 : 0;
  const cells = runMode(gridMode, length, area).map((whole, i) => {
    const cell = inset(whole, padding);
    if (orient === 'up' || orient === 'down') {
      if ((i % columns) % 2 === phase) cell.y += cell.height * (shiftY || 0.5);
    } else if (orient !== 'none' && Math.floor(i / columns) % 2 === phase) {
      cell.x += cell.width * (shiftX || 0.5);
    }
    return cell;
  });
  return { cells };
};

export const diagonal: Mode = ({ length }, frame) => {
  const upended = frame.orient === 'up';
  const cells = runMode(diagonalMode, length, frame, { orient: upended ? 'up' : 'down' });
  return { cells: cells.map((cell) => inset(cell, frame.padding)), upended };
};

export const central: Mode = ({ length }, frame) => ({
  cells: runMode(centralMode, length, frame).map((cell) => inset(cell, frame.padding)),
});
