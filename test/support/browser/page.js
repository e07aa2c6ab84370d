// Puts markup on the page, and measures what is on screen.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../../src/embed.ts';
import '../../../src/index.ts';

const mounted = [];
const errors = [];
const { warn } = console;

/** The details of the `layout-warning` events in this test, and what it logged with them. */
export const warnings = [];
export const logged = [];

addEventListener('layout-warning', ({ detail }) => warnings.push(detail));
addEventListener('error', ({ message }) => errors.push(message));
addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));

/** Resolves after a frame has been painted, so after its resize observers. */
export function painted() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Resolves within the next frame, after every resize observer and just before the paint. */
export function beforePaint(read) {
  // Observers run in rounds, each for deeper elements. A probe per round outlasts the others.
  const outer = document.body.appendChild(document.createElement('div'));
  outer.style.cssText = 'position: fixed; width: 1px; height: 1px; visibility: hidden';
  let probe = outer;
  let rounds = 0;
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      if (++rounds < 20) return observer.observe((probe = probe.appendChild(outer.cloneNode())));
      observer.disconnect();
      resolve(read());
      setTimeout(() => outer.remove());
    });
    observer.observe(probe);
  });
}

/** Adds markup to the page until the end of the test, and returns its wrapper. */
export function insert(html) {
  const wrapper = document.createElement('div');
  wrapper.innerHTML = html;
  mounted.push(wrapper);
  return document.body.appendChild(wrapper);
}

/** Adds markup to the page, and returns its first layout once that is laid out. */
export async function mount(html) {
  const host = insert(html).querySelector(
    'box-layout, grid-layout, [data-box-layout], [data-grid-layout]',
  );
  await layoutOf(host).layoutComplete;
  return host;
}

/** `count` pieces of markup, one after another. */
export function times(count, markup = (i) => `<div>${i}</div>`) {
  return Array.from({ length: count }, (_, i) => markup(i)).join('');
}

/** An element's border box as `[x, y, width, height]`, from the corner of another's. */
export function boxOf(element, origin = element.parentElement) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const corner = origin.getBoundingClientRect();
  return [left - corner.left, top - corner.top, width, height].map(
    (n) => Math.round(n * 100) / 100 + 0,
  );
}

export function boxesOf(host) {
  return [...host.children].map((child) => boxOf(child));
}

export function expectClose(actual, expected, tolerance = 1) {
  const [a, b] = [actual, expected].map((numbers) => numbers.flat());
  const close = a.length === b.length && a.every((n, i) => Math.abs(n - b[i]) <= tolerance);
  expect(
    close,
    `${JSON.stringify(actual)} is within ${tolerance} of ${JSON.stringify(expected)}`,
  ).to.equal(true);
}

export function expectNoOverlap(boxes) {
  const shared = (a, b, axis) =>
    Math.min(a[axis] + a[axis + 2], b[axis] + b[axis + 2]) - Math.max(a[axis], b[axis]);
  const overlapping = boxes.flatMap((a, i) =>
    boxes
      .slice(0, i)
      .filter((b) => shared(a, b, 0) > 0.05 && shared(a, b, 1) > 0.05)
      .map((b) => [a, b]),
  );
  expect(overlapping).to.deep.equal([]);
}

/** The events of a type that reach a target from now on. */
export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** Returns a function that gives the children whose slots have been written to since. */
export function watchSlots(host) {
  const records = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(host.shadowRoot, { subtree: true, attributes: true, childList: true });
  return () => {
    const nodes = [...records.splice(0), ...observer.takeRecords()].flatMap(
      ({ target, addedNodes }) => [target, ...addedNodes],
    );
    return [...new Set(nodes)].flatMap((node) => node.assignedElements?.() ?? []);
  };
}

beforeEach(() => {
  warnings.length = logged.length = errors.length = 0;
  console.warn = (message) => logged.push(message);
});

// Every test also shows that it caused no error on the window, a "ResizeObserver loop" included.
afterEach(async function () {
  if (mounted.length) await painted();
  for (const wrapper of mounted.splice(0)) wrapper.remove();
  console.warn = warn;
  scrollTo(0, 0);
  if (errors.length) this.test.error(new Error(`Errors on the window: ${errors.join('; ')}`));
});
