import { layoutOf } from '../../src/embed.ts';
import { insert, painted } from '../support/browser/page.js';
import { columnOf, hold, keysOn, named, pointIn } from '../editing/visitor.js';
import { mouse } from '../support/browser/input.js';

export const cards = (letters) =>
  [...letters].map((name) => `<div data-name="${name}" style="height: 50px"></div>`).join('');

export const LIST = 'mode="masonry" columns="1" movable move-group="cards"';

/** Puts layouts side by side, and resolves to them once they have their cells. */
export async function sideBySide(layouts, style = '') {
  const { children } = insert(
    `<div style="display: flex; gap: 50px; align-items: start; margin: 80px; ${style}">${layouts.join('')}</div>`,
  ).firstChild;
  const hosts = [...children];
  for (const host of hosts) await layoutOf(host).layoutComplete;
  return hosts;
}

/** What each column shows: `ab|c|`. */
export const boardOf = (hosts) => hosts.map(columnOf).join('|');

/** Takes a child by its middle to a point of another element, and holds it there. */
export function carry(child, to, ...fractions) {
  const [from, [x, y]] = [pointIn(child), pointIn(to, ...fractions)];
  return hold(from, x - from[0], y - from[1]);
}

export async function bring(...given) {
  await carry(...given);
  await mouse.up();
}

/** Takes a child by its grip, presses these keys, and drops it. */
export const send = (host, name, chords) =>
  keysOn(named(host, `Move ${name}`), `Enter ${chords} Enter`);

/** Resolves once what the page has done to these layouts is on screen. */
export async function settled(hosts) {
  for (const host of hosts) await layoutOf(host).layoutComplete;
  await painted();
}

/** Takes the layouts off the page, as leaving it does. */
export const leave = ([host]) => host.parentNode.remove();
