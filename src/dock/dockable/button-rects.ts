import { centreOf } from '../../controls/keys.js';
import type { Rect } from '../../core/node.js';
import { overlaps } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import { tabs } from '../tabs/tabs.js';
import { areaOf, DIRECTIONS, type Place } from './places.js';

const SPACING = 4;

/**
 * Where the button of each place stands: a group's in a cross that fits within it, and then the
 * host's at its edges, as near to their middles as is free.
 */
export function buttonRects(layout: Layout, places: readonly Place[]): Rect[] {
  const { stripHeight } = layout.use(tabs);
  const rects: Rect[] = [];
  for (const { strip, direction } of places) {
    const area = areaOf(layout, strip);
    const middle = centreOf(area);
    const { x = 0, y = 0 } = direction ? DIRECTIONS[direction] : {};
    const [across, down] = [area.width, area.height].map((it) => Math.min(stripHeight, it / 3)) as [
      number,
      number,
    ];
    const [width, height] = [across - SPACING, down - SPACING];
    const reach = (length: number, pitch: number) => (strip ? pitch : (length - pitch) / 2);
    // At the top, it leaves the tabs free to be clicked.
    const drop = !strip && y < 0 ? stripHeight : 0;
    const slidBy = (steps: number) => ({
      x: middle.x + x * reach(area.width, across) + Math.abs(y) * steps * across - width / 2,
      y: middle.y + drop + y * reach(area.height, down) + Math.abs(x) * steps * down - height / 2,
      width,
      height,
    });
    const spots = (strip ? [0] : [0, 1, -1, 2, -2, 3, -3]).map(slidBy);
    rects.push(spots.find((spot) => !rects.some((rect) => overlaps(rect, spot))) ?? spots[0]!);
  }
  return rects;
}
