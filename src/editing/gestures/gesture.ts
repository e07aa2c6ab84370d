import { commonLabels, labelsFrom } from '../../controls/labels.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

export const gestureLabels = {
  ...commonLabels,
  grabbed: 'Picked up {name}. Arrow keys move it, Enter drops it, Escape cancels.',
  grabbedTile:
    'Picked up {name}. Arrow keys move it, Shift and arrow keys resize it, Enter drops it, Escape cancels.',
  grabbedCorner: 'Resizing {name}. Arrow keys resize it, Enter confirms, Escape cancels.',
  tile: '{name}: column {column}, row {row}, {width} wide, {height} high.',
  refused: 'Not allowed. {name} is back in its place.',
  dropped: 'Dropped {name}.',
};

export const label = labelsFrom(gestureLabels);

/** The sides that a resize moves: 1 for the inline end or the bottom, -1 for the other, else 0. */
export type Edge = Point;

export const CORNER: Edge = { x: 1, y: 1 };

/** How a held child is steered within one layout, which may not be its own. */
export interface Course {
  /** The child has been dragged to `rect`, by a pointer that is now at `pointer`. */
  dragTo(rect: Rect, pointer: Point, edge?: Edge): void;
  /** An arrow key has been pressed. */
  step(arrow: Point, resizing?: boolean): void;
  /** Whether there is a place for it that way. */
  leadsOn(arrow: Point): boolean;
  /** Where the child is now, in words. */
  describe(name: string): string;
}

/** One move or resize of a child, from picking it up to dropping it. It edits the state's draft. */
export interface Gesture extends Course {
  /** Puts the child back where it was picked up. */
  reset(): void;
  /** Repeats the edit, after the page has changed the other children. */
  resume?(): void;
  /** What has changed since the start, if anything. */
  readonly change: 'move' | 'resize' | undefined;
}

/** What the visitor holds a child by: a handle that resizes it at `edge`, or else one that moves it. */
export interface Handle {
  child: Child;
  edge?: Edge;
}

export type GestureType = new (layout: Layout, child: Child) => Gesture;
