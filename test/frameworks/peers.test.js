// The manual's lines, run on what the peers save after a visitor has edited their dashboards.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { painted, SCRIPT, useSite } from '../support/site.js';
import { blocksUnder } from './manual.js';

const STYLE = '<style>body { margin: 0 } * { transition: none !important }</style>';
const WIDE = 1240;

const fromManual = (heading) => blocksUnder('coming-from-a-peer.md', heading);

async function settle(page) {
  for (let frame = 0; frame < 4; frame++) await painted(page);
}

async function resize(page, width) {
  await page.setViewport({ width, height: 900 });
  await settle(page);
}

/** Each tile's edges on screen, by name. */
function tilesOn(page) {
  return page.$$eval('[data-name]', (tiles) =>
    Object.fromEntries(
      tiles.map((tile) => {
        const { left, top, right, bottom } = tile.getBoundingClientRect();
        return [tile.dataset.name, { left, top, right, bottom }];
      }),
    ),
  );
}

/** Drags a tile by its middle or its resize corner, which must change it. */
async function drag(page, name, grip, [dx, dy]) {
  const before = (await tilesOn(page))[name];
  const { left, top, right, bottom } = before;
  const [x, y] =
    grip === 'corner' ? [right - 6, bottom - 6] : [(left + right) / 2, (top + bottom) / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 6 });
  await settle(page);
  await page.mouse.up();
  await settle(page);
  assert.notDeepEqual((await tilesOn(page))[name], before);
}

function assertAlike(ours, theirs) {
  assert.deepEqual(Object.keys(ours).sort(), ['clock', 'notes', 'pinned', 'sales', 'visits']);
  for (const [name, edges] of Object.entries(ours)) {
    for (const [edge, at] of Object.entries(edges)) {
      // Each library has its own way of rounding to pixels.
      const message = `${name}.${edge} is ${at}, and the peer's ${theirs[name][edge]}`;
      assert.ok(Math.abs(at - theirs[name][edge]) <= 1, message);
    }
  }
}

describe('a layout that a peer saved', () => {
  const site = useSite();

  async function openPeer(file, pinned = true) {
    const { outputFiles } = buildSync({
      entryPoints: { peer: fileURLToPath(new URL(`peers/${file}`, import.meta.url)) },
      bundle: true,
      jsx: 'automatic',
      define: { 'process.env.NODE_ENV': '"production"' },
      outdir: '/',
      write: false,
    });
    for (const { path, text } of outputFiles) site.routes[`/peer.${path.split('.').at(-1)}`] = text;
    const page = await site.open(
      `${STYLE}<link rel="stylesheet" href="/peer.css"><main data-pinned="${pinned}"></main><script src="/peer.js"></script>`,
    );
    await resize(page, WIDE);
    return page;
  }

  /** It has the peer's origin, and so its storage. */
  async function openOurs(...headings) {
    const blocks = headings.map(fromManual);
    const scripts = blocks.map(({ js }) => `<script type="module">${js}</script>`).join('');
    const page = await site.open(`${STYLE}<body>${SCRIPT}${blocks[0].html}${scripts}`);
    await resize(page, WIDE);
    return page;
  }

  for (const [peer, file] of [
    ['gridstack', 'gridstack.js'],
    ['react-grid-layout', 'react-grid-layout.jsx'],
  ]) {
    test(`looks as it did in ${peer}, and keeps its limits`, async () => {
      const theirs = await openPeer(file);
      await drag(theirs, 'clock', 'middle', [105, 0]);
      await drag(theirs, 'notes', 'corner', [105, 75]);
      const saved = await tilesOn(theirs);
      const toTheLimits = async (page) => {
        await drag(page, 'visits', 'middle', [0, 400]);
        await drag(page, 'sales', 'corner', [420, 300]);
        await drag(page, 'visits', 'corner', [105, 75]);
        await drag(page, 'visits', 'corner', [-310, -150]);
        return tilesOn(page);
      };

      const ours = await openOurs(`From ${peer}`);
      assertAlike(await tilesOn(ours), saved);
      const limited = await toTheLimits(ours);
      await theirs.bringToFront();
      assertAlike(limited, await toTheLimits(theirs));
    });
  }

  for (const pinned of [false, true]) {
    test(`looks as it did on both sides of each breakpoint${pinned ? ', with a static tile' : ''}`, async () => {
      const theirs = await openPeer('react-grid-layout.jsx', pinned);
      for (const width of [1100, 900, 600, 400]) {
        await resize(theirs, width);
        await drag(theirs, 'notes', 'corner', [-width / 8, 40]);
      }
      const saved = new Map();
      for (const width of [480, 481, 768, 769, 996, 997, 1200, 1201]) {
        await resize(theirs, width);
        saved.set(width, await tilesOn(theirs));
      }

      const ours = await openOurs('From react-grid-layout', 'Responsive layouts');
      for (const [width, tiles] of saved) {
        await resize(ours, width);
        assertAlike(await tilesOn(ours), tiles);
      }
    });
  }
});
