import { fileURLToPath } from 'node:url';
import { defaultReporter } from '@web/test-runner';
import { bundlePlugin } from './test/support/bundle-plugin.js';
import { chromiumOptions } from './test/support/chromium.js';
import { firefoxOptions } from './test/support/firefox.js';
import { freePort } from './test/support/free-port.js';
import { inputPlugin } from './test/support/input-plugin.js';
import { launcherPool } from './test/support/launcher-pool.js';
import { chromiumInput, puppeteerInput } from './test/support/puppeteer-input.js';
import { puppeteerLauncher } from './test/support/puppeteer-launcher.js';
import { totalsReporter } from './test/support/totals-reporter.js';
import { webkitLauncher } from './test/support/webkit-launcher.js';

const launchers = {
  chromium: () => puppeteerLauncher('Chromium', chromiumOptions(), chromiumInput),
  firefox: () => puppeteerLauncher('Firefox', firefoxOptions(), puppeteerInput),
  webkit: webkitLauncher,
  // Imported late, because it needs `npm ci --prefix test/old-browsers`.
  oldest: async () => (await import('./test/old-browsers/oldest-launcher.js')).oldestLauncher(),
};
const engine = process.env.ENGINE || 'chromium';
if (!Object.hasOwn(launchers, engine)) {
  throw new Error(`ENGINE is "${engine}". Use one of ${Object.keys(launchers).join(', ')}.`);
}

// A browser spends much of a test waiting for frames and input, so two go nearly twice as fast.
const browserCount = parseInt(process.env.BROWSERS) || 2;

// For the tests in test/model.
const [modelRuns, modelSeed] = ['MODEL_RUNS', 'MODEL_SEED'].map(
  (name) => parseInt(process.env[name]) || '',
);

export default {
  files: 'test/*/*.browser.test.js',
  browsers: [
    launcherPool(await Promise.all(Array.from({ length: browserCount }, launchers[engine]))),
  ],
  port: await freePort(),
  browserStartTimeout: 60_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: modelRuns ? 2 ** 31 - 1 : 600_000,
  plugins: [bundlePlugin(fileURLToPath(new URL('.', import.meta.url))), inputPlugin()],
  reporters: [defaultReporter(), totalsReporter()],
  filterBrowserLogs: (_log, session) => !session?.passed,
  // It only ends a test that hangs.
  testFramework: { config: { timeout: 60_000 } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-engine="${engine === 'oldest' ? 'chromium' : engine}"
      data-model-runs="${modelRuns}" data-model-seed="${modelSeed}">
      <head><meta charset="utf-8"><title>Tests</title><style>body { margin: 0 }</style></head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
