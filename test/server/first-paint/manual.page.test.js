// Runs the scripts of the manual's page on loading, each in a project of its own.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { freePort } from '../../support/free-port.js';
import { rectsOf, useSite } from '../../support/site.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const manual = readFileSync(join(root, 'docs/loading.md'), 'utf8');

const PAGE = `<!doctype html><title>Sales</title>
  <grid-layout id="sales" mode="dashboard" gap="8" breakpoints="500px: 2">
    <p data-width="8" data-height="2">Revenue</p><p data-width="4">Orders</p>
  </grid-layout>`;

/** A folder with the package installed, these files, and the script that the manual calls `name`. */
function project(t, name, files) {
  const folder = mkdtempSync(join(tmpdir(), 'layout-elements-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const script = manual
    .split('```js\n')
    .find((it) => it.startsWith(`// ${name}\n`))
    .split('```')[0];
  for (const [path, text] of Object.entries({ ...files, [name]: script })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/layout-elements'), 'junction');
  return {
    folder,
    run: () => execFileSync(process.execPath, [name], { cwd: folder }),
    read: (path) => readFileSync(join(folder, path), 'utf8'),
  };
}

describe("the manual's ways to prerender", () => {
  const site = useSite();

  /** With no script on the page. */
  async function assertInPlace(route) {
    const page = await site.open(route);
    await page.setViewport({ width: 608, height: 400 });
    const rects = await rectsOf(page, 'p');
    const rounded = rects.map((rect) => rect.split(',').map(Math.round).join());
    assert.deepEqual(rounded, ['8,8,392,168', '408,8,192,80']);
  }

  it('in a static build', async (t) => {
    const { run, read } = project(t, 'prerender.mjs', { 'public/blog/index.html': PAGE });
    run();
    await assertInPlace({ body: read('public/blog/index.html') });
  });

  it('in a Node server, under its policy', async (t) => {
    const { folder } = project(t, 'server.mjs', { 'index.html': PAGE });
    const PORT = await freePort();
    const server = spawn(process.execPath, ['server.mjs'], {
      cwd: folder,
      env: { ...process.env, PORT },
    });
    t.after(() => server.kill());
    let response;
    while (!response && server.exitCode === null)
      response = await fetch(`http://localhost:${PORT}`).catch(() => sleep(100));
    const policy = response.headers.get('content-security-policy');
    await assertInPlace({
      body: await response.text(),
      headers: { 'content-security-policy': policy },
    });
  });

  it('in Vite', async (t) => {
    const { folder, read } = project(t, 'vite.config.mjs', { 'index.html': PAGE });
    await build({ root: folder, logLevel: 'warn' });
    await assertInPlace({ body: read('dist/index.html') });
  });

  it('from a tree', async (t) => {
    const { run, read } = project(t, 'styles.mjs', {});
    run();
    await assertInPlace({ body: `${PAGE}<style>${read('sales.css')}</style>` });
  });
});
