import { viewport } from './viewport.js';
import { webkitInput } from './webkit-input.js';
import { startWebKit } from './webkit-session.js';

const hasFocus = ({ send }) =>
  send('POST', 'execute/sync', { script: 'return document.hasFocus()', args: [] });

/** A launcher for the runner that opens one test file after another in WebKitGTK's one window. */
export function webkitLauncher() {
  let browser;
  let input;
  let activeSession;

  return {
    name: 'WebKit',
    type: 'webkitgtk',
    concurrency: 1,
    async startSession(sessionId, url) {
      activeSession = sessionId;
      // A file may leave focus outside the page. A new window has it back.
      if (browser && !(await hasFocus(browser))) {
        await browser.close();
        browser = input = undefined;
      }
      browser ??= await startWebKit();
      input ??= webkitInput(browser);
      await input.setViewport(viewport.width, viewport.height);
      await browser.send('POST', 'url', { url });
    },
    async stopSession() {
      activeSession = undefined;
      await browser?.send('POST', 'url', { url: 'about:blank' });
      return {};
    },
    async startDebugSession() {
      throw new Error('WebKit runs on a hidden display. Debug with --manual instead.');
    },
    isActive: (sessionId) => sessionId === activeSession,
    getBrowserUrl: () => browser.send('GET', 'url'),
    input: () => input,
    stop: async () => browser?.close(),
  };
}
