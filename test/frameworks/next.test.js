import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../support/chromium.js';
import { freePort } from '../support/free-port.js';
import { root } from './project.js';
import { centreOf, drop, hold, painted, rectOf } from './visitor.js';

const [NEXT, APP] = ['node_modules/next/dist/bin/next', 'dist/next'].map((it) => join(root, it));
const options = {
  cwd: APP,
  env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
};

const tilesIn = (page) =>
  page.$$eval('#tiles > article, #end', (all) =>
    Object.fromEntries(
      all.map((it) => {
        const { x, y, width, height } = it.getBoundingClientRect();
        return [it.textContent, [x, y, width, height].map(Math.round)];
      }),
    ),
  );

function noteShifts() {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
}

describe('a Next.js dashboard', { timeout: 900_000 }, () => {
  let browser, server, url;

  before(async () => {
    cpSync(join(root, 'apps/dashboard'), APP, { recursive: true });
    execFileSync(process.execPath, [NEXT, 'build'], options);
    const port = await freePort();
    url = `http://127.0.0.1:${port}`;
    server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', port], {
      ...options,
      stdio: 'ignore',
    });
    while (!(await fetch(url).catch(() => server.exitCode !== null))) await sleep(200);
    browser = await launchChromium();
  });
  after(() => Promise.all([browser?.close(), server?.kill()]));

  async function open(t, width, hasScripts = true) {
    const page = await browser.newPage();
    const complaints = [];
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (message) => {
      const isIcon = message.location().url?.endsWith('favicon.ico');
      if (/warn|error/.test(message.type()) && !isIcon) complaints.push(message.text());
    });
    t.after(() => assert.deepEqual(complaints, []));
    await page.setViewport({ width, height: 800 });
    await page.setJavaScriptEnabled(hasScripts);
    await page.evaluateOnNewDocument(noteShifts);
    await page.goto(url, { waitUntil: 'networkidle0' });
    if (hasScripts) await page.waitForSelector('#tiles >>> [part~=move-handle]');
    return page;
  }

  for (const width of [375, 1280]) {
    it(`has its tiles in place with no JavaScript, and moves nothing as it hydrates, at ${width}px`, async (t) => {
      const early = await tilesIn(await open(t, width, false));
      const page = await open(t, width);
      const late = await tilesIn(page);
      for (const [name, rect] of Object.entries(late))
        assert.ok(
          rect.every((it, i) => Math.abs(it - early[name][i]) <= 1),
          `${name}: ${early[name]} and ${rect}`,
        );
      const [visits, sales] = [late.Visits, late.Sales];
      assert.ok(width > 600 ? visits[0] < sales[0] : visits[1] < sales[1], 'the saved state holds');
      const shift = await page.evaluate('shift');
      t.diagnostic(`layout shift: ${shift}`);
      assert.ok(shift <= 0.01);
    });

    it(`keeps a move and a tile from the palette in the app, and undoes them, at ${width}px`, async (t) => {
      const page = await open(t, width);
      const steps = [await tilesIn(page)];
      const corner = async () => {
        const { x, y } = await rectOf(page, '#tiles');
        return { x: x + 150, y: y + 30 };
      };
      await hold(page, '#tiles > [data-name=Orders]', await corner());
      await drop(page);
      steps.push(await tilesIn(page));
      assert.equal(steps[1].Orders[1], steps[0].Visits[1]);

      await hold(
        page,
        '#palette > [data-name=Notes]',
        centreOf(await rectOf(page, '[data-name=Sales]')),
      );
      const preview = await rectOf(page, '#tiles >>> [part~=preview]');
      await drop(page);
      const { x, y } = await rectOf(page, '#tiles > [data-name=Notes]');
      assert.deepEqual([x, y], [preview.x, preview.y]);

      for (const step of steps.reverse()) {
        await page.click('::-p-text(Undo)');
        await painted(page);
        assert.deepEqual(await tilesIn(page), step);
      }
    });
  }

  it('sends the browser none of the code that writes the first paint', () => {
    const chunks = join(APP, '.next/static/chunks');
    const scripts = readdirSync(chunks, { recursive: true }).filter((name) => name.endsWith('.js'));
    assert.ok(scripts.length > 3);
    for (const name of scripts)
      assert.doesNotMatch(readFileSync(join(chunks, name), 'utf8'), /--layout-host-/);
  });
});
