// What the benchmark does in the browser. Each step ends once its frame has been painted, and each
// `check…` throws unless the tiles really are in place.
import { hierarchy, treemap } from 'd3-hierarchy';
import { select } from 'd3-selection';
import 'layout-elements';
import { boardScenes } from './boards.js';
import { areCardsPlaced, cardContenders, cardStyles } from './cards.js';
import { chartScenes } from './charts.js';
import { dashboards } from './dashboards.js';
import { docks } from './docks.js';
import { mountLanes } from './lanes.js';
import { COLUMNS, contenders, ROW, tileStyles } from './tiles.js';

const WIDTH = 1200;
const HEIGHT = 800;

document.head.appendChild(document.createElement('style')).textContent = `${tileStyles}${cardStyles}
  body { margin: 0 } html { overflow: hidden }
  [data-item]:not([role]), .leaf { background: #cde; font: 11px sans-serif }
  .leaf { position: absolute; overflow: clip }`;
const stage = document.body.appendChild(document.createElement('div'));
let mounted = {};
let data;

const painted = (change) =>
  new Promise((resolve) =>
    requestAnimationFrame(async () => {
      await change?.();
      setTimeout(resolve);
    }),
  );

function ensure(holds, what) {
  if (!holds) throw new Error(`The benchmark's check failed: ${what}`);
}

function addLayout(properties, style = '') {
  const host = Object.assign(document.createElement('grid-layout'), properties);
  host.style.cssText = style;
  return stage.appendChild(host);
}

/** Values with a long tail, the same on every run. */
const valueAt = (i) => 1 / (((i * 2654435761) % 1000) + 1) ** 0.8;

window.scenes = {
  ...chartScenes({ stage, painted, ensure, keep: (it) => (mounted = it), height: HEIGHT }),
  ...boardScenes({ stage, painted, ensure }),

  async clear() {
    mounted.destroy?.();
    mounted = {};
    stage.replaceChildren();
    stage.style.cssText = `position: relative; width: ${WIDTH}px`;
    await painted();
  },

  idle: () => new Promise((resolve) => setTimeout(resolve, 1000)),

  frame: () => painted(),

  async mountDashboard(name, count) {
    mounted = dashboards[name](stage, count);
    await painted();
  },

  async checkDropped(x) {
    await painted();
    const { left, top } = [...stage.querySelectorAll('.tile')]
      .find((tile) => tile.textContent === 'T0')
      .getBoundingClientRect();
    ensure(Math.abs(left - x) <= 1 && top > 100, `the tile was dropped at ${left}, ${top}`);
  },

  async mountDock(name) {
    mounted = docks[name](stage);
    await painted();
  },

  async checkDock(width) {
    await painted();
    const seen = [...stage.querySelectorAll('.panel')].filter((panel) =>
      panel.checkVisibility({ visibilityProperty: true }),
    );
    const first = seen[0].offsetWidth;
    ensure(
      seen.length === 6 && Math.abs(first - width) <= 3,
      `${seen.length} panels are seen, the first ${first} wide`,
    );
  },

  async mountTiles(name, count) {
    mounted = await contenders[name](stage, count, WIDTH);
    await painted();
  },

  async mountCards(name, count) {
    mounted = cardContenders[name](stage, count);
    await painted();
  },

  checkCards: () => ensure(areCardsPlaced(stage), 'the cards are in place'),

  /** Steps of more than a pixel per column, so that every tile changes width in every frame. */
  async resizeTiles(frames) {
    for (let frame = 1; frame <= frames; frame++) {
      const width = WIDTH - 53 * (1 + (frame % 4));
      await painted(() => {
        stage.style.width = `${width}px`;
        return mounted.resize?.(width);
      });
    }
    await painted();
  },

  async changeTile(change) {
    const host = stage.firstChild;
    if (change === 'hide') host.lastChild.hidden = true;
    else
      host.append(
        Object.assign(document.createElement('div'), { className: 'tile', textContent: 'New' }),
      );
    await painted();
  },

  checkTiles(count) {
    const pitch = stage.offsetWidth / COLUMNS;
    const tiles = stage.querySelectorAll('.tile:not([hidden])');
    ensure(tiles.length === count, `${count} tiles`);
    tiles.forEach((tile, i) => {
      const { x, y, width, height } = tile.getBoundingClientRect();
      const errors = [
        x - (i % COLUMNS) * pitch,
        y - Math.floor(i / COLUMNS) * ROW,
        width - pitch,
        height - ROW,
      ];
      ensure(
        errors.every((error) => Math.abs(error) <= 1),
        `tile ${i} is off by ${errors}`,
      );
    });
  },

  /** Timed by the page's clock, for the engines that have no other. */
  async timeMount(mode, count) {
    await this.clear();
    const start = performance.now();
    const tiles = Array.from({ length: count }, (_, i) => `<div class="tile">T${i}</div>`).join('');
    stage.innerHTML = `<grid-layout mode="${mode}" columns="${COLUMNS}" row-height="${ROW}">${tiles}</grid-layout>`;
    await painted();
    const time = performance.now() - start;
    const { right, bottom, width } = stage.firstChild.lastChild.getBoundingClientRect();
    ensure(width > 0 && right > WIDTH - 1 && bottom > 600, `the last tile of ${mode}`);
    return { time };
  },

  async timeReversal(count) {
    const mount = (await this.timeMount('grid', count)).time;
    const host = stage.firstChild;
    const start = performance.now();
    host.append(...[...host.children].reverse());
    await painted();
    const reversal = performance.now() - start;
    const first = document.elementFromPoint(5, 5);
    ensure(first.textContent === `T${count - 1}`, 'the last tile comes first');
    return { mount, reversal };
  },

  async mountList(mode, count) {
    const items = Array.from({ length: count }, (_, id) => ({ id, label: `Item ${id}` }));
    const renderItem = ({ id, label }) =>
      /masonry|lanes/.test(mode) ? `${label} `.repeat(3 + (id % 9)) : label;
    const list = { columns: 10, items, renderItem };
    if (mode.endsWith('lanes')) mounted = mountLanes(stage, { ...list, height: HEIGHT });
    else addLayout({ ...list, mode, virtual: true, rowHeight: 100 }, `height: ${HEIGHT}px`);
    await painted();
  },

  async scrollList(frames) {
    for (let frame = 0; frame < frames; frame++) {
      stage.firstChild.scrollTop += 100;
      await painted();
    }
  },

  checkList() {
    const corner = document.elementFromPoint(5, HEIGHT - 50);
    ensure(
      stage.firstChild.scrollTop > 0 &&
        /^Item \d+/.test(corner.textContent) &&
        !corner.children.length,
      'an item in view',
    );
  },

  /** 100,000 leaves, in 10 groups of 100 groups of 100. */
  makeTree() {
    const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
    const leaf = (i) => ({ label: `L${i}`, value: valueAt(i) });
    data ??= list(10, (a) => ({
      children: list(100, (b) => ({ children: list(100, (c) => leaf(a * 10_000 + b * 100 + c)) })),
    }));
  },

  async mountTreemap(name) {
    if (name === 'layout-elements') {
      addLayout(
        { mode: 'treemap', sort: '-value', minCell: 8, items: data },
        `height: ${HEIGHT}px`,
      );
    } else {
      const root = hierarchy({ children: data })
        .sum(({ value }) => value)
        .sort((a, b) => b.value - a.value);
      select(stage)
        .selectAll('div')
        .data(treemap().size([WIDTH, HEIGHT])(root).leaves())
        .join('div')
        .attr('class', 'leaf')
        .style('left', ({ x0 }) => `${x0}px`)
        .style('top', ({ y0 }) => `${y0}px`)
        .style('width', ({ x0, x1 }) => `${x1 - x0}px`)
        .style('height', ({ y0, y1 }) => `${y1 - y0}px`)
        .text((leaf) => leaf.data.label);
    }
    await painted();
  },

  /** Gives the number of leaves drawn, and of those that are 8px or more each way. */
  checkTreemap() {
    const leaves = [...stage.querySelectorAll('.leaf, [data-item]')].map((leaf) =>
      leaf.getBoundingClientRect(),
    );
    const large = leaves.filter(({ width, height }) => width >= 7.99 && height >= 7.99);
    ensure(
      large.length > 100 &&
        large.some(({ right }) => right > WIDTH - 50) &&
        large.some(({ bottom }) => bottom > HEIGHT - 50),
      'leaves all over',
    );
    return { drawn: leaves.length, large: large.length };
  },
};
