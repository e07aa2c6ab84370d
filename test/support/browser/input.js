// Real (trusted) input, sent by the browser's driver. Coordinates are CSS pixels in the viewport.
import { executeServerCommand } from '@web/test-runner-commands';

/** 'chromium', 'firefox' or 'webkit'. */
export const { engine } = document.documentElement.dataset;

/** What this engine's driver is able to do. */
export const can = {
  touch: engine !== 'webkit',
  touchCancel: engine === 'chromium',
  touchScroll: engine === 'chromium',
  emulateMedia: engine === 'chromium',
  setViewport: true,
};

const held = { mouse: false, touch: false };
let media = [];

// Taken now, so that tests which spy on timers or count listeners see nothing of this module.
const { setTimeout } = window;
const heard = new Set();
for (const type of [
  ...['pointerdown', 'pointermove', 'pointerup', 'pointercancel'],
  ...['touchmove', 'touchend', 'touchcancel', 'wheel', 'keyup', 'dblclick'],
]) {
  addEventListener(type, (event) => event.isTrusted && heard.add(type), {
    capture: true,
    passive: true,
  });
}

const send = (action, ...args) => executeServerCommand('input', { action, args });

async function waitFor(condition, milliseconds) {
  for (let waited = 0; waited < milliseconds && !condition(); waited += 5) {
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

/**
 * A driver may answer before the page has the event. The wait is bounded because some input
 * rightly reaches no listener here: a move to the same spot, or anything over an iframe.
 */
async function deliver(eventTypes, action, ...args) {
  heard.clear();
  await send(action, ...args);
  await waitFor(() => eventTypes.some((type) => heard.has(type)), 500);
}

/** The left button stays down from `down()` to `up()`. The wheel turns where the mouse is. */
export const mouse = {
  move: (x, y) => deliver(['pointermove'], 'mouseMove', x, y),
  async down() {
    await deliver(['pointerdown'], 'mouseDown');
    held.mouse = true;
  },
  async up() {
    held.mouse = false;
    await deliver(['pointerup'], 'mouseUp');
  },
  async click(x, y) {
    await send('mouseMove', x, y);
    await mouse.down();
    await mouse.up();
  },
  doubleClick: (x, y) => deliver(['dblclick'], 'doubleClick', x, y),
  wheel: (dx, dy) => deliver(['wheel'], 'wheel', dx, dy),
};

/** One finger. Once the browser takes it for scrolling, only touch events report it. */
export const touch = {
  async start(x, y) {
    await deliver(['pointerdown'], 'touchStart', x, y);
    held.touch = true;
  },
  move: (x, y) => deliver(['pointermove', 'touchmove'], 'touchMove', x, y),
  async end() {
    held.touch = false;
    await deliver(['pointerup', 'touchend'], 'touchEnd');
  },
  async cancel() {
    await deliver(['pointercancel', 'touchcancel'], 'touchCancel');
    held.touch = false;
  },
};

/** Presses and releases a key or a chord: 'Enter', 'Space', 'a', 'Shift+ArrowDown'. */
export async function press(chord) {
  const keys = chord.split(/\+(?!$)/).map((key) => (key === 'Space' ? ' ' : key));
  await deliver(['keyup'], 'press', keys);
  // After a Tab past the last control, Firefox would keep focus from every later test.
  if (engine === 'firefox' && !document.hasFocus()) {
    await send('refocus');
    await waitFor(() => document.hasFocus(), 2000);
  }
}

export async function type(text) {
  for (const character of text) await deliver(['keyup'], 'type', character);
}

/** Lets go of the mouse button and the finger, if they are down. Meant for `afterEach`. */
export async function releaseAll() {
  if (held.mouse) await mouse.up();
  if (held.touch) await touch.end();
}

/** Takes CSS values ('reduce', 'dark', 'active'). A feature left out returns to its default. */
export async function emulateMedia({ reducedMotion, colorScheme, forcedColors } = {}) {
  media = [
    { name: 'prefers-reduced-motion', value: reducedMotion },
    { name: 'prefers-color-scheme', value: colorScheme },
    { name: 'forced-colors', value: forcedColors },
  ].filter(({ value }) => value);
  await send('emulateMedia', media);
}

export async function setViewport(width, height) {
  await send('setViewport', width, height);
  await waitFor(() => innerWidth === width && innerHeight === height, 2000);
}

// The next test file gets the same tab, and with it whatever the driver still holds.
after(async () => {
  await releaseAll();
  if (media.length) await emulateMedia();
});
