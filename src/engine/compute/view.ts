import { arrange, type Arrangement } from '../../core/arrange.js';
import type { PlanMode, Problem } from '../../core/mode.js';
import type { LayoutNode, Rect } from '../../core/node.js';
import { wholeRoom, type Room } from './room.js';
import { cellSnapper } from './snap.js';

/** What the core is about to be asked. Plugins replace its fields, and change nothing within them. */
export interface Task {
  node: LayoutNode;
  mode: PlanMode;
  readonly room: Readonly<Room>;
  /** Pixels to keep clear above the cells, and below them. */
  top: number;
  bottom: number;
  /** Has the last word on the order of the visible children. */
  reorder?(indices: number[], stacked: boolean): number[];
}

const NOTHING: Arrangement = {
  cells: [],
  order: [],
  sequence: [],
  stacked: false,
  gap: 0,
  contentHeight: 0,
};

function clearOf({ top, bottom }: Pick<Task, 'top' | 'bottom'>, room: Room): Room {
  return { ...room, y: room.y + top, height: Math.max(0, room.height - top - bottom) };
}

export function computeCells(task: Task, reject: (problem: Problem) => void): Arrangement {
  const { width, height } = clearOf(task, task.room);
  return arrange(task.node, { mode: task.mode, width, height, reject, reorder: task.reorder });
}

/** A layout's cells as the core computed them, and where that puts them in the frame. */
export class View {
  /** The room that the cells divide. */
  readonly room: Readonly<Room>;
  /** Takes a rect of the arrangement to its place in the frame. */
  readonly snap: (rect: Rect) => Rect;

  constructor(
    readonly task: Readonly<Pick<Task, 'node' | 'top' | 'bottom'>> = {
      node: {},
      top: 0,
      bottom: 0,
    },
    readonly arrangement: Readonly<Arrangement> = NOTHING,
    readonly outerRoom: Readonly<Room> = wholeRoom({ width: 0, height: 0 }),
    readonly pixel = 1,
    readonly minCell = 0,
  ) {
    this.room = clearOf(task, outerRoom);
    this.snap = cellSnapper(arrangement, this.room, pixel, minCell);
  }

  /** How far down the frame the cells reach. */
  get height(): number {
    const { y, height } = this.snap({
      x: 0,
      y: 0,
      width: 0,
      height: this.arrangement.contentHeight,
    });
    return y + height + this.task.bottom;
  }

  /** The rect of the child at `index`, in the frame. */
  rectAt(index: number): Rect | undefined {
    const cell = this.arrangement.cells[index];
    return cell && this.snap(cell);
  }
}
