import type { Rect } from '../core/node.js';
import { valueOf } from '../core/value.js';
import type { Child } from '../markup/child.js';

/** The area that a group's largest member needs. */
const LEAST_AREA = 200;

/** WebKit draws no box that is inside 512 others, and each level takes three. */
const DEEPEST_IN_WEBKIT = 128;

/** Whether a group, which is inside `depth` others, shows its members. If not, it is one cell. */
export function canOpen(
  group: Child,
  members: readonly Child[],
  { width, height }: Rect,
  depth: number,
): boolean {
  const area = width * height;
  if (area < 4 * LEAST_AREA) return false;
  if (
    depth >= DEEPEST_IN_WEBKIT &&
    globalThis.CSS?.supports?.('background', '-webkit-named-image(i)')
  )
    return false;
  return members.some(({ node }) => valueOf(node) * area >= valueOf(group.node) * LEAST_AREA);
}
