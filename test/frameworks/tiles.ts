// The state of the dashboards: every arrangement so far, with the present one first.
import type { LayoutEditEvent, LayoutItem } from 'layout-elements';

export type History = LayoutItem[][];

export const firstHistory: History = [
  [
    { name: 'Sales', x: 0, y: 0, width: 2, height: 1 },
    { name: 'Visits', x: 2, y: 0, width: 2, height: 1 },
    // It has no position, so it would flow into any hole that an edit leaves.
    { name: 'Notes', width: 1, height: 1 },
  ],
];

export function withEdit(history: History, { detail }: LayoutEditEvent): History {
  const tiles = history[0].map((tile) => {
    const { x, y, width, height } = detail.changes.find(({ key }) => key === tile.name) ?? tile;
    return { ...tile, x, y, width, height };
  });
  return [tiles, ...history];
}
