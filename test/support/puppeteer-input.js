/** Input through Puppeteer's own API, which works in both Chromium and Firefox. */
export function puppeteerInput(page) {
  return {
    mouseMove: (x, y) => page.mouse.move(x, y),
    mouseDown: () => page.mouse.down(),
    mouseUp: () => page.mouse.up(),
    doubleClick: (x, y) => page.mouse.click(x, y, { count: 2 }),
    wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    type: (text) => page.keyboard.type(text),
    touchStart: (x, y) => page.touchscreen.touchStart(x, y),
    touchMove: (x, y) => page.touchscreen.touchMove(x, y),
    touchEnd: () => page.touchscreen.touchEnd(),
    async refocus() {
      // Only a change of tab takes focus back from Firefox's toolbar.
      const [blank] = await page.browser().pages();
      await blank.bringToFront();
      await page.bringToFront();
    },
    setViewport: (width, height) => page.setViewport({ width, height }),
  };
}

/** What only the DevTools protocol offers: a cancelled touch and forced colours. */
export function devtoolsInput(devtools) {
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  return {
    touchStart: (x, y) => touch('touchStart', { x, y }),
    touchMove: (x, y) => touch('touchMove', { x, y }),
    touchEnd: () => touch('touchEnd'),
    touchCancel: () => touch('touchCancel'),
    emulateMedia: (features) => devtools.send('Emulation.setEmulatedMedia', { features }),
  };
}

export async function chromiumInput(page) {
  return { ...puppeteerInput(page), ...devtoolsInput(await page.createCDPSession()) };
}
