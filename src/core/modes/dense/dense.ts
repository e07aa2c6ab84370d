import type { Cell, PlanMode } from '../../mode.js';
import { rowPitch } from '../parts/columns.js';
import { fillRows, varyRows } from './fill-rows.js';

/** Rows filled by span, widest first, with a row that repeats the one above turned round. */
export const dense: PlanMode = (children, space, options) => {
  const columns = options.columns ?? 4;
  const spans = children.map(({ span }) => span ?? 1);
  const isSymmetric = (row: readonly number[]) =>
    row.every((index, i) => spans[index] === spans[row.at(-1 - i)!]);
  const rows = varyRows(fillRows(spans, columns), spans, isSymmetric);
  const height = rowPitch(space, options, rows.length);

  const cells = new Array<Cell>(children.length);
  const order: number[] = [];
  rows.forEach((row, r) => {
    let x = 0;
    for (const index of row) {
      const width = (Math.min(spans[index]!, columns) * space.width) / columns;
      cells[index] = { x, y: r * height, width, height };
      order.push(index);
      x += width;
    }
  });
  return { cells, order, fluid: true, flows: !!options.rowHeight, positioned: true };
};
