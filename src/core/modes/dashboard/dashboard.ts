import { amountOf, clamp, pixels } from '../../length.js';
import { DASHBOARD_COLUMNS, MAX_TRACKS } from '../../limits.js';
import type { Cell, Fit, PlanMode, Space, Tile } from '../../mode.js';
import type { LayoutNode, Length } from '../../node.js';
import { FreeSpots } from './free-spots.js';
import { byPosition, settleTiles } from './settle-tiles.js';
import { followsContent } from './tiles-of.js';

const whole = (length: Length, min: number, max: number) =>
  clamp(Math.round(amountOf(length)), min, max);

function rowsOf(child: LayoutNode, pitch: number, gap: number): Length {
  if (!followsContent(child)) return child.height ?? 1;
  const { contentHeight = 0, minHeight = 1, maxHeight = Infinity } = child;
  // Half a pixel is the browser's rounding, and not worth a row.
  return clamp(Math.ceil((contentHeight + gap - 0.5) / (pitch || 1)), minHeight, maxHeight);
}

function fitOf(
  { maxHeight = Infinity }: LayoutNode,
  rows: number,
  pitch: number,
  gap: number,
): Fit {
  return { axis: 'height', min: rows * pitch - gap, max: maxHeight * pitch - gap, roundsUp: true };
}

/** The tile that a child asks for, kept within the columns. With `x` alone it goes last. */
function tileOf(child: LayoutNode, columns: number, pitch: number, space: Space): Tile {
  if (amountOf(child.x ?? 0) < 0)
    space.reject({ child, field: 'x', reason: 'is negative', fallback: '0' });
  if (amountOf(child.y ?? 0) < 0)
    space.reject({ child, field: 'y', reason: 'is negative', fallback: '0' });
  const width = whole(child.width ?? child.span ?? 1, 1, columns);
  return {
    x: whole(child.x ?? 0, 0, columns - width),
    y: whole(child.y ?? (child.locked ? 0 : MAX_TRACKS), 0, MAX_TRACKS),
    width,
    height: whole(rowsOf(child, pitch, space.gap), 1, MAX_TRACKS + 1),
    locked: child.locked,
  };
}

/** Tiles on a grid of columns and rows. Invariant: no two overlap. */
export const dashboard: PlanMode = (children, space, options) => {
  const columns = options.columns ?? DASHBOARD_COLUMNS;
  const width = space.width / columns;
  const height = pixels(options.rowHeight ?? 80) + space.gap;
  const tiles = children.map((child) => tileOf(child, columns, height, space));

  const isPlaced = (_: Tile, i: number) => children[i]!.x != null || children[i]!.y != null;
  const placed = tiles.filter(isPlaced);
  const tracks = { columns, gravity: options.gravity, width, height };
  settleTiles(placed, tracks);
  if (placed.length < tiles.length) {
    const spots = new FreeSpots(columns);
    for (const tile of placed) spots.take(tile);
    tiles.forEach((tile, i) => isPlaced(tile, i) || spots.place(tile));
  }

  const cells = new Array<Cell | undefined>(tiles.length);
  const order: number[] = [];
  tiles.forEach((tile, i) => {
    if (tile.y + tile.height > MAX_TRACKS) return;
    const { x, y } = tile;
    cells[i] = {
      x: x * width,
      y: y * height,
      width: tile.width * width,
      height: tile.height * height,
      tile,
    };
    const child = children[i]!;
    if (followsContent(child)) cells[i].fit = fitOf(child, tile.height, height, space.gap);
    order.push(i);
  });
  if (order.length < tiles.length) {
    const reason = `need more than ${MAX_TRACKS} rows`;
    space.reject({ field: 'children', reason, fallback: `the ${order.length} tiles that fit` });
  }
  order.sort((a, b) => byPosition(tiles[a]!, tiles[b]!));
  return {
    cells,
    order,
    fluid: true,
    flows: true,
    positioned: true,
    tracks,
  };
};
