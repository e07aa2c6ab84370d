import { arrange } from '../../arrange.js';
import type { Tile } from '../../mode.js';
import type { LayoutNode } from '../../node.js';
import { findMode } from '../../registry.js';

/** Whether a tile takes the rows that its content needs: it asks to, and nobody has resized it. */
export function followsContent({ autoHeight, height }: LayoutNode): boolean {
  return !!autoHeight && height == null;
}

/** A dashboard's tiles by the index of their child, and those indices in reading order. */
export function tilesOf(node: LayoutNode): { tiles: (Tile | undefined)[]; order: number[] } {
  const setting = { mode: findMode('dashboard')!, width: Infinity, height: 0, reject() {} };
  const { cells, order } = arrange(node, setting);
  return { tiles: Array.from(cells, (cell) => cell?.tile), order };
}
