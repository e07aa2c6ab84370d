import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { painted, SCRIPT } from '../support/site.js';
import { useTab } from '../support/page-visitor.js';

const FILE = '@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2';
const font = readFileSync(new URL(`../../node_modules/${FILE}`, import.meta.url));

/** Far wider than the serif that stands in for it. */
const STYLE = `<style>
  @font-face { font-family: Late; src: url(/late.woff2); font-display: swap }
  body { margin: 0; font: 16px Late, serif }
</style>`;
const words = (count) => 'little filler '.repeat(count);
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const rows = repeat(9, (i) => `\nInitial facilities ${i},${(i + 1) ** 2 * 100},Utilities ${i % 3}`);
const chart = (attributes) =>
  `<grid-layout ${attributes} items-from style="width: 500px"><pre>Item,Cost,Kind${rows}</pre></grid-layout>`;
const panels = (count) =>
  repeat(count, (i) => `<p id="p${i}" data-label="Initial list ${i}">Text</p>`);

const layouts = {
  'auto boxes': `<box-layout orientation="vertical" style="height: 400px">
      <header data-size="auto">${words(20)}</header>
      <box-layout><nav data-size="auto">${words(1)}</nav><main>Text</main></box-layout>
    </box-layout>`,
  'lengths in ch': `<box-layout gap="2ch" style="height: 100px"><nav data-size="20ch">A</nav><main>B</main></box-layout>`,
  masonry: `<grid-layout mode="masonry" columns="3">${repeat(8, (i) => `<p>${words(2 + ((i * 5) % 7))}</p>`)}</grid-layout>`,
  'tiles of automatic height': `<grid-layout mode="dashboard" columns="2" row-height="20">${repeat(3, () => `<p data-height="auto">${words(12)}</p>`)}</grid-layout>`,
  'a treemap chart': chart('mode="treemap" group-by="Kind"'),
  'a bar chart with a legend': chart('mode="horizontal" color-by="Kind"'),
  tabs: `<box-layout tabs style="width: 400px; height: 100px">${panels(4)}</box-layout>`,
  'tabs, of which the last is selected': `<box-layout layout='{"tabs": ["p0", "p1", "p2", "p3", "p4", "p5"], "active": "p5"}' style="width: 400px; height: 100px">${panels(6).replaceAll('id=', 'data-name=')}</box-layout>`,
};

/** The box and any mask of everything that is shown, in shadow roots too. */
function screenOf(page) {
  return page.evaluate(() => {
    const within = (root) =>
      [...root.querySelectorAll('*')].flatMap((it) => [
        it,
        ...(it.shadowRoot ? within(it.shadowRoot) : []),
      ]);
    return within(document.body)
      .filter((element) => element.checkVisibility({ visibilityProperty: true }))
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const box = [x, y, width, height].map(Math.round);
        return `${element.localName} ${box} ${getComputedStyle(element).maskImage}`;
      });
  });
}

describe('a web font that comes late gives the same screen as one that was there, for', () => {
  const site = useTab();

  for (const [name, markup] of Object.entries(layouts)) {
    it(name, async () => {
      const requested = new Promise((resolve) => (site.routes['/late.woff2'] = resolve));
      const page = await site.open(`${STYLE}${SCRIPT}<body>`);
      const show = async () => {
        await page.$eval('body', (body, html) => (body.innerHTML = html), markup);
        await page.$eval('body > *', (host) => host.layoutComplete);
        await painted(page);
        await painted(page);
        return screenOf(page);
      };
      const before = await show();
      (await requested).end(font);
      await page.evaluate('document.fonts.ready.then(() => {})');
      await painted(page);
      await painted(page);
      const late = await screenOf(page);
      assert.notDeepEqual(late, before);
      assert.deepEqual(late, await show());
    });
  }
});
