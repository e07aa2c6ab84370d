// The same dashboard of movable tiles, in each contender.
import { GridStack } from 'gridstack';

export const TILE = { columns: 12, width: 2, height: 80 };
const PER_ROW = TILE.columns / TILE.width;

const markupOf = (count, tile) =>
  Array.from({ length: count }, (_, i) =>
    tile(i, (i % PER_ROW) * TILE.width, Math.floor(i / PER_ROW)),
  ).join('');

export const dashboards = {
  'layout-elements'(stage, count) {
    const tile = (i, x, y) =>
      `<div class="tile" data-x="${x}" data-y="${y}" data-width="${TILE.width}">T${i}</div>`;
    stage.innerHTML = `<grid-layout mode="dashboard" movable resizable row-height="${TILE.height}">${markupOf(count, tile)}</grid-layout>`;
    return {};
  },

  gridstack(stage, count) {
    const tile = (i, x, y) =>
      `<div class="grid-stack-item" gs-x="${x}" gs-y="${y}" gs-w="${TILE.width}"><div class="tile grid-stack-item-content">T${i}</div></div>`;
    stage.innerHTML = `<div class="grid-stack">${markupOf(count, tile)}</div>`;
    const options = { cellHeight: TILE.height, margin: 0, animate: false };
    const grid = GridStack.init(options, stage.firstChild);
    return { destroy: () => grid.destroy(false) };
  },
};
