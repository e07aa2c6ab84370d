import type { Rect } from '../../core/node.js';
import type { Child } from '../../markup/child.js';
import type { Layout } from '../../engine/feature.js';
import type { Point } from '../../core/rect.js';

/** One move or resize of a child, from picking it up to dropping it. It edits the state's draft. */
export interface Gesture {
  /** The child has been dragged to `rect`, by a pointer that is now at `pointer`. */
  dragTo(rect: Rect, pointer: Point, resizing: boolean): void;
  /** An arrow key has been pressed. */
  step(arrow: Point, resizing: boolean): void;
  /** Where the child is now, in words. */
  describe(name: string): string;
  /** What has changed since the start, if anything. */
  readonly change: 'move' | 'resize' | undefined;
}

/** How the visitor has taken hold of a child. */
export interface Grip {
  child: Child;
  resizing: boolean;
}

export type GestureType = new (layout: Layout, child: Child) => Gesture;
