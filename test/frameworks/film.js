// What each frame shows of the cards or tiles of an app.
import assert from 'node:assert/strict';

/** How many frames are filmed once no layout is holding an edit for the app to answer. */
const FRAMES = 4;

/** Runs in the page. Films from the last frame before an event of this type. */
function roll(type, more) {
  const shot = () =>
    [...document.querySelectorAll('article')]
      .filter((card) => card.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
      .map((card) => {
        const { x, y, width, height } = card.getBoundingClientRect();
        return [card.textContent.trim(), [x, y, width, height].join()];
      });

  let frames = [shot()];
  let hasBegun = false;
  let length = Infinity;
  async function begin() {
    hasBegun = true;
    await new Promise(requestAnimationFrame);
    for (const host of document.querySelectorAll('grid-layout')) await host.layoutComplete;
    length = frames.length + more;
  }
  addEventListener(type, begin, { capture: true, once: true });

  // The newest resize observer is called after every animation callback, just before the paint.
  const shutter = document.body.appendChild(document.createElement('div'));
  shutter.style.cssText = 'position: fixed; width: 1px';
  window.film = new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      frames = hasBegun ? [...frames, shot()] : [shot()];
      if (frames.length < length)
        return requestAnimationFrame(() => (shutter.style.width = `${3 - shutter.offsetWidth}px`));
      observer.disconnect();
      shutter.remove();
      resolve(frames);
    });
    observer.observe(shutter);
  });
}

/** The frame before the event that `act` causes, and those after it: lists of `[name, rect]`. */
export async function film(page, type, act) {
  await page.evaluate(roll, type, FRAMES);
  await act();
  return page.evaluate(() => window.film);
}

/**
 * Every frame has each card once. The `held` one is in its `expected` place from the first frame
 * on, and any other goes from where it was straight to its own, and stays.
 */
export function assertSettles([before, ...frames], expected, held) {
  assert.deepEqual(Object.fromEntries(frames.at(-1)), expected);
  let last = Object.fromEntries(before);
  frames.forEach((frame, i) => {
    const names = frame.map(([name]) => name).sort();
    assert.deepEqual(names, Object.keys(expected).sort(), `frame ${i} shows ${names}`);
    for (const [name, rect] of frame) {
      const isRight = rect === expected[name] || (name !== held && rect === last[name]);
      assert.ok(isRight, `frame ${i} shows ${name} at ${rect}, not ${expected[name]}`);
    }
    last = Object.fromEntries(frame);
  });
}
