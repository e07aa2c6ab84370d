import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

/** The sides that a resize moves: 1 for the inline end or the bottom, -1 for the other, else 0. */
export type Edge = Point;

export const CORNER: Edge = { x: 1, y: 1 };

/** A child's way through one layout. */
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
  /** The other children have changed, and are shown without the edit. Makes it again among them. */
  resume?(): void;
  /** What has changed since the start, if anything. */
  readonly change: 'move' | 'resize' | undefined;
}

/** How the visitor has taken hold of a child. With no `edge`, it is to move it. */
export interface Grip {
  child: Child;
  edge?: Edge;
}

export type GestureType = new (layout: Layout, child: Child) => Gesture;
