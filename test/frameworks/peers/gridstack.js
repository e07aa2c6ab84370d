// A gridstack dashboard that saves every edit.
import { GridStack } from 'gridstack';
import 'gridstack/dist/gridstack.css';

GridStack.renderCB = (content, { id }) => (content.dataset.name = id);
const root = document.querySelector('main');
const grid = GridStack.addGrid(root, { cellHeight: 70, margin: 10, animate: false });
grid.load([
  { id: 'sales', x: 0, y: 0, w: 4, h: 2, maxW: 6, maxH: 3 },
  { id: 'visits', x: 4, y: 0, w: 3, h: 2, minW: 3, minH: 2 },
  { id: 'clock', x: 7, y: 0 },
  { id: 'notes', x: 0, y: 2, w: 5 },
  { id: 'pinned', x: 10, y: 3, w: 2, locked: true, noMove: true, noResize: true },
]);
grid.on('change', () => localStorage.setItem('widgets', JSON.stringify(grid.save())));
