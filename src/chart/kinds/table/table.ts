import { structureOfBars } from '../bars/structure.js';
import type { Kind } from '../kind.js';

/** A chart that is only its table view. Its children are the table's rows, and get no cells. */
export const table: Kind = {
  form: 'bars',
  output: 'table',
  isTable: true,
  structure: structureOfBars,

  draw(task, { height }) {
    task.node = { ...task.node, children: [], stackBelow: undefined };
    task.mode = () => ({ cells: [], flows: height === undefined });
    return { caption: () => undefined };
  },
};
