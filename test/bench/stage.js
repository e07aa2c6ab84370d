import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';

/** Serves the page that holds the scenes, with the built package, or that of `checkout`, bundled into it. */
export function serveScenes(checkout, files) {
  const alias = checkout && { 'layout-elements': resolve(checkout, 'dist/index.js') };
  const entryPoints = [`${import.meta.dirname}/page/scenes.js`];
  return serve({
    '/': '<!doctype html><link rel="stylesheet" href="/node_modules/gridstack/dist/gridstack.css"><body><script src="/scenes.js"></script>',
    '/scenes.js': buildSync({ entryPoints, alias, bundle: true, write: false, target: 'es2022' })
      .outputFiles[0].text,
    ...files,
  });
}

/** The scenes in a new page of `context`, and the means to play and to time them. */
async function openStage(context, server) {
  const page = await context.newPage();
  await page.goto(server.url);
  const session = await page.createCDPSession();
  // The main thread's own processor time: script, style, layout and paint, and no waiting.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function clock(metric) {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === metric).value * 1000;
  }
  const play = (scene, ...args) =>
    page.evaluate((name, list) => window.scenes[name](...list), scene, args);
  async function timeOf(work) {
    const start = await clock('TaskDuration');
    await work();
    return (await clock('TaskDuration')) - start;
  }
  const time = (scene, ...args) => timeOf(() => play(scene, ...args));
  async function clear() {
    await play('clear');
    await session.send('HeapProfiler.collectGarbage');
  }
  return { play, time, timeOf, clear, session, mouse: page.mouse };
}

/** Opens the scenes in Chromium for the length of `use`. */
export async function inChromium(use, { checkout, files } = {}) {
  const server = await serveScenes(checkout, files);
  const browser = await launchChromium();

  /** In a process of its own, where no code has been run or optimised yet. */
  async function onFreshPage(useOnce) {
    const context = await browser.createBrowserContext();
    try {
      return await useOnce(await openStage(context, server));
    } finally {
      await context.close();
    }
  }

  try {
    const stage = await openStage(browser, server);
    await use({ ...stage, onFreshPage, version: await browser.version() });
  } finally {
    await browser.close();
    await server.close();
  }
}
