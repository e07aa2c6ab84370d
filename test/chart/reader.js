// What a reader finds on a chart.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { insert, painted } from '../support/browser/page.js';

export const BUDGET = `Department,Item,2025,2026
Schools,Teachers,"$4,000","$5,000"
Schools,Buildings,"$2,000","$1,000"
Roads,Repairs,"$1,000","$3,000"
Roads,Lighting,"$3,000","$1,000"`;

export const dataset = (name) => `/node_modules/vega-datasets/data/${name}`;

/** A chart of `text`, or of what its attributes say, once it is on screen. */
export async function chartOf(
  attributes,
  text = BUDGET,
  style = 'width: 600px; height: 400px',
  around = '',
) {
  const source = text ? `<pre>${text}</pre>` : '';
  const from = attributes.includes('items-from') ? '' : 'items-from';
  const mode = attributes.includes('mode=') ? '' : 'mode="treemap"';
  const host = insert(
    `<main style="${around}"><grid-layout ${mode} ${from} ${attributes} style="${style}">${source}</grid-layout></main>`,
  ).querySelector('grid-layout');
  await layoutOf(host).layoutComplete;
  await painted();
  return host;
}

export async function settled(...hosts) {
  await Promise.all(hosts.map((host) => layoutOf(host).layoutComplete));
  await painted();
}

export const cellOf = (host, name) => host.querySelector(`[data-name="${name}"]`);
export const leavesOf = (host) =>
  [...host.querySelectorAll('[data-item]')].filter((cell) => cell.offsetWidth);
export const partOf = (host, name) => host.shadowRoot.querySelector(`[part~="${name}"]`);
export const textsOf = (host) =>
  leavesOf(host)
    .map((cell) => cell.textContent)
    .sort();
export const fillOf = (element) => getComputedStyle(element).backgroundColor;

export function areaOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

/** Each piece of a chart's own text: its element, its font size, and the em box of each line. */
export function captionsOf(host) {
  const roots = [
    host,
    ...[host, ...host.querySelectorAll('[data-group]')].flatMap(
      (it) => it.shadowRoot?.querySelector('.frame') ?? [],
    ),
  ];
  return roots
    .flatMap((root) => [...root.querySelectorAll('bdi')])
    .filter(({ textContent }) => textContent)
    .map((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      const size = parseFloat(getComputedStyle(element).fontSize);
      const isTurned = getComputedStyle(element).writingMode !== 'horizontal-tb';
      // A line's rect has the font's leading, which differs from font to font and holds no ink.
      const lines = [...range.getClientRects()]
        .filter(({ width }) => width > 0.5)
        .map(({ x, y, width, height }) =>
          isTurned
            ? {
                left: x + (width - size) / 2,
                right: x + (width + size) / 2,
                top: y,
                bottom: y + height,
              }
            : {
                left: x,
                right: x + width,
                top: y + (height - size) / 2,
                bottom: y + (height + size) / 2,
              },
        );
      return { element, size, lines };
    });
}

export function expectWithin(lines, box, what) {
  const outside = lines.filter(
    ({ left, right, top, bottom }) =>
      left < box.left - 0.6 ||
      right > box.right + 0.6 ||
      top < box.top - 0.6 ||
      bottom > box.bottom + 0.6,
  );
  expect(outside.length, `"${what}" runs out of ${JSON.stringify([box, outside])}`).to.equal(0);
}

export function contrast(...colours) {
  const [a, b] = colours.map((colour) => {
    const linear = colour
      .match(/[\d.]+/g)
      .map((n) => n / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05;
  });
  return Math.max(a / b, b / a);
}

/** Sets a chart's chooser, and waits for all the charts. */
export async function choose(host, text, index = 0) {
  const select = host.shadowRoot.querySelectorAll('[part~=chooser]')[index];
  select.value = text;
  select.dispatchEvent(new Event('change'));
  await settled(...document.querySelectorAll('grid-layout, [data-grid-layout]'));
}
