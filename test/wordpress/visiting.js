// What reaches a visitor, a feed and a plugin that optimises scripts.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { it } from 'node:test';
import { transformSync } from 'esbuild';
import { assertNear, cellsIn, expectTexts, fixture } from './visit.js';

const END = '<!-- wp:paragraph --><p id="end">The end</p><!-- /wp:paragraph -->';

/** Prints the queued scripts of plugins as one, minified, which runs at the first key. */
const optimiser = (code) => `<?php
add_filter('script_loader_tag', fn($tag, $handle, $src) => str_contains($src, '/plugins/') ? '' : $tag, 99, 3);
add_action('wp_head', function () { ?><script>addEventListener('keydown', function () {${code}}, { once: true })</script><?php });`;

function noteShifts() {
  window.shift = 0;
  new PerformanceObserver((list) => {
    for (const { value } of list.getEntries()) window.shift += value;
  }).observe({ type: 'layout-shift', buffered: true });
}

/** After 4 s a chart's table is shown. The script is to come before that, however slow the machine. */
function stopTheClock() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('.layout-elements-host { animation-play-state: paused !important }');
  document.adoptedStyleSheets = [sheet];
}

/** All but the scripts that are held back has come, and has been shown. */
const isPainted = () =>
  document.readyState !== 'loading' &&
  [...document.querySelectorAll('link[rel=stylesheet]')].every(({ sheet }) => sheet) &&
  performance.getEntriesByType('paint').length > 0;

const twoFrames = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

const boxesIn = (page) =>
  page.$$eval('[data-mode=dashboard] > *, #end', (all) =>
    all.map((it) => ({
      ...it.getBoundingClientRect().toJSON(),
      isSeen: getComputedStyle(it).visibility === 'visible',
    })),
  );

export function visiting(stage) {
  const { contentOf, postOf, visit } = stage;
  const before = (markup, mark) => markup.slice(0, markup.indexOf(mark));
  const posts = {
    'the pattern': () => contentOf(stage.dashboard),
    'bars that fit their rows': () => contentOf(stage.finished),
    'posts of 0.2.0': () =>
      `${before(fixture('wordpress-blocks-1.html'), '<!-- wp:layout-elements/layout {"kind":"masonry"')}[layout_elements_chart src="/none.csv" height="250"]`,
    'the new markup': () => fixture('wordpress-blocks-2.html'),
  };

  for (const theme of [...stage.themes].reverse()) {
    for (const [name, markupOf] of Object.entries(posts)) {
      it(`has ${name} in place before a script that is late, under ${theme}`, async (t) => {
        stage.site.php(`switch_theme('${theme}');`);
        const id = postOf(markupOf() + END);
        for (const width of [375, 1280]) {
          const page = await stage.tab();
          await page.setViewport({ width, height: 812 });
          await page.evaluateOnNewDocument(noteShifts);
          await page.evaluateOnNewDocument(stopTheClock);
          await page.setRequestInterception(true);
          let release;
          const released = new Promise((resolve) => (release = resolve));
          page.on('request', async (request) => {
            if (/layout-elements\/.*\.js/.test(request.url())) await released;
            await request.continue();
          });
          const loaded = page.goto(`${stage.site.url}/?p=${id}`, { waitUntil: 'networkidle0' });
          await page.waitForSelector('#end');
          await page.waitForFunction(isPainted);
          await page.waitForFunction(() => document.fonts.status === 'loaded');
          await page.evaluate(twoFrames);
          const early = await boxesIn(page);
          // What the theme's own fonts have moved by now is not the plugin's doing.
          await page.evaluate('shift = 0');
          release();
          await loaded;
          await page.waitForSelector('[data-from-items]');
          const [shift, late] = [await page.evaluate('shift'), await boxesIn(page)];
          t.diagnostic(`layout shift at ${width}px: ${shift.toFixed(4)}`);
          assert.ok(shift <= 0.02, `a shift of ${shift} at ${width}px`);
          assert.ok(early.every(({ isSeen }) => isSeen));
          early.forEach((box, i) => {
            // A height that the editor has noted is as near as fonts and widths allow. The stored
            // key figure's also counts a `measure` line, which a chart with an `aggregate` lacks.
            assertNear(box.top, late[i].top, /new/.test(name) ? 25 : /rows/.test(name) ? 24 : 1);
            for (const side of ['left', 'width', 'height']) assertNear(box[side], late[i][side], 1);
          });
        }
      });
    }
  }

  it('fetches only what the page uses', async () => {
    const page = await visit(stage.finished);
    await cellsIn(page, 'North');
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const files = urls
      .filter((url) => url.includes('/library-'))
      .map((url) => basename(url).replace(/(-[\w-]{8})?\.js$/, ''));
    assert.ok(files.includes('chart') && files.includes('data'), String(files));
    assert.deepEqual(
      files.filter((name) => /^(board|dock|workbooks)$/.test(name)),
      [],
    );
  });

  it('runs when its script is minified as ES5, joined to the page and delayed', async (t) => {
    const content = join(stage.site.root, 'wp-content');
    const script = readFileSync(join(content, 'plugins/layout-elements/view.js'), 'utf8');
    const plugin = join(content, 'mu-plugins/optimiser.php');
    writeFileSync(plugin, optimiser(transformSync(script, { minify: true, target: 'es5' }).code));
    t.after(() => rmSync(plugin));
    const page = await visit(stage.dashboard);
    assert.equal(await page.$('[data-from-items], script[src*="/view.js"]'), null);
    await page.keyboard.press('Shift');
    await expectTexts(page, ['Tea 9', 'Milk 2'], 1);
  });

  it('takes a relative address in the shortcode', async () => {
    const page = await visit(postOf('[layout_elements_chart src="rent.csv"]'));
    await expectTexts(page, ['Rent 900', 'Food 300']);
  });

  it('lets no attribute of a post become CSS or name a script', async () => {
    const page = await visit(
      postOf(`<link rel="modulepreload" data-layout-elements="" href="/evil.js"><a data-layout-elements href="/evil.js">.</a>
      <!-- wp:layout-elements/chart --><div class="wp-block-layout-elements-chart"><div class="layout-elements-host" data-grid-layout data-mode="horizontal" data-items-from="/rent.csv"
      data-host-height="1px}*{display:none" data-colors="Rent: url(/evil.png); *: red}*{display:none" data-gap="1;background:url(/evil.png)"></div></div><!-- /wp:layout-elements/chart -->`),
    );
    await cellsIn(page, 'Rent');
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    assert.deepEqual(
      urls.filter((url) => url.includes('evil')),
      [],
    );
  });

  it('gives a feed the table or a link for every chart', async () => {
    const { url } = stage.site;
    const id = postOf(
      `${fixture('wordpress-blocks-2.html')}\n[layout_elements_chart src="/rent.csv"]`,
    );
    const feed = await (await fetch(`${url}/?feed=rss2&p=${id}&withoutcomments=1`)).text();
    const [, html] = /<content:encoded><!\[CDATA\[(.*?)\]\]>/s.exec(feed);
    const charts = html.split('wp-block-layout-elements-chart').slice(1);
    assert.ok(charts.length > 4);
    for (const chart of charts)
      assert.ok(chart.includes('<table') || chart.includes(`<a href="${url}/`), chart);
  });
}
