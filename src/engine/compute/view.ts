import type { Arrangement, Setting } from '../../core/arrange.js';
import type { PlanMode, Problem } from '../../core/mode.js';
import { boxTree, type Box } from '../../core/modes/box/regions.js';
import type { LayoutNode, Rect } from '../../core/node.js';
import type { Change } from '../changes.js';
import { wholeRoom, type Room } from './room.js';
import { cellSnapper } from './snap.js';

/** A box layout's tree of boxes as it is arranged. Leaves count the children in their sequence. */
export function boxesOf({ arrangement, task: { node } }: View): Box {
  const children = arrangement.sequence.map((index) => node.children![index]!);
  return boxTree(children, { width: 0, height: 0, gap: 0, reject() {} }, node);
}

/** Pixels to keep clear around the cells. */
export type Margin = Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;

export const NO_MARGIN: Margin = { top: 0, right: 0, bottom: 0, left: 0 };

/** What the core is about to be asked. Plugins replace its fields, and change nothing within them. */
export interface Task {
  node: LayoutNode;
  mode: PlanMode;
  readonly room: Readonly<Room>;
  margin: Margin;
  /** What has changed since the last pass. */
  readonly changes: ReadonlySet<Change>;
  arrange(node: LayoutNode, setting: Setting): Arrangement;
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

/** The room within a margin. Its frame ends where the margin starts, and far edges are rounded to that. */
function within({ top, right, bottom, left }: Margin, room: Room): Room {
  return {
    x: room.x + left,
    y: room.y + top,
    width: Math.max(0, room.width - left - right),
    height: Math.max(0, room.height - top - bottom),
    frameWidth: Math.max(0, room.frameWidth - right),
    frameHeight: Math.max(0, room.frameHeight - bottom),
  };
}

export function computeCells(task: Task, reject: (problem: Problem) => void): Arrangement {
  const { width, height } = within(task.margin, task.room);
  return task.arrange(task.node, { mode: task.mode, width, height, reject, reorder: task.reorder });
}

/** A layout's cells as the core computed them, and where that puts them in the frame. */
export class View {
  /** The room that the cells divide. */
  readonly room: Readonly<Room>;
  /** Takes a rect of the arrangement to its place in the frame. */
  readonly snap: (rect: Rect) => Rect;

  constructor(
    readonly task: Readonly<Pick<Task, 'node' | 'margin'>> = { node: {}, margin: NO_MARGIN },
    readonly arrangement: Readonly<Arrangement> = NOTHING,
    readonly outerRoom: Readonly<Room> = wholeRoom({ width: 0, height: 0 }),
    readonly pixel = 1,
    readonly minCell = 0,
  ) {
    this.room = within(task.margin, outerRoom);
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
    return y + height + this.task.margin.bottom;
  }

  /** The rect of the child at `index`, in the frame. */
  rectAt(index: number): Rect | undefined {
    this.arrangement.catchUp?.(index);
    const cell = this.arrangement.cells[index];
    return cell && this.snap(cell);
  }
}
