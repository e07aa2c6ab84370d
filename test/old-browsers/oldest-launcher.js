import { devtoolsInput, puppeteerInput } from '../support/puppeteer-input.js';
import { viewport } from '../support/viewport.js';
import { launchOldChromium } from './old-chromium.js';
import { promised } from './promised.js';

async function playwrightInput(page) {
  // The keyboard and the mouse's buttons are called as in Puppeteer.
  const { mouseMove, mouseDown, mouseUp, press, type } = puppeteerInput(page);
  return {
    mouseMove,
    mouseDown,
    mouseUp,
    press,
    type,
    doubleClick: (x, y) => page.mouse.dblclick(x, y),
    wheel: (deltaX, deltaY) => page.mouse.wheel(deltaX, deltaY),
    setViewport: (width, height) => page.setViewportSize({ width, height }),
    ...devtoolsInput(await page.context().newCDPSession(page)),
  };
}

/** A launcher for the runner that opens one test file after another in the oldest promised Chromium. */
export function oldestLauncher() {
  // Playwright's own handler closes the browser but leaves the runner waiting for it.
  process.once('SIGTERM', () => process.exit(143));

  let browser;
  let page;
  let input;
  let activeSession;

  return {
    name: `Chromium ${promised.chrome}`,
    type: 'playwright',
    concurrency: 1,
    async startSession(sessionId, url) {
      activeSession = sessionId;
      browser ??= await launchOldChromium(promised.chrome);
      // Null turns off Playwright's own emulation, which would compete with that of the tests.
      page ??= await browser.newPage({
        colorScheme: null,
        contrast: null,
        forcedColors: null,
        reducedMotion: null,
      });
      input ??= await playwrightInput(page);
      await page.setViewportSize(viewport);
      await page.goto(url);
    },
    async stopSession() {
      activeSession = undefined;
      await page?.goto('about:blank');
      return {};
    },
    async startDebugSession() {
      throw new Error('The old Chromiums have no window. Debug with --manual instead.');
    },
    isActive: (sessionId) => sessionId === activeSession,
    getBrowserUrl: () => page.url(),
    input: () => input,
    stop: async () => browser?.close(),
  };
}
