// What a visitor does to a layout, with real input, and what they then find on screen.
import { waitUntil } from '@open-wc/testing';
import { mouse, press, releaseAll } from '../support/browser/input.js';
import { boxOf, mount, painted } from '../support/browser/page.js';

export const itIf = (possible) => (possible ? it : it.skip);

/** Polls until the condition holds. */
export const until = (condition) =>
  waitUntil(condition, String(condition), { interval: 10, timeout: 50_000 });

export const parts = (host, name) => [...host.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const named = (host, label) => host.shadowRoot.querySelector(`[aria-label="${label}"]`);
export const childOf = (host, name) => host.querySelector(`[data-name="${name}"]`);
export const announced = (host) => host.shadowRoot.querySelector('[aria-live]').textContent;
export const isEditing = (host) => parts(host, 'active').length + parts(host, 'preview').length > 0;

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const focusedName = () => focused().getAttribute('aria-label') ?? focused().textContent;

const pageZoom = () => Number(document.querySelector('[style^=zoom]')?.style.zoom ?? 1);

/** A point of an element in the viewport, by fractions of its width and height. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  // Without `currentCSSZoom`, rects are in zoomed pixels.
  const zoom = element.currentCSSZoom ? 1 : pageZoom();
  return [left + width * across, top + height * down].map((n) => Math.round(n * zoom));
}

/** The control of a layout that a pointer would hit. */
export function hitAt(host, [x, y]) {
  return host.shadowRoot.elementFromPoint(x, y);
}

/** Presses on an element or a point and moves by an offset. Returns a function that moves on. */
export async function hold(from, dx, dy) {
  const [x, y] = Array.isArray(from) ? from : pointIn(from);
  const moveBy = (dx, dy) => mouse.move(x + dx, y + dy);
  await moveBy(0, 0);
  await mouse.down();
  await moveBy(dx, dy);
  return moveBy;
}

export async function drag(from, dx, dy) {
  await hold(from, dx, dy);
  await mouse.up();
}

export const click = (element, ...fractions) => mouse.click(...pointIn(element, ...fractions));

/** Presses keys that are separated by spaces. */
export async function keys(sequence) {
  for (const chord of sequence.split(' ')) await press(chord);
}

export async function keysOn(element, sequence) {
  element.focus();
  await keys(sequence);
}

/** Markup for a tile at a column and a row. */
export const tile = (name, x, y, width = 1, height = 1, more = '', content = '') =>
  `<div data-name="${name}" data-x="${x}" data-y="${y}" data-width="${width}" data-height="${height}" ${more}>${content}</div>`;

/** A dashboard of four columns whose cells are 100 pixels square, clear of the window's edges. */
export const dashboardOf = (tiles, attributes = 'movable resizable') =>
  `<grid-layout mode="dashboard" columns="4" row-height="100" style="width: 400px; margin: 100px" ${attributes}>${tiles}</grid-layout>`;

export const dashboard = (...given) => mount(dashboardOf(...given));

/** Where the tiles of such a dashboard are: `{ a: 'column,row widthxheight' }`. */
export function tilesOf(host) {
  const entries = [...host.children].map((child) => {
    const [x, y, width, height] = boxOf(child).map((length) => Math.round(length / 10) / 10);
    return [child.dataset.name, `${x},${y} ${width}x${height}`];
  });
  return Object.fromEntries(entries);
}

/** The names of a layout's children, from the top of the screen down. */
export const columnOf = (host) =>
  [...host.children]
    .sort((a, b) => boxOf(a)[1] - boxOf(b)[1])
    .map((child) => child.dataset.name ?? child.textContent)
    .join('');

export const widthsOf = (host) => [...host.children].map((child) => boxOf(child)[2]);

/** The children's names, as read on screen row by row. */
export function readingOrder(host) {
  return [...host.children]
    .map((child) => ({ name: child.dataset.name, box: boxOf(child) }))
    .filter(({ box }) => box[2])
    .sort((a, b) => a.box[1] - b.box[1] || a.box[0] - b.box[0])
    .map(({ name }) => name)
    .join('');
}

/** Empty children, one for each letter. */
export const lettered = (letters) =>
  [...letters].map((name) => `<div data-name="${name}"></div>`).join('');

/** Resolves once resizes have been observed and laid out. */
export async function resize(host, width) {
  host.style.width = `${width}px`;
  await painted();
  await painted();
}

afterEach(async function () {
  // The runner hangs on a failure whose values hold elements, which it cannot send to Node.
  const { err } = this.currentTest;
  try {
    structuredClone([err?.actual, err?.expected]);
  } catch {
    err.actual = err.expected = undefined;
  }
  await releaseAll();
  localStorage.clear();
  getSelection().removeAllRanges();
});
