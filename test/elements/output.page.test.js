import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { firefoxOptions } from '../support/firefox.js';
import { painted, rectsOf, SCRIPT, useSite } from '../support/site.js';

describe('at a zoom of 110%', () => {
  const site = useSite(['--force-device-scale-factor=1.1']);

  for (const attributes of [
    'data-box-layout',
    'data-grid-layout data-columns="23"',
    'data-grid-layout data-mode="treemap"',
  ]) {
    it(`no pixel of the host shows between the cells of ${attributes}`, async () => {
      const page =
        await site.open(`${SCRIPT}<style>body { margin: 0 } a { background: #00f }</style>
        <div ${attributes} style="width: 701px; height: 300px; background: #f00; overflow: auto">${'<a></a>'.repeat(92)}</div>`);
      // An emulated viewport would bring its own scale, which layout does not see.
      await page.setViewport(null);
      await page.waitForFunction(() => Math.abs(devicePixelRatio - 1.1) < 0.001);
      await painted(page);
      const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
      const count = (red, blue) =>
        data.filter(
          (byte, i) => i % 4 === 0 && byte === red && data[i + 1] === 0 && data[i + 2] === blue,
        ).length;
      assert.deepEqual([count(255, 0), count(0, 255)], [0, Math.round(701 * 1.1) * 330]);
    });
  }
});

describe('on paper', () => {
  const site = useSite();
  const PAPER = `${SCRIPT}<style>body { margin: 0 } .end { text-align: right }</style>
    <box-layout style="height: 100px">
      <a data-size="200px"></a><a data-size="0">closed</a>
      <grid-layout rows="1"><a>one</a><br><a>two</a><a class="end">last</a></grid-layout>
    </box-layout>`;

  /** Each word of a PDF with its left and right edge, in CSS pixels. */
  function wordsOf(pdf) {
    const xml = execFileSync('pdftotext', ['-bbox', '-', '-'], { input: pdf }).toString();
    const words = [...xml.matchAll(/xMin="(.*?)".*?xMax="(.*?)".*>(\w+)</g)];
    return Object.fromEntries(
      words.map(([, left, right, word]) => [
        word,
        [left, right].map((pt) => Math.round(pt / 0.75)),
      ]),
    );
  }

  it("is laid out for the paper's width, and for the screen again afterwards", async () => {
    const page = await site.open(PAPER);
    const onScreen = await rectsOf(page, 'a');
    const words = wordsOf(await page.pdf({ width: '800px', height: '600px' }));
    assert.deepEqual([words.one[0], words.two[0], words.last[1]], [200, 400, 800]);
    await painted(page);
    assert.deepEqual(await rectsOf(page, 'a'), onScreen);
  });

  it('prints the far cells of a lazy layout', async () => {
    const cards = Array.from({ length: 90 }, (_, i) => `<p>Word${i}</p>`).join('');
    const page = await site.open(
      `${SCRIPT}<grid-layout lazy columns="2" row-height="100">${cards}</grid-layout>`,
    );
    const words = wordsOf(await page.pdf({ width: '800px', height: '600px' }));
    assert.equal(Object.keys(words).length, 90);
  });

  it('is scaled to the paper in Firefox, which prints a copy of the page', async () => {
    site.routes['/paper'] = `<!doctype html>${PAPER}`;
    const firefox = await puppeteer.launch(firefoxOptions());
    try {
      const page = await firefox.newPage();
      await page.setViewport({ width: 1600, height: 600 });
      await page.goto(`${site.server.url}/paper`);
      await painted(page);
      const words = wordsOf(await page.pdf({ width: '800px', height: '600px' }));
      assert.deepEqual(Object.keys(words).sort(), ['last', 'one', 'two']);
      assert.deepEqual([words.one[0], words.two[0], words.last[1]], [100, 333, 800]);
    } finally {
      await firefox.close();
    }
  });
});
