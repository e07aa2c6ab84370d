// Cards of ordinary content in four columns, laid out by each contender.
import { GridStack } from 'gridstack';

const COLUMNS = 4;
const ROW = 240;

const card = (i, className = '') =>
  `<article class="card ${className}"><h3>Card ${i}</h3><p>${'A few words about it. '.repeat(5)}</p>` +
  '<ul><li>First point</li><li>Second point</li><li>Third point</li></ul><button>Open</button></article>';
const all = (count, markup) => Array.from({ length: count }, (_, i) => markup(i)).join('');

const native = (className) => (stage, count) => {
  stage.innerHTML = `<div class="cards">${all(count, (i) => card(i, className))}</div>`;
  return {};
};
const ours = (option) => (stage, count) => {
  stage.innerHTML = `<grid-layout ${option} columns="${COLUMNS}" row-height="${ROW}">${all(count, (i) => card(i))}</grid-layout>`;
  return {};
};

export const cardContenders = {
  'CSS grid': native(''),
  'CSS grid, `content-visibility`': native('skipped'),
  gridstack(stage, count) {
    const item = (i) =>
      `<div class="grid-stack-item" gs-x="${i % COLUMNS}" gs-y="${Math.floor(i / COLUMNS)}">${card(i, 'grid-stack-item-content')}</div>`;
    stage.innerHTML = `<div class="grid-stack">${all(count, item)}</div>`;
    const grid = GridStack.init(
      { column: COLUMNS, cellHeight: ROW, margin: 0, animate: false, staticGrid: true },
      stage.firstChild,
    );
    return { destroy: () => grid.destroy(false) };
  },
  'layout-elements': ours(''),
  'layout-elements, `lazy`': ours('lazy'),
  'layout-elements, `virtual`': ours('virtual'),
};

/** Whether the first two rows are in their places. */
export function areCardsPlaced(stage) {
  const width = stage.offsetWidth / COLUMNS;
  return [...stage.querySelectorAll('.card')].slice(0, 2 * COLUMNS).every((element, i) => {
    const box = element.getBoundingClientRect();
    const errors = [
      box.x - (i % COLUMNS) * width,
      box.y - Math.floor(i / COLUMNS) * ROW,
      box.width - width,
    ];
    return errors.every((error) => Math.abs(error) <= 1);
  });
}

export const cardStyles = `
  .card { background: #eef; font: 13px sans-serif }
  .cards { display: grid; grid: auto-flow ${ROW}px / repeat(${COLUMNS}, minmax(0, 1fr)) }
  .skipped { content-visibility: auto }
  .grid-stack > .grid-stack-item > .card { overflow: visible !important }`;
