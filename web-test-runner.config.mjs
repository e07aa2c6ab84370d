import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { buildBundledModule, BUNDLED_MODULES } from './build/bundled-modules.js';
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

const bundledModules = {
  name: 'bundled-modules',
  serve({ path }) {
    const name = BUNDLED_MODULES.find((name) => path.replace(/\.[jt]s$/, '') === `/src/${name}`);
    return (
      name && { body: buildBundledModule(name, { write: false }).outputFiles[0].text, type: 'js' }
    );
  },
};

// For the tests in test/browser/model.
const [modelRuns, modelSeed] = ['MODEL_RUNS', 'MODEL_SEED'].map(
  (name) => parseInt(process.env[name]) || '',
);

const tsconfig = fileURLToPath(new URL('tsconfig.json', import.meta.url));

export default {
  files: 'test/browser/**/*.test.js',
  browsers: [
    launcherPool(await Promise.all(Array.from({ length: browserCount }, launchers[engine]))),
  ],
  port: await freePort(),
  browserStartTimeout: 60_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: modelRuns ? 2 ** 31 - 1 : 600_000,
  // The default condition, "development", would pick a build of Lit that users never run.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [bundledModules, esbuildPlugin({ ts: true, target: 'es2022', tsconfig }), inputPlugin()],
  reporters: [defaultReporter(), totalsReporter()],
  filterBrowserLogs: (_log, session) => !session?.passed,
  // It only ends a test that hangs. On a busy machine, a frame needs over 10 s to load the source.
  testFramework: { config: { timeout: 60_000 } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-engine="${engine === 'oldest' ? 'chromium' : engine}"
      data-model-runs="${modelRuns}" data-model-seed="${modelSeed}">
      <head><meta charset="utf-8"><title>Tests</title><style>body { margin: 0 }</style></head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
